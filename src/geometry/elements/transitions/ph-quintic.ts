import type { Point } from '../../plane.js';
import { angleForSize, parametricPath, weighted, type ParametricCurve } from './parametric.js';
import { integrate } from '../../numerics/quadrature.js';
import type { ElementShape, Path } from '../shape.js';

// A Pythagorean-hodograph quintic, after Habib and Sakai: z′(t) = w(t)², where w is a complex quadratic Bézier curve.
// It is worked out from its smooth end, at which the curvature's slope is zero. That end lies at the flatter of two
// arcs of one hand, and otherwise at the sharper end.

/** The control points of w. */
type Controls = readonly [Point, Point, Point];

/** The slope of the curvature is tried at these parameters. The first tells how it leaves the smooth end. */
const PROBES = [1e-3, ...Array.from({ length: 32 }, (_, i) => (i + 1) / 32)];

const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];

const valueAt = (w: Controls, t: number): Point => weighted(w, (1 - t) ** 2, 2 * t * (1 - t), t * t);
const slopeAt = (w: Controls, t: number): Point => weighted(w, 2 * t - 2, 2 - 4 * t, 2 * t);

/**
 * From `radius` to `ratio` times that curvature. Seen from the origin, w₁ lies φ from w₀ and w₂ a further ψ, and they
 * are β and μ times as far away. β is the root that makes the start smooth.
 */
function controlsFor(phi: number, ratio: number, radius: number): Controls {
  const [sin, cos] = [Math.sin(phi), Math.cos(phi)];
  const psi = ratio > 0 ? phi : Math.asin(ratio * sin);
  const mu = ratio > 0 ? 1 / Math.cbrt(ratio) : ratio < 0 ? 1 : 7 / (8 * cos);
  const q = mu * (Math.cos(psi) + Math.min(ratio, 1) * cos);
  const beta = (3 + Math.sqrt(9 + 8 * q * cos)) / (8 * cos);
  const a = Math.sqrt(4 * radius * beta * sin);
  return [
    [a, 0],
    [beta * a * cos, beta * a * sin],
    [mu * a * Math.cos(phi + psi), mu * a * Math.sin(phi + psi)],
  ];
}

function lengthOf([w0, w1, w2]: Controls): number {
  return (dot(w0, w0) + dot(w0, w1) + (2 * dot(w1, w1) + dot(w0, w2)) / 3 + dot(w1, w2) + dot(w2, w2)) / 5;
}

function solve({ length, startCurvature, endCurvature }: ElementShape): { w: Controls; backwards: boolean } {
  const rises = Math.abs(endCurvature) > Math.abs(startCurvature);
  const backwards = Math.sign(startCurvature) === Math.sign(endCurvature) ? !rises : rises;
  const [smooth, other] = backwards ? [endCurvature, startCurvature] : [startCurvature, endCurvature];
  const [ratio, radius] = [other / smooth, 1 / Math.abs(smooth)];
  const phi = angleForSize((angle) => lengthOf(controlsFor(angle, ratio, 1)), length / radius);
  return { w: controlsFor(phi, ratio, radius), backwards };
}

function curveOf(w: Controls): ParametricCurve {
  const ofSquare = (part: (value: Point) => number, to: number): number => integrate((t) => part(valueAt(w, t)), 0, to);
  return {
    poseAt(t) {
      const value = valueAt(w, t);
      return {
        point: [ofSquare(([u, v]) => u * u - v * v, t), ofSquare(([u, v]) => 2 * u * v, t)],
        heading: 2 * Math.atan2(value[1], value[0]),
        curvature: (2 * cross(value, slopeAt(w, t))) / dot(value, value) ** 2,
      };
    },
    speedAt: (t) => dot(valueAt(w, t), valueAt(w, t)),
    // The part up to t is a quintic of the same kind, by de Casteljau's rule.
    lengthTo: (t) => t * lengthOf([w[0], weighted(w, 1 - t, t, 0), valueAt(w, t)]),
  };
}

export function quinticPath(shape: ElementShape): Path {
  const { w, backwards } = solve(shape);
  return parametricPath(shape, curveOf(w), backwards);
}

/** Whether the curvature passes from one end's value to the other's without turning back. Too long a quintic's does not. */
export function quinticIsMonotone(shape: ElementShape): boolean {
  if (shape.startCurvature === shape.endCurvature) return false;
  const { w } = solve(shape);
  const direction = Math.sign(shape.startCurvature) === Math.sign(shape.endCurvature) ? 1 : -1;
  const bend = weighted(w, 2, -4, 2);
  const rounding = 1e-12 * cross(w[0], w[1]) * dot(w[0], w[0]);
  return PROBES.every((t) => {
    const [value, slope] = [valueAt(w, t), slopeAt(w, t)];
    return (
      direction * (cross(value, bend) * dot(value, value) - 4 * cross(value, slope) * dot(value, slope)) >= -rounding
    );
  });
}
