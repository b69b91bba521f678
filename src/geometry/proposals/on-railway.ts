import type { Alignment } from '../alignment.js';
import { isArc, isOpenArc, turnName, type ArcPart, type CurvePart } from '../curves/parts.js';
import { madeToFit } from '../curves/remedy.js';
import { solveInRoom } from '../curves/room.js';
import { roomFor, type Route } from '../curves/route.js';
import type { Element } from '../elements/element.js';
import { toLocal, type Point } from '../plane.js';
import { isRailwaylike } from '../railway.js';
import { startingAt } from '../surveys/best-fit/by-start.js';
import { FIXED_LEGS, parametersOf, type Curve } from '../surveys/best-fit/unknowns.js';
import { fitCurve, slewsFrom } from '../surveys/curve-fit.js';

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
  if (!shapes || !isRailwaylike(shapes)) return Infinity;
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

/** The curve at an index of a route that lies on some elements of a fitted railway, if one can be built. */
function curveOn(
  route: Route,
  index: number,
  railway: Alignment,
  elements: readonly Element[],
  sigma: number,
): readonly CurvePart[] | undefined {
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
  return miss < Infinity ? withRoundRadii(curve, points, miss + ROUNDING_SIGMAS * sigma).parts : undefined;
}

/**
 * The route with its corner at `index` rounded as a fitted railway is, whose points have a standard deviation of `sigma`.
 * Each straight between its curves becomes a further leg.
 */
export function roundAsRailway(route: Route, index: number, railway: Alignment, sigma: number): Route | undefined {
  const isCurved = ({ type }: Element): boolean => type !== 'straight';
  const whole = railway.elements.slice(
    railway.elements.findIndex(isCurved),
    railway.elements.findLastIndex(isCurved) + 1,
  );
  const breaks = whole.flatMap((element, i) => (isCurved(element) ? [] : [i]));
  const runs = [-1, ...breaks].map((before, i) => whole.slice(before + 1, breaks[i]));
  if (!runs.every((run) => run.some(({ type }) => type === 'arc'))) return undefined;

  const inner = breaks.map((i) => ({ from: whole[i].start, to: whole[i].end }));
  const corners = runs.map((): readonly CurvePart[] => []);
  const rounded = {
    legs: route.legs.toSpliced(index + 1, 0, ...inner),
    curves: route.curves.toSpliced(index, 1, ...corners),
  };
  for (const [i, run] of runs.entries()) {
    const parts = curveOn(rounded, index + i, railway, run, sigma);
    if (!parts) return undefined;
    rounded.curves[index + i] = parts;
  }
  return rounded;
}
