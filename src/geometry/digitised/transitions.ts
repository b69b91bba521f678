import { stationAt } from '../recovery/points/trace.js';
import { normalEquations, slopesAt, solveLinear } from '../surveys/least-squares.js';
import { spaceOf, unknownsOf } from './adjust.js';
import { residualsOf } from './cost.js';
import type { Evidence } from './evidence.js';
import { withClothoids } from './moves.js';
import { extentOf, type Polygon } from './polygon.js';
import { allRefitted, freeAround } from './search.js';
import { windowOf } from './window.js';

/** A transition counts as measured if the vertices alone fix its length to this share of it, as a standard error. */
const LARGEST_ERROR = 0.1;

/** Fewer vertices on a curve than this cannot do that. */
const FEWEST_VERTICES = 8;

/** The relative standard error of the transitions at a vertex, from the line's vertices alone. */
function errorOf(evidence: Evidence, polygon: Polygon, index: number): number {
  const { start, end } = extentOf(polygon, index);
  if (stationAt(evidence, end) - stationAt(evidence, start) < FEWEST_VERTICES) return Infinity;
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
  const polygon = fitted.map((bend, i) => {
    const error = bend.entry > 0 ? errorOf(evidence, fitted, i) : 0;
    if (error < LARGEST_ERROR) return { ...bend, assumed: false };
    // Rounding mostly goes down, since a longer transition may not have the room. It is finer where the vertices have a say.
    const step = error < 1 || bend.entry < 35 ? 5 : 10;
    const round = (length: number): number => step * Math.max(Math.floor(length / step + 0.4), 1);
    return { ...withClothoids(bend, round(bend.entry), round(bend.exit)), assumed: true };
  });
  return allRefitted(evidence, polygon);
}
