import { html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { AxisOrder, Columns } from '../../../formats/surveys/survey.js';
import type { ToolContext } from '../../tool.js';
import { selectInput } from '../../ui/fields.js';
import { ROLES, TEXTS } from './texts.js';

type Role = keyof typeof ROLES;

/** The column that has each role. */
export type Roles = Partial<Record<Role, number>>;

const [ROWS_SHOWN, COLUMNS_SHOWN, LETTERS_SHOWN] = [5, 60, 24];

/** Makes a list as wide as its column, instead of its longest choice. */
const NARROW = { display: 'grid', contain: 'inline-size', minWidth: '80px' };

export function rolesOf({ coordinates, ...details }: Columns, axisOrder: AxisOrder): Roles {
  const [north, east] = axisOrder === 'north-east' ? coordinates : coordinates.toReversed();
  return { ...details, north, east };
}

/** Nothing, until both coordinates have a column. */
export function settingsOf({ north, east, ...details }: Roles): { columns: Columns; axisOrder: AxisOrder } | undefined {
  if (north === undefined || east === undefined) return undefined;
  const coordinates = [Math.min(north, east), Math.max(north, east)] as const;
  return { columns: { ...details, coordinates }, axisOrder: north < east ? 'north-east' : 'east-north' };
}

/** The column that had the role takes this one's old role, so that two can be swapped in one step. */
function withRole(roles: Roles, column: number, role: Role | undefined): Roles {
  const entries = Object.entries(roles).flatMap(([other, at]) => {
    const place = at === column ? role && roles[role] : at;
    return other === role || place === undefined ? [] : [[other, place] as const];
  });
  return { ...Object.fromEntries(entries), ...(role && { [role]: column }) };
}

/** The start of a file, under the role of each column. With `onChange` the roles can be chosen. */
export function rowsTable(
  context: ToolContext,
  rows: readonly (readonly string[])[],
  roles: Roles,
  onChange?: (roles: Roles) => void,
): TemplateResult {
  const shown = rows.slice(0, ROWS_SHOWN);
  const columns = Array.from(
    { length: Math.min(Math.max(0, ...shown.map(({ length }) => length)), COLUMNS_SHOWN) },
    (_, i) => i,
  );
  const all = Object.keys(ROLES) as Role[];
  const heading = (column: number): unknown => {
    const role = all.find((each) => roles[each] === column);
    if (!onChange) return role && context.text(ROLES[role]);
    const list = selectInput<Role | undefined>(context, {
      label: context.text(TEXTS.column, { number: column + 1 }),
      value: role,
      options: [[undefined, '—'], ...all.map((each) => [each, ROLES[each]] as const)],
      onChange: (chosen) => onChange(withRole(roles, column, chosen)),
    });
    return html`<div style=${styleMap(NARROW)}>${list}</div>`;
  };
  return html`<div
    role="region"
    tabindex="0"
    aria-label=${context.text(TEXTS.preview)}
    style=${styleMap({ overflowX: 'auto' })}
  >
    <table>
      <thead>
        <tr>
          ${columns.map((column) => html`<th scope="col">${heading(column)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${shown.map(
          (cells) =>
            html`<tr>
              ${columns.map((column) => html`<td>${cells.at(column)?.slice(0, LETTERS_SHOWN)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
