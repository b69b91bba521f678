import { html, nothing, type TemplateResult } from 'lit';
import type { Project } from '../../../formats/project/project.js';
import { isArc } from '../../../geometry/curves/parts.js';
import { isTransition } from '../../../geometry/elements/shape.js';
import { needsRemedy } from '../../../geometry/rules/design/widening-room.js';
import { isCertainBreach } from '../../../geometry/rules/measures.js';
import { routeOf, withCurve } from '../../edits/items.js';
import { compareButton } from '../../join/comparison.js';
import type { ToolContext } from '../../tool.js';
import { crampedBox } from '../../ui/blocks.js';
import { fold } from '../../ui/fold.js';
import { ownStyles } from '../../ui/own-styles.js';
import { cantFields, speedFields } from '../fields.js';
import { proposeButtons, type Proposal } from './propose.js';
import { rideTable } from './ride-table.js';
import { STYLES } from '../styles.js';
import { assumesSpeed, rideOfCurve } from './summary.js';
import { TEXTS } from '../texts.js';

/** Speeds, cant and the ride on one curve of a route. `onAction` takes a proposal; typing is only previewed. */
export function curveSection(
  context: ToolContext,
  track: string,
  curve: number,
  onAction: (project: Project) => void,
): TemplateResult {
  const parts = routeOf(context.project, track).route.curves[curve];
  const ride = rideOfCurve(context, track, curve);
  const kinds: Proposal[] = ['cant', 'transitions', 'both'];
  if (parts.filter(isArc).length === 1) kinds.push('whole');
  const judged = ride?.tracks.length && !assumesSpeed(ride) ? ride.tracks.flatMap(({ measures }) => measures) : [];
  const broken = new Set(judged.filter(isCertainBreach).map(({ rule }) => rule)).size;
  const title = html`${context.text(TEXTS.title)}
  ${broken > 0 ? html`<span class="breach">⚠ ${context.text(TEXTS.broken, { count: broken })}</span>` : nothing}`;
  const body = (): TemplateResult =>
    html`${speedFields(context, track)}
    ${cantFields(context, track, parts, (changed) => withCurve(context.project, track, curve, changed))}
    ${proposeButtons(context, ride?.place, kinds, onAction)}${rideTable(context, ride, track)}
    ${parts.some(isTransition) ? compareButton(context) : nothing}`;
  const hasToken = !context.problem && !!ride && ride.tracks.length > 1 && needsRemedy(ride.place.site, parts);
  return html`${hasToken ? crampedBox(context, track, onAction) : nothing}
    <section class="ride" ${ownStyles(STYLES)}>${fold(context, 'ride', title, body)}</section>`;
}
