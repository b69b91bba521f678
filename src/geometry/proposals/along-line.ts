import type { Alignment } from '../alignment.js';
import { cornerOf } from '../curves/corner.js';
import { isArc, isOpenArc, turnName, type ArcPart, type CurvePart } from '../curves/parts.js';
import { madeToFit } from '../curves/remedy.js';
import { solveInRoom } from '../curves/room.js';
import { roomFor, type Route } from '../curves/route.js';
import { railwayBetween, type FreeLeg } from '../digitised/between-legs.js';
import type { Accuracy } from '../digitised/evidence.js';
import { tangentFor } from '../digitised/tangent.js';
import type { Element } from '../elements/element.js';
import { legFrame, legLength, reverseLeg, toLocal, toWorld, type Leg, type Point } from '../plane.js';
import { unrailwaylike } from '../railway.js';
import { startingAt } from '../surveys/best-fit/by-start.js';
import { FIXED_LEGS, parametersOf, type Curve } from '../surveys/best-fit/unknowns.js';
import { fitCurve, slewsFrom } from '../surveys/curve-fit.js';

/** The vertices that a curve should follow, in the order of travel. */
export interface DrawnLine {
  points: readonly Point[];
  /** A longer stretch of the same line. */
  surroundings: readonly Point[];
  accuracy: Accuracy;
  /** For each leg, whether it must stay exactly as it is. */
  areFixed: readonly boolean[];
}

type LegFreedom = Omit<FreeLeg, keyof Leg>;

/** Where nothing better is known, a curve leaves this share of a leg to the next one, up to this many metres. */
const RESERVE = { share: 0.5, metres: 100 };

/** A curve between the true legs stands for the fitted one if it keeps this near to it, in metres. */
const FAITHFUL = 0.1;

/** Rounding a radius may move the curve by this share of a vertex's standard deviation. */
const ROUNDING_SIGMAS = 0.4;

const RADIUS_STEPS = [100, 50, 10, 5, 1];

/** However little the points say, rounding changes a radius by no more than this share. */
const LARGEST_ROUNDING = 0.03;

/** The parts of a curve, in which the arc that turns most is open. Only a curve that turns both ways names its turns. */
function partsOf(elements: readonly Element[], hand: number): CurvePart[] {
  const arcs = elements.filter(({ type }) => type === 'arc');
  const open = arcs.reduce((a, b) =>
    Math.abs(b.length * b.startCurvature) > Math.abs(a.length * a.startCurvature) ? b : a,
  );
  const namesTurns = arcs.some(({ startCurvature }) => hand * startCurvature < 0);
  return elements.map((element): CurvePart => {
    const { type, length, startCurvature, assumed } = element;
    if (type === 'straight') return { type, length: Number(length.toFixed(2)) };
    if (type !== 'arc') return { type: 'clothoid', length: Math.round(length), ...(assumed && { assumed }) };
    return {
      type,
      radius: 1 / Math.abs(startCurvature),
      ...(element !== open && { length: Number(length.toFixed(2)) }),
      ...(namesTurns && { turn: turnName(startCurvature) }),
    };
  });
}

/** How far some places lie from a curve at most. It is infinite if the curve cannot be built. */
function missOf(curve: Curve, points: readonly Point[]): number {
  const shapes = solveInRoom(curve.room, curve.parts)?.shapes;
  if (!shapes || unrailwaylike(shapes).length > 0) return Infinity;
  return slewsFrom(curve, { points })!.offset.reduce((most, offset) => Math.max(most, Math.abs(offset)), 0);
}

/** The curve with radii as round as they can be while it stays within `limit` metres of some places. */
function withRoundRadii(curve: Curve, points: readonly Point[], limit: number): Curve {
  return curve.parts.reduce((current, part, i) => {
    if (!isArc(part)) return current;
    const withRadius = (radius: number): Curve => {
      // An arc keeps its angle, so that the others need not change.
      const length = part.length && Number(((part.length * radius) / part.radius).toFixed(2));
      const arc: ArcPart = { ...part, radius, ...(length && { length }) };
      return { ...current, parts: current.parts.with(i, arc) };
    };
    const radii = [...RADIUS_STEPS, 0.001].map((step) => Number((step * Math.round(part.radius / step)).toFixed(3)));
    const near = radii.filter((radius) => Math.abs(radius / part.radius - 1) <= LARGEST_ROUNDING).map(withRadius);
    return near.find((tried) => missOf(tried, points) <= limit) ?? current;
  }, curve);
}

/** The curve at an index of a route that lies on some elements of a fitted railway, and how far it misses them. */
function curveOn(
  route: Route,
  index: number,
  railway: Alignment,
  elements: readonly Element[],
  sigma: number,
): [readonly CurvePart[], number] {
  const room = roomFor(route, index);
  const points = elements.flatMap(({ distance, length }) =>
    [0, 0.25, 0.5, 0.75, 1].map((share) => railway.poseAt(distance + share * length).point),
  );
  let curve: Curve = { room, parts: partsOf(elements, room.corner.hand) };
  // Between legs that are nearly parallel, a few centimetres slide a curve a long way.
  if (missOf(curve, points) > FAITHFUL) {
    const parameters = parametersOf(curve.parts, false).filter(({ parts: [i] }) => elements[i].type !== 'clothoid');
    const fitted = fitCurve(curve, { points }, { parameters, legs: FIXED_LEGS });
    const radius = parameters.find(({ key, parts: [i] }) => key === 'radius' && isOpenArc(curve.parts[i]))!;
    const halfTurn = startingAt(curve, radius, toLocal(room.corner.entry, points[0])[0]);
    const smaller = madeToFit(room, [...curve.parts]);
    const choices = [curve, halfTurn, fitted, smaller && { room, parts: smaller }].filter((each) => !!each);
    curve = choices.reduce((a, b) => (missOf(b, points) < missOf(a, points) ? b : a));
  }
  const miss = missOf(curve, points);
  return [miss < Infinity ? withRoundRadii(curve, points, miss + ROUNDING_SIGMAS * sigma).parts : curve.parts, miss];
}

