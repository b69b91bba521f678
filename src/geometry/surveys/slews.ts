import type { Locations } from './ruler.js';

/** One point of a survey, against a track. */
export interface Slew {
  /** In the survey. */
  index: number;
  distance: number;
  /** Positive where the surveyed point lies to the left of the design, so that the track has to move right. */
  offset: number;
}

/** The lists run side by side, in the survey's order, and hold what a `Slew` does. */
export interface Slews {
  index: Uint32Array;
  distance: Float64Array;
  offset: Float64Array;
  /** 0 without points. */
  rms: number;
  /** The points that lie furthest to the left of the design and to its right, if any do. */
  left?: Slew;
  right?: Slew;
}

/** The slews of the located points, less those that are marked in `leftOut`. */
export function slewsOf(located: Locations, leftOut?: Uint8Array): Slews {
  const all = new Uint32Array(located.offset.length);
  let count = 0;
  for (let i = 0; i < all.length; i++) if (!Number.isNaN(located.offset[i]) && !leftOut?.[i]) all[count++] = i;
  const [index, distance, offset] = [all.slice(0, count), new Float64Array(count), new Float64Array(count)];
  let [squares, most, least] = [0, 0, 0];
  for (let i = 0; i < count; i++) {
    distance[i] = located.distance[index[i]];
    offset[i] = located.offset[index[i]];
    squares += offset[i] ** 2;
    if (offset[i] > offset[most]) most = i;
    if (offset[i] < offset[least]) least = i;
  }
  const slewAt = (i: number): Slew => ({ index: index[i], distance: distance[i], offset: offset[i] });
  return {
    index,
    distance,
    offset,
    rms: Math.sqrt(squares / (count || 1)),
    ...(offset[most] > 0 && { left: slewAt(most) }),
    ...(offset[least] < 0 && { right: slewAt(least) }),
  };
}
