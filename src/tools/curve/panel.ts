import { html, nothing, type TemplateResult } from 'lit';
import type { Project } from '../../formats/project/project.js';
import { convertCurve, CURVE_KINDS, kindOf, withExtraArc, type CurveKind } from '../../geometry/curves/kinds.js';
import { isArc, turnName, type CurvePart } from '../../geometry/curves/parts.js';
import { madeToFit } from '../../geometry/curves/remedy.js';
import { solveInRoom, type Room } from '../../geometry/curves/room.js';
import { roomFor } from '../../geometry/curves/route.js';
import type { Point } from '../../geometry/plane.js';
import { FIXED_LEGS, type Freedom } from '../../geometry/surveys/best-fit/unknowns.js';
import { routeOf, withCurve } from '../edits/items.js';
import type { ComparedCurve } from '../join/compare/subject.js';
import { rideSection } from '../ride/index.js';
import type { SolvedTrack, ToolContext } from '../tool.js';
import { button } from '../ui/blocks.js';
import { checkField, segments } from '../ui/fields.js';
import { fold } from '../ui/fold.js';
import { applyAndTell } from '../ui/outcome.js';
import { curveFields } from './fields.js';
import { CurveFitting } from './fitting.js';
import { formOf, partsOf } from './form.js';
import { curveDimensions, curveSummary, mainPointTable } from './results.js';
import { KIND_NAMES, TEXTS } from './texts.js';

/** The panel of one curve of a route, for making it and for changing it later. */
export class CurvePanel {
  /** An asymmetric curve whose ends are still alike cannot be told from a symmetric one by its parts. */
  #wantsAsymmetric = false;
  readonly #fitting: CurveFitting;

  constructor(
    private readonly context: ToolContext,
    private readonly track: string,
    private readonly index: number,
    /** The points that the curve should follow, in the order of travel. */
    points: readonly Point[],
    /** Takes the result of a button. Typing is only ever previewed. */
    private readonly onAction: (project: Project) => void,
    /** The legs that a fit may move until they are locked. */
    freeLegs: Freedom['legs'] = FIXED_LEGS,
  ) {
    this.#fitting = new CurveFitting(context, track, index, points, this.#act, freeLegs);
  }

  /** A curve that is still being made has no place to be moved from, so only one that is kept has a cost to tell. */
  readonly #act = (project: Project): void => {
    const { context, onAction } = this;
    if (context.project === context.committed) applyAndTell(context, project, onAction);
    else onAction(project);
  };

  get compared(): ComparedCurve {
    return { track: this.track, curve: this.index, onAction: this.onAction };
  }

  get #parts(): readonly CurvePart[] {
    return routeOf(this.context.project, this.track).route.curves[this.index];
  }

  get #solved(): SolvedTrack | undefined {
    return this.context.tracks.find(({ id }) => id === this.track);
  }

  /** The parts as they are on the map, which the typed ones may not be. */
  #buildable(room: Room): readonly CurvePart[] {
    const design = this.#solved?.design;
    const shown = design?.kind === 'route' ? design.route.curves[this.index] : undefined;
    return solveInRoom(room, this.#parts) || !shown?.length ? this.#parts : shown;
  }

  #with(parts: readonly CurvePart[]): Project {
    return withCurve(this.context.project, this.track, this.index, parts);
  }

  #take(parts: readonly CurvePart[] | undefined): void {
    if (parts) this.#act(this.#with(parts));
    else this.context.notify(this.context.text(TEXTS.noSuchKind), 'warning');
  }

  #changeKind(room: Room, kind: CurveKind): void {
    this.#wantsAsymmetric = kind === 'asymmetric';
    const parts = this.#buildable(room);
    if (!this.#fitting.fitAs({ room, parts }, kind)) this.#take(convertCurve(room, parts, kind));
    this.context.update();
  }

  #actions(room: Room, kind: CurveKind): TemplateResult {
    const { context } = this;
    const { hand, parallel, angle } = room.corner;
    const arcs = this.#parts.filter(isArc);
    const addArc = (): void => this.#take(withExtraArc(room, this.#buildable(room)));
    const setLoop = (on: boolean): void => {
      const parts = this.#buildable(room).map((part) =>
        isArc(part) ? { ...part, turn: on ? turnName(-hand) : undefined } : part,
      );
      this.#take(madeToFit(room, parts));
    };
    const isLoop = arcs.every(({ turn }) => turn === turnName(-hand));
    const canLoop = kind !== 'reverse' && !parallel && (isLoop || Math.cos(angle) < 0);
    return html`
      ${canLoop ? checkField(context, TEXTS.longWay, isLoop, setLoop) : nothing}
      <div class="buttons">
        ${arcs.length > 1 ? button(context, TEXTS.addArc, addArc) : nothing} ${this.#fitting.buttons()}
      </div>
      ${this.#fitting.section()}
    `;
  }

  render(): TemplateResult {
    const { context } = this;
    const parts = this.#parts;
    const room = roomFor(routeOf(context.project, this.track).route, this.index);
    const { corner } = room;
    const byParts = kindOf(parts, corner.hand);
    const kind = byParts === 'symmetric' && this.#wantsAsymmetric ? 'asymmetric' : byParts;
    this.#wantsAsymmetric = kind === 'asymmetric';
    this.#fitting.follow({ room, parts: this.#buildable(room) }, kind);
    const curve = context.problem?.track === this.track ? undefined : solveInRoom(room, parts);
    return html`
      ${segments(context, {
        label: TEXTS.kind,
        value: kind,
        options: CURVE_KINDS.map((option) => [option, KIND_NAMES[option]]),
        onChange: (option) => this.#changeKind(room, option),
      })}
      ${curveFields({
        context,
        form: formOf(parts),
        kind,
        corner,
        solvedArcs: curve?.shapes.filter(({ type }) => type === 'arc'),
        onChange: (form) =>
          form.arcs.length === parts.filter(isArc).length
            ? context.preview(this.#with(partsOf(form)))
            : this.#take(partsOf(form)),
      })}
      ${this.#fitting.caution()} ${this.#actions(room, kind)}
      ${curve ? curveSummary(context, corner, curve, this.#fitting.figures()) : nothing}
      ${fold(context, 'dimensions', context.text(TEXTS.dimensions), () => [
        curve ? curveDimensions(context, corner, curve) : nothing,
        context.problem ? nothing : mainPointTable(context, this.#solved, this.index),
      ])}
      ${rideSection(context, this.track, this.index, this.onAction)}
    `;
  }
}
