import { endOf, type Level } from '../level.js';
import { stationAt, type Trace } from '../points/trace.js';
import { clamp } from '../../numerics/statistics.js';
import { neighboursOf } from './moves.js';
import type { Window } from './normal-equations.js';
import { leastPriceOf, priceOf } from './price.js';
import { fitWindow, type Fit } from './window-fit.js';

/** A change is judged with this many levels either side of it, which are fitted again. */
const REACH = 2;

/** Levels with fewer stations than this hold too little to count towards the reach, up to twice as many levels. */
const TELLING_STATIONS = 6;

const MOST_SWEEPS = 12;

/** The best of the changes at one level, if any is worth its price. */
function improve(window: Window, fit: Fit, at: number, mayGrow: boolean): Fit | undefined {
  let best: Fit | undefined;
  let cost = fit.misfit + priceOf(fit.levels) - 1;
  for (const levels of neighboursOf(fit.levels, at, mayGrow)) {
    const goal = cost - leastPriceOf(levels);
    const tried = goal > 0 ? fitWindow(window, levels, goal) : undefined;
    const total = tried ? tried.misfit + priceOf(tried.levels) : Infinity;
    if (total < cost) [best, cost] = [tried, total];
  }
  return best;
}

/** The furthest level, one way, of the window around a level. */
function edgeOf(trace: Trace, levels: readonly Level[], index: number, way: 1 | -1): number {
  let edge = index;
  for (let telling = 0; telling < REACH && levels[edge + way] && Math.abs(edge - index) < 2 * REACH;) {
    const level = levels[(edge += way)];
    const { ramp } = levels[way > 0 ? edge - 1 : edge];
    const from = level.start - (way > 0 ? ramp : 0);
    if (stationAt(trace, from + level.length + ramp) - stationAt(trace, from) >= TELLING_STATIONS) telling++;
  }
  return edge;
}

/** Fits the levels around one again, in place, and makes the change that `choose` finds. Returns whether there was one. */
function revisit(
  trace: Trace,
  weights: Float64Array,
  levels: Level[],
  index: number,
  choose?: (window: Window, fit: Fit, at: number) => Fit | undefined,
): boolean {
  const [first, last] = [edgeOf(trace, levels, index, -1), edgeOf(trace, levels, index, 1)];
  const { ramp } = levels[last];
  const from = first === 0 ? 0 : stationAt(trace, levels[first].start);
  const to = last === levels.length - 1 ? weights.length : stationAt(trace, endOf(levels[last]));
  const window = { distance: trace.distance, ordinate: trace.ordinate, weights, from, to };
  const part = levels.slice(first, last + 1).map((level) => ({ ...level }));
  part[part.length - 1].ramp = 0;
  if (part[0].ordinate === 0) {
    const near = clamp(from, 0, weights.length - 2);
    part[0].ordinate = trace.ordinate[near];
    part[0].heading =
      (trace.ordinate[near + 1] - trace.ordinate[near]) / (trace.distance[near + 1] - trace.distance[near]);
  }
  const fit = fitWindow(window, part);
  const changed = choose?.(window, fit, index - first);
  const fitted = (changed ?? fit).levels;
  fitted[fitted.length - 1].ramp = ramp;
  levels.splice(first, part.length, ...fitted);
  return changed !== undefined;
}

/**
 * Changes a chain of levels, one level at a time, until no change lowers the sum of χ² and the prices of its elements.
 * Each change is judged on a window of a few levels, so the work grows with the length of the line and no faster.
 */
export function searchLevels(
  trace: Trace,
  weights: Float64Array,
  start: readonly Level[],
  onProgress: (fraction: number) => void,
): Level[] {
  const levels = [...start];
  const length = trace.distance[weights.length - 1];
  for (let i = 0; i < levels.length; i++) revisit(trace, weights, levels, i);

  let unsettled = new Uint8Array(weights.length + 1).fill(1);
  for (let sweep = 0; sweep < MOST_SWEEPS && unsettled.includes(1); sweep++) {
    const mayGrow = sweep > 0;
    const next = new Uint8Array(unsettled.length).fill(mayGrow ? 0 : 1);
    // Overlapping windows may disagree about a change for ever, so a sweep has a limit.
    for (let i = 0, visits = 3 * levels.length + 10; i < levels.length && visits > 0; i++, visits--) {
      if (!unsettled[stationAt(trace, levels[i].start)]) continue;
      const count = levels.length;
      const from = stationAt(trace, levels[Math.max(0, i - REACH)].start);
      const to = stationAt(trace, endOf(levels[Math.min(count - 1, i + REACH)]));
      onProgress(1 - 0.6 ** (sweep + levels[i].start / length));
      if (!revisit(trace, weights, levels, i, (window, fit, at) => improve(window, fit, at, mayGrow))) continue;
      next.fill(1, from, to + 1);
      unsettled.fill(1, from, to + 1);
      if (levels.length < count) i--;
    }
    unsettled = next;
  }
  for (let i = 0; i < levels.length; i++) revisit(trace, weights, levels, i);
  return levels;
}
