// The cost of a polygon is −2 log of its probability, up to a constant: the χ² of the line's vertices and segments,
// plus the χ² of what is unusual about the elements, plus a penalty for each element.
import {
  LARGEST_RADIUS,
  LONGEST_TRANSITION,
  SHORT_ELEMENT,
  SMALLEST_RADIUS,
  usuallyHasTransitions,
  usualTransition,
} from '../railway.js';
import { softened } from '../surveys/robust.js';
import { LOOSEST_SPREAD, type Evidence } from './evidence.js';
import { diagramOf, leastRadiusOf, type Bend, type Extent, type Polygon } from './polygon.js';
import { follow, offsetAt, versineAt, type Window } from './window.js';

/**
 * The χ² that each must save to be believed: a curve, a further arc in a curve, unequal transitions, and transitions on
 * a curve that usually has none or the other way round.
 */
export const PENALTIES = { curve: 12, arc: 12, unequal: 10, unusualEnds: 8 };

/** Between legs, a curve and unusual ends cost this many times their penalty. */
const LEGS_DOUBT = 2.5;

/** A vertex further off than this many standard deviations pulls less and less, since it may be a slip of the mouse. */
const OUTLIER_SIGMAS = 4;

/**
 * A track is judged by eye against its line, so an offset of more than `from` metres costs more than noise alone would
 * make it: a χ² of 1 at `spread` metres further. That holds most for a single curve between legs.
 */
const LEAVING = { line: { from: 2.5, spread: 0.7 }, legs: { from: 2.2, spread: 0.25 } };

/** The standard deviations of the logarithms of a transition's length and of a radius, about their usual values. */
const TRANSITION_SPREAD = 0.3;
const RADIUS_SPREAD = 1.8;
const USUAL_RADIUS = 1000;

/** Arcs are seldom shorter than this many metres, except on sharp curves. */
const USUAL_ARC = 60;

/** In metres. A straight costs a χ² of 1 if it falls short of `SHORT_ELEMENT` by the first, or of a leg's reserve by the second. */
const STRAIGHT_SPREAD = 4;
const RESERVE_SPREAD = 8;

/** In metres. Below this length a straight's cost rises steeply, so that curves cannot overlap or run off their legs. */
const LEAST_STRAIGHT = 2;
const LEAST_STRAIGHT_SPREAD = 0.3;

/** A curve keeps to a fixed leg within this many metres. */
const ON_LEG = 0.005;

function excess(value: number, limit: number): number {
  return value > limit ? value - limit : 0;
}

/** Writes the residuals of the line's vertices and then of its segments, and returns the index after them. */
function addLine(window: Window, into: Float64Array): number {
  const { first, last, sigma, versine, spread, legs } = window;
  const leaving = legs ? LEAVING.legs : LEAVING.line;
  let at = 0;
  for (let i = first; i <= last; i++) {
    const offset = offsetAt(window, i);
    const extra = (Math.sign(offset) * excess(Math.abs(offset), leaving.from)) / leaving.spread;
    into[at++] = softened(offset / sigma + extra, legs ? 2 * OUTLIER_SIGMAS : OUTLIER_SIGMAS);
  }
  // A segment may be short for many reasons, so one that keeps closer to the track than usual costs this at most.
  const shortCost = 2 * Math.log(LOOSEST_SPREAD / spread) + 1e-6;
  const deviation = spread * versine;
  for (let i = first; i < last; i++) {
    const extra = versineAt(window, i) - versine;
    into[at++] =
      extra > 0
        ? softened(extra / (deviation + 0.3 * sigma), OUTLIER_SIGMAS)
        : extra / Math.sqrt(deviation * deviation + (extra * extra) / shortCost);
  }
  return at;
}

