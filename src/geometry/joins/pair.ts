import { endFrame, placedShapeOf, startFrame, type Element, type PlacedShape } from '../elements/element.js';
import { chainEnd, circlePose } from '../elements/path.js';
import { reverseShape, shapeOf, type ElementShape } from '../elements/shape.js';
import { compose, distanceBetween, headingBetween, toWorld, wrapAngle, type Frame, type Point } from '../plane.js';

/** An arc of a track, and the place on it that was pointed at. */
export interface ChosenArc {
  elements: readonly Element[];
  index: number;
  at: Point;
}

/** An arc as the joined track travels it. */
export interface DirectedArc extends ChosenArc {
  /** Against its own track. */
  backwards: boolean;
  centre: Point;
  curvature: number;
  length: number;
  /** The heading halfway along. */
  heading: number;
}

/** The arc that a join leaves, and the one that it reaches. */
export type ArcPair = readonly [DirectedArc, DirectedArc];

/** A transition set between two circles. */
export interface Join {
  transition: PlacedShape;
  /** The arcs' lengths, cut back or run out to the transition. Not above zero for an arc that it uses up. */
  lengths: [number, number];
}

export function directed(chosen: ChosenArc, backwards: boolean): DirectedArc {
  const arc = chosen.elements[chosen.index];
  const { startCurvature, length } = arc;
  return {
    ...chosen,
    backwards,
    centre: toWorld(startFrame(arc), 0, 1 / startCurvature),
    curvature: backwards ? -startCurvature : startCurvature,
    length,
    heading: arc.startHeading + (startCurvature * length) / 2 + (backwards ? Math.PI : 0),
  };
}

export function centreDistance([from, to]: ArcPair): number {
  return distanceBetween(from.centre, to.centre);
}

/** How far beyond an arc's middle its circle has a heading, the short way round. */
function pastMiddle(arc: DirectedArc, heading: number): number {
  return wrapAngle(heading - arc.heading) / arc.curvature;
}

/**
 * How badly two directions suit a join, in metres. It would lie about where the circles have a common tangent, so
 * that should be on the arcs, or else ahead of the first and behind the second; and between the places pointed at.
 * An S cannot be had between circles that overlap.
 */
function awkwardness(pair: ArcPair): number {
  const [from, to] = pair;
  const [radii, distance] = [1 / to.curvature - 1 / from.curvature, centreDistance(pair)];
  const overlap = from.curvature * to.curvature < 0 ? Math.max(0, Math.abs(radii) - distance) : 0;
  const across = radii / distance || 0;
  const tangent = headingBetween(from.centre, to.centre) - Math.asin(Math.min(Math.max(across, -1), 1));
  return pair.reduce((sum, arc, i) => {
    const onward = i === 0 ? 1 : -1;
    const contact = onward * pastMiddle(arc, tangent);
    const pointed =
      onward * pastMiddle(arc, headingBetween(arc.centre, arc.at) + (Math.sign(arc.curvature) * Math.PI) / 2);
    const outside = Math.max(0, Math.abs(contact) - arc.length / 2);
    return sum + (contact > 0 ? outside : 10 * outside) + Math.max(0, pointed - contact) / 100;
  }, 10 * overlap);
}

/** The directions in which two arcs lead into each other. The join runs as their tracks do, where these agree. */
export function pairOf(first: ChosenArc, second: ChosenArc): ArcPair {
  const inOrder = (a: ChosenArc, b: ChosenArc): ArcPair => [directed(a, false), directed(b, false)];
  if (first.elements === second.elements) {
    return first.index < second.index ? inOrder(first, second) : inOrder(second, first);
  }
  const pairs: ArcPair[] = [
    inOrder(first, second),
    inOrder(second, first),
    [directed(first, false), directed(second, true)],
    [directed(first, true), directed(second, false)],
  ];
  return pairs.reduce((best, pair) => (awkwardness(pair) < awkwardness(best) ? pair : best));
}

/** Swings a transition that spans the centres about the first of them, until it meets the second circle. */
export function placeJoin([from, to]: ArcPair, shape: ElementShape): Join {
  const end = chainEnd([shape]);
  const span = headingBetween([0, 1 / from.curvature], toWorld(end, 0, 1 / to.curvature));
  const heading = wrapAngle(headingBetween(from.centre, to.centre) - span);
  const start = { point: toWorld({ point: from.centre, heading }, 0, -1 / from.curvature), heading };
  return {
    transition: { shape, start },
    lengths: [from.length / 2 + pastMiddle(from, heading), to.length / 2 - pastMiddle(to, heading + end.heading)],
  };
}

/** A track's elements in the direction of travel, and the arc's place among them. */
function travelled({ elements, index, backwards }: DirectedArc): [PlacedShape[], number] {
  if (!backwards) return [elements.map(placedShapeOf), index];
  const turned = (element: Element): Frame => ({ ...endFrame(element), heading: element.endHeading + Math.PI });
  const placed = elements.map((element) => ({ shape: reverseShape(element), start: turned(element) }));
  return [placed.reverse(), elements.length - 1 - index];
}

/** Both arcs and the transition. With `whole`, also the first track before its arc and the second after its own. */
export function joinedElements(pair: ArcPair, { transition, lengths }: Join, whole: boolean): PlacedShape[] {
  const [[before, i], [after, j]] = pair.map(travelled);
  const [first, second] = [before[i], after[j]];
  const slide = circlePose(second.shape.startCurvature, second.shape.length - lengths[1]);
  return [
    ...(whole ? before.slice(0, i) : []),
    { shape: { ...shapeOf(first.shape), length: lengths[0] }, start: first.start },
    transition,
    { shape: { ...shapeOf(second.shape), length: lengths[1] }, start: compose(second.start, slide) },
    ...(whole ? after.slice(j + 1) : []),
  ];
}
