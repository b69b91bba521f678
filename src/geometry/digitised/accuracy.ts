import { clamp } from '../numerics/statistics.js';
import { LOOSEST_SPREAD, USUAL_SPREAD, weightedQuantile, type Accuracy, type Evidence } from './evidence.js';
import type { Polygon } from './polygon.js';
import { offsetAt, versineAt, wholeWindow } from './window.js';

/** Limits on a vertex's standard deviation, in metres. Below the first, a fit would follow the hand that drew the line. */
export const LEAST_SIGMA = 0.15;
const LARGEST_SIGMA = 1.2;

/** Nobody who lets chords stray by a metre places vertices better than this share of it. */
const LEAST_SIGMA_SHARE = 0.25;

/** The estimates so far count as much as this many vertices, and segments, so that a short line cannot run away with them. */
const PRIOR_COUNTS = { vertices: 6, segments: 2 };

/** Even a program's chords vary by about this share of their versine, with the step by which it searches. */
const LEAST_SPREAD = 0.12;

/** The correlation of neighbouring offsets counts up to this, which makes their variance three times as large. */
const LARGEST_CORRELATION = 0.5;

/** How a line was drawn, judging by a polygon that was fitted to it. */
export function accuracyOf(evidence: Evidence, polygon: Polygon): Accuracy {
  const window = wholeWindow(evidence, polygon);
  const { distance, points } = evidence;
  // A segment counts by the angle that it spans, up to 0.1 rad, so those on straights do not count.
  const segments = points.slice(1).map((_, i) => {
    const value = versineAt(window, i);
    return { value, weight: Math.min((8 * value) / (distance[i + 1] - distance[i]), 0.1) };
  });
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => weightedQuantile(segments, share));
  const versine = clamp(middle, 0.05, 4);

  const offsets = points.map((_, i) => clamp(offsetAt(window, i), -3 * evidence.sigma, 3 * evidence.sigma));
  const squares = offsets.reduce((sum, offset) => sum + offset ** 2, 0);
  const unknowns = polygon.reduce((sum, { arcs }) => sum + 1 + 2 * arcs.length, 0);
  const spare = Math.max(points.length - unknowns, points.length / 4);
  const variance = (squares + PRIOR_COUNTS.vertices * evidence.sigma ** 2) / (spare + PRIOR_COUNTS.vertices);
  // Errors that neighbours share, as where a photograph is warped, are that much less evidence of another element.
  const products = offsets.reduce((sum, offset, i) => sum + offset * (offsets[i - 1] ?? 0), 0);
  const correlation = clamp(products / squares || 0, 0, LARGEST_CORRELATION);
  // From few vertices the variance is itself uncertain, so it is taken one standard error higher.
  const doubt = 1 + Math.sqrt(2 / (spare + PRIOR_COUNTS.vertices));
  const inflated = (doubt * variance * (1 + correlation)) / (1 - correlation);
  const sigma = clamp(Math.sqrt(inflated), Math.max(LEAST_SIGMA, LEAST_SIGMA_SHARE * versine), LARGEST_SIGMA);

  // The quartiles of a normal distribution lie 1.35 standard deviations apart.
  const curved = segments.filter(({ value }) => value > middle / 3).length;
  const spreads = curved * ((high - low) / 1.35 / versine) ** 2 + PRIOR_COUNTS.segments * USUAL_SPREAD ** 2;
  const spread = clamp(Math.sqrt(spreads / (curved + PRIOR_COUNTS.segments)), LEAST_SPREAD, LOOSEST_SPREAD);
  // Vertices that are far closer together than the noise calls for were not placed by their versine.
  return { sigma, versine, spread: versine < sigma / 3 ? LOOSEST_SPREAD : spread };
}

/** Whether a fit with the one accuracy would be much the same with the other. */
export function isMuchTheSame(before: Accuracy, after: Accuracy): boolean {
  const change = (key: keyof Accuracy): number => Math.abs(Math.log(after[key] / before[key]));
  return change('sigma') < 0.2 && change('versine') < after.spread / 2 && after.spread > 0.6 * before.spread;
}
