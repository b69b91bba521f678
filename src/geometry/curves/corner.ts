import {
  ANGLE_TOLERANCE,
  distanceBetween,
  legFrame,
  legLength,
  LENGTH_TOLERANCE,
  reverseLeg,
  toLocal,
  wrapAngle,
  type Frame,
  type Leg,
} from '../plane.js';

/** Two legs, seen from the end of the first. */
export interface Corner {
  /** The first leg's end and heading, on the map. */
  entry: Frame;
  /** The second leg's start and heading, relative to `entry`. */
  exit: Frame;
  /** How far the legs turn, the short way round. */
  angle: number;
  /** How far the second leg's start lies to the left of the first leg. */
  gap: number;
  parallel: boolean;
  inLine: boolean;
  /** 1 where the second leg leads off to the left, −1 to the right. */
  hand: number;
}

/** Collinear points are left about this far off their line by rounding them to 0.1 mm. */
const IN_LINE_TOLERANCE = 2e-4;

export function cornerOf(first: Leg, second: Leg): Corner {
  const entry = { point: first.to, heading: legFrame(first).heading };
  const angle = wrapAngle(legFrame(second).heading - entry.heading);
  const exit = { point: toLocal(entry, second.from), heading: angle };
  const gap = exit.point[1];
  const shorter = Math.min(legLength(first), legLength(second));
  const sway = Math.abs(Math.sin(angle));
  const parallel = sway < ANGLE_TOLERANCE;
  const inLine = Math.abs(gap) < IN_LINE_TOLERANCE && (parallel || sway * shorter < IN_LINE_TOLERANCE);
  return { entry, exit, angle, gap, parallel, inLine, hand: (parallel ? gap : angle) < 0 ? -1 : 1 };
}

/** Whether two legs have the same ends, in either order. */
export function isSameLeg(a: Leg, b: Leg): boolean {
  return [b, reverseLeg(b)].some(
    ({ from, to }) => distanceBetween(a.from, from) + distanceBetween(a.to, to) < LENGTH_TOLERANCE,
  );
}
