import { stationAt } from '../recovery/points/trace.js';
import type { Accuracy, Evidence } from './evidence.js';
import { extentOf, extentsOf, ordinatesAt, type Extent, type Polygon } from './polygon.js';

/** The part of a polygon, and of the line, that some of the polygon's vertices have a bearing on. */
export interface Window extends Pick<Evidence, keyof Accuracy | 'ordinate' | 'placeOf' | 'legs'> {
  /** Those vertices and two more on each side: one whose curve they change, and one that only fixes a heading. */
  part: Polygon;
  /** The index in the polygon at which the part starts. */
  low: number;
  /** Whether the part holds the polygon's first vertex, and its last. */
  ends: readonly [boolean, boolean];
  /** The first and the last of the line's vertices. */
  first: number;
  last: number;
  /** The evidence's places between them, and the track's ordinates there as `follow` left them. */
  places: Float64Array;
  ordinates: Float64Array;
}

/** The window for changing the vertices `from` to `to` of a polygon. */
export function windowOf(evidence: Evidence, polygon: Polygon, from: number, to: number): Window {
  const [low, high] = [Math.max(from - 2, 0), Math.min(to + 2, polygon.length - 1)];
  const ends = [low === 0, high === polygon.length - 1] as const;
  const count = evidence.distance.length;
  const vertexAt = (distance: number): number => Math.min(stationAt(evidence, distance), count - 1);
  const first = from <= 1 ? 0 : Math.max(vertexAt(extentOf(polygon, from - 1).start) - 1, 0);
  const last = to >= polygon.length - 2 ? count - 1 : Math.max(vertexAt(extentOf(polygon, to + 1).end), first);
  const places = evidence.places.subarray(evidence.placeOf[first], evidence.placeOf[last] + 1);
  const part = polygon.slice(low, high + 1);
  const ordinates = new Float64Array(places.length);
  // Every window is built alike, which lets the compiler make quick code of the functions that read it.
  const { sigma, versine, spread, ordinate, placeOf, legs } = evidence;
  return { sigma, versine, spread, ordinate, placeOf, legs, part, low, ends, first, last, places, ordinates };
}

/** Fills in a window's ordinates from its part of the polygon, or from another in its place. Returns the curves' extents. */
export function follow(window: Window, part: Polygon): (Extent | undefined)[] {
  const extents = extentsOf(part);
  ordinatesAt(part, extents, window.places, window.ordinates);
  return extents;
}

/** The window over a whole polygon, with its ordinates. */
export function wholeWindow(evidence: Evidence, polygon: Polygon): Window {
  const window = windowOf(evidence, polygon, 0, polygon.length - 1);
  follow(window, polygon);
  return window;
}

/** How far the track strays from its own chord between the line's vertex `i` and the next. */
export function versineAt({ placeOf, first, places, ordinates }: Window, i: number): number {
  const from = placeOf[i] - placeOf[first];
  const to = placeOf[i + 1] - placeOf[first];
  const heading = (ordinates[to] - ordinates[from]) / (places[to] - places[from]);
  let versine = 0;
  for (let j = from + 1; j < to; j++) {
    const stray = Math.abs(ordinates[j] - ordinates[from] - heading * (places[j] - places[from]));
    if (stray > versine) versine = stray;
  }
  return versine;
}

/** How far the line's vertex `i` lies to the left of the track. */
export function offsetAt({ placeOf, ordinate, first, ordinates }: Window, i: number): number {
  return ordinate[i] - ordinates[placeOf[i] - placeOf[first]];
}
