import type { Project } from '../../formats/project/project.js';
import { isSameLeg } from '../../geometry/curves/corner.js';
import type { CurvePart } from '../../geometry/curves/parts.js';
import type { Room } from '../../geometry/curves/room.js';
import { roomFor, type Route } from '../../geometry/curves/route.js';
import { distanceBetween, legLength, toLocal, type Point } from '../../geometry/plane.js';
import { fitCorner, type CornerToFit, type FittedCorner } from '../../geometry/proposals/along-points.js';
import { curveForSpeed } from '../../geometry/rules/design/first-curve.js';
import { legFrames } from '../../geometry/surveys/best-fit/unknowns.js';
import { routeOf } from '../edits/items.js';
import { placeOfCurve } from '../ride/places.js';
import type { PickedLeg } from '../tool.js';
import { pointsInCorner, type PointsBetween } from './legs/between.js';
import { observationsOf } from './observations.js';

/** More points would not change a first proposal. */
const MOST_POINTS = 2000;

export interface Proposal {
  /** With the curve in it, and with further curves after it if the points hold several. */
  route: Route;
  parts: readonly CurvePart[];
  /** The points that it follows. */
  points: readonly Point[];
}

/** Leaves half of a leg to a corner that is still to be rounded, if the curve can do without it. */
function proposeFromRoom(project: Project, track: string, index: number): CurvePart[] | undefined {
  const { route } = routeOf(project, track);
  const room = roomFor(route, index);
  const spare = (curve: number, leg: number): number =>
    route.curves[curve]?.length === 0 ? legLength(route.legs[leg]) / 2 : 0;
  const modest = {
    ...room,
    earliestStart: room.earliestStart + spare(index - 1, index),
    latestEnd: room.latestEnd - spare(index + 1, index + 1),
  };
  return curveForSpeed(placeOfCurve(project, track, index).site, [modest, room]);
}

/** The points that the room holds: a line may follow a leg on into the next curve. */
function withinRoom({ corner, earliestStart, latestEnd }: Room, points: readonly Point[]): readonly Point[] {
  const [entry, exit] = legFrames(corner);
  const first = points.findIndex((point) => toLocal(entry, point)[0] > earliestStart - 0.001);
  const last = points.findLastIndex((point) => toLocal(exit, point)[0] < latestEnd + 0.001);
  return points.slice(Math.max(first, 0), last + 1);
}

/** A corner of a track, with the points that lead from leg to leg or else the surveyed points that lie in it. */
export function cornerToFit(
  project: Project,
  track: string,
  index: number,
  between?: PointsBetween,
  picks: readonly PickedLeg[] = [],
): CornerToFit {
  const { route } = routeOf(project, track);
  const room = roomFor(route, index);
  const observe = (points: readonly Point[]): ReturnType<typeof observationsOf> =>
    observationsOf(project, points, MOST_POINTS);
  const observations = observe(between ? withinRoom(room, between.points) : []);
  if (!between || observations.points.length === 0)
    return { route, index, nearby: pointsInCorner(project, room).map(observe) };
  const legs = [index, index + 1].map((i) => {
    const pick = picks.find(({ leg }) => isSameLeg(leg, route.legs[i]));
    return { isNew: !!pick && !pick.route, rms: pick?.fit?.rms };
  });
  const surroundings = observationsOf(project, between.surroundings, Infinity).points;
  return { route, index, passage: { ...observations, surroundings, isDrawn: between.isDrawn, legs }, nearby: [] };
}

/** The curve that was fitted to a corner's points or, if there is none, one from the speed and the room. */
export function proposalFrom(
  project: Project,
  track: string,
  { route, index }: CornerToFit,
  fitted: FittedCorner | undefined,
  between?: PointsBetween,
): Proposal | undefined {
  if (!fitted) {
    const parts = proposeFromRoom(project, track, index);
    return parts && { route: { ...route, curves: route.curves.with(index, parts) }, parts, points: [] };
  }
  // A leg that has not moved stays the same object, even if it has been to a worker and back.
  const old = route.legs.slice(index, index + 2);
  const legs = fitted.legs.map((leg) => old.find((each) => JSON.stringify(each) === JSON.stringify(leg)) ?? leg);
  const rounded = {
    legs: route.legs.toSpliced(index, 2, ...legs),
    curves: route.curves.toSpliced(index, 1, ...fitted.curves),
  };
  const points =
    fitted.nearby === undefined ? between!.points : pointsInCorner(project, roomFor(route, index))[fitted.nearby];
  const room = roomFor(rounded, index);
  // Of several curves, the first has the points up to the one that is nearest to the start of the second.
  const gaps = fitted.curves.length > 1 ? points.map((point) => distanceBetween(point, legs[1].to)) : [];
  const end = gaps.reduce((nearest, gap, i) => (gap < gaps[nearest] ? i : nearest), points.length - 1);
  return { route: rounded, parts: fitted.curves[0], points: withinRoom(room, points.slice(0, end + 1)) };
}

/** A curve for a corner: along the points that lead from leg to leg, along survey points in it, or from speed and room. */
export function firstProposal(
  project: Project,
  track: string,
  index: number,
  between?: PointsBetween,
  picks?: readonly PickedLeg[],
): Proposal | undefined {
  const corner = cornerToFit(project, track, index, between, picks);
  return proposalFrom(project, track, corner, fitCorner(corner), between);
}
