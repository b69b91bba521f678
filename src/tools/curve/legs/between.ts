import type { Project } from '../../../formats/project/project.js';
import { isSameLeg } from '../../../geometry/curves/corner.js';
import type { Room } from '../../../geometry/curves/room.js';
import { originsOf } from '../../../geometry/curves/route.js';
import {
  distanceBetween,
  headingBetween,
  intersect,
  legFrame,
  legLength,
  nearestOnLeg,
  ORIGIN,
  toLocal,
  toWorld,
  wrapAngle,
  type Leg,
  type Point,
} from '../../../geometry/plane.js';
import { medianSize } from '../../../geometry/surveys/robust.js';
import { locateSurvey } from '../../survey/beside.js';
import { keptPoints } from '../../survey/exclusions.js';
import type { PickedLeg, SolvedTrack } from '../../tool.js';

/** A survey or a line that passes this near to both legs, in metres, leads from the one to the other. */
const CAPTURE = 3;

/** A line has left a leg once this many points in a row lie further from it than this many metres. */
const [MOST_OFF_LEG, ON_LEG] = [20, 1];

/** Another survey is of the same track if it keeps no more than this much further from it, in metres. */
const SAME_TRACK = 0.5;

/** This many points before and after a passage show how its line was made. */
const SURROUNDING_POINTS = 40;

/** A line whose corners all turn by less than this, in radians, is the track itself and no route polygon. */
const SHARPEST_VERTEX = 0.35;

/** That takes this many vertices to tell. */
const FEWEST_VERTICES = 5;

/** The points of a survey or a line that a curve between two legs should follow. */
export interface PointsBetween {
  /** Along both legs and between them, in the order of travel. */
  points: readonly Point[];
  /** A longer stretch of the same survey or line. */
  surroundings: readonly Point[];
  /** Whether they are a line's vertices, and not a survey. */
  isDrawn: boolean;
}

/** The stretch of a survey or a line from one click to the other. */
interface Passage {
  /** Missing if the points say nothing of a curve. */
  between?: PointsBetween;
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

/** The last point, going one way from `start`, that still lies along a leg. */
function endOnLeg(line: readonly Point[], leg: Leg, start: number, step: number): number {
  let end = start;
  for (let i = start; line[i] && Math.abs(i - end) <= MOST_OFF_LEG; i += step) {
    if (distanceBetween(line[i], nearestOnLeg(leg, line[i])) < ON_LEG) end = i;
  }
  return end;
}

/** The segment of a line at which a leg was picked. A route's leg may run on far beyond its line, towards a vertex. */
function segmentOf(line: readonly Point[], { at, leg, route }: PickedLeg): number | undefined {
  const others = route ? [0.5, 0.1, 0.9].map((share) => toWorld(legFrame(leg), share * legLength(leg))) : [];
  return [at, ...others].reduce<number | undefined>((found, place) => found ?? segmentAt(line, place), undefined);
}

/** Whether the vertices of a line lie on the track, as those of a route polygon do not. */
function followsTrack(line: readonly Point[]): boolean {
  const headings = line.slice(1).map((to, i) => headingBetween(line[i], to));
  const sharp = headings.slice(1).filter((heading, i) => Math.abs(wrapAngle(heading - headings[i])) > SHARPEST_VERTEX);
  return line.length >= FEWEST_VERTICES && sharp.length <= line.length / 10;
}

function passageAlong(
  line: readonly Point[],
  isDrawn: boolean,
  first: PickedLeg,
  second: PickedLeg,
): Passage | undefined {
  const [a, b] = [segmentOf(line, first), segmentOf(line, second)];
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
  const [back, on] = a < b ? [first, second] : [second, first];
  const [start, end] = [
    endOnLeg(line, back.leg, Math.min(a, b) + 1, -1),
    endOnLeg(line, on.leg, Math.max(a, b), 1) + 1,
  ];
  const whole = line.slice(start, end);
  const surroundings = line.slice(Math.max(start - SURROUNDING_POINTS, 0), end + SURROUNDING_POINTS);
  // A bend of one or two vertices has none that is off both legs.
  const isTelling = (from >= 0 && from <= to) || (isDrawn && followsTrack(surroundings));
  return {
    between: isTelling ? { points: a < b ? whole : whole.reverse(), surroundings, isDrawn } : undefined,
    directions: [span(stretch), { from: arrival.to, to: arrival.from }],
  };
}

/** The way from one leg to the other along the line or survey that they lie on. */
export function findPassage(project: Project, first: PickedLeg, second: PickedLeg): Passage | undefined {
  if (isSameLeg(first.leg, second.leg)) return undefined;
  const ends = ({ leg }: PickedLeg): Point[] => [leg.from, leg.to];
  const shared = ends(first).find((a) => ends(second).some((b) => distanceBetween(a, b) < 0.001));
  const own = [first, second].flatMap(({ along }) => {
    const survey = project.surveys.find((each) => keptPoints(each) === along);
    // Excluded points go along, so that they count again if they are restored.
    return along ? [{ line: survey?.points ?? along, isDrawn: !survey || !!survey.clicked }] : [];
  });
  // Sides that share a vertex have nothing else between them, even at the seam of a closed ring.
  const isAtSeam = ({ line }: (typeof own)[number]): boolean => !!shared && distanceBetween(shared, line[0]) < 0.001;
  const surveys = visibleSurveys(project).map((line) => ({ line, isDrawn: false }));
  let silent: Passage | undefined;
  for (const { line, isDrawn } of [...own.filter((each) => !isAtSeam(each)), ...surveys]) {
    const passage = passageAlong(line, isDrawn, first, second);
    if (passage?.between) return passage;
    // The sides of a polygon meet at its vertex, and their directions need no telling.
    if (!shared) silent ??= passage;
  }
  return silent;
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

/** The points that lie along one curve of a route and its two straights, in the order of travel. */
export function pointsAlongCurve({ surveys }: Project, track: SolvedTrack, curve: number): Point[] {
  const origins = originsOf(track.alignment);
  const isOn = (legs: number[]): ((distance: number) => boolean) => {
    const own = track.alignment.elements.filter((_, i) => origins[i].curve === curve || legs.includes(origins[i].leg!));
    const [from, to] = [own.at(0)?.distance ?? NaN, own.reduce((_, { distance, length }) => distance + length, NaN)];
    return (distance) => distance >= from && distance <= to;
  };
  const [isOnCurve, isOnWhole] = [isOn([]), isOn([curve, curve + 1])];
  const near = surveys
    .filter(({ hidden }) => !hidden)
    .flatMap((survey) => {
      const { distance, offset } = locateSurvey(survey, track);
      const offsets = offset.filter((_, i) => isOnCurve(distance[i]));
      return offsets.length > 0 ? [{ survey, distance, miss: medianSize(offsets) }] : [];
    })
    .sort((a, b) => a.miss - b.miss);
  return near
    .filter(
      ({ survey, miss }) => miss < near[0].miss + SAME_TRACK && survey.antennaHeight === near[0].survey.antennaHeight,
    )
    .flatMap(({ survey, distance }) => {
      const found: { point: Point; at: number }[] = [];
      distance.forEach((at, i) => isOnWhole(at) && found.push({ point: survey.points[i], at }));
      return found;
    })
    .sort((a, b) => a.at - b.at)
    .map(({ point }) => point);
}
