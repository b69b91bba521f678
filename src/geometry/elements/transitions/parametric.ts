import { toLocal, type Point } from '../../plane.js';
import { findRoot } from '../../numerics/roots.js';
import type { ElementShape, Path, Pose } from '../shape.js';

/** A curve that is given by a parameter from 0 to 1, and not by its length. It starts at the origin, turning left. */
export interface ParametricCurve {
  poseAt(t: number): Pose;
  /** The derivative of `lengthTo`. */
  speedAt(t: number): number;
  lengthTo(t: number): number;
}

/** The sum of three vectors, each times its weight. */
export function weighted([u, v, w]: readonly [Point, Point, Point], a: number, b: number, c: number): Point {
  return [a * u[0] + b * v[0] + c * w[0], a * u[1] + b * v[1] + c * w[1]];
}

/** The angle under 90° at which a family of curves reaches a length. `size` is that length in radii. */
export function angleForSize(sizeAt: (angle: number) => number, size: number): number {
  const miss = (tangent: number): number => sizeAt(Math.atan(tangent)) - size;
  let [low, high] = [0, Math.min(size, 1)];
  while (miss(high) < 0 && high < 1e12) [low, high] = [high, 2 * high];
  return Math.atan(findRoot(miss, low, high) ?? high);
}

/** Newton's method on the length, falling back on bisection. */
function parameterAt(curve: ParametricCurve, distance: number, length: number): number {
  let [low, high, t] = [0, 1, Math.min(Math.max(distance / length, 0), 1)];
  for (let step = 0; step < 60 && t > 0 && t < 1; step++) {
    const miss = curve.lengthTo(t) - distance;
    const next = t - miss / curve.speedAt(t);
    if (Math.abs(miss) <= 1e-13 * length) return next;
    if (miss < 0) low = t;
    else high = t;
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}

/** The path of an element that is `curve`, mirrored to its hand. With `backwards` the curve starts at its end. */
export function parametricPath(shape: ElementShape, curve: ParametricCurve, backwards: boolean): Path {
  const { length } = shape;
  const hand = Math.sign(backwards ? shape.endCurvature : shape.startCurvature);
  const far = curve.poseAt(1);
  return (distance) => {
    const { point, heading, curvature } = curve.poseAt(
      parameterAt(curve, backwards ? length - distance : distance, length),
    );
    const [ahead, left] = backwards ? toLocal(far, point) : point;
    return {
      point: [backwards ? 0 - ahead : ahead, hand * left + 0],
      heading: hand * (backwards ? far.heading - heading : heading) + 0,
      curvature: hand * curvature + 0,
    };
  };
}
