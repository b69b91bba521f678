import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type BaseLayer from 'ol/layer/Base.js';
import type { Phrase } from '../../geometry/language/phrase.js';
import type { ToolContext } from '../../tools/tool.js';
import { button, CROSS_ICON, iconButton, ZOOM_ICON } from '../../tools/ui/blocks.js';
import { isRegion, showBounds } from './area.js';
import type { HostLayers } from './host-layers.js';
import type { Sheet, Stack } from './stack.js';
import { reasonOf, TEXTS } from './texts.js';

const UP_ICON = 'M12 19V5M6 11l6-6 6 6';
const DOWN_ICON = 'M12 5v14M6 13l6 6 6-6';

interface Row {
  layer: BaseLayer;
  name: string;
  set(setting: 'visible' | 'opacity', value: boolean | number): void;
  state?: unknown;
  buttons?: unknown;
  below?: unknown;
}

/** A row that changes its place loses the focus, and the keyboard could not move it twice. */
function keepFocus({ target }: Event): void {
  const pressed = (target as Element).closest('button');
  requestAnimationFrame(() => pressed?.focus());
}

function layerRow(context: ToolContext, row: Row): TemplateResult {
  const { layer, name } = row;
  const percent = Math.round(100 * layer.getOpacity());
  return html`<li>
    <div class="line">
      <label class="check">
        <input
          type="checkbox"
          .checked=${live(layer.getVisible())}
          @change=${() => row.set('visible', !layer.getVisible())}
        />
        <span title=${name}>${name}</span>
      </label>
      <span class="muted">${row.state}</span>
    </div>
    <div class="line">
      <input
        type="range"
        step="5"
        aria-label=${context.text(TEXTS.opacity, { name })}
        .value=${live(String(percent))}
        @input=${({ target }: Event) => row.set('opacity', (target as HTMLInputElement).valueAsNumber / 100)}
      />
      <span class="muted">${percent}%</span>
      <span class="actions" @click=${keepFocus}>${row.buttons}</span>
    </div>
    ${row.below}
  </li>`;
}

function sheetRow(context: ToolContext, stack: Stack, sheet: Sheet): TemplateResult {
  const { layer, backdrop, failure } = sheet;
  const { bounds } = backdrop;
  const name = context.text(backdrop.name);
  const action = (label: Phrase, icon: string, run: () => void): TemplateResult =>
    iconButton(context.text(label, { name }), icon, run);
  const isTooFar = (context.map.getView().getResolution() ?? 0) >= layer.getMaxResolution();
  const moves = [
    action(TEXTS.raise, UP_ICON, () => stack.move(sheet, -1)),
    action(TEXTS.lower, DOWN_ICON, () => stack.move(sheet, 1)),
  ];
  return layerRow(context, {
    layer,
    name,
    set: (setting, value) => layer.set(setting, value),
    state: isTooFar ? context.text(TEXTS.zoomIn) : sheet.loading > 0 ? context.text(TEXTS.loading) : nothing,
    buttons: [
      isRegion(bounds) ? action(TEXTS.zoomTo, ZOOM_ICON, () => showBounds(context, bounds)) : nothing,
      stack.sheets.length > 1 ? moves : nothing,
      action(TEXTS.remove, CROSS_ICON, () => stack.remove(sheet)),
    ],
    below: failure?.cause
      ? html`<div class="problem">
          <p>${reasonOf(failure.cause, context.locale)}</p>
          ${button(context, TEXTS.retry, () => stack.reload(sheet))}
        </div>`
      : nothing,
  });
}

/** The editor's imagery and the host's titled layers, each from the top down. */
export function layerList(context: ToolContext, stack: Stack, host: HostLayers): TemplateResult {
  const section = <Item>(title: Phrase, items: readonly Item[], row: (item: Item) => TemplateResult): unknown =>
    items.length > 0
      ? html`<h3>${context.text(title)}</h3>
          <ul class="layers" aria-label=${context.text(title)}>
            ${repeat(items, (item) => item, row)}
          </ul>`
      : nothing;
  const hostRow = (layer: BaseLayer): TemplateResult =>
    layerRow(context, {
      layer,
      name: layer.get('title') as string,
      set: (setting, value) => host.set(layer, setting, value),
    });
  return html`${section(TEXTS.layers, stack.sheets, (sheet) => sheetRow(context, stack, sheet))}
  ${section(TEXTS.hostLayers, host.all, hostRow)}`;
}
