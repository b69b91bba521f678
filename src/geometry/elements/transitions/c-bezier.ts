import { chebyshevNodes } from '../../numerics/polynomials.js';
import { distanceBetween, toRadians, toWorld, type Point } from '../../plane.js';
import { angleForSize, parametricPath, weighted, type ParametricCurve } from './parametric.js';
import { integrate } from '../../numerics/quadrature.js';
import type { ElementShape, Path, Pose } from '../shape.js';

// A cubic C-Bézier curve between two arcs, after Cai and Wang. Its control polygon turns by θ at both inner points,
// and its first side, at the flatter arc, is m·R·tan θ. An element keeps m as its one parameter; θ follows from its length.

/** The shape parameters that an element may have. */
export const [LEAST_M, LARGEST_M] = [0.1, 5];

/** Towards 90° the control polygon grows without bound. */
export const LARGEST_THETA = toRadians(80);

const QUARTER = Math.PI / 2;
const OUTER = 2 / (Math.PI - 2);

/** Panels for the length, finer towards the ends, where the speed changes fastest. */
const EDGES = chebyshevNodes(16);

/** The slope of the curvature is tried at these parameters. */
const PROBES = chebyshevNodes(96);

/** The sides of the control polygon, each times the factor of its basis function. */
type Sides = readonly [Point, Point, Point];

interface Ends {
  /** Of the flatter arc. */
  radius: number;
  /** The sharper arc's curvature over the flatter's. */
  ratio: number;
  m: number;
  backwards: boolean;
}

function endsOf({ startCurvature, endCurvature, parameters }: Omit<ElementShape, 'length'>): Ends {
  const backwards = Math.abs(endCurvature) < Math.abs(startCurvature);
  const [flat, sharp] = backwards ? [endCurvature, startCurvature] : [startCurvature, endCurvature];
  return { radius: 1 / Math.abs(flat), ratio: sharp / flat, m: parameters![0], backwards };
}

function sidesFor(theta: number, { radius, ratio, m }: Ends): Sides {
  const first = OUTER * m * radius * Math.tan(theta);
  const middle = (OUTER * m * first) / Math.cos(theta);
  const last = first / Math.sqrt(Math.abs(ratio));
  const turn = ratio > 0 ? 2 * theta : 0;
  return [
    [first, 0],
    [middle * Math.cos(theta), middle * Math.sin(theta)],
    [last * Math.cos(turn), last * Math.sin(turn)],
  ];
}

/** The first derivative by the angle u, which runs to 90°. */
function velocityAt(sides: Sides, u: number): Point {
  const [sin, cos] = [Math.sin(u), Math.cos(u)];
  return weighted(sides, 1 - sin, cos + sin - 1, 1 - cos);
}

function accelerationAt(sides: Sides, u: number): Point {
  const [sin, cos] = [Math.sin(u), Math.cos(u)];
  return weighted(sides, -cos, cos - sin, sin);
}

function poseAt(sides: Sides, u: number): Pose {
  const [sin, versine] = [Math.sin(u), 2 * Math.sin(u / 2) ** 2];
  const [[x, y], [dx, dy]] = [velocityAt(sides, u), accelerationAt(sides, u)];
  return {
    point: weighted(sides, u - versine, sin + versine - u, u - sin),
    heading: Math.atan2(y, x),
    curvature: (x * dy - y * dx) / Math.hypot(x, y) ** 3,
  };
}

function curveOf(sides: Sides): ParametricCurve {
  const speedAt = (t: number): number => {
    const [x, y] = velocityAt(sides, QUARTER * t);
    return QUARTER * Math.sqrt(x * x + y * y);
  };
  const lengths = [0];
  for (let i = 1; i < EDGES.length; i++) lengths.push(lengths[i - 1] + integrate(speedAt, EDGES[i - 1], EDGES[i]));
  return {
    poseAt: (t) => poseAt(sides, QUARTER * t),
    speedAt,
    lengthTo(t) {
      const panel = EDGES.findLastIndex((edge) => edge <= t);
      return lengths[panel] + integrate(speedAt, EDGES[panel], t);
    },
  };
}

function thetaOf(length: number, ends: Ends): number {
  return angleForSize(
    (theta) => theta && curveOf(sidesFor(theta, ends)).lengthTo(1) / ends.radius,
    length / ends.radius,
  );
}

/** The element whose control polygon turns by θ. */
export function bezierWithTheta(shape: Omit<ElementShape, 'length'>, theta: number): ElementShape {
  return { ...shape, length: curveOf(sidesFor(theta, endsOf(shape))).lengthTo(1) };
}

/** How far apart that element sets the centres of its arcs, without the cost of finding its length. */
export function bezierSpan(shape: Omit<ElementShape, 'length'>, theta: number): number {
  const ends = endsOf(shape);
  const end = poseAt(sidesFor(theta, ends), QUARTER);
  return distanceBetween([0, ends.radius], toWorld(end, 0, ends.radius / ends.ratio));
}

export function bezierTheta(shape: ElementShape): number {
  return thetaOf(shape.length, endsOf(shape));
}

export function bezierPath(shape: ElementShape): Path {
  const ends = endsOf(shape);
  return parametricPath(shape, curveOf(sidesFor(thetaOf(shape.length, ends), ends)), ends.backwards);
}

/**
 * How the curvature runs. Between arcs of one hand it may have one `dip`, as a straight between them would. Anything
 * else is `wavy`, and no transition: it would be sharper somewhere than the arc that it leaves.
 */
export function bezierCourse(shape: ElementShape): 'monotone' | 'dip' | 'wavy' {
  const ends = endsOf(shape);
  const theta = thetaOf(shape.length, ends);
  if (theta > LARGEST_THETA + 1e-9 || ends.m < LEAST_M || ends.m > LARGEST_M) return 'wavy';
  const sides = sidesFor(theta, ends);
  const rising = PROBES.map((t) => {
    const u = QUARTER * t;
    const [[x, y], [dx, dy]] = [velocityAt(sides, u), accelerationAt(sides, u)];
    const [ddx, ddy] = weighted(sides, Math.sin(u), -Math.sin(u) - Math.cos(u), Math.cos(u));
    return (x * ddy - y * ddx) * (x * x + y * y) > 3 * (x * dy - y * dx) * (x * dx + y * dy);
  });
  const from = rising.indexOf(true);
  if (ends.ratio < 0) return from < 0 ? 'monotone' : 'wavy';
  if (from < 0 || rising.includes(false, from)) return 'wavy';
  return from === 0 ? 'monotone' : 'dip';
}
