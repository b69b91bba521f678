import { normalEquations, slopesAt, solveLinear } from '../surveys/least-squares.js';
import { spaceOf, unknownsOf } from './adjust.js';
import { residualsOf } from './cost.js';
import type { Evidence } from './evidence.js';
import { withClothoids } from './moves.js';
import type { Polygon } from './polygon.js';
import { freeAround, refitted } from './search.js';
import { windowOf } from './window.js';

/** A transition counts as measured if the vertices alone fix its length to this share of it, as a standard error. */
const LARGEST_ERROR = 0.1;

/** The relative standard error of the transitions at a vertex, from the line's vertices alone. */
function errorOf(evidence: Evidence, polygon: Polygon, index: number): number {
  const [from, to] = freeAround(evidence, polygon, index, 1);
  const window = windowOf(evidence, polygon, from, to);
  const { part, low, first, last } = window;
  const { origin, polygonAt } = spaceOf(part, from - low, to - low);
  const offsetsAt = (unknowns: readonly number[]): Float64Array | undefined =>
    residualsOf(window, polygonAt(unknowns))?.subarray(0, last - first + 1);
  const here = offsetsAt(origin);
  if (!here) return Infinity;
  // The length of a transition is the last of its vertex's unknowns. The others are given a loose prior.
  const own = polygon.slice(from, index + 1).reduce((count, bend) => count + unknownsOf(bend), -1);
  const rows = normalEquations(slopesAt(offsetsAt, origin, here), here);
  rows.forEach((row, i) => ([row[i], row[rows.length]] = [row[i] + 0.1, Number(i === own)]));
  return Math.sqrt(solveLinear(rows)[own]);
}

/** Marks the transitions that the line cannot measure as assumed, gives them round lengths, and fits the rest to those. */
export function withAssumedTransitions(evidence: Evidence, fitted: Polygon): Polygon {
  const isAssumed = fitted.map((bend, i) => bend.entry > 0 && !(errorOf(evidence, fitted, i) < LARGEST_ERROR));
  // Rounding mostly goes down, since a longer transition may not have the room.
  const round = (length: number, step = length < 35 ? 5 : 10): number =>
    step * Math.max(Math.floor(length / step + 0.3), 1);
  let polygon: Polygon = fitted.map((bend, i) => ({
    ...(isAssumed[i] ? withClothoids(bend, round(bend.entry), round(bend.exit)) : bend),
    assumed: isAssumed[i],
  }));
  for (let i = 1; i < polygon.length - 1; i++) polygon = refitted(evidence, polygon, i);
  return polygon;
}
