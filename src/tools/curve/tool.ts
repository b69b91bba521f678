import { html, type TemplateResult } from 'lit';
import type { Project } from '../../formats/project/project.js';
import { AlignmentError, resultOrError } from '../../geometry/language/error.js';
import { legLength } from '../../geometry/plane.js';
import { fitCorner, takesLong, type FittedCorner } from '../../geometry/proposals/along-points.js';
import { freeName, routeOf, trackOf, withRoute } from '../edits/items.js';
import type { PickedLeg, Pointer, Sketch, Tool, ToolContext, ToolSession } from '../tool.js';
import { cancelButton, confirmation, onKeys } from '../ui/blocks.js';
import { misfit } from '../ui/format.js';
import { WORDS } from '../ui/words.js';
import { cornerToFit, proposalFrom, type Proposal } from './first-proposal.js';
import { legToGoOnFrom, withChainageTied } from './legs/extension.js';
import { joinLegs, type Joined } from './legs/join.js';
import { asRouteLeg, takeLegs } from './legs/offered-legs.js';
import { CurvePanel } from './panel.js';
import { STEPS } from './steps.js';
import { TEXTS } from './texts.js';

function describe(context: ToolContext, { leg, fit }: PickedLeg): string {
  const length = Math.round(legLength(leg));
  return fit
    ? context.text(TEXTS.run, { length, count: fit.count, rms: misfit(fit.rms, context.locale) })
    : `${length} m`;
}

/** A curve that is on the map, and not yet kept. */
interface Shown {
  panel: CurvePanel;
  track: string;
  /** The first and the last of the track's curves that were proposed. */
  curves: [number, number];
  second: PickedLeg;
}

/** A fit that is running in a worker. */
interface Pending {
  control: AbortController;
  /** Makes the fit on the page instead. */
  finishNow(): void;
  /** Enter was pressed meanwhile. */
  isConfirmed: boolean;
}

class CurveSession implements ToolSession {
  #hovered: PickedLeg | undefined;
  #first: PickedLeg | undefined;
  /** The first leg was not clicked, but is left over from the last curve. */
  #isLeftOver = false;
  #pending: Pending | undefined;
  #shown: Shown | undefined;
  readonly #stopTaking: () => void;

  constructor(private readonly context: ToolContext) {
    this.#stopTaking = takeLegs(context, (offered) => {
      // A third leg goes on from the second, as the next curve of the same track.
      this.#pending?.finishNow();
      if (this.#shown) this.#apply();
      if (!this.#shown) this.#take(offered);
    });
  }

