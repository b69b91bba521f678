import { html, type TemplateResult } from 'lit';
import type { Project } from '../../../formats/project/project.js';
import { isArc, type CurvePart } from '../../../geometry/curves/parts.js';
import { cantChoices } from '../../../geometry/rules/design/cants.js';
import { curveForSpeed } from '../../../geometry/rules/design/first-curve.js';
import { breachCount, proposeCant, proposeRide } from '../../../geometry/rules/design/proposals.js';
import type { Site } from '../../../geometry/rules/design/site.js';
import { withShortestTransitions } from '../../../geometry/rules/design/transitions.js';
import type { ToolContext } from '../../tool.js';
import { applyAndTell } from '../../ui/outcome.js';
import { measuredCurve } from '../measured-curve.js';
import type { CurvePlace } from '../places.js';
import { changesText, transitionLengths, valueList } from '../readings.js';
import { TEXTS } from '../texts.js';

/** A new curve keeps the speed that was set on the old. */
function wholeCurve(site: Site): CurvePart[] | undefined {
  const { speed } = site.parts.find(isArc)!;
  if (speed === undefined) return curveForSpeed(site);
  const tracks = site.tracks.map((track) => ({ ...track, speeds: { ...track.speeds, speed } }));
  return curveForSpeed({ ...site, tracks })?.map((part) => (isArc(part) ? { ...part, speed } : part));
}

/** A result need not fit: it then tells what is wanted. */
const PROPOSALS = {
  cant: proposeCant,
  transitions: (site: Site) => withShortestTransitions(site, site.parts),
  both: (site: Site) => proposeRide(site) ?? withShortestTransitions(site, cantChoices(site, site.parts)[0]),
  whole: wholeCurve,
};

export type Proposal = keyof typeof PROPOSALS;

function propose(context: ToolContext, place: CurvePlace, kind: Proposal, onAction: (project: Project) => void): void {
  const { site, refitted } = measuredCurve(context.project, place.site);
  // A whole new curve keeps nothing of the old one, so there is nothing to hold or to refit.
  const proposed = PROPOSALS[kind](kind === 'whole' ? place.site : site);
  const parts = proposed && kind !== 'whole' ? refitted(proposed) : proposed;
  const breaches = parts ? breachCount(place.site, parts) : Infinity;
  if (breaches === Infinity) {
    const lengths = valueList(transitionLengths(parts ?? []), context.locale);
    return context.notify(context.text(lengths ? TEXTS.noRoom : TEXTS.noProposal, { lengths }), 'warning');
  }
  const changes = changesText(site.parts, parts!, context.locale);
  if (JSON.stringify(parts) === JSON.stringify(site.parts)) context.notify(context.text(TEXTS.unchanged));
  else applyAndTell(context, place.apply(parts!), onAction, changes && context.text(TEXTS.proposed, { changes }));
  // Cant or transitions alone are steps on the way, and the table shows what is left to do.
  if (breaches > 0 && (kind === 'both' || kind === 'whole')) context.notify(context.text(TEXTS.stillFails), 'warning');
}

export function proposeButtons(
  context: ToolContext,
  place: CurvePlace | undefined,
  kinds: readonly Proposal[],
  onAction: (project: Project) => void,
): TemplateResult {
  const name = context.text(TEXTS.propose);
  const press = ({ detail, target }: MouseEvent, kind: Proposal): void => {
    // After a click with the mouse, Enter should keep the curve and not press the button again.
    if (detail > 0) (target as HTMLElement).blur();
    propose(context, place!, kind, onAction);
  };
  return html`<div class="buttons propose" role="group" aria-label=${name}>
    <span>${name}:</span>
    ${kinds.map(
      (kind) =>
        html`<button
          type="button"
          title=${context.text(TEXTS[`${kind}Tip`])}
          ?disabled=${!place}
          @click=${(event: MouseEvent) => press(event, kind)}
        >
          ${context.text(TEXTS[kind])}
        </button>`,
    )}
  </div>`;
}