/** Writes what is unusual about a curve as residuals, and returns the index after them. */
function addCurve(
  { arcs, entry, exit, symmetric }: Bend,
  { curvature }: Extent,
  into: Float64Array,
  start: number,
): number {
  let at = start;
  for (let i = 0; i < arcs.length; i++) {
    const radius = 1 / Math.max(Math.abs(curvature) * arcs[i].sharpness, 1e-12);
    // The limits on the radius begin to push at a factor of two from them, and are firm by the time they are reached.
    const possible = Math.min(Math.max(radius, 2 * SMALLEST_RADIUS), LARGEST_RADIUS / 2);
    into[at++] =
      Math.log(radius / USUAL_RADIUS) / RADIUS_SPREAD + (possible === radius ? 0 : 12 * Math.log(radius / possible));
    const usualArc = Math.max(0.7 * Math.max(entry, exit), Math.min(USUAL_ARC, radius / 8));
    into[at++] = arcs[i].length < usualArc ? 2 * Math.log(usualArc / arcs[i].length) : 0;
    if (entry > 0 && i === 0) into[at++] = transitionResidual(entry, radius);
    if (!symmetric && i === arcs.length - 1) into[at++] = transitionResidual(exit, radius);
  }
  return at;
}

function transitionResidual(length: number, radius: number): number {
  return (
    Math.log(length / usualTransition(radius)) / TRANSITION_SPREAD + excess(length, 0.75 * LONGEST_TRANSITION) / 10
  );
}

/** Writes how much too short each straight is, and returns the index after them. */
function addStraights(
  { ends, legs }: Window,
  part: Polygon,
  extents: readonly (Extent | undefined)[],
  into: Float64Array,
  start: number,
): number {
  let at = start;
  const top = part.length - 1;
  for (let i = 1; i <= top; i++) {
    const isEnd = (i === 1 && ends[0]) || (i === top && ends[1]);
    // A free line may start or end anywhere in a curve.
    if (isEnd && !legs) continue;
    const length =
      (extents[i]?.start ?? edgeOf(part[i], 'start')) - (extents[i - 1]?.end ?? edgeOf(part[i - 1], 'end'));
    const short = isEnd
      ? excess(legs![i === 1 ? 0 : 1].reserve, length) / RESERVE_SPREAD
      : excess(SHORT_ELEMENT, length) / STRAIGHT_SPREAD;
    into[at++] = short + excess(LEAST_STRAIGHT, length) / LEAST_STRAIGHT_SPREAD;
  }
  return at;
}

/** Where a curve starts or ends. That does not depend on how far it turns. */
function edgeOf(bend: Bend, edge: 'start' | 'end'): number {
  if (bend.arcs.length === 0) return bend.distance;
  const { lead, length } = diagramOf(bend);
  return bend.distance - lead + (edge === 'end' ? length : 0);
}

/**
 * The residuals of a polygon that takes the place of a window's part: those of the line's vertices, then of its
 * segments, then of the elements. Nothing, if the polygon's vertices are out of order. `into` is an array to use again.
 */
export function residualsOf(window: Window, part: Polygon, into?: Float64Array): Float64Array | undefined {
  const { legs } = window;
  const top = part.length - 1;
  let size = 2 * (window.last - window.first) + 3;
  for (let i = 1; i <= top; i++) {
    if (!(part[i].distance > part[i - 1].distance + 1)) return undefined;
    size += i < top ? 2 * part[i].arcs.length + 3 : 1;
  }
  const extents = follow(window, part);
  const residuals = into ?? new Float64Array(size);
  let at = addLine(window, residuals);
  for (let i = 1; i < top; i++) at = addCurve(part[i], extents[i]!, residuals, at);
  at = addStraights(window, part, extents, residuals, at);
  legs?.forEach(({ heading }, end) => {
    if (heading === undefined || !window.ends[end]) return;
    const [outer, inner] = end === 0 ? [part[0], part[1]] : [part[top], part[top - 1]];
    residuals[at + end] = (inner.ordinate - outer.ordinate - heading * (inner.distance - outer.distance)) / ON_LEG;
  });
  return residuals;
}

/** What the elements of a polygon must save in χ², whatever their values. */
export function penaltyOf(polygon: Polygon, { legs }: Evidence): number {
  let sum = 0;
  for (let i = 1; i < polygon.length - 1; i++) {
    const { arcs, entry, symmetric } = polygon[i];
    const radius = leastRadiusOf(polygon, i);
    // Two clicks ask for one curve, and a leg that is a little off must not cost it its transitions. Both need more proof.
    const doubt = legs ? LEGS_DOUBT : 1;
    sum += doubt * PENALTIES.curve + PENALTIES.arc * (arcs.length - 1) + (symmetric ? 0 : PENALTIES.unequal);
    if (usuallyHasTransitions(radius) !== entry > 0) sum += doubt * PENALTIES.unusualEnds;
  }
  return sum;
}
