import {
  bezierCourse,
  bezierSpan,
  bezierWithTheta,
  LARGEST_M,
  LARGEST_THETA,
  LEAST_M,
} from '../elements/transitions/c-bezier.js';
import { checkRange } from '../language/checks.js';
import { AlignmentError } from '../language/error.js';
import { findRoot } from '../numerics/roots.js';
import { checkRadiiDiffer, circlesOf, fitBetween, rangeOf, type Circles } from './circles.js';
import { joinError, type JoinCause } from './messages.js';
import type { ArcPair, Join } from './pair.js';
import type { OpenShape } from './shift.js';

/** The shape parameters that join two arcs, and the one to start from. */
interface ShapeRange {
  least: number;
  most: number;
  usual: number;
}

/** Where θ is looked for: more closely near zero, where circles that all but touch have theirs. */
const THETAS = Array.from({ length: 49 }, (_, i) => LARGEST_THETA * (i / 48) ** 2 || 1e-6);

/** From `from` to `to` thousandths. */
const thousandths = (from: number, to: number, step: number): number[] =>
  Array.from({ length: (to - from) / step + 1 }, (_, i) => (from + i * step) / 1000);

const EVERY_M = [...thousandths(1000 * LEAST_M, 990, 10), ...thousandths(1000, 1000 * LARGEST_M, 100)];

/** Between nested circles no m above 0.7 is monotone, and those that are can lie within a hundredth. */
const NESTED_M = thousandths(1000 * LEAST_M, 700, 1);

const openBezier = ({ ends }: Circles, m: number): OpenShape => ({ type: 'c-bezier', ...ends, parameters: [m] });

/** The shortest C-Bézier with a shape parameter that makes a fair join, or why the shortest of all does not. */
function attempt(pair: ArcPair, circles: Circles, m: number): Join | AlignmentError {
  const open = openBezier(circles, m);
  const miss = (theta: number): number => bezierSpan(open, theta) - circles.distance;
  const mayDip = circles.lie === 'apart';
  let error: AlignmentError | undefined;
  for (let i = 1; i < THETAS.length; i++) {
    const theta = findRoot(miss, THETAS[i - 1], THETAS[i]);
    if (theta === undefined) continue;
    const shape = bezierWithTheta(open, theta);
    const course = bezierCourse(shape);
    if (course === 'monotone' || (mayDip && course === 'dip')) return fitBetween(pair, shape);
    error ??= joinError(mayDip ? 'join-m-wavy' : 'join-m-not-monotone', { m });
  }
  return error ?? joinError('join-m-misses', { m });
}

const ranges = new WeakMap<ArcPair, ShapeRange | undefined>();

function findRange(pair: ArcPair): ShapeRange | undefined {
  const circles = circlesOf(pair);
  if (circles.lie === 'touching' || circles.lie === 'overlapping') return undefined;
  const values = circles.lie === 'nested' ? NESTED_M : EVERY_M;
  const runs: number[][] = [[]];
  for (const m of values) {
    if (attempt(pair, circles, m) instanceof AlignmentError) runs.push([]);
    else runs[runs.length - 1].push(m);
  }
  const run = runs.reduce((longest, next) => (next.length > longest.length ? next : longest));
  if (run.length === 0) return undefined;
  const [least, most] = [run[0], run[run.length - 1]];
  return { least, most, usual: run.includes(1) ? 1 : run[run.length >> 1] };
}

/** The longest run of shape parameters with which a C-Bézier joins two arcs, if there is any. */
export function shapeRangeOf(pair: ArcPair): ShapeRange | undefined {
  if (!ranges.has(pair)) ranges.set(pair, findRange(pair));
  return ranges.get(pair);
}

/** The least distance between the centres of nested circles that some monotone C-Bézier spans. */
function leastNestedSpan(circles: Circles): number {
  const tries = NESTED_M.filter((_, i) => i % 5 === 0).flatMap((m) => {
    const open = openBezier(circles, m);
    return THETAS.map((theta) => ({ open, theta, span: bezierSpan(open, theta) }));
  });
  const nearest = tries
    .filter(({ span }) => span < circles.touching)
    .sort((a, b) => a.span - b.span)
    .find(({ open, theta }) => bezierCourse(bezierWithTheta(open, theta)) === 'monotone');
  return nearest?.span ?? circles.touching;
}

/** Why no shape parameter works at all. */
function hopeless(pair: ArcPair, circles: Circles, m: number): AlignmentError {
  const { lie } = circles;
  const furthest = lie === 'nested' ? leastNestedSpan(circles) : bezierSpan(openBezier(circles, 2), LARGEST_THETA);
  const range = rangeOf(circles, furthest);
  if (lie === 'touching') return joinError('join-circles-touch', range);
  if (lie === 'overlapping') return joinError('join-circles-overlap', range);
  for (const tried of [m, ...(lie === 'nested' ? NESTED_M : EVERY_M.toReversed())]) {
    const error = attempt(pair, circles, tried) as AlignmentError;
    if (error.code === 'join-arc-used-up') return error;
  }
  return joinError(lie === 'nested' ? 'join-not-monotone' : 'join-gap-too-wide', range);
}

/**
 * Joins two arcs by a cubic C-Bézier, with θ solved for the distance between their centres. Its curvature must be
 * monotone, except between circles of one hand that lie apart, where it has one minimum.
 */
export function joinByBezier(pair: ArcPair, m = shapeRangeOf(pair)?.usual ?? 1): Join {
  checkRange(m, 'shape-parameter', LEAST_M, LARGEST_M);
  const circles = circlesOf(pair);
  checkRadiiDiffer(circles, false);
  const isPossible = circles.lie !== 'touching' && circles.lie !== 'overlapping';
  const result = isPossible ? attempt(pair, circles, m) : undefined;
  if (result && !(result instanceof AlignmentError)) return result;
  const range = shapeRangeOf(pair);
  if (!result || !range) throw hopeless(pair, circles, m);
  const value = m < range.least ? range.least : m > range.most ? range.most : range.usual;
  throw joinError(result.code as JoinCause, result.values, { quantity: 'shape-parameter', value });
}
