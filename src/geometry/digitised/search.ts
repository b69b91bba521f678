import { clamp } from '../numerics/statistics.js';
import { stationAt } from '../recovery/points/trace.js';
import { dot } from '../surveys/least-squares.js';
import { adjust } from './adjust.js';
import { PENALTIES, penaltyOf, residualsOf } from './cost.js';
import type { Evidence } from './evidence.js';
import { guessPolygon } from './first-guess.js';
import { compounding, insertion, refinements, retracings, simplifications, type Move } from './moves.js';
import { extentOf, type Polygon } from './polygon.js';
import { offsetAt, windowOf } from './window.js';

const MOST_SWEEPS = 12;

/** A change must save this much χ², so that the search cannot go round in circles on rounding. */
const LEAST_SAVING = 0.2;

/** Doing without a curve is not worth a fit if it starts this much χ² above its goal. */
const HOPELESS = { removal: 300, merger: 1000 };

/** Of the χ² of about 1 that noise gives each vertex, no further element would take away more than the rest. */
const NOISE_SHARE = 0.7;

/** A curve that is this many standard deviations from a vertex may have settled in the wrong place altogether. */
const ASTRAY_SIGMAS = 3;

/** The vertices that are fitted again when `count` of them are changed from `index` on: those, and one on each side. */
export function freeAround({ legs }: Evidence, { length }: Polygon, index: number, count: number): [number, number] {
  const [from, to] = [index - 1, index + count];
  // The ends of a free line go with the first and the last curve. Those on legs stay.
  if (legs) return [Math.max(from, 1), Math.min(to, length - 2)];
  return [from <= 1 ? 0 : from, to >= length - 2 ? length - 1 : to];
}

/** The polygon after a move and a fit of the vertices around it, if that saves more than `toBeat`. */
function tryMove(
  evidence: Evidence,
  polygon: Polygon,
  index: number,
  { count, bends }: Move,
  toBeat: number,
): { polygon: Polygon; saving: number } | undefined {
  if (evidence.legs && polygon.length - count + bends.length < 3) return undefined;
  const [from, to] = freeAround(evidence, polygon, index, count);
  const window = windowOf(evidence, polygon, from, to);
  const { part, low } = window;
  const squaresOf = (some: Polygon): number => {
    const residuals = residualsOf(window, some);
    return residuals ? dot(residuals, residuals) : Infinity;
  };
  const cost = squaresOf(part) + penaltyOf(part, evidence);
  const moved = part.toSpliced(index - low, count, ...bends);
  // A fit may change a radius so that its transitions, or their absence, become usual.
  const goal = cost - toBeat - penaltyOf(moved, evidence) + PENALTIES.unusualEnds;
  const isHopeless =
    bends.length < count && squaresOf(moved) > goal + HOPELESS[bends.length > 0 ? 'merger' : 'removal'];
  if (!(goal > 0) || isHopeless) return undefined;
  const fitted = adjust(window, moved, from - low, to - low + bends.length - count, goal);
  const saving = cost - squaresOf(fitted) - penaltyOf(fitted, evidence);
  return saving > toBeat ? { polygon: polygon.toSpliced(low, part.length, ...fitted), saving } : undefined;
}

/** Fits a vertex and its neighbours again. */
function refitted(evidence: Evidence, polygon: Polygon, index: number): Polygon {
  const [from, to] = freeAround(evidence, polygon, index, 1);
  const window = windowOf(evidence, polygon, from, to);
  const { part, low } = window;
  return polygon.toSpliced(low, part.length, ...adjust(window, part, from - low, to - low));
}

