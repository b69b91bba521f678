import type { Station } from './points/stations.js';
import type { Trace } from './points/trace.js';
import { median } from './statistics.js';

/** The errors of a survey, in two parts. */
export interface Noise {
  /** The standard deviation of what is new at each point, in metres. */
  jitter: number;
  /** What neighbours share, as variance times correlation length, in m³. More points do not average it away. */
  wander: number;
}

/** One over the variance of each station. */
export function weightsOf(stations: readonly Station[], { distance }: Trace, { jitter, wander }: Noise): Float64Array {
  const mostPoints = 3 * median(stations.map(({ members }) => members.length));
  return Float64Array.from(stations, ({ members }, i) => {
    const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, stations.length - 1)];
    const share = Math.min((distance[after] - distance[before]) / (after - before), 50);
    return 1 / (jitter ** 2 / Math.min(members.length, mostPoints) + wander / share);
  });
}

/** How many times larger than the weights expect the offsets are, summed over the worst length of block. */
export function excessOf(offsets: Float64Array, weights: Float64Array, unknowns: number): number {
  const [sums, totals] = [new Float64Array(offsets.length + 1), new Float64Array(offsets.length + 1)];
  offsets.forEach((offset, i) => {
    sums[i + 1] = sums[i] + weights[i] * offset;
    totals[i + 1] = totals[i] + weights[i];
  });
  let excess = 0;
  for (let block = 1; block === 1 || offsets.length / block >= Math.max(8, 1.5 * unknowns); block *= 2) {
    const squares = sums.subarray(block).map((sum, i) => (sum - sums[i]) ** 2 / (totals[i + block] - totals[i]));
    excess = Math.max(excess, median(squares) / 0.455);
  }
  return excess;
}
