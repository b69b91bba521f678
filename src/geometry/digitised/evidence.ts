import { clamp } from '../numerics/statistics.js';
import type { Point } from '../plane.js';
import { unroll, type Trace } from '../recovery/points/trace.js';

/** How a line was drawn, in metres. */
export interface Accuracy {
  /** The standard deviation of a vertex, sideways. */
  sigma: number;
  /** The versine that a segment on a curve usually has: how far the operator let a chord stray before adding a vertex. */
  versine: number;
  /** The standard deviation of those versines, as a share of the usual one. It is small where a program placed the vertices. */
  spread: number;
}

export interface EndLeg {
  /** Without it, the leg may turn about its far end. */
  heading?: number;
  /** How many metres of the leg should be left for the next curve. */
  reserve: number;
}

/** An unrolled line. Its vertices lie on the track, and its segments never stray far from it. */
export interface Evidence extends Trace, Accuracy {
  points: readonly Point[];
  /** Rising distances: each vertex, followed by the places at which its segment is compared with the track. */
  places: Float64Array;
  /** Each vertex's index among the places. */
  placeOf: Int32Array;
  /** For a curve between two legs. The track then starts exactly at the first vertex, and ends at the last. */
  legs?: readonly [entry: EndLeg, exit: EndLeg];
}

/** A long segment may stray most near an end, where a curve begins, so it is looked at in several places. */
const SHARES = { short: [0.5], long: [0.12, 0.3, 0.5, 0.7, 0.88] };

/** A segment of fewer metres than this cannot stray, and is not looked at. */
const SHORT_SEGMENT = 12;

/** A segment is long if it is this many times as long as a neighbour. */
const LONG_SEGMENT = 1.6;

/** The vertices of a line that was digitised with care are each 0.3 to 1 m off. */
const USUAL_SIGMAS = [0.3, 1] as const;

/** The spread of the versines on a line that was drawn by hand. */
export const USUAL_SPREAD = 0.6;

/** At this spread, the length of a segment says only that it does not stray far. */
export const LOOSEST_SPREAD = 0.7;

/** The heading of each segment of an unrolled line. */
export function headingsOf({ distance, ordinate }: Trace): Float64Array {
  return distance.slice(1).map((to, i) => (ordinate[i + 1] - ordinate[i]) / (to - distance[i]));
}

export function traceOf(points: readonly Point[]): Trace {
  return unroll(points.map(([x, y]) => ({ x, y })));
}

/** The value below which lies a share of the weight. */
export function weightedQuantile(items: { value: number; weight: number }[], share: number): number {
  let left = share * items.reduce((sum, { weight }) => sum + weight, 0);
  return items.sort((a, b) => a.value - b.value).find(({ weight }) => (left -= weight) <= 0)?.value ?? 0;
}

/** A first estimate, from the corners alone: a chord c between corners that turn by φ has a versine of c·φ/8. */
export function roughAccuracy(trace: Trace): Accuracy {
  const { distance } = trace;
  const headings = headingsOf(trace);
  const corners = Array.from(headings.subarray(1), (heading, i) => {
    const turn = Math.abs(heading - headings[i]);
    const chord = Math.min(distance[i + 1] - distance[i], distance[i + 2] - distance[i + 1]);
    return { value: (chord * turn) / 8, weight: Math.min(turn, 0.1) };
  });
  const versine = clamp(weightedQuantile(corners, 0.6), 0.05, 3);
  return { sigma: clamp(versine / 2, ...USUAL_SIGMAS), versine, spread: USUAL_SPREAD };
}

export function evidenceOf(points: readonly Point[]): Evidence {
  const trace = traceOf(points);
  const { distance } = trace;
  const lengthOf = (i: number): number => distance[i + 1] - distance[i];
  const places: number[] = [];
  const placeOf = Int32Array.from(distance, (from, i) => {
    const index = places.push(from) - 1;
    const isLong = [i - 1, i + 1].some((other) => !(lengthOf(i) < LONG_SEGMENT * lengthOf(other)));
    if (lengthOf(i) > SHORT_SEGMENT)
      places.push(...SHARES[isLong ? 'long' : 'short'].map((share) => from + share * lengthOf(i)));
    return index;
  });
  return { ...trace, ...roughAccuracy(trace), points, places: Float64Array.from(places), placeOf };
}