/** The moves that add elements at a vertex and on the straight before it, if the line is far enough off to pay for any. */
function* additions(evidence: Evidence, polygon: Polygon, index: number): Generator<Move> {
  const top = polygon.length - 1;
  const window = windowOf(evidence, polygon, index, index);
  const { first, last } = window;
  const residuals = residualsOf(window, window.part);
  if (!residuals) return;
  const verticesIn = (from: number, to: number): number[] => {
    const start = Math.max(stationAt(evidence, from) - 1, first);
    return Array.from({ length: Math.min(stationAt(evidence, to), last) - start + 1 }, (_, i) => start + i);
  };
  const misfitOf = (vertices: readonly number[]): number => {
    const strayOf = (i: number): number => (i < last ? Math.max(residuals[last + 1 + i - 2 * first], 0) : 0);
    const squares = vertices.reduce((sum, i) => sum + residuals[i - first] ** 2 + strayOf(i) ** 2, 0);
    // The first few vertices are used up by the curve's own unknowns.
    return squares - NOISE_SHARE * Math.max(vertices.length - 8, 0);
  };
  const [before, own, after] = [index - 1, index, Math.min(index + 1, top)].map((i) => extentOf(polygon, i));
  const isAstray = (i: number): boolean => Math.abs(offsetAt(window, i)) > ASTRAY_SIGMAS * evidence.sigma;
  const around = verticesIn(before.end, after.start);
  if (index < top && misfitOf(around) > PENALTIES.arc) {
    yield* refinements(polygon, index);
    if (around.some(isAstray)) yield* retracings(evidence, polygon, index, 1);
  }
  if (misfitOf(verticesIn(before.start, own.end)) < PENALTIES.curve) return;
  const straight = verticesIn(before.end, own.start).filter((i) => i > 0 && i < evidence.distance.length - 1);
  if (straight.some(isAstray)) yield* retracings(evidence, polygon, index, 0);
  for (const side of [1, -1]) {
    const worst = straight.reduce(
      (a, b) => (side * offsetAt(window, b) > side * offsetAt(window, a) ? b : a),
      straight[0],
    );
    if (side * offsetAt(window, worst) > evidence.sigma) yield insertion(evidence, polygon, index, worst);
  }
}

/** Makes the best of some moves at each unsettled vertex, and returns the polygon with the places that are unsettled now. */
function sweep(
  evidence: Evidence,
  start: Polygon,
  unsettled: Uint8Array,
  mayAdd: boolean,
  onProgress?: (share: number) => void,
): [Polygon, Uint8Array] {
  let polygon = start;
  // Vertices are marked by their places along the line, since moves renumber them.
  const placeOf = (index: number): number => stationAt(evidence, polygon[clamp(index, 0, polygon.length - 1)].distance);
  const next = new Uint8Array(unsettled.length);
  for (let i = 1; i < polygon.length; i++) {
    if (!unsettled[placeOf(i)]) continue;
    onProgress?.(i / polygon.length);
    const moves = i < polygon.length - 1 ? [...simplifications(polygon, i)] : [];
    if (mayAdd) moves.push(...additions(evidence, polygon, i));
    let best = { polygon, saving: LEAST_SAVING };
    for (const move of moves) best = tryMove(evidence, polygon, i, move, best.saving) ?? best;
    if (best.polygon === polygon) continue;
    for (const marks of [unsettled, next]) marks.fill(1, placeOf(i - 2), placeOf(i + 3) + 1);
    const isShorter = best.polygon.length < polygon.length;
    polygon = best.polygon;
    if (isShorter) i--;
  }
  return [polygon, next];
}

/** Fits every vertex again, three at a time, or only those around the places that are marked. */
export function allRefitted(evidence: Evidence, start: Polygon, marks?: Uint8Array): Polygon {
  let polygon = start;
  for (let i = 1; i < polygon.length; i += 2) {
    if (!marks || marks[stationAt(evidence, polygon[i].distance)]) polygon = refitted(evidence, polygon, i);
  }
  return polygon;
}

function everywhere({ distance }: Evidence): Uint8Array {
  return new Uint8Array(distance.length + 1).fill(1);
}

/** A first guess, fitted and without the curves that it plainly does not need. */
export function simplifiedGuess(evidence: Evidence, onProgress?: (share: number) => void): Polygon {
  let polygon = guessPolygon(evidence);
  // Guessed curves may overlap. Those that turn the same way are one curve, and are not to be pushed apart.
  for (let i = polygon.length - 3; i > 0; i--) {
    const [own, next] = [extentOf(polygon, i), extentOf(polygon, i + 1)];
    if (own.turn * next.turn > 0 && next.start < own.end)
      polygon = polygon.toSpliced(i, 2, ...compounding(polygon, i).bends);
  }
  return sweep(evidence, allRefitted(evidence, polygon), everywhere(evidence), false, onProgress)[0];
}

/**
 * Changes a polygon, one vertex at a time, until no change lowers its cost. Each change is judged on the few curves that
 * it bears on, so the work grows with the length of the line and no faster.
 */
export function searchPolygon(
  evidence: Evidence,
  start = simplifiedGuess(evidence),
  onProgress?: (share: number) => void,
): Polygon {
  let [polygon, unsettled] = [start, everywhere(evidence)];
  for (let round = 0; round < MOST_SWEEPS && unsettled.includes(1); round++) {
    const report = (share: number): void => onProgress?.(1 - 0.3 ** (round + share));
    [polygon, unsettled] = sweep(evidence, allRefitted(evidence, polygon, unsettled), unsettled, true, report);
  }
  return polygon;
}
