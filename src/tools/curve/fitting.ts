import { html, nothing, type TemplateResult } from 'lit';
import type { Project } from '../../formats/project/project.js';
import type { CurveKind } from '../../geometry/curves/kinds.js';
import { isArc, type CurvePart, type TransitionPart } from '../../geometry/curves/parts.js';
import type { Route } from '../../geometry/curves/route.js';
import { isTransition, settingsOf } from '../../geometry/elements/shape.js';
import type { Point } from '../../geometry/plane.js';
import { asMeasured, isAssumed, measurable } from '../../geometry/surveys/best-fit/assumed.js';
import { FIXED_LEGS, parametersOf, routeWith } from '../../geometry/surveys/best-fit/unknowns.js';
import type { Curve, Freedom } from '../../geometry/surveys/best-fit/unknowns.js';
import { fitCurve, slewsFrom, type Observations } from '../../geometry/surveys/curve-fit.js';
import { followPoints } from '../../geometry/surveys/curve-guess.js';
import { rootMeanSquare } from '../../geometry/surveys/robust.js';
import { routeOf, withRoute } from '../edits/items.js';
import { lazyPart } from '../lazy.js';
import type { ToolContext } from '../tool.js';
import { button } from '../ui/blocks.js';
import type { Label } from '../ui/fields.js';
import { misfit } from '../ui/format.js';
import { lastResult } from '../ui/last-result.js';
import type { BestFit } from './best-fit/section.js';
import { observationsOf } from './observations.js';
import { TEXTS } from './texts.js';

/** A fit takes about a second with this many points, and more would not change it by a standard error. */
const MOST_POINTS = 20_000;

/** In metres. Even a coarsely digitised line keeps nearer than this to its one curve. */
const POOR_RMS = 10;

const bestFitCode = lazyPart(TEXTS.bestFit, () => import('./best-fit/section.js'));

/** The part of a curve's panel that follows points. Locks, methods and variants are fetched when they are asked for. */
export class CurveFitting {
  /** As it is on the map. */
  curve!: Curve;
  kind!: CurveKind;
  #bestFit: BestFit | undefined;
  #isOpen = false;
  #proposed: Route | undefined;
  readonly #observations = lastResult<Observations>();
  readonly #lastRms = lastResult<number>();

  constructor(
    readonly context: ToolContext,
    private readonly track: string,
    readonly index: number,
    private readonly points: readonly Point[],
    private readonly onAction: (project: Project) => void,
    public freeLegs: Freedom['legs'],
  ) {}

  get route(): Route {
    return routeOf(this.context.project, this.track).route;
  }

  get observations(): Observations {
    const { project } = this.context;
    return this.#observations(project.surveys, () => observationsOf(project, this.points, MOST_POINTS));
  }

  /** Legs that are parallel have to stay so, or the curve would have to be of another make. */
  get legs(): Freedom['legs'] {
    return this.curve.room.corner.parallel ? FIXED_LEGS : this.freeLegs;
  }

  /** Called at each drawing of the panel, before the rest. */
  follow(curve: Curve, kind: CurveKind): void {
    [this.curve, this.kind] = [curve, kind];
  }

  show(route: Route): void {
    this.onAction(withRoute(this.context.project, this.track, route));
  }

  /** Puts a fit on the map, and gives its route; or says that there is none. */
  take(fitted: Curve | undefined, freedom: Freedom): Route | undefined {
    const route = fitted && routeWith(this.route, this.index, asMeasured(fitted, freedom), freedom.legs);
    if (route) this.show(route);
    else this.context.notify(this.context.text(TEXTS.noFit), 'warning');
    return route;
  }

  /** Fits a curve of another kind, with the transitions and the settings of this one. False if none follows the points. */
  fitAs({ room, parts }: Curve, kind: CurveKind): boolean {
    const { observations } = this;
    const type = (parts.find(isTransition) as TransitionPart | undefined)?.type;
    const settings = settingsOf(parts.find(isArc)!);
    // An assumed length carries over, since the same points cannot measure it in a curve of another kind either.
    const assumed = parts.find(isAssumed);
    const start = followPoints(room, observations.points, kind, type)?.parts.map((part) =>
      isArc(part) ? { ...part, ...settings } : assumed && isTransition(part) ? { ...assumed, type: part.type } : part,
    ) as CurvePart[] | undefined;
    if (!start) return false;
    // The legs stay: a kind that does not suit the points would drag them off their straights.
    const parameters = parametersOf(start, kind === 'symmetric');
    const freedom = measurable({ room, parts: start }, observations, { parameters, legs: FIXED_LEGS });
    const fitted = fitCurve({ room, parts: start }, observations, freedom);
    return !!fitted && !!this.take(fitted, freedom);
  }

  #fit(): void {
    const { curve, legs } = this;
    const parameters = parametersOf(curve.parts, this.kind === 'symmetric');
    // Locks that are in force should be in sight.
    this.#isOpen ||= !!this.#bestFit;
    if (this.#bestFit) return this.#bestFit.fit();
    const freedom = measurable(curve, this.observations, { parameters, legs });
    this.take(fitCurve(curve, this.observations, freedom), freedom);
  }

  buttons(): TemplateResult | typeof nothing {
    const { context } = this;
    if (this.observations.points.length === 0) return nothing;
    return html`${button(context, TEXTS.fit, () => this.#fit())}
      <button type="button" aria-expanded=${this.#isOpen} @click=${() => (this.#isOpen = !this.#isOpen)}>
        ${context.text(TEXTS.bestFit)}
      </button>`;
  }

  section(): unknown {
    const code = this.#isOpen && this.observations.points.length > 0 ? bestFitCode(this.context) : undefined;
    return code ? (this.#bestFit ??= new code.BestFit(this)).render() : nothing;
  }

  get #rms(): number {
    const { curve, observations } = this;
    return this.#lastRms([this.route, observations], () =>
      rootMeanSquare(slewsFrom(curve, observations)?.offset ?? []),
    );
  }

  figures(): [Label, string][] {
    const { context } = this;
    const count = this.observations.points.length;
    return count > 0 ? [[context.text(TEXTS.offsets, { count }), misfit(this.#rms, context.locale)]] : [];
  }

  /** For a curve that is as it was proposed, and far from its points: they hold more curves than one. */
  caution(): TemplateResult | typeof nothing {
    const { context, route } = this;
    const isProposed = route === (this.#proposed ??= route) && context.project !== context.committed;
    if (!isProposed || this.observations.points.length === 0 || !(this.#rms > POOR_RMS)) return nothing;
    return html`<p class="caution">${context.text(TEXTS.poorFit, { rms: misfit(this.#rms, context.locale) })}</p>`;
  }
}
