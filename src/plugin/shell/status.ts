import { html, type TemplateResult } from 'lit';
import { chainageAt } from '../../geometry/chainage/chainage.js';
import { formatNumber } from '../../geometry/language/phrase.js';
import type { Pointer, ToolContext } from '../../tools/tool.js';
import { coordinates, kilometres } from '../../tools/ui/format.js';
import { TEXTS } from './texts.js';

/** Further from a track than this many times a click's reach, its chainage is of no interest. */
const READOUT_REACHES = 15;

function placeOnTrack(context: ToolContext, { point, reach }: Pointer): TemplateResult | undefined {
  const near = context.tracks
    .filter(({ design }) => !design.hidden)
    .map((track) => ({ track, ...track.alignment.locate(point) }))
    .filter(
      ({ track, distance, offset }) =>
        Math.abs(offset) < READOUT_REACHES * reach && distance > 0 && distance < track.alignment.length,
    )
    .sort((a, b) => Math.abs(a.offset) - Math.abs(b.offset));
  const place = near.find(({ track }) => track.id === context.selection?.track) ?? near.at(0);
  if (!place) return undefined;
  const { track, distance, offset } = place;
  const side = context.text(offset < 0 ? TEXTS.right : TEXTS.left, {
    offset: formatNumber(Math.abs(offset), context.locale, 2),
  });
  const chainage = kilometres(chainageAt(track.chainage, distance), context.locale);
  return html`<span class="track">${track.name}</span>: ${chainage}, ${side}`;
}

/** Where the cursor is: its coordinates, and its chainage and offset on the selected or the nearest track. */
export function readout(context: ToolContext, pointer: Pointer | undefined): TemplateResult {
  return html`<span class="place">${pointer && placeOnTrack(context, pointer)}</span>
    <span>${pointer && coordinates(pointer.point, context.locale)}</span>
    <span>${context.project.crs}</span>`;
}
