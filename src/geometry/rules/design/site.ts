import { assemble } from '../../alignment.js';
import { cornerOf } from '../../curves/corner.js';
import { isArc, shapesOf, type CurvePart } from '../../curves/parts.js';
import { solveInRoom, type Room } from '../../curves/room.js';
import { isBeyondEnds, roomFor, type Route } from '../../curves/route.js';
import { handsOf, isObstacle, solveCurve } from '../../curves/solver.js';
import { placeInChain } from '../../elements/element.js';
import { constantShape, isTransition, settingsOf, type ArcSettings, type ElementShape } from '../../elements/shape.js';
import { anchorsOf, widenedAs } from '../../parallels/anchors.js';
import { offsetAnchors } from '../../parallels/offset.js';
import { LENGTH_TOLERANCE, ORIGIN } from '../../plane.js';
import { isInsideRamp } from '../../ride/cant.js';
import type { Speeds } from '../../ride/speed.js';
import type { Limits } from '../limits.js';
import type { Stretch } from '../measures.js';

/** A track that shares a curve. */
export interface SiteTrack {
  speeds: Speeds;
  /** How far to the left of the base it keeps where that has a curvature, and on an arc its settings. */
  offsetAt(curvature: number, arc?: ArcSettings): number;
}

/** What a curve is designed for. The first track is the base. */
export interface Demands {
  limits: Limits;
  tracks: readonly SiteTrack[];
}

/** One curve with just enough of its surroundings to try changes on, at a cost that the track's length does not raise. */
export interface Site extends Demands {
  parts: readonly CurvePart[];
  /** Without it the geometry is fixed, and only cant and speed can change. */
  room?: Room;
  /** Tells the transitions that a proposal may lengthen but not shorten. By default there are none. */
  mayNotShorten?: (transition: CurvePart) => boolean;
  /** The base with other parts, if they fit. */
  lay(parts: readonly CurvePart[]): Omit<Stretch, 'speeds'> | undefined;
}

/** Stands for the track beyond the neighbouring curves. */
const FAR_STRAIGHT = constantShape(0, 1e4);
/** The elements of a chain that are kept on either side: enough for a neighbouring curve. */
const MARGIN = 8;

export function routeSite(route: Route, index: number, demands: Demands): Site {
  const room = roomFor(route, index);
  const { legs, curves } = route;
  const neighbour = (i: number): ElementShape[] => {
    const curve = curves[i]?.length > 0 ? solveCurve(cornerOf(legs[i], legs[i + 1]), curves[i]) : undefined;
    return !curve || isObstacle(curve) ? [] : curve.shapes;
  };
  const [before, after] = [neighbour(index - 1), neighbour(index + 1)];
  // A neighbour whose far end is on an arc may end the track there, so no straight is supposed beyond it.
  if (before[0]?.startCurvature === 0) before.unshift(FAR_STRAIGHT);
  if (after.at(-1)?.endCurvature === 0) after.push(FAR_STRAIGHT);
  const straight = (leg: number, length: number): ElementShape[] =>
    length > LENGTH_TOLERANCE && !isBeyondEnds(route, { leg }) ? [constantShape(0, length)] : [];
  const lay: Site['lay'] = (parts) => {
    const curve = solveInRoom(room, parts);
    if (!curve) return undefined;
    const lead = [...before, ...straight(index, curve.start - room.earliestStart)];
    const shapes = [...lead, ...curve.shapes, ...straight(index + 1, room.latestEnd - curve.end), ...after];
    return { shapes, from: lead.length, to: lead.length + parts.length - 1 };
  };
  return { ...demands, parts: curves[index], room, lay };
}