/** The part of each leg of a corner that the neighbouring curves leave free. */
function freeLegs(route: Route, index: number, freedom: readonly LegFreedom[]): [FreeLeg, FreeLeg] {
  const { corner, earliestStart, latestEnd } = roomFor(route, index);
  const exit = legFrame(route.legs[index + 1]);
  const [from, to] = [toWorld(corner.entry, earliestStart), toWorld(exit, latestEnd)];
  // A leg may have been used up to its own end or beyond, and must still point the right way.
  return [
    { from, to: toWorld(corner.entry, Math.max(0, earliestStart + 1)), ...freedom[0] },
    { from: toWorld(exit, Math.min(0, latestEnd - 1)), to, ...freedom[1] },
  ];
}

/** What a leg may do if it stays on the segment that was clicked. */
function freedomOf(segment: Leg, isFixed: boolean): LegFreedom {
  return { mayTurn: !isFixed, reserve: isFixed ? 0 : Math.min(RESERVE.share * legLength(segment), RESERVE.metres) };
}

/** The route with its corner at `index` rounded along some vertices, given what its two legs may do. */
function rounded(
  route: Route,
  index: number,
  { points, accuracy }: DrawnLine,
  freedom: readonly LegFreedom[],
): Route | undefined {
  const { alignment, areTurned } = railwayBetween(freeLegs(route, index, freedom), points, accuracy);
  const { elements } = alignment;
  const [first, last] = [
    elements.findIndex(({ type }) => type !== 'straight'),
    elements.findLastIndex(({ type }) => type !== 'straight'),
  ];
  const whole = elements.slice(first, last + 1);
  const breaks = whole.flatMap(({ type }, i) => (type === 'straight' ? [i] : []));
  const runs = [-1, ...breaks].map((before, i) => whole.slice(before + 1, breaks[i]));
  if (!runs.every((run) => run.some(({ type }) => type === 'arc'))) return undefined;

  const [entry, exit] = route.legs.slice(index, index + 2);
  const headings = [elements[0].startHeading, elements[elements.length - 1].endHeading];
  const ends: Leg[] = [
    areTurned && freedom[0].mayTurn
      ? { ...entry, to: toWorld({ point: entry.from, heading: headings[0] }, legLength(entry)) }
      : entry,
    areTurned && freedom[1].mayTurn
      ? { ...exit, from: toWorld({ point: exit.to, heading: headings[1] }, -legLength(exit)) }
      : exit,
  ];
  const laid = (inner: readonly Leg[], curves: readonly (readonly Element[])[]): [Route, number] =>
    curves.reduce<[Route, number]>(
      ([current, worst], run, i) => {
        const [parts, miss] = curveOn(current, index + i, alignment, run, accuracy.sigma);
        return [{ ...current, curves: current.curves.with(index + i, parts) }, Math.max(worst, miss)];
      },
      [
        {
          legs: route.legs.toSpliced(index, 2, ends[0], ...inner, ends[1]),
          curves: route.curves.toSpliced(index, 1, ...curves.map(() => [])),
        },
        0,
      ],
    );
  const asOne = runs.length === 2 ? laid([], [whole]) : undefined;
  const inner = breaks.map((i) => ({ from: whole[i].start, to: whole[i].end }));
  const [best, miss] = asOne && asOne[1] <= accuracy.sigma ? asOne : laid(inner, runs);
  return miss < Infinity ? best : undefined;
}

/**
 * The route with its corner at `index` rounded along the vertices of a drawn line. Two curves there become one compound
 * or reverse curve, and more get legs of their own. The ends of a segment are often vertices of the curves beside it, so
 * a leg that is not fixed may move on to the true straight, or turn about its far end.
 */
export function roundAlongLine(route: Route, index: number, line: DrawnLine): Route | undefined {
  const segments = route.legs.slice(index, index + 2);
  const freedom = segments.map((segment, side) => freedomOf(segment, line.areFixed[side]));
  const outwards = (leg: Leg, side: number): Leg => (side === 0 ? reverseLeg(leg) : leg);
  const tangents = segments.map((segment, side) =>
    line.areFixed[side] ? undefined : tangentFor(outwards(segment, side), line.surroundings, line.accuracy),
  );
  const legs = tangents.map((tangent, side) => (tangent ? outwards(tangent.leg, side) : segments[side]));
  // Two segments of one straight would both move on to it, and leave no corner.
  const keepsCorner = cornerOf(legs[0], legs[1]).angle / cornerOf(segments[0], segments[1]).angle > 0.5;
  const held = tangents.map((tangent, side) =>
    tangent ? { mayTurn: false, reserve: tangent.reserve } : freedom[side],
  );
  const moved = { ...route, legs: route.legs.toSpliced(index, 2, ...legs) };
  const onTangents = tangents.some(Boolean) && keepsCorner ? rounded(moved, index, line, held) : undefined;
  return onTangents ?? rounded(route, index, line, freedom);
}
