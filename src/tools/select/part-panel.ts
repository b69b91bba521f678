import { html, nothing, type TemplateResult } from 'lit';
import type { Project, RouteDesign } from '../../formats/project/project.js';
import { asPolygon, touches } from '../../geometry/curves/polygon.js';
import { originsOf, roomFor, type Route } from '../../geometry/curves/route.js';
import { rounded } from '../../geometry/numerics/rounding.js';
import { distanceBetween, legFrame, legLength, midpoint, toWorld, type Point } from '../../geometry/plane.js';
import { pointsAlongCurve } from '../curve/legs/between.js';
import { firstProposal } from '../curve/first-proposal.js';
import { CurvePanel } from '../curve/panel.js';
import { TEXTS as CURVE_TEXTS } from '../curve/texts.js';
import { routeOf, withCurve, withRoute } from '../edits/items.js';
import { pointsAtCurves } from '../edits/points-beside.js';
import { withLegEnd, withoutVertex, withVertex } from '../edits/route.js';
import type { SolvedTrack, ToolContext } from '../tool.js';
import { attempt, attemptAndTell, button, onSingleClick } from '../ui/blocks.js';
import { numberField, type NumberField } from '../ui/fields.js';
import { azimuthOf, headingOf } from '../ui/format.js';
import { WORDS } from '../ui/words.js';
import { TEXTS } from './texts.js';
import type { Tidying } from './track-panel.js';

function polygonOf(project: Project, track: string): Route {
  return asPolygon(routeOf(project, track).route);
}

export function insertVertex(context: ToolContext, track: string, leg: number, point: Point): void {
  const route = withVertex(polygonOf(context.committed, track), leg, point);
  if (attempt(context, withRoute(context.committed, track, route))) context.selection = { track, vertex: leg + 1 };
}

export function removeVertex(context: ToolContext, track: string, vertex: number): void {
  const polygon = polygonOf(context.committed, track);
  if (polygon.legs.length === 1) return context.notify(context.text(TEXTS.lastLeg), 'warning');
  const route = withoutVertex(polygon, vertex);
  // At an end of the track, the curve at the next vertex goes with the leg.
  const curve = Math.min(Math.max(vertex - 1, 0), polygon.curves.length - 1);
  const text = polygon.curves[curve].length > 0 ? TEXTS.removedVertexAndCurve : TEXTS.removedVertex;
  const done = context.text(text, { name: routeOf(context.committed, track).name, number: curve + 1 });
  // The leg is selected and not the whole track, so that pressing Delete again cannot remove more.
  if (attemptAndTell(context, withRoute(context.committed, track, route), done))
    context.selection = { track, leg: curve };
}

/** A typed value that would move a vertex further than this, in metres, is taken for a slip. */
const LARGEST_TYPED_MOVE = 10_000;

/** How far the vertex that moves most has gone. */
function largestMove(before: Route, after: Route): number {
  const moves = after.legs.flatMap(({ from, to }, i) => [
    distanceBetween(before.legs[i].from, from),
    distanceBetween(before.legs[i].to, to),
  ]);
  return Math.max(...moves);
}

/** What was typed to make a project that cannot be built. It stays in its field, beside the reason. */
const refused = new WeakMap<Project, Pick<NumberField, 'label' | 'value'>>();

/** Typed values are applied to the committed route, so that an unreadable one spoils no other field. */
function routeField(
  context: ToolContext,
  track: string,
  field: Omit<NumberField, 'onInput'>,
  edit: (polygon: Route, value: number) => Route,
): TemplateResult {
  const onInput = (value: number): void => {
    const project = withRoute(context.committed, track, edit(polygonOf(context.committed, track), value));
    if (!context.preview(project)) refused.set(project, { label: field.label, value });
  };
  const objection = (value: number): string | undefined => {
    if (field.label === TEXTS.azimuth && (value < 0 || value > 400)) return context.text(TEXTS.notAzimuth, { value });
    const polygon = polygonOf(context.committed, track);
    const move = largestMove(polygon, edit(polygon, value));
    const values = { label: field.label, value, distance: rounded(move / 1000, 1), most: LARGEST_TYPED_MOVE / 1000 };
    return move > LARGEST_TYPED_MOVE ? context.text(TEXTS.tooFar, values) : undefined;
  };
  const typed = refused.get(context.project);
  const plausibility = { objection, revert: () => context.discard() };
  return numberField(context, { ...field, ...(typed?.label === field.label && typed), onInput, plausibility });
}

