import { distanceBetween, midpoint, type Point } from '../../../geometry/plane.js';
import type { Figure } from './figures.js';

/** AutoCAD's own bound. */
const HIGHEST_DEGREE = 25;

/** A NURBS, as which CAD programs export transitions. Nothing, if its parts do not fit together. */
export function splineFigure(
  degree: number,
  controls: readonly Point[],
  knots: readonly number[],
  weights: readonly number[],
): Figure | undefined {
  const isSound =
    Number.isInteger(degree) &&
    degree >= 1 &&
    degree <= HIGHEST_DEGREE &&
    knots.length === controls.length + degree + 1 &&
    knots.every((knot, i) => i === 0 || knot >= knots[i - 1]) &&
    weights.every((weight) => weight > 0);
  const spans = controls.map((_, i) => i).filter((i) => i >= degree && knots[i + 1] > knots[i]);
  if (!isSound || spans.length === 0) return undefined;

  /** De Boor's algorithm, in homogeneous coordinates. */
  const pointAt = (span: number, share: number): Point => {
    const t = knots[span] + share * (knots[span + 1] - knots[span]);
    const first = span - degree;
    const blend = controls
      .slice(first, span + 1)
      .map((point, i) => [...point, 1].map((value) => value * (weights[first + i] ?? 1)));
    for (let level = 1; level <= degree; level++) {
      for (let i = degree; i >= level; i--) {
        const part = (t - knots[first + i]) / (knots[span + 1 + i - level] - knots[first + i]);
        blend[i] = blend[i].map((value, axis) => part * value + (1 - part) * blend[i - 1][axis]);
      }
    }
    const [x, y, weight] = blend[degree];
    return [x / weight, y / weight];
  };

  // A chord's distance from its curve falls with the square of its length. Quarters of a span tell it, with a margin.
  const bows = spans.map((span) => {
    const points = Array.from({ length: 9 }, (_, i) => pointAt(span, i / 8));
    return (
      1.5 * Math.max(...[1, 3, 5, 7].map((i) => distanceBetween(points[i], midpoint(points[i - 1], points[i + 1]))))
    );
  });
  if (!bows.every(Number.isFinite)) return undefined;
  const chordsOf = (bow: number, tolerance: number): number => Math.max(1, Math.ceil(4 * Math.sqrt(bow / tolerance)));
  return {
    count: (tolerance) => bows.reduce((sum, bow) => sum + chordsOf(bow, tolerance), 1),
    points: (tolerance) => [
      pointAt(spans[0], 0),
      ...spans.flatMap((span, i) => {
        const length = chordsOf(bows[i], tolerance);
        return Array.from({ length }, (_, step) => pointAt(span, (step + 1) / length));
      }),
    ],
  };
}
