import { html, type TemplateResult } from 'lit';
import type { Project } from '../../../formats/project/project.js';
import { isArc } from '../../../geometry/curves/parts.js';
import { routeOf, withCurve } from '../../edits/items.js';
import type { ToolContext } from '../../tool.js';
import { ownStyles } from '../../ui/own-styles.js';
import { cantFields, speedFields } from '../fields.js';
import { proposeButtons, type Proposal } from './propose.js';
import { rideTable } from './ride-table.js';
import { STYLES } from '../styles.js';
import { rideOfCurve } from './summary.js';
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
  return html`<section class="ride" ${ownStyles(STYLES)}>
    <h3>${context.text(TEXTS.title)}</h3>
    ${speedFields(context, track)}
    ${cantFields(context, track, parts, (changed) => withCurve(context.project, track, curve, changed))}
    ${proposeButtons(context, ride?.place, kinds, onAction)}${rideTable(context, ride, track)}
  </section>`;
}
