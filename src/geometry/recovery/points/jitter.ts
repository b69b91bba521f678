import { median, quantile, robustSigma } from '../../numerics/statistics.js';
import { NEVER_STRAY, STRAY_SIGMAS, type Station } from './stations.js';
import { unroll, type Trace } from './trace.js';

/** The local jitter is taken over this many stations either side. */
const LOCAL_REACH = 10;

/** Joints add about this much, times the square of the step, to the differences of a line full of short elements. */
const JOINT_ALLOWANCE = 2e-4;

/** Between stations further apart than this, in metres, a rough stretch cannot be told from a winding one. */
const LONGEST_TELLING_STEP = 30;

/** How well a track is clicked on a photograph, in metres. */
const CLICKING_JITTER = 0.3;

/** So many stations either side vote on a station that stands out, and three more than a cubic needs must agree. */
const VOTERS = 5;
const QUORUM = 3;

/** The fourth difference at five stations, which vanishes on every element, scaled to the error of one point. */
function differenceAt({ distance, ordinate }: Trace, stations: readonly Station[], five: readonly number[]): number {
  let [difference, variance] = [0, 0];
  for (const i of five) {
    let factor = 1;
    for (const j of five) if (j !== i) factor /= distance[i] - distance[j];
    difference += factor * (ordinate[i] - ordinate[five[0]]);
    variance += factor ** 2 / stations[i].members.length;
  }
  return Math.abs(difference) / Math.sqrt(variance) || 0;
}

/** Entry i is centred on station i + 2. */
function differencesOf(trace: Trace, stations: readonly Station[]): number[] {
  return stations.slice(4).map((_, i) => differenceAt(trace, stations, [i, i + 1, i + 2, i + 3, i + 4]));
}

/** The standard deviation of one point, as far as it differs from its neighbours. Joints and bad stretches are ignored. */
export function jitterOf(stations: readonly Station[]): number {
  const trace = unroll(stations);
  const differences = differencesOf(trace, stations);
  // Three tenths of normal errors lie within 0.385 σ, and those within 2.5 σ have an RMS of 0.955 σ.
  let sigma = quantile(differences, 0.3) / 0.385;
  for (let round = 0; round < 2; round++) {
    const usual = differences.filter((difference) => difference <= 2.5 * sigma);
    sigma = Math.sqrt(usual.reduce((sum, difference) => sum + difference ** 2, 0) / usual.length) / 0.955 || 0;
  }
  const step = median(trace.distance.subarray(1).map((distance, i) => distance - trace.distance[i]));
  // Between points far apart, the joints alone may account for the differences.
  return sigma < JOINT_ALLOWANCE * step ** 2 ? Math.min(sigma, CLICKING_JITTER) : sigma;
}

/** Each station's jitter: that of the whole survey, except where its neighbourhood is clearly worse. */
export function localJitters(trace: Trace, stations: readonly Station[], jitter: number): number[] {
  const differences = differencesOf(trace, stations);
  return stations.map((_, i) => {
    const [from, to] = [Math.max(0, i - LOCAL_REACH), Math.min(stations.length - 1, i + LOCAL_REACH)];
    const step = (trace.distance[to] - trace.distance[from]) / (to - from);
    if (step > LONGEST_TELLING_STEP) return jitter;
    const local = robustSigma(differences.slice(Math.max(0, from - 2), to - 1));
    return local > 2.5 * jitter + JOINT_ALLOWANCE * step ** 2 ? local : jitter;
  });
}

function pairsOf(indexes: readonly number[]): number[][] {
  return indexes.flatMap((first, i) => indexes.slice(i + 1).map((second) => [first, second]));
}

/** Leaves out each station that stands off from a cubic on which its neighbours agree, as those at a joint do not. */
export function withoutLoners(stations: readonly Station[], jitter: number): Station[] {
  const trace = unroll(stations);
  const differences = differencesOf(trace, stations);
  const limit = Math.max(STRAY_SIGMAS * jitter, NEVER_STRAY / 2);
  return stations.filter((_, i) => {
    if (!(differences[i - 2] > limit)) return true;
    const [before, after] = [-1, 1].map((way) =>
      Array.from({ length: VOTERS }, (_, j) => i + way * (j + 1)).filter((j) => stations[j]),
    );
    for (const behind of pairsOf(before)) {
      for (const ahead of pairsOf(after)) {
        const four = [...behind, ...ahead];
        const missOf = (j: number): number => differenceAt(trace, stations, [...four, j]);
        const agrees = (j: number): boolean => !four.includes(j) && missOf(j) <= 2.5 * jitter;
        const votes = [before, after].map((side) => side.filter(agrees).length);
        if (Math.min(...votes) > 0 && votes[0] + votes[1] >= QUORUM) return missOf(i) <= limit;
      }
    }
    return true;
  });
}
