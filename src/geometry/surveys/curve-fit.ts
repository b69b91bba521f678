import { assemble, type Alignment } from '../alignment.js';
import type { Corner } from '../curves/corner.js';
import { madeToFit } from '../curves/remedy.js';
import { overrun, solveInRoom } from '../curves/room.js';
import { isObstacle, solveCurve, type SolvedCurve } from '../curves/solver.js';
import { placeInChain } from '../elements/element.js';
import { constantShape, isTransition } from '../elements/shape.js';
import { toWorld, type Point } from '../plane.js';
import { withoutLean } from './antenna.js';
import { searchSpace, type Space } from './best-fit/by-start.js';
import { parametersOf, startOf, valueOf, withValue } from './best-fit/unknowns.js';
import type { Curve, Freedom } from './best-fit/unknowns.js';
import { leastSquares, type Residuals } from './least-squares.js';
import { scatterOf, softened } from './robust.js';
import { locateAll, type Locations } from './ruler.js';

/** What a curve is fitted to: points in the order of travel, which may run on along its legs. */
export interface Observations {
  points: readonly Point[];
  antennaHeight?: number;
}

/** This many points bring a curve near enough for all of them to settle it in a step or two. */
const ROUGH_POINTS = 150;

/** Legs are run out this far for the points beside them. */
const LEG_REACH = 5000;

/** A point is a stray if it lies this many standard deviations off, and this many metres. */
const [STRAY_DEVIATIONS, LEAST_STRAY] = [3, 0.003];

/** Among fewer points on a curve than this for each unknown, strays cannot be told from the rest. */
const LEAST_REDUNDANCY = 3;

/** A fit keeps this far, in metres, from the ends of its room, so that its values can be rounded. */
const MARGIN = 0.05;

/** A transition that is e times its first length counts at most as one point this many metres off. */
const LARGEST_PULL = 0.5;

const MOST_PASSES = 6;

export function thinned(points: readonly Point[], most = ROUGH_POINTS): readonly Point[] {
  if (points.length <= most) return points;
  return Array.from({ length: most }, (_, i) => points[Math.round((i * (points.length - 1)) / (most - 1))]);
}

/** A curve with a straight before it and after it. */
export function withLegs(corner: Corner, curve: SolvedCurve): Alignment {
  const start = { ...corner.entry, point: toWorld(corner.entry, curve.start - LEG_REACH) };
  const leg = constantShape(0, LEG_REACH);
  return assemble(placeInChain(start, [leg, ...curve.shapes, leg]));
}

/** How far points lie to the left of a curve and its legs. */
export function offsetsFrom(corner: Corner, curve: SolvedCurve, points: readonly Point[]): number[] {
  const alignment = withLegs(corner, curve);
  return points.map((point) => alignment.locate(point).offset);
}

export function observe(alignment: Alignment, { points, antennaHeight }: Observations): Locations {
  return withoutLean(alignment, locateAll(alignment, points), antennaHeight);
}

/** Where the points lie against a curve and its legs, if the curve fits its room. */
export function slewsFrom({ room, parts }: Curve, observations: Observations): Locations | undefined {
  const curve = solveInRoom(room, parts);
  return curve && observe(withLegs(room.corner, curve), observations);
}

/** The offset beyond which a point is a stray. Points along the legs have no say, since they may be the legs' own. */
export function strayLimit({ room, parts }: Curve, observations: Observations, unknowns: number): number {
  const curve = solveCurve(room.corner, parts);
  if (isObstacle(curve)) return Infinity;
  const alignment = withLegs(room.corner, curve);
  const { distance, offset } = observe(alignment, observations);
  const own = offset.filter((_, i) => distance[i] > LEG_REACH && distance[i] < alignment.length - LEG_REACH);
  return own.length <= LEAST_REDUNDANCY * unknowns
    ? Infinity
    : Math.max(STRAY_DEVIATIONS * scatterOf(own), LEAST_STRAY);
}

/** The slews, with strays softened; then how far the curve overruns its room; then a pull on each transition. */
export function residualsOf(
  space: Space,
  observations: Observations,
  freedom: Freedom,
  limit: number,
  pull: number,
): Residuals {
  const count = observations.points.length;
  return (unknowns) => {
    const tried = space(unknowns);
    if (!tried) return undefined;
    const { room, parts } = tried;
    const curve = solveCurve(room.corner, parts);
    if (isObstacle(curve)) return undefined;
    const { offset } = observe(withLegs(room.corner, curve), observations);
    const residuals = new Float64Array(count + 1 + freedom.parameters.length);
    for (let i = 0; i < count; i++) residuals[i] = softened(offset[i], limit);
    const narrow = { ...room, earliestStart: room.earliestStart + MARGIN, latestEnd: room.latestEnd - MARGIN };
    residuals[count] = 3 * Math.sqrt(count) * overrun(narrow, curve);
    // Transitions that the points say little about are drawn towards their first lengths.
    freedom.parameters.forEach((parameter, i) => {
      if (isTransition(parts[parameter.parts[0]])) residuals[count + 1 + i] = pull * unknowns[i];
    });
    return residuals;
  };
}

/** Least squares, again and again while each result narrows the band outside which points are strays. */
function settle(
  space: Space,
  observations: Observations,
  freedom: Freedom,
  from: readonly number[],
): readonly number[] | undefined {
  let [unknowns, limit]: [readonly number[] | undefined, number] = [from, NaN];
  for (let pass = 0; unknowns && pass < MOST_PASSES; pass++) {
    const curve = space(unknowns);
    if (!curve) return undefined;
    const next = strayLimit(curve, observations, from.length);
    if (next >= 0.8 * limit) break;
    limit = next;
    const pull = Math.min(limit / STRAY_DEVIATIONS, LARGEST_PULL);
    unknowns = leastSquares(residualsOf(space, observations, freedom, limit, pull), unknowns);
  }
  return unknowns;
}

/** The curve with the parameters that were free written to the millimetre, if it fits its room. */
export function finished(curve: Curve, { parameters }: Freedom): Curve | undefined {
  const { room } = curve;
  const short = parameters.reduce(
    (parts, each) => withValue(parts, each, Number(valueOf(parts, each).toFixed(3))),
    curve.parts,
  );
  const parts = [short, curve.parts].find((candidate) => solveInRoom(room, candidate));
  return parts && { room, parts };
}

/** Plain least squares, for a first guess: from far off, a robust fit can take a whole short arc for strays. */
export function roughFit(start: Curve, points: readonly Point[], freedom: Freedom): Curve | undefined {
  const space = searchSpace(start, freedom);
  const unknowns = leastSquares(residualsOf(space, { points }, freedom, Infinity, LARGEST_PULL), startOf(freedom));
  return unknowns && space(unknowns);
}

/** Adjusts what is free of a curve and its legs, by robust least squares on the slews. Nothing, if no curve fits. */
export function fitCurve(start: Curve, observations: Observations, freedom: Freedom): Curve | undefined {
  const points = thinned(observations.points);
  const space = searchSpace(start, freedom);
  let unknowns = settle(space, { ...observations, points }, freedom, startOf(freedom));
  if (unknowns && points !== observations.points) unknowns = settle(space, observations, freedom, unknowns);
  const curve = unknowns && space(unknowns);
  if (!curve) return undefined;
  const fitting = finished(curve, freedom);
  if (fitting) return fitting;
  // A remedy may change any value, and so is no use where one is locked.
  const free = freedom.parameters.flatMap(({ parts }) => parts).length;
  const parts = free === parametersOf(start.parts, false).length ? madeToFit(curve.room, [...curve.parts]) : undefined;
  return parts && { ...curve, parts };
}
