import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { ZONES } from '../../formats/crs.js';
import { emptyProject, itemsOf, type Item } from '../../formats/project/project.js';
import { formatNumber } from '../../geometry/language/phrase.js';
import type { Point } from '../../geometry/plane.js';
import { inCrs } from '../edits/crs.js';
import { familyOf, withItem, withoutItem } from '../edits/items.js';
import type { ToolContext } from '../tool.js';
import { attempt, attemptAndTell, button, iconButton, onSingleClick, ZOOM_ICON } from '../ui/blocks.js';
import { selectField } from '../ui/fields.js';
import { elementLine } from './selection.js';
import { TEXTS } from './texts.js';

const BIN_ICON = 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13';

/** The list shows this many rows and a part of the next, which leaves room for what is selected. */
const ROWS_IN_VIEW = 6;
/** In pixels. */
const ROW_HEIGHT = 26;

export function removeItem(context: ToolContext, { id, name }: Item): void {
  const { committed } = context;
  const family = familyOf(committed, id);
  const others = committed.tracks.flatMap((track) => (track.id !== id && family.has(track.id) ? [track.name] : []));
  const done = context.text(others.length > 0 ? TEXTS.removedWith : TEXTS.removed, { name, others: others.join(', ') });
  attemptAndTell(context, withoutItem(committed, id), done);
}

function itemRow(
  context: ToolContext,
  item: Item,
  size: string,
  points: () => readonly Point[],
  choose?: () => void,
): TemplateResult {
  const { id, name, hidden } = item;
  const zoom = (): void => context.show(points());
  return html`<li aria-current=${context.selection?.track === id}>
    <input
      type="checkbox"
      aria-label=${context.text(TEXTS.visible, { name })}
      .checked=${live(!hidden)}
      @change=${() => context.commit(withItem(context.committed, id, { hidden: !hidden }))}
    />
    <button type="button" class="name" title=${name} @click=${choose ?? zoom}>${name}</button>
    <span class="muted">${size}</span>
    ${iconButton(context.text(TEXTS.zoomTo, { name }), ZOOM_ICON, zoom)}
    ${iconButton(
      context.text(TEXTS.removeItem, { name }),
      BIN_ICON,
      onSingleClick(() => removeItem(context, item)),
    )}
  </li>`;
}

/** The project's tracks, surveys and lines, each to choose, hide, zoom to or delete. */
export function itemList(context: ToolContext): TemplateResult {
  const { surveys, references } = context.committed;
  const rows = [
    ...context.tracks.map(({ id, design, alignment }) => {
      const length = `${formatNumber(alignment.length / 1000, context.locale, 3)} km`;
      const choose = (): void => {
        context.discard();
        context.selection = { track: id };
      };
      return itemRow(context, design, length, () => alignment.elements.flatMap(elementLine), choose);
    }),
    ...surveys.map((item) =>
      itemRow(context, item, context.text(TEXTS.points, { count: item.points.length }), () => item.points),
    ),
    ...references.map((item) =>
      itemRow(context, item, context.text(TEXTS.lines, { count: item.lines.length }), () => item.lines.flat()),
    ),
  ];
  if (rows.length === 0) return html`<p>${context.text(TEXTS.empty)}</p>`;
  const more = html`<p class="muted">${context.text(TEXTS.moreItems, { count: rows.length })}</p>`;
  return html`<ul
      class="items"
      style=${styleMap({ maxHeight: `${(ROWS_IN_VIEW + 0.6) * ROW_HEIGHT}px` })}
      aria-label=${context.text(TEXTS.items)}
    >
      ${rows}
    </ul>
    ${rows.length > ROWS_IN_VIEW ? more : nothing}`;
}

function systemField(context: ToolContext): TemplateResult {
  const { crs } = context.committed;
  const zones = ZONES.map((zone) => [zone.crs, context.text(TEXTS.zone, { zone: zone.zone })] as const);
  return selectField(context, {
    label: TEXTS.system,
    value: crs,
    options: zones.some(([code]) => code === crs) ? zones : [[crs, crs], ...zones],
    onChange: (code) => attempt(context, inCrs(context.committed, code)),
  });
}

/** What can be done to the project as a whole. */
export function projectPanel(context: ToolContext): TemplateResult {
  const disabled = itemsOf(context.committed).length === 0;
  const clear = (): boolean =>
    attemptAndTell(context, emptyProject(context.committed.crs), context.text(TEXTS.cleared));
  return html`${systemField(context)}
    <div class="buttons">
      ${button(context, TEXTS.save, () => context.activate('export', 'project'), { disabled })}
      ${button(context, TEXTS.clear, clear, { disabled })}
    </div>`;
}
