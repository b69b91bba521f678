import { eliminate, substitute } from './elimination.js';
import { localJitters } from './points/jitter.js';
import type { Station } from './points/stations.js';
import { unroll, type Trace } from './points/trace.js';
import { median } from '../numerics/statistics.js';

/**
 * A line of stations with what is known of its errors. They have two parts: jitter, which is new at each point, and
 * wander, which neighbours share and more points do not average away. Wander is given as its variance times its
 * correlation length, in m³; the track's own departures from its design are part of it.
 */
export interface Sample {
  stations: readonly Station[];
  trace: Trace;
  /** Of one point, at each station. */
  jitters: number[];
  /** Each station's, without wander. */
  variances: Float64Array;
  /** How many metres of track each station speaks for. */
  shares: Float64Array;
}

/** Wander lasts about this many metres, so stations further apart have errors of their own. */
export const WANDER_REACH = 50;

/** No track is known better than this, in metres. */
export const LEAST_JITTER = 0.001;

/** Averaging and unrolling misplace a station by about this times the curvature, in m²: 3 mm at a radius of 25 m. */
const STATION_ERROR = 0.08;

/** How many earlier offsets may predict the next. */
const MEMORY = 3;

/** A receiver's position jolts when its satellites change. A jolt counts as no more than this many standard deviations. */
const JOLT_SIGMAS = 2.5;

export function sampleOf(stations: readonly Station[], jitter: number): Sample {
  const trace = unroll(stations);
  // The many points of a stop share their errors.
  const mostPoints = 3 * median(stations.map(({ members }) => members.length));
  const jitters = localJitters(trace, stations, jitter);
  const variances = Float64Array.from(
    jitters,
    (local, i) =>
      local ** 2 / Math.min(stations[i].members.length, mostPoints) +
      (STATION_ERROR * (stations[i].sharpness ?? 0)) ** 2,
  );
  const shares = variances.map((_, i) => {
    const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, stations.length - 1)];
    return Math.min((trace.distance[after] - trace.distance[before]) / (after - before), WANDER_REACH);
  });
  return { stations, trace, jitters, variances, shares };
}

export function weightsOf({ variances, shares }: Sample, wander: number): Float64Array {
  return variances.map((variance, i) => 1 / (variance + wander / shares[i]));
}

/** From no wander up to `most`, in steps that each about quarter the weights. */
export function wanderLadder({ variances, shares }: Sample, most: number): number[] {
  const jitter = median(variances.map((variance, i) => variance * shares[i]));
  const steps = Math.round(Math.log(1 + most / jitter) / Math.log(4));
  return Array.from({ length: steps + 1 }, (_, i) => jitter * ((1 + most / jitter) ** (i / (steps || 1)) - 1));
}

/** Whether offsets are larger than the jitter, and neighbours are more alike than chance would make them. */
export function showsWander({ variances }: Sample, offsets: Float64Array): boolean {
  const errors = offsets.map((offset, i) => offset / Math.sqrt(variances[i]));
  const squares = errors.reduce((sum, error) => sum + error ** 2, 0);
  const products = errors.subarray(1).reduce((sum, error, i) => sum + error * errors[i], 0);
  return squares > errors.length && products / squares > 0.1 + 2 / Math.sqrt(errors.length);
}

/**
 * −2 log likelihood of offsets as an autoregressive noise. Offsets that wander cost little here, so elements that only
 * follow the wander do not earn their price, while those that stand out of independent errors do.
 */
export function surpriseOf({ variances }: Sample, offsets: Float64Array): number {
  const errors = offsets.map((offset, i) => offset / Math.sqrt(variances[i]));
  const memory = Math.min(MEMORY, Math.floor(errors.length / 30));
  const size = memory + 1;
  const matrix = new Float64Array(size * size);
  for (let first = 0; first + memory < errors.length; first++) {
    for (let i = 0; i < size; i++) {
      for (let j = i; j < size; j++) matrix[i * size + j] += errors[first + i] * errors[first + j];
    }
  }
  eliminate(matrix, size, 0, memory);
  const factors = new Float64Array(memory);
  substitute(matrix, size, memory, factors);
  const news = errors
    .subarray(memory)
    .map((error, first) => factors.reduce((rest, factor, i) => rest - factor * errors[first + i], error));
  const meanSquare = (most: number): number =>
    news.reduce((sum, value) => sum + Math.min(value ** 2, most), 0) / news.length;
  const variance = meanSquare(JOLT_SIGMAS ** 2 * meanSquare(Infinity));
  // Under the jitter, a smaller variance is no evidence of a smaller noise.
  return errors.length * (variance > 1 ? 1 + Math.log(variance) : variance);
}
