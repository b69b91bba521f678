import { isArc, type CurvePart } from '../../curves/parts.js';
import type { ElementShape } from '../../elements/shape.js';
import type { Widening } from '../../parallels/widening.js';
import { SHORTEST_ARC } from '../../railway.js';
import { DEFAULT_SPEED } from '../../ride/speed.js';
import { limitAt } from '../limits.js';
import type { Stretch } from '../measures.js';
import { stretchesAt, type Site } from './site.js';

// Widening shortens the transitions of a track on the outside of a curve, and lengthens those on the inside at the
// expense of the arc and the straights. A curve is cramped if that leaves any track with a token element, or with none.
// There are two remedies: to change the base's transitions, or to widen less.

type Parts = readonly CurvePart[];

/** The least length of a transition, in metres, under a table that sets none. */
const USUAL_LEAST_TRANSITION = 30;

/** A shorter arc or straight, in metres, is a token. */
export const [LEAST_ARC, LEAST_STRAIGHT] = [SHORTEST_ARC, 5];

/** An element of a parallel may always be this share of the base's, since the mere offset can shorten it so much. */
const SHARE_OF_BASE = { transition: 0.97, other: 0.5 };

export function leastTransition({ limits, tracks }: Site): number {
  return limitAt(limits.transitionLength, tracks[0].speeds.speed ?? DEFAULT_SPEED) ?? USUAL_LEAST_TRANSITION;
}

export function curvedShapes({ shapes, from, to }: Stretch): ElementShape[] {
  return shapes.slice(from, to + 1).filter(({ type }) => type !== 'straight');
}

/** The lengths of the straights before and after a curve: 0 where there is none. */
export function straightsAround({ shapes, from, to }: Stretch): number[] {
  return [shapes[from - 1], shapes[to + 1]].map((shape) => (shape?.type === 'straight' ? shape.length : 0));
}

/** Whether a curve has a token element, or a token straight next to it, where its `model` has a real one. */
function hasToken(site: Site, curve: Stretch, model: Stretch): boolean {
  const [shapes, models] = [curve, model].map(curvedShapes);
  const isShort = (length: number, least: number, modelLength: number): boolean =>
    length < Math.min(least, SHARE_OF_BASE.other * modelLength);
  const isToken = ({ type, length }: ElementShape, i: number): boolean =>
    type === 'arc'
      ? isShort(length, LEAST_ARC, models[i].length)
      : length < Math.min(leastTransition(site), SHARE_OF_BASE.transition * models[i].length);
  return (
    shapes.length !== models.length ||
    shapes.some(isToken) ||
    straightsAround(curve).some((length, i) => isShort(length, LEAST_STRAIGHT, straightsAround(model)[i]))
  );
}

/** Whether a parallel cannot be built beside these parts, or has a token element where the base has a real one. */
export function isCramped(site: Site, parts: Parts): boolean {
  const [base, ...parallels] = stretchesAt(site, parts) ?? [];
  return !base || parallels.some((parallel) => hasToken(site, parallel, base));
}

/** As `isCramped`, but not for a token element that the mere spacing leaves, which no remedy for the widening can mend. */
export function needsRemedy(site: Site, parts: Parts): boolean {
  if (!parts.some(isArc) || !isCramped(site, parts)) return false;
  const tracks = site.tracks.map((track) => ({ ...track, offsetAt: () => track.offsetAt(0) }));
  return !stretchesAt(site, parts) || !isCramped({ ...site, tracks }, parts);
}

/** The widening of each part: 0 where it is no arc. */
export function wideningsOf(parts: Parts, widening: Widening): number[] {
  return parts.map((part) => (isArc(part) ? widening(1 / part.radius, part) : 0));
}

/** The parts with other widenings, which are stored only on the arcs where they differ. */
function withWidenings(parts: Parts, widening: Widening, change: (own: number) => number): CurvePart[] {
  const own = wideningsOf(parts, widening);
  return parts.map((part, i) => {
    const changed = change(own[i]);
    return isArc(part) && changed !== own[i] ? { ...part, widening: changed } : part;
  });
}

/** The most by which an arc of `parts` is widened less than the same arc of `wanted` would be at its radius. */
export function shortfallOf(parts: Parts, wanted: Parts, widening: Widening): number {
  const settings = wanted.filter(isArc);
  const shortfalls = parts
    .filter(isArc)
    .map((arc, i) => widening(1 / arc.radius, settings[i]) - widening(1 / arc.radius, arc));
  return Math.max(0, ...shortfalls);
}

/** The curve with no arc widened by more than `cap`; and for a compound curve, also with every arc widened by that. */
export function cappings(parts: Parts, widening: Widening): ((cap: number) => CurvePart[])[] {
  const atMost = (cap: number): CurvePart[] => withWidenings(parts, widening, (own) => Math.min(own, cap));
  // Arcs that meet with a short transition, or with none, need one widening between them.
  const alike = (cap: number): CurvePart[] => withWidenings(parts, widening, () => cap);
  return parts.filter(isArc).length > 1 ? [atMost, alike] : [atMost];
}

/** The curve as it lies, with the most widening, in whole centimetres, that does not cramp it. Nothing, if none builds. */
export function widenedLess(site: Site, parts: Parts, widening: Widening): CurvePart[] | undefined {
  const most = Math.max(...wideningsOf(parts, widening));
  const found = cappings(parts, widening).flatMap((capped) => {
    if (!isCramped(site, capped(most))) return [capped(most)];
    let [working, failing] = [-1, Math.ceil(100 * most)];
    while (failing - working > 1) {
      const middle = Math.floor((working + failing) / 2);
      if (isCramped(site, capped(middle / 100))) failing = middle;
      else working = middle;
    }
    return working >= 0 || stretchesAt(site, capped(0)) ? [capped(Math.max(working, 0) / 100)] : [];
  });
  return found.sort((a, b) => shortfallOf(a, parts, widening) - shortfallOf(b, parts, widening))[0];
}
