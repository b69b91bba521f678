import type { Project } from '../../formats/project/project.js';
import { assemble } from '../../geometry/alignment.js';
import { isSameLeg } from '../../geometry/curves/corner.js';
import type { Room } from '../../geometry/curves/room.js';
import { originsOf } from '../../geometry/curves/route.js';
import { startFrame } from '../../geometry/elements/element.js';
import {
  distanceBetween,
  intersect,
  nearestOnLeg,
  ORIGIN,
  toLocal,
  toWorld,
  type Leg,
  type Point,
} from '../../geometry/plane.js';
import type { PickedLeg, SolvedTrack } from '../tool.js';

/** A survey or a line that passes this near to both legs, in metres, leads from the one to the other. */
const CAPTURE = 3;

/** Points this near a curve, in metres, are taken to be of its track, even after the curve has been dragged off them. */
const NEAR_CURVE = 15;

/** The stretch of a survey or a line from one click to the other. */
export interface Passage {
  /** The points that lie on neither leg. */
  points: Point[];
  /** The way in which it runs at each click. */
  directions: [Leg, Leg];
}

function visibleSurveys({ surveys }: Project): (readonly Point[])[] {
  return surveys.filter(({ hidden }) => !hidden).map(({ points }) => points);
}

/** The index of the segment that passes nearest to a place, if one passes near. */
function segmentAt(line: readonly Point[], at: Point): number | undefined {
  let [best, least] = [-1, CAPTURE];
  for (let i = 0; i < line.length - 1; i++) {
    const [from, to] = [line[i], line[i + 1]];
    if (Math.min(from[0], to[0]) > at[0] + least || Math.max(from[0], to[0]) < at[0] - least) continue;
    const distance = distanceBetween(at, nearestOnLeg({ from, to }, at));
    if (distance < least) [best, least] = [i, distance];
  }
  return best < 0 ? undefined : best;
}

function passageAlong(line: readonly Point[], first: PickedLeg, second: PickedLeg): Passage | undefined {
  const [a, b] = [segmentAt(line, first.at), segmentAt(line, second.at)];
  if (a === undefined || b === undefined || a === b) return undefined;
  const stretch = a < b ? line.slice(a, b + 2) : line.slice(b, a + 2).reverse();
  const isOff =
    ({ leg, fit }: PickedLeg) =>
    (point: Point) =>
      distanceBetween(point, nearestOnLeg(leg, point)) > 0.001 + 5 * (fit?.rms ?? 0);
  // Neighbouring points of a dense survey give no direction, so it is taken over some tens of metres.
  const span = (points: readonly Point[]): Leg => ({
    from: points[0],
    to: points.find((point) => distanceBetween(points[0], point) > 10 * CAPTURE) ?? points[points.length - 1],
  });
  const arrival = span(stretch.toReversed());
  const inner = stretch.slice(1, -1);
  const [from, to] = [inner.findIndex(isOff(first)), inner.findLastIndex(isOff(second))];
  return {
    points: from < 0 ? [] : inner.slice(from, to + 1),
    directions: [span(stretch), { from: arrival.to, to: arrival.from }],
  };
}

/** The way from one leg to the other along the line or survey that they lie on. */
export function findPassage(project: Project, first: PickedLeg, second: PickedLeg): Passage | undefined {
  if (isSameLeg(first.leg, second.leg)) return undefined;
  const ends = ({ leg }: PickedLeg): Point[] => [leg.from, leg.to];
  // Sides that share a vertex have nothing between them, even at the seam of a closed ring.
  const adjacent = ends(first).some((a) => ends(second).some((b) => distanceBetween(a, b) < 0.001));
  const own = adjacent ? [] : [first.along ?? [], second.along ?? []];
  for (const line of [...own, ...visibleSurveys(project)]) {
    const passage = passageAlong(line, first, second);
    if (passage) return passage;
  }
  return undefined;
}

/** The points of the visible surveys inside a corner, in the order of travel: all together, then survey by survey. */
export function pointsInCorner(project: Project, { corner, earliestStart, latestEnd }: Room): Point[][] {
  const vertex = intersect(ORIGIN, corner.exit);
  if (!vertex) return [];
  const triangle = [toWorld(ORIGIN, earliestStart), vertex, toWorld(corner.exit, latestEnd)].map((point) =>
    toWorld(corner.entry, ...point),
  );
  const sides = triangle.map((point, i) => {
    const next = triangle[(i + 1) % 3];
    return { point, heading: Math.atan2(next[1] - point[1], next[0] - point[0]) };
  });
  const isInside = (point: Point): boolean => sides.every((side) => corner.hand * toLocal(side, point)[1] > -CAPTURE);
  const ordered = (points: Point[]): Point[] =>
    points.sort((a, b) => toLocal(sides[2], b)[0] - toLocal(sides[2], a)[0]);
  const groups = visibleSurveys(project)
    .map((points) => points.filter(isInside))
    .filter((points) => points.length > 0);
  return (groups.length > 1 ? [groups.flat(), ...groups] : groups).map(ordered);
}

/** The points of the visible surveys that lie along one curve of a route, in the order of travel. */
export function pointsAlongCurve(project: Project, { alignment }: SolvedTrack, curve: number): Point[] {
  const origins = originsOf(alignment);
  const own = assemble(
    alignment.elements
      .filter((_, i) => origins[i].curve === curve)
      .map((shape) => ({ shape, start: startFrame(shape) })),
  );
  const middle = own.poseAt(own.length / 2).point;
  return visibleSurveys(project)
    .flatMap((points) => points.filter((point) => distanceBetween(point, middle) < own.length / 2 + NEAR_CURVE))
    .map((point) => ({ point, ...own.locate(point) }))
    .filter(({ distance, offset }) => distance > 0 && distance < own.length && Math.abs(offset) < NEAR_CURVE)
    .sort((a, b) => a.distance - b.distance)
    .map(({ point }) => point);
}
