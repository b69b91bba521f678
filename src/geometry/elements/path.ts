import { compose, ORIGIN, type Frame, type Point } from '../plane.js';
import { bezierPath } from './transitions/c-bezier.js';
import { parabolaPath } from './transitions/cubic-parabola.js';
import { CURVATURE_LAWS, curvatureLawOf } from './transitions/curvature-laws.js';
import { quinticPath } from './transitions/ph-quintic.js';
import { integrate } from '../numerics/quadrature.js';
import {
  isTransition,
  reverseShape,
  sharpestCurvature,
  type ElementShape,
  type Path,
  type Pose,
  type TransitionType,
} from './shape.js';

export const TRANSITION_TYPES = [
  ...Object.keys(CURVATURE_LAWS),
  'cubic-parabola',
  'ph-quintic',
] as readonly TransitionType[];

/** The types that are given by their coordinates, and not by a law of curvature. */
const OTHER_PATHS: Readonly<Record<string, ((shape: ElementShape) => Path) | undefined>> = {
  'cubic-parabola': parabolaPath,
  'ph-quintic': quinticPath,
  'c-bezier': bezierPath,
};

/** An element that turns further than this, in radians, is a mistake, and would be slow to work out. */
export const LARGEST_TURN = 20 * Math.PI;

/** Over this turn, in radians, the quadrature is still exact to the rounding of a double. */
const PANEL_TURN = 0.5;

/** The pose after `distance` on a circle, or on a line where the curvature is 0. */
export function circlePose(curvature: number, distance: number): Pose {
  const heading = curvature * distance;
  const point: Point =
    curvature === 0 ? [distance, 0] : [Math.sin(heading) / curvature, (2 * Math.sin(heading / 2) ** 2) / curvature];
  return { point, heading, curvature };
}

function lawPath(shape: ElementShape): Path {
  const { length, startCurvature, endCurvature } = shape;
  const law = curvatureLawOf(shape);
  const change = endCurvature - startCurvature;
  const headingAt = (s: number): number => startCurvature * s + change * length * law.integral(s / length);
  const cos = (s: number): number => Math.cos(headingAt(s));
  const sin = (s: number): number => Math.sin(headingAt(s));
  const advance = ([x, y]: Point, from: number, to: number): Point => [
    x + integrate(cos, from, to),
    y + integrate(sin, from, to),
  ];

  // An even count puts a panel's edge on the middle, where Helmert's law changes its formula.
  const panels = 2 * Math.max(1, Math.ceil((sharpestCurvature(shape) * length) / (2 * PANEL_TURN)));
  const width = length / panels;
  const starts: Point[] = [[0, 0]];
  for (let i = 1; i < panels; i++) starts.push(advance(starts[i - 1], (i - 1) * width, i * width));

  return (distance) => {
    const panel = Math.max(0, Math.min(panels - 1, Math.floor(distance / width)));
    return {
      point: advance(starts[panel], panel * width, distance),
      heading: headingAt(distance),
      curvature: startCurvature + change * law.share(distance / length),
    };
  };
}

/** Exact to well under 1e-9 m for any length that a railway has. */
export function pathOf(shape: ElementShape): Path {
  if (!isTransition(shape)) return (distance) => circlePose(shape.startCurvature, distance);
  return (OTHER_PATHS[shape.type] ?? lawPath)(shape);
}

/** How far an element turns, without the cost of finding its end. */
export function turnOf(shape: ElementShape): number {
  const { length, startCurvature, endCurvature } = shape;
  if (!isTransition(shape)) return startCurvature * length;
  if (OTHER_PATHS[shape.type]) return pathOf(shape)(length).heading;
  return length * (startCurvature + (endCurvature - startCurvature) * curvatureLawOf(shape).integral(1));
}

export function totalTurn(shapes: readonly ElementShape[]): number {
  return shapes.reduce((sum, shape) => sum + turnOf(shape), 0);
}

/** The length as designers give it: a cubic parabola's is along the tangent at its straight end. */
export function designLength(shape: ElementShape): number {
  if (shape.type !== 'cubic-parabola') return shape.length;
  return pathOf(shape.startCurvature === 0 ? shape : reverseShape(shape))(shape.length).point[0];
}

/** Where elements end when they are chained from the origin. */
export function chainEnd(shapes: readonly ElementShape[]): Frame {
  return shapes.reduce((frame, shape) => compose(frame, pathOf(shape)(shape.length)), ORIGIN);
}
