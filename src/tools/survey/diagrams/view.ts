import { html } from 'lit';
import type { Sketch, ToolContext, ToolSession } from '../../tool.js';
import { lastResult } from '../../ui/last-result.js';
import { ownStyles } from '../../ui/own-styles.js';
import { Actions, lineOf } from './actions.js';
import { Diagrams } from './model.js';
import { Plots } from './plots/plots.js';
import { settingsRow } from './settings.js';
import { STYLES } from './styles.js';
import { TEXTS } from './texts.js';

/** More excluded stretches than this are not marked on the map. */
const MOST_BANDS = 200;

/** Enter in a field of the drawer takes that field's value, and is not meant for the active tool. */
function keepEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && event.target instanceof HTMLInputElement) event.stopPropagation();
}

/** About half of the drawer's height, in pixels. */
const HALF_DRAWER = 130;

/** Moves the map up or down, so that what was in the middle of its free part stays there. */
function nudge({ map }: ToolContext, pixels: number): void {
  const view = map.getView();
  const [centre, size] = [view.getCenter(), map.getSize()];
  if (centre && size) view.centerOn(centre, size, [size[0] / 2, size[1] / 2 + pixels]);
}

export function start(context: ToolContext): ToolSession {
  const diagrams = new Diagrams(context);
  const [plots, actions] = [new Plots(diagrams), new Actions(diagrams)];
  const bandLines = lastResult<Sketch[]>();
  nudge(context, -HALF_DRAWER);
  return {
    panel() {
      diagrams.refresh();
      if (!diagrams.along) return html`<p>${context.text(TEXTS.nothing)}</p>`;
      return html`<div class="diagrams" ${ownStyles(STYLES)} @keydown=${keepEnter}>
        ${settingsRow(diagrams)}${plots.render()}${actions.render()}
      </div>`;
    },
    sketch() {
      if (!diagrams.along) return [];
      const { profile, tangent, excluded, navigation } = diagrams;
      const { marked, cursor } = navigation;
      const sketch = [
        ...bandLines([excluded], () =>
          excluded.bands
            .slice(0, MOST_BANDS)
            .map(([from, to]) => ({ line: lineOf(profile, [from - 0.5, to + 0.5], 12), style: 'warning' })),
        ),
      ];
      if (marked)
        sketch.push({ line: tangent ? [tangent.leg.from, tangent.leg.to] : lineOf(profile, marked), style: 'chosen' });
      if (cursor !== undefined) sketch.push({ point: profile.pointAt(cursor), style: 'snap' });
      return sketch;
    },
    hover({ point, reach, event }) {
      // The map also reports moves over the editor's own frame, as if over the ground beneath.
      const isOverFrame = !!(event.target as Element).shadowRoot;
      if (diagrams.along && !isOverFrame) diagrams.navigation.point(diagrams.profile.placeOf(point, 3 * reach));
    },
    stop() {
      diagrams.dispose();
      plots.dispose();
      nudge(context, HALF_DRAWER);
    },
  };
}