  #reset(): void {
    const { context } = this;
    this.#pending?.control.abort();
    this.#hovered = this.#first = this.#pending = this.#shown = undefined;
    this.#isLeftOver = false;
    context.discard();
    context.selection &&= { track: context.selection.track };
  }

  #apply(): void {
    if (this.#pending) this.#pending.isConfirmed = true;
    const shown = this.#shown;
    if (!shown || !this.context.commit()) return;
    this.#reset();
    this.#first = legToGoOnFrom(this.context.committed, shown.track, shown.curves, shown.second);
    this.#isLeftOver = true;
  }

  /** Whether two legs go on with the first one's track: at its end, or round a corner that has no curve yet. */
  #goesOn({ route: from }: PickedLeg, { route: to }: PickedLeg, joined: Joined): boolean {
    if (joined.track !== from?.track && joined.track !== to?.track) return false;
    if (from!.track !== to?.track) return true;
    const { curves } = routeOf(this.context.committed, to.track).route;
    return Math.abs(to.leg - from!.leg) === 1 && curves[joined.curve].length === 0;
  }

  #take(clicked: PickedLeg): void {
    const { context } = this;
    const [first, picked] = [this.#first, asRouteLeg(context.committed, clicked)];
    const name = freeName(context.project, (number) => context.text(WORDS.trackName, { number }));
    const joined = first && resultOrError(() => joinLegs(context.project, first, picked, name));
    const isRefused = joined instanceof AlignmentError;
    // A leg that is only left over gives way to a click that cannot be meant to go on from it.
    if (
      !joined ||
      (this.#isLeftOver && (isRefused ? joined.code === 'same-leg' : !this.#goesOn(first, picked, joined)))
    ) {
      [this.#first, this.#isLeftOver] = [picked, false];
    } else if (isRefused) context.notify(joined.messageIn(context.locale), 'error');
    else this.#propose(joined, [first, picked]);
  }

  #propose(joined: Joined, picks: PickedLeg[]): void {
    const { project, track, curve, between } = joined;
    const { route } = routeOf(project, track);
    const parts = route.curves[curve];
    if (parts.length > 0) return this.#show(joined, picks, { route, parts, points: between?.points ?? [] });
    const corner = cornerToFit(project, track, curve, between, picks);
    const show = (fitted: FittedCorner | undefined): void =>
      this.#show(joined, picks, proposalFrom(project, track, corner, fitted, between));
    if (!takesLong(corner)) return show(fitCorner(corner));

    const control = new AbortController();
    const finish = (fit: () => FittedCorner | undefined): void => {
      if (control.signal.aborted) return;
      control.abort();
      this.#pending = undefined;
      this.context.update();
      show(fit());
      if (pending.isConfirmed) this.#apply();
    };
    const finishNow = (): void => finish(() => fitCorner(corner));
    const pending: Pending = (this.#pending = { control, finishNow, isConfirmed: false });
    // If the worker's code cannot be loaded, the page does the work.
    import('./in-background.js')
      .then(({ fitInBackground }) => fitInBackground(corner, control.signal))
      .then((fitted) => finish(() => fitted), finishNow);
  }

  #show(joined: Joined, picks: PickedLeg[], proposal: Proposal | undefined): void {
    const { context } = this;
    const { track, curve } = joined;
    if (!proposal) return context.notify(context.text(TEXTS.noCurve), 'error');
    const { legs } = routeOf(joined.project, track).route;
    const count = proposal.route.legs.length - legs.length + 1;
    const before = trackOf(context.committed, track);
    const hasNewStart = before?.kind === 'route' && before.route.legs[0] !== legs[0];
    const project = hasNewStart ? withChainageTied(joined.project, context.tracks, track) : joined.project;
    context.preview(withRoute(project, track, proposal.route));
    context.selection = { track, vertex: curve + 1 };
    this.#tell(joined, picks, count);
    const moved = (i: number): boolean =>
      count === 1 && proposal.route.legs[i] !== legs[i] && picks.some(({ fit }) => fit);
    const preview = (edited: Project): boolean => context.preview(edited);
    const panel = new CurvePanel(context, track, curve, proposal.points, preview, [moved(curve), moved(curve + 1)]);
    this.#shown = { panel, track, curves: [curve, curve + count - 1], second: picks[1] };
    context.update({ focus: true });
  }

  /** Says what a proposal does besides adding one curve to one track. */
  #tell({ project, track }: Joined, picks: readonly PickedLeg[], count: number): void {
    const { context } = this;
    if (count > 1) context.notify(context.text(STEPS.several, { count }));
    const name = trackOf(project, track)!.name;
    for (const { route } of picks) {
      const other = route?.track === track ? undefined : trackOf(context.committed, route?.track);
      if (other)
        context.notify(
          context.text(trackOf(project, other.id) ? STEPS.branch : STEPS.merged, { name, other: other.name }),
        );
    }
  }

  hint(): string {
    const waiting = this.#isLeftOver ? STEPS.goOn : this.#first ? TEXTS.secondLeg : TEXTS.firstLeg;
    return this.context.text(this.#pending ? STEPS.fitting : this.#shown ? TEXTS.adjust : waiting);
  }

  panel(): TemplateResult {
    const { context } = this;
    const [apply, reset] = [(): void => this.#apply(), (): void => this.#reset()];
    if (this.#shown) return html`${this.#shown.panel.render()}${confirmation(context, apply, reset)}`;
    if (!this.#pending) return html`<p>${context.text(TEXTS.about)}</p>`;
    return html`<div class="buttons">
      <progress aria-label=${context.text(STEPS.fitting)}></progress>
      ${cancelButton(context, reset)}
    </div>`;
  }

  compared(): ReturnType<NonNullable<ToolSession['compared']>> {
    return this.#shown?.panel.compared;
  }

  cursor(): string {
    return this.#pending ? 'progress' : this.#hovered ? 'pointer' : '';
  }

  sketch(): Sketch[] {
    const [first, hovered] = [this.#first, this.#hovered];
    const sketch: Sketch[] = first && !this.#shown ? [{ line: [first.leg.from, first.leg.to], style: 'chosen' }] : [];
    if (!hovered) return sketch;
    const { leg, at } = hovered;
    return [
      ...sketch,
      { line: [leg.from, leg.to], style: 'hover' },
      { point: at, style: 'note', text: describe(this.context, hovered) },
    ];
  }

  hover(pointer: Pointer): void {
    this.#hovered = this.#shown || this.#pending ? undefined : this.context.pickLeg(pointer);
  }

  click(pointer: Pointer): void {
    if (this.#shown || this.#pending) return;
    const { context } = this;
    const picked = context.pickLeg(pointer);
    this.#hovered = undefined;
    if (picked) this.#take(picked);
    else context.notify(context.text(TEXTS.noLeg), 'warning');
  }

  doubleClick(): boolean {
    return true;
  }

  key(event: KeyboardEvent): boolean {
    const apply = this.#shown || this.#pending ? (): void => this.#apply() : undefined;
    return !!this.#first && onKeys(event, { Enter: apply, Escape: () => this.#reset() });
  }

  /** A curve that was asked for should not vanish because the operator went on to the next tool. */
  stop(): void {
    this.#stopTaking();
    this.#pending?.finishNow();
    this.context.commit();
  }
}

export const curveTool: Tool = {
  id: 'curve',
  label: { en: 'Curve', pl: 'Łuk' },
  icon: 'M4 21v-6A11 11 0 0 1 15 4h6M4 11V9M4 6V4h2M9 4h2',
  shortcut: 'c',
  start: (context) => new CurveSession(context),
};
