import { html, nothing, type TemplateResult } from 'lit';
import { isArc } from '../../../geometry/curves/parts.js';
import type { SolvedTrack, ToolContext } from '../../tool.js';
import { attempt } from '../../ui/blocks.js';
import { fold } from '../../ui/fold.js';
import { ownStyles } from '../../ui/own-styles.js';
import { cantFields, speedFields } from '../fields.js';
import { placeOfElement } from '../places.js';
import { proposeButtons } from './propose.js';
import { rideTable } from './ride-table.js';
import { STYLES } from '../styles.js';
import { curveRide } from './summary.js';
import { TEXTS } from '../texts.js';

/** A chain or a parallel has no curve panel, so the ride on its selected element is shown here. */
function elementRide(context: ToolContext, track: SolvedTrack): TemplateResult | typeof nothing {
  const element = context.selection?.element ?? -1;
  const type = track.alignment.elements[element]?.type ?? 'straight';
  const place = type === 'straight' ? undefined : placeOfElement(context.project, context.tracks, track, element);
  if (!place) return nothing;
  const ride = curveRide(context, `${track.id} element ${element}`, () => place);
  const { parts, room } = place.site;
  const controls = (): TemplateResult =>
    html`${cantFields(context, track.id, parts, place.apply)}
    ${proposeButtons(context, ride?.place, room ? ['cant', 'transitions', 'both'] : ['cant'], (project) => attempt(context, project))}`;
  return html`${parts.some(isArc) ? controls() : nothing}${rideTable(context, ride, track.id)}`;
}

/** A track's speeds, for the panel of the selected track. */
export function trackSection(context: ToolContext, track: SolvedTrack): TemplateResult {
  const body = (): TemplateResult => html`${speedFields(context, track.id)}${elementRide(context, track)}`;
  return html`<section class="ride" ${ownStyles(STYLES)}>
    ${fold(context, 'ride', context.text(TEXTS.title), body)}
  </section>`;
}
