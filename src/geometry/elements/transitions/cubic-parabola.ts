import { toLocal } from '../../plane.js';
import { integrate } from '../../numerics/quadrature.js';
import { sharpestCurvature, type ElementShape, type Path, type Pose } from '../shape.js';

// The curve is y = x³/(6Rl) for x up to l. Its shape holds 1/R, which the true curvature falls slightly short of.

/** The length of the curve from the straight to `x`, where its slope is `slope`. */
function lengthTo(x: number, slope: number): number {
  const speed = (u: number): number => Math.sqrt(1 + (slope * u * u) ** 2);
  return x * (integrate(speed, 0, 0.5) + integrate(speed, 0.5, 1));
}

/** The true length of a parabola that designers give as `l`, along the tangent. */
export function parabolaLength(l: number, curvature: number): number {
  return lengthTo(l, (l * curvature) / 2);
}

/** Newton's method from above, where it cannot overshoot, because the length is convex in x. */
function abscissaAt(length: number, slopeAt: (x: number) => number, growthAt: (x: number) => number): number {
  let x = length;
  for (let step = 0; step < 60; step++) {
    const change = (lengthTo(x, slopeAt(x)) - length) / growthAt(x);
    x -= change;
    if (Math.abs(change) <= 1e-14 * length) break;
  }
  return x;
}

export function parabolaPath(shape: ElementShape): Path {
  const sharpest = sharpestCurvature(shape);
  const endSlope = (l: number): number => (l * sharpest) / 2;
  const growth = (l: number): number => (Math.hypot(1, endSlope(l)) + parabolaLength(l, sharpest) / l) / 2;
  const l = abscissaAt(shape.length, endSlope, growth);

  const rate = (shape.startCurvature + shape.endCurvature) / l;
  const slopeAt = (x: number): number => (rate * x * x) / 2;
  const fromStraight = (distance: number): Pose => {
    const x = abscissaAt(distance, slopeAt, (at) => Math.hypot(1, slopeAt(at)));
    const slope = slopeAt(x);
    return {
      point: [x, (slope * x) / 3],
      heading: Math.atan(slope),
      curvature: (rate * x) / (1 + slope * slope) ** 1.5,
    };
  };
  if (shape.startCurvature === 0) return fromStraight;

  const atArc = fromStraight(shape.length);
  return (distance) => {
    const { point, heading, curvature } = fromStraight(shape.length - distance);
    const [ahead, left] = toLocal(atArc, point);
    return { point: [-ahead, left], heading: atArc.heading - heading, curvature };
  };
}
