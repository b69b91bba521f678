import { wrapAngle } from '../../plane.js';
import { apart, type Place } from './stations.js';

/**
 * A line of stations, unrolled: the ordinate is the integral of the heading over the distance. Its second derivative is
 * the curvature, so straights, arcs and clothoids become polynomials of degree 1, 2 and 3, and a station's sideways
 * error is the error of its ordinate.
 */
export interface Trace {
  distance: Float64Array;
  ordinate: Float64Array;
}

export function unroll(stations: readonly Place[]): Trace {
  const headings: number[] = [];
  const chords: number[] = [];
  for (let i = 1; i < stations.length; i++) {
    const [from, to] = [stations[i - 1], stations[i]];
    const before = headings[i - 2] ?? 0;
    headings.push(before + wrapAngle(Math.atan2(to.y - from.y, to.x - from.x) - before));
    chords.push(apart(from, to));
  }
  const curvatureAt = (i: number): number => (2 * (headings[i] - headings[i - 1])) / (chords[i] + chords[i - 1]);
  const [distance, ordinate] = [new Float64Array(stations.length), new Float64Array(stations.length)];
  chords.forEach((chord, i) => {
    const [before, after] = [curvatureAt(i), curvatureAt(i + 1)];
    const turn = chord * ((before + after) / 2 || before || after || 0);
    const length = chord * (1 + turn ** 2 / 24 + (3 * turn ** 4) / 640);
    distance[i + 1] = distance[i] + length;
    ordinate[i + 1] = ordinate[i] + length * headings[i];
  });
  return { distance, ordinate };
}

/** The first station at or after a distance. */
export function stationAt({ distance }: Trace, at: number): number {
  let [low, high] = [0, distance.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (distance[middle] < at) low = middle + 1;
    else high = middle;
  }
  return low;
}
