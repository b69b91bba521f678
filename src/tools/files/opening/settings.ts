import { html, nothing, type TemplateResult } from 'lit';
import { LON_LAT } from '../../../formats/crs.js';
import type { ReadOptions, FileLayout } from '../../../formats/surveys/survey.js';
import type { FileFormat } from '../../../formats/text/format.js';
import type { ToolContext } from '../../tool.js';
import { checkField, selectField, type Label } from '../../ui/fields.js';
import { systemChoices } from '../systems.js';
import { rolesOf, rowsTable, settingsOf, type Roles } from './rows.js';
import { CHOICES, SETTINGS, TEXTS } from './texts.js';

/** How a file is being read: what the operator has set, over what was last detected. */
export interface Form {
  format?: FileFormat;
  layout: Partial<FileLayout>;
  settings: ReadOptions;
  /** The roles chosen so far, while a coordinate still has no column. */
  roles?: Roles;
}

type Listed = keyof typeof CHOICES | 'sourceCrs';

const FIELDS: Partial<Record<FileFormat, readonly Listed[]>> = {
  'point-list': ['sourceCrs', 'separator', 'decimalMark', 'encoding'],
  geojson: ['sourceCrs', 'axisOrder', 'encoding'],
  landxml: ['sourceCrs', 'axisOrder', 'encoding'],
  dxf: ['sourceCrs', 'axisOrder', 'unit', 'encoding'],
  gpx: ['encoding'],
};

function rows(
  context: ToolContext,
  form: Form,
  change: (settings: ReadOptions) => void,
): TemplateResult | typeof nothing {
  const { header, rows = [], separator, columns, axisOrder = 'north-east' } = { ...form.layout, ...form.settings };
  if (rows.length === 0) return nothing;
  if (form.format !== 'point-list') return rowsTable(context, rows, rolesOf({ coordinates: [0, 1] }, axisOrder));
  const roles = form.roles ?? (columns ? rolesOf(columns, axisOrder) : {});
  return rowsTable(context, header ? [header, ...rows] : rows, roles, (chosen) => {
    const settings = settingsOf(chosen);
    form.roles = settings ? undefined : chosen;
    if (settings) change({ ...settings, separator });
  });
}

function layerList(
  context: ToolContext,
  form: Form,
  change: (settings: ReadOptions) => void,
): TemplateResult | typeof nothing {
  const { allLayers, layers = [] } = { ...form.layout, ...form.settings };
  if (!allLayers) return nothing;
  const toggle = (layer: string, on: boolean): void =>
    change({ layers: on ? [...layers, layer] : layers.filter((other) => other !== layer) });
  return html`<h3>${context.text(SETTINGS.layers)}</h3>
    <div class="items">
      ${allLayers.map((layer) => checkField(context, layer, layers.includes(layer), (on) => toggle(layer, on)))}
    </div>`;
}

/** The start of the file and the settings that its format has. */
export function settingsForm(
  context: ToolContext,
  form: Form,
  change: (settings: ReadOptions) => void,
): TemplateResult {
  const field = (name: Listed): TemplateResult => {
    const value = form.settings[name] ?? form.layout[name];
    const listed: readonly (readonly [unknown, Label])[] =
      name === 'sourceCrs' ? systemChoices(LON_LAT, context.committed.crs) : CHOICES[name];
    const isListed = value === undefined || listed.some(([option]) => option === value);
    return selectField<unknown>(context, {
      label: SETTINGS[name],
      value,
      options: [[undefined, TEXTS.automatic], ...listed, ...(isListed ? [] : [[value, String(value)] as const])],
      // Another separator makes other columns.
      onChange: (chosen) =>
        change({ [name]: chosen, ...(name === 'separator' && { columns: undefined, axisOrder: undefined }) }),
    });
  };
  return html`${rows(context, form, change)} ${FIELDS[form.format ?? 'project']?.map(field)}
  ${checkField(context, SETTINGS.skipBadRows, !!form.settings.skipBadRows, (skipBadRows) => change({ skipBadRows }))}
  ${layerList(context, form, change)}`;
}
