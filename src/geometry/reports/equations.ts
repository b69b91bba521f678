import { elementPose, startFrame, type Element } from '../elements/element.js';
import { chebyshevNodes, interpolate } from '../numerics/polynomials.js';
import { rounded } from '../numerics/rounding.js';
import { distanceBetween, toLocal, toWorld, type Frame, type Point } from '../plane.js';
import { inFrame } from './local-frame.js';

/** How far a transition's polynomials, as printed, may lie from it, in metres. */
export const POLYNOMIAL_TOLERANCE = 2e-4;
export const COEFFICIENT_DECIMALS = 5;
export const SLOPE_DECIMALS = 8;

/** Higher degrees have coefficients too large to be of use, so the transition is halved instead. */
const HIGHEST_DEGREE = 8;
const MOST_HALVINGS = 8;
const STEEPEST_SLOPE = 1000;

/** second = intercept + slope · first; or, `swapped`, the other way round. */
interface LineEquation {
  swapped: boolean;
  intercept: number;
  slope: number;
}

/** x and y by rising powers of t, which runs from 0 at `from` to 1 at `to`: lengths from the element's start. */
interface Polynomials {
  from: number;
  to: number;
  x: number[];
  y: number[];
}

/**
 * The papers' X = A + B·Y, which is swapped for a line that runs all but north. The slope is rounded before the
 * intercept is found: at eastings of millions, rounding it afterwards would move the line by centimetres.
 */
export function lineEquation({ point, heading }: Frame): LineEquation {
  const tangent = Math.tan(heading);
  const swapped = Math.abs(tangent) > STEEPEST_SLOPE;
  const slope = rounded(swapped ? 1 / tangent : tangent, SLOPE_DECIMALS);
  const [free, bound] = swapped ? [point[1], point[0]] : point;
  return { swapped, slope, intercept: bound - slope * free };
}

/** An arc's centre in the frame, and the sign of y − y_C along it: 0 where it has points on both sides. */
export function circleEquation(frame: Frame, arc: Element): { centre: Point; side: number } {
  const start = inFrame(frame, startFrame(arc));
  const halfTurns = (heading: number): number => Math.round(heading / Math.PI);
  const isGraph = halfTurns(start.heading) === halfTurns(start.heading + arc.startCurvature * arc.length);
  return {
    centre: toWorld(start, 0, 1 / arc.startCurvature),
    side: isGraph ? -Math.sign(arc.startCurvature * Math.cos(start.heading)) : 0,
  };
}

/** Of the polynomial through values at nodes, as they are printed. */
function coefficientsOf(nodes: readonly number[], values: readonly number[]): number[] {
  const terms = Float64Array.from(values);
  interpolate(nodes, terms);
  return Array.from(terms, (term) => rounded(term, COEFFICIENT_DECIMALS));
}

function evaluate(coefficients: readonly number[], t: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * t + coefficient, 0);
}

/**
 * A transition of any type as polynomials of the lowest degree that keeps to the tolerance. They pass through the
 * exact curve at Chebyshev's points, and so do better than the papers' truncated series with as many terms.
 */
export function transitionPolynomials(frame: Frame, element: Element, from = 0, to = element.length): Polynomials[] {
  const exact = (t: number): Point => toLocal(frame, elementPose(element, from + t * (to - from)).point);
  const checks = Array.from({ length: 8 * HIGHEST_DEGREE + 1 }, (_, i) => i / (8 * HIGHEST_DEGREE));
  const expected = checks.map(exact);
  for (let degree = 2; degree <= HIGHEST_DEGREE; degree++) {
    const nodes = chebyshevNodes(degree);
    const points = nodes.map(exact);
    const [x, y] = [0, 1].map((axis) =>
      coefficientsOf(
        nodes,
        points.map((point) => point[axis]),
      ),
    );
    // The margin is for what lies between the checks.
    const fits = (t: number, i: number): boolean =>
      distanceBetween([evaluate(x, t), evaluate(y, t)], expected[i]) < 0.9 * POLYNOMIAL_TOLERANCE;
    const isLastTry = degree === HIGHEST_DEGREE && to - from <= element.length / 2 ** MOST_HALVINGS;
    if (isLastTry || checks.every(fits)) return [{ from, to, x, y }];
  }
  const middle = (from + to) / 2;
  return [...transitionPolynomials(frame, element, from, middle), ...transitionPolynomials(frame, element, middle, to)];
}
