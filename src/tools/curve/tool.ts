import { html } from 'lit';
import { AlignmentError } from '../../geometry/language/error.js';
import { legLength } from '../../geometry/plane.js';
import { freeName, routeOf, withCurve } from '../edits/items.js';
import type { PickedLeg, Sketch, Tool, ToolContext, ToolSession } from '../tool.js';
import { confirmation, onKeys } from '../ui/blocks.js';
import { misfit } from '../ui/format.js';
import { WORDS } from '../ui/words.js';
import { firstProposal } from './first-proposal.js';
import { joinLegs } from './join.js';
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
        ? { parts: route.curves[curve], points }
        : firstProposal(project, route, curve, points);
    if (proposal) {
      context.preview(withCurve(project, track, curve, proposal.parts));
      context.selection = { track, vertex: curve + 1 };
      return new CurvePanel(context, track, curve, proposal.points, (edited) => context.preview(edited));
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
  let panel: CurvePanel | undefined;

  const reset = (): void => {
    [hovered, first, panel] = [undefined, undefined, undefined];
    context.discard();
    context.selection &&= { track: context.selection.track };
  };
  const apply = (): void => {
    if (context.commit()) reset();
  };

  return {
    hint: () => context.text(panel ? TEXTS.adjust : first ? TEXTS.secondLeg : TEXTS.firstLeg),
    panel: () =>
      panel ? html`${panel.render()}${confirmation(context, apply, reset)}` : html`<p>${context.text(TEXTS.about)}</p>`,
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
      else if (!first) first = picked;
      else if ((panel = propose(context, first, picked))) context.update({ focus: true });
    },
    doubleClick: () => true,
    key: (event) => !!first && onKeys(event, { Enter: panel && apply, Escape: reset }),
    // A curve that is on the map should not vanish because the operator went on to the next tool.
    stop: () => context.commit(),
  };
}

export const curveTool: Tool = {
  id: 'curve',
  label: { en: 'Curve', pl: 'Łuk' },
  icon: 'M4 21v-6A11 11 0 0 1 15 4h6M4 11V9M4 6V4h2M9 4h2',
  shortcut: 'c',
  start,
};
