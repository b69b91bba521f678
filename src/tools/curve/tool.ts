import { html } from 'lit';
import type { Project } from '../../formats/project/project.js';
import { AlignmentError } from '../../geometry/language/error.js';
import { legLength } from '../../geometry/plane.js';
import { freeName, routeOf, withRoute } from '../edits/items.js';
import type { PickedLeg, Sketch, Tool, ToolContext, ToolSession } from '../tool.js';
import { confirmation, onKeys } from '../ui/blocks.js';
import { misfit } from '../ui/format.js';
import { WORDS } from '../ui/words.js';
import { firstProposal } from './first-proposal.js';
import { joinLegs } from './legs/join.js';
import { asRouteLeg, takeLegs } from './legs/offered-legs.js';
import { CurvePanel } from './panel.js';
import { TEXTS } from './texts.js';

function describe(context: ToolContext, { leg, fit }: PickedLeg): string {
  const length = Math.round(legLength(leg));
  return fit
    ? context.text(TEXTS.run, { length, count: fit.count, rms: misfit(fit.rms, context.locale) })
    : `${length} m`;
}

/** Previews a curve between two legs, or says why there can be none. */
function propose(context: ToolContext, first: PickedLeg, second: PickedLeg): CurvePanel | undefined {
  const name = freeName(context.project, (number) => context.text(WORDS.trackName, { number }));
  try {
    const { project, track, curve, points } = joinLegs(context.project, first, second, name);
    const { route } = routeOf(project, track);
    const proposal =
      route.curves[curve].length > 0
        ? { route, points }
        : firstProposal(project, track, curve, points, [first, second]);
    if (proposal) {
      context.preview(withRoute(project, track, proposal.route));
      context.selection = { track, vertex: curve + 1 };
      const moved = (i: number): boolean => proposal.route.legs[i] !== route.legs[i];
      const preview = (edited: Project): boolean => context.preview(edited);
      return new CurvePanel(context, track, curve, proposal.points, preview, [moved(curve), moved(curve + 1)]);
    }
    context.notify(context.text(TEXTS.noCurve), 'error');
  } catch (error) {
    if (!(error instanceof AlignmentError)) throw error;
    context.notify(error.messageIn(context.locale), 'error');
  }
  return undefined;
}

function start(context: ToolContext): ToolSession {
  let hovered: PickedLeg | undefined;
  let first: PickedLeg | undefined;
  let second: PickedLeg | undefined;
  let panel: CurvePanel | undefined;

  const reset = (): void => {
    [hovered, first, panel] = [undefined, undefined, undefined];
    context.discard();
    context.selection &&= { track: context.selection.track };
  };
  const apply = (): void => {
    if (context.commit()) reset();
  };
  const take = (picked: PickedLeg): void => {
    if (!first) first = picked;
    else if ((panel = propose(context, first, (second = picked)))) context.update({ focus: true });
  };
  const stopTaking = takeLegs(context, (offered) => {
    // A third leg goes on from the second, as the next curve of the same track.
    if (panel && !context.commit()) return;
    if (panel) [first, panel] = [asRouteLeg(context.committed, second!), undefined];
    take(asRouteLeg(context.committed, offered));
  });

  return {
    hint: () => context.text(panel ? TEXTS.adjust : first ? TEXTS.secondLeg : TEXTS.firstLeg),
    panel: () =>
      panel ? html`${panel.render()}${confirmation(context, apply, reset)}` : html`<p>${context.text(TEXTS.about)}</p>`,
    compared: () => panel?.compared,
    cursor: () => (hovered ? 'pointer' : ''),
    sketch() {
      const sketch: Sketch[] = first && !panel ? [{ line: [first.leg.from, first.leg.to], style: 'chosen' }] : [];
      if (!hovered) return sketch;
      const { leg, at } = hovered;
      return [
        ...sketch,
        { line: [leg.from, leg.to], style: 'hover' },
        { point: at, style: 'note', text: describe(context, hovered) },
      ];
    },
    hover(pointer) {
      hovered = panel ? undefined : context.pickLeg(pointer);
    },
    click(pointer) {
      if (panel) return;
      const picked = context.pickLeg(pointer);
      hovered = undefined;
      if (!picked) context.notify(context.text(TEXTS.noLeg), 'warning');
      else take(picked);
    },
    doubleClick: () => true,
    key: (event) => !!first && onKeys(event, { Enter: panel && apply, Escape: reset }),
    // A curve that is on the map should not vanish because the operator went on to the next tool.
    stop() {
      stopTaking();
      context.commit();
    },
  };
}

export const curveTool: Tool = {
  id: 'curve',
  label: { en: 'Curve', pl: 'Łuk' },
  icon: 'M4 21v-6A11 11 0 0 1 15 4h6M4 11V9M4 6V4h2M9 4h2',
  shortcut: 'c',
  start,
};
