import type { Alignment } from '../alignment.js';
import type { Element } from '../elements/element.js';
import type { Point } from '../plane.js';

/** How far an edit has moved a track sideways. */
export interface Shift {
  /** In metres. */
  largest: number;
  /** The stretch that has changed, as distances along the track after the edit. */
  from: number;
  to: number;
}

/** A track is sampled at about this step, in metres, within the bounds on the count for one stretch. */
const STEP = 5;
const [FEWEST_SAMPLES, MOST_SAMPLES] = [8, 150];

/** Evenly spaced points of a track, from one distance to another. */
export function samplesOf(alignment: Alignment, from: number, to: number): Point[] {
  const count = Math.min(Math.max(Math.ceil((to - from) / STEP), FEWEST_SAMPLES), MOST_SAMPLES);
  return Array.from({ length: count + 1 }, (_, i) => alignment.poseAt(from + ((to - from) * i) / count).point);
}

function keyOf({ type, start, end, length }: Element): string {
  return [type, ...[...start, ...end, length].map((value) => value.toFixed(5))].join();
}

/** Compares a track with what it was. Nothing, if every element is where it was. Track added at an end is no shift. */
export function shiftBetween(before: Alignment, after: Alignment): Shift | undefined {
  const known = new Set(before.elements.map(keyOf));
  const changed = after.elements.filter((element) => !known.has(keyOf(element)));
  if (changed.length === 0) return undefined;
  let largest = 0;
  for (const { distance, length } of changed) {
    for (const point of samplesOf(after, distance, distance + length)) {
      const place = before.locate(point);
      if (place.distance > 0 && place.distance < before.length) largest = Math.max(largest, Math.abs(place.offset));
    }
  }
  const last = changed[changed.length - 1];
  return { largest, from: changed[0].distance, to: last.distance + last.length };
}
