/** `[easting, northing]` in metres. */
export type Point = readonly [number, number];

/** A directed line. */
export interface Leg {
  from: Point;
  to: Point;
}

/** A place and a heading, in radians anticlockwise from east. */
export interface Frame {
  point: Point;
  heading: number;
}

/** Lengths under a micrometre count as none: a thousand times the rounding of a PL-2000 coordinate. */
export const LENGTH_TOLERANCE = 1e-6;

/** Headings closer than this count as one: a micrometre over a hundred metres. */
export const ANGLE_TOLERANCE = 1e-8;

export const ORIGIN: Frame = { point: [0, 0], heading: 0 };

export function distanceBetween(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** The square of the distance, for loops that only compare distances. */
export function squareBetween(a: Point, b: Point): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2;
}

export function headingBetween(a: Point, b: Point): number {
  return Math.atan2(b[1] - a[1], b[0] - a[0]);
}

export function midpoint(a: Point, b: Point): Point {
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}

/** The same angle, between −π and π. */
export function wrapAngle(angle: number): number {
  return angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
}

export function toDegrees(angle: number): number {
  return (angle * 180) / Math.PI;
}

export function toRadians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** The point that lies `ahead` of a frame and to its `left`. */
export function toWorld({ point, heading }: Frame, ahead: number, left = 0): Point {
  const cos = Math.cos(heading);
  const sin = Math.sin(heading);
  return [point[0] + (ahead * cos - left * sin), point[1] + (ahead * sin + left * cos)];
}

/** How far a point lies ahead of a frame, and how far to its left. */
export function toLocal({ point, heading }: Frame, target: Point): Point {
  const cos = Math.cos(heading);
  const sin = Math.sin(heading);
  const east = target[0] - point[0];
  const north = target[1] - point[1];
  return [east * cos + north * sin, north * cos - east * sin];
}

/** Places a frame that is given relative to another. */
export function compose(outer: Frame, inner: Frame): Frame {
  return { point: toWorld(outer, ...inner.point), heading: outer.heading + inner.heading };
}

export function legFrame(leg: Leg): Frame {
  return { point: leg.from, heading: headingBetween(leg.from, leg.to) };
}

export function legLength(leg: Leg): number {
  return distanceBetween(leg.from, leg.to);
}

export function reverseLeg(leg: Leg): Leg {
  return { from: leg.to, to: leg.from };
}

/** Where the lines of two frames cross, unless they are parallel. */
export function intersect(a: Frame, b: Frame): Point | undefined {
  const sin = Math.sin(b.heading - a.heading);
  return Math.abs(sin) < ANGLE_TOLERANCE ? undefined : toWorld(a, toLocal(b, a.point)[1] / sin);
}

/** The point of a leg, between its ends, that is nearest to `target`. */
export function nearestOnLeg(leg: Leg, target: Point): Point {
  const frame = legFrame(leg);
  return toWorld(frame, Math.min(Math.max(toLocal(frame, target)[0], 0), legLength(leg)));
}