/** The arc at an element, or the arcs that it leads to, with their transitions. */
export function curveAround(shapes: readonly ElementShape[], index: number): [number, number] {
  const reach = (step: 1 | -1): number => {
    let at = index;
    const passRamp = (): void => {
      while (isInsideRamp(shapes, step > 0 ? at + 1 : at)) at += step;
    };
    passRamp();
    if (isTransition(shapes[at]) && shapes[at + step]?.type === 'arc') at += step;
    if (shapes[at].type === 'arc' && shapes[at + step] && isTransition(shapes[at + step])) at += step;
    passRamp();
    return at;
  };
  return [reach(-1), reach(1)];
}

/** The site at some elements of a fixed chain, from the first to the last. */
export function chainSite(chain: readonly ElementShape[], [first, last]: readonly number[], demands: Demands): Site {
  const own = chain.slice(first, last + 1);
  const [before, after] = [chain.slice(Math.max(0, first - MARGIN), first), chain.slice(last + 1, last + 1 + MARGIN)];
  const partOf = (shape: ElementShape): CurvePart => {
    const { type, length, startCurvature } = shape;
    return type === 'arc'
      ? { type, length, radius: 1 / Math.abs(startCurvature), ...settingsOf(shape) }
      : ({ type, length } as CurvePart);
  };
  const lay: Site['lay'] = (parts) => ({
    shapes: [...before, ...own.map((shape, i) => withSettingsOf(shape, parts[i])), ...after],
    from: before.length,
    to: before.length + own.length - 1,
  });
  return { ...demands, parts: own.map(partOf), lay };
}

export function withSettingsOf(shape: ElementShape, part: CurvePart): ElementShape {
  return isArc(part) ? { ...shape, cant: part.cant, speed: part.speed, widening: part.widening } : shape;
}

/** A shape for each part. Only the curvatures and settings can be relied on, since the parts need not fit. */
export function shapesAt(site: Site, parts: readonly CurvePart[]): ElementShape[] {
  // A U-turn's radius is solved, not given.
  const laid = !site.room || site.room.corner.parallel ? site.lay(parts) : undefined;
  return laid ? laid.shapes.slice(laid.from, laid.to + 1) : shapesOf(parts, handsOf(site.room!.corner, parts));
}

/** The site without its parallel tracks, where trials are far quicker. */
export function baseAlone(site: Site): Site {
  return { ...site, tracks: site.tracks.slice(0, 1) };
}

function curvedIndexes(shapes: readonly ElementShape[]): number[] {
  return shapes.flatMap(({ type }, i) => (type === 'straight' ? [] : [i]));
}

/** The curve on each of the site's tracks, if all can be built with these parts. */
export function stretchesAt(site: Site, parts: readonly CurvePart[]): Stretch[] | undefined {
  const base = site.lay(parts);
  if (!base) return undefined;
  const [{ speeds }, ...parallels] = site.tracks;
  const stretches: Stretch[] = [{ ...base, speeds }];
  if (parallels.length === 0) return stretches;
  const anchors = anchorsOf(assemble(placeInChain(ORIGIN, base.shapes)).elements);
  const widened = anchors.map((_, i) => widenedAs(anchors, i, ({ element }) => 'cutOff' in base.shapes[element]));
  const curved = curvedIndexes(base.shapes);
  const ranks = [curved.findIndex((i) => i >= base.from), curved.findLastIndex((i) => i <= base.to)];
  for (const track of parallels) {
    const placed = offsetAnchors(
      anchors,
      widened.map(({ curvature, settings }) => track.offsetAt(curvature, settings)),
    );
    if (!Array.isArray(placed)) return undefined;
    const shapes = placed.map(({ shape }) => shape);
    const [from = 0, to = -1] = ranks.map((rank): number | undefined => curvedIndexes(shapes)[rank]);
    stretches.push({ shapes, speeds: track.speeds, from, to });
  }
  return stretches;
}

/** With the straights on either side, whose length the curve decides. */
export function withStraights(stretch: Stretch): Stretch {
  const { shapes, from, to } = stretch;
  const straightAt = (index: number): number => Number(shapes[index]?.type === 'straight');
  return { ...stretch, from: from - straightAt(from - 1), to: to + straightAt(to + 1) };
}