export function legPanel(context: ToolContext, { id, design, alignment }: SolvedTrack, index: number): TemplateResult {
  const leg = asPolygon((design as { route: Route }).route).legs[index];
  const aimed = (polygon: Route, heading: number | undefined, length: number | undefined): Route => {
    const old = polygon.legs[index];
    const to = toWorld({ point: old.from, heading: heading ?? legFrame(old).heading }, length ?? legLength(old));
    return withLegEnd(polygon, index, 'to', to);
  };
  const straight = alignment.elements[originsOf(alignment).findIndex((origin) => origin.leg === index)];
  const insert = (): void => insertVertex(context, id, index, midpoint(straight.start, straight.end));
  return html`<h3>${context.text(TEXTS.leg, { number: index + 1 })}</h3>
    ${routeField(
      context,
      id,
      { label: TEXTS.azimuth, value: azimuthOf(legFrame(leg).heading), unit: 'g', decimals: 5 },
      (polygon, value) => aimed(polygon, headingOf(value), undefined),
    )}
    ${routeField(context, id, { label: WORDS.length, value: legLength(leg), primary: true }, (polygon, value) => aimed(polygon, undefined, Math.max(value, 0)))}
    <div class="buttons">${button(context, TEXTS.insertVertex, insert, { disabled: !straight })}</div>`;
}

/** The points of the surveys along a curve and its straights, or else the vertices of the line that it lies on. */
function pointsToFollow(project: Project, track: SolvedTrack, index: number): readonly Point[] {
  const surveyed = pointsAlongCurve(project, track, index);
  if (surveyed.length > 0) return surveyed;
  const { route } = track.design as RouteDesign;
  const pointsAt = pointsAtCurves({ ...project, surveys: [] }, track.alignment);
  return pointsAt({ room: roomFor(route, index), parts: route.curves[index] })?.points ?? [];
}

/** A vertex, and its curve if it has one. */
export class VertexPanel {
  #curve: CurvePanel | undefined;

  constructor(
    private readonly context: ToolContext,
    private readonly track: string,
    private readonly vertex: number,
    private readonly tidying: Tidying,
  ) {}

  #coordinates({ legs }: Route): TemplateResult | typeof nothing {
    const { context, track, vertex } = this;
    if (legs[vertex - 1] && legs[vertex] && !touches(legs[vertex - 1], legs[vertex])) return nothing;
    const [leg, end] = vertex === 0 ? [0, 'from' as const] : [vertex - 1, 'to' as const];
    const field = (axis: number): TemplateResult =>
      routeField(
        context,
        track,
        { label: axis ? TEXTS.north : TEXTS.east, value: legs[leg][end][axis] },
        (polygon, value) => withLegEnd(polygon, leg, end, polygon.legs[leg][end].with(axis, value) as [number, number]),
      );
    return html`${field(1)}${field(0)}`;
  }

  #insertCurve(): void {
    const { context, track, vertex } = this;
    const proposal = firstProposal(context.committed, track, vertex - 1);
    if (proposal) attemptAndTell(context, withCurve(context.committed, track, vertex - 1, proposal.parts));
    else context.notify(context.text(CURVE_TEXTS.noCurve), 'error');
  }

  curvePanel(solved: SolvedTrack): CurvePanel | undefined {
    const { context, track } = this;
    const index = this.vertex - 1;
    if (!(solved.design as RouteDesign).route.curves[index]?.length) return (this.#curve = undefined);
    const commit = (project: Project): boolean => context.commit(project);
    return (this.#curve ??= new CurvePanel(
      context,
      track,
      index,
      pointsToFollow(context.committed, solved, index),
      commit,
    ));
  }

  render(solved: SolvedTrack): TemplateResult {
    const { context, track, vertex } = this;
    const polygon = asPolygon((solved.design as { route: Route }).route);
    const parts = polygon.curves[vertex - 1] as Route['curves'][number] | undefined;
    const curve = this.curvePanel(solved);
    const hasCurve = !!curve;
    const title = hasCurve ? TEXTS.curve : parts ? TEXTS.corner : vertex === 0 ? TEXTS.start : TEXTS.end;
    const remove = onSingleClick(() => {
      if (!hasCurve) return removeVertex(context, track, vertex);
      const done = context.text(TEXTS.removedCurve, { name: solved.name, number: vertex });
      attemptAndTell(context, withCurve(context.committed, track, vertex - 1, []), done);
    });
    return html`<h3>${context.text(title, { number: vertex })}</h3>
      ${this.#coordinates(polygon)}
      <div class="buttons">
        ${parts && !hasCurve ? button(context, TEXTS.insertCurve, () => this.#insertCurve(), { primary: true }) : nothing}
        ${hasCurve ? button(context, TEXTS.tidy, () => this.tidying.apply(track, [vertex - 1])) : nothing}
        ${button(context, hasCurve ? TEXTS.removeCurve : TEXTS.removeVertex, remove)}
      </div>
      ${curve?.render()}`;
  }
}
