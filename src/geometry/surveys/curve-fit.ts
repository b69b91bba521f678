import { assemble } from '../alignment.js';
import type { Corner } from '../curves/corner.js';
import { isArc, type CurvePart } from '../curves/parts.js';
import { madeToFit } from '../curves/remedy.js';
import { overrun, solveInRoom, type Room } from '../curves/room.js';
import { isObstacle, solveCurve, type SolvedCurve } from '../curves/solver.js';
import { placeInChain } from '../elements/element.js';
import { constantShape, isTransition } from '../elements/shape.js';
import { toWorld, type Point } from '../plane.js';
import { leastSquares } from './least-squares.js';

export interface CurveFit {
  parts: CurvePart[];
  /** Of the points' offsets from the curve. */
  rms: number;
}

/** One unknown, and the parts that it sets. */
interface Unknown {
  key: 'radius' | 'length';
  parts: number[];
  start: number;
}

/** More points than this no longer improve a curve enough to be worth the wait. */
const MOST_POINTS = 150;

/** Legs are run out this far for the points beside them. */
const LEG_REACH = 5000;

/** Keeps the search among curves that a railway could have. */
const [LEAST_VALUE, LARGEST_VALUE] = [1, 1e6];

export function thinned(points: readonly Point[], most = MOST_POINTS): readonly Point[] {
  if (points.length <= most) return points;
  return Array.from({ length: most }, (_, i) => points[Math.round((i * (points.length - 1)) / (most - 1))]);
}

/** How far points lie to the left of a curve and its legs. */
export function offsetsFrom(corner: Corner, curve: SolvedCurve, points: readonly Point[]): number[] {
  const start = { ...corner.entry, point: toWorld(corner.entry, curve.start - LEG_REACH) };
  const leg = constantShape(0, LEG_REACH);
  const alignment = assemble(placeInChain(start, [leg, ...curve.shapes, leg]));
  return points.map((point) => alignment.locate(point).offset);
}

/** The RMS of the points' offsets, or infinity if the curve does not fit the room. */
export function rmsOf(room: Room, parts: readonly CurvePart[], points: readonly Point[]): number {
  const curve = solveInRoom(room, parts);
  if (!curve) return Infinity;
  return Math.sqrt(
    offsetsFrom(room.corner, curve, points).reduce((sum, offset) => sum + offset * offset, 0) / points.length,
  );
}

function unknownsOf(parts: readonly CurvePart[], symmetric: boolean): Unknown[] {
  const last = parts.length - 1;
  return parts.flatMap((part, i) => {
    const unknowns: Unknown[] = isArc(part) ? [{ key: 'radius', parts: [i], start: part.radius }] : [];
    if (part.length === undefined || (symmetric && i === last)) return unknowns;
    return [...unknowns, { key: 'length', parts: symmetric ? [i, last] : [i], start: part.length }];
  });
}

function withValue(parts: CurvePart[], unknown: Unknown, value: number): CurvePart[] {
  return parts.map((part, i) => (unknown.parts.includes(i) ? { ...part, [unknown.key]: value } : part));
}

/** Rounds each value as coarsely as the points allow. */
function rounded(room: Room, fitted: CurvePart[], unknowns: Unknown[], points: readonly Point[]): CurvePart[] {
  const allowed = rmsOf(room, fitted, points) * 1.02 + 2e-4;
  return unknowns.reduce((parts, unknown) => {
    const value = (parts[unknown.parts[0]] as Record<Unknown['key'], number>)[unknown.key];
    const roundings = [0.1, 1, 10, 100, 1000].map((scale) => Math.round(value * scale) / scale).filter(Boolean);
    const candidates = roundings.map((rounding) => withValue(parts, unknown, rounding));
    return candidates.find((candidate) => rmsOf(room, candidate, points) <= allowed) ?? parts;
  }, fitted);
}

/** Adjusts the radii and lengths of a curve, between fixed legs, so that it lies nearest to the points. */
export function fitCurve(
  room: Room,
  start: CurvePart[],
  allPoints: readonly Point[],
  symmetric: boolean,
): CurveFit | undefined {
  const points = thinned(allPoints);
  const unknowns = unknownsOf(start, symmetric);
  // Logarithms keep every value positive, and give radii and lengths one scale.
  const partsAt = (logs: readonly number[]): CurvePart[] =>
    unknowns.reduce((parts, unknown, i) => withValue(parts, unknown, unknown.start * Math.exp(logs[i])), start);
  const residualsWith = (pull: number) => (logs: readonly number[]) => {
    const values = unknowns.map((unknown, i) => unknown.start * Math.exp(logs[i]));
    if (!values.every((value, i) => value >= Math.min(LEAST_VALUE, unknowns[i].start) && value <= LARGEST_VALUE))
      return undefined;
    const curve = solveCurve(room.corner, partsAt(logs));
    if (isObstacle(curve)) return undefined;
    // Transitions that the points say little about are drawn towards their first lengths.
    const pulls = unknowns.map((unknown, i) => (isTransition(start[unknown.parts[0]]) ? pull * logs[i] : 0));
    return [...offsetsFrom(room.corner, curve, points), 10 * overrun(room, curve), ...pulls];
  };

  const rough = leastSquares(
    residualsWith(1),
    unknowns.map(() => 0),
  );
  const roughParts = rough && madeToFit(room, partsAt(rough));
  if (!rough || !roughParts) return undefined;
  const pull = Math.max(rmsOf(room, roughParts, points), points.length > 3 * unknowns.length ? 1e-3 : 0.5);
  const fitted = madeToFit(room, partsAt(leastSquares(residualsWith(pull), rough)!)) ?? roughParts;
  const parts = rounded(room, fitted, unknowns, points);
  return { parts, rms: rmsOf(room, parts, allPoints) };
}
