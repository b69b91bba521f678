import type { Project } from '../../formats/project/project.js';
import { isSameLeg } from '../../geometry/curves/corner.js';
import { kindOf } from '../../geometry/curves/kinds.js';
import type { CurvePart } from '../../geometry/curves/parts.js';
import type { Room } from '../../geometry/curves/room.js';
import { roomFor, type Route } from '../../geometry/curves/route.js';
import { distanceBetween, legLength, toLocal, type Leg, type Point } from '../../geometry/plane.js';
import { curveForSpeed } from '../../geometry/rules/design/first-curve.js';
import { roundAndRefit } from '../../geometry/surveys/best-fit/rounding.js';
import { withoutTokenTransitions } from '../../geometry/surveys/best-fit/token-transitions.js';
import {
  FIXED_LEGS,
  legFrames,
  parametersOf,
  routeWith,
  type Freedom,
} from '../../geometry/surveys/best-fit/unknowns.js';
import { fitCurve } from '../../geometry/surveys/curve-fit.js';
import { followPoints } from '../../geometry/surveys/curve-guess.js';
import { routeOf } from '../edits/items.js';
import { placeOfCurve } from '../ride/places.js';
import type { PickedLeg } from '../tool.js';
import { pointsInCorner } from './legs/between.js';
import { observationsOf } from './observations.js';

/** Points that merely lie in the corner are taken for the track only if a curve passes this near them, in metres. */
const LARGEST_STRAY_RMS = 1.5;

/** A fit may move a leg's ends this far, in metres, and ten times the RMS of the leg's own points. */
const LEG_SWAY = 0.1;

/** In metres. A fit that ends in a sharper arc has folded itself into a corner, and is no track. */
const LEAST_RADIUS = 10;

/** The second click should not have to wait for more. */
const MOST_POINTS = 2000;

export interface Proposal {
  /** With the curve in it. */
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

/** How far a fit has moved the ends of a leg. */
function swayOf(leg: Leg, moved: Leg): number {
  return Math.max(distanceBetween(leg.from, moved.from), distanceBetween(leg.to, moved.to));
}

/** The points that the room holds: a line may follow a leg on into the next curve. */
function withinRoom({ corner, earliestStart, latestEnd }: Room, points: readonly Point[]): readonly Point[] {
  const [entry, exit] = legFrames(corner);
  const first = points.findIndex((point) => toLocal(entry, point)[0] > earliestStart - 0.001);
  const last = points.findLastIndex((point) => toLocal(exit, point)[0] < latestEnd + 0.001);
  return points.slice(Math.max(first, 0), last + 1);
}

/** The best curve along some points, in values as tidy as they allow. Legs that were fitted to them move with it. */
function proposeAlong(
  project: Project,
  route: Route,
  index: number,
  points: readonly Point[],
  picks: readonly PickedLeg[],
): (Proposal & { rms: number }) | undefined {
  const room = roomFor(route, index);
  const observations = observationsOf(project, points, MOST_POINTS);
  const followed = followPoints(room, observations.points);
  if (!followed) return undefined;
  const parameters = parametersOf(followed.parts, kindOf(followed.parts, room.corner.hand) === 'symmetric');
  const refined = (legs: Freedom['legs']): Route | undefined => {
    const freedom = { parameters, legs };
    const fitted = fitCurve({ room, parts: followed.parts }, observations, freedom);
    if (!fitted) return undefined;
    const [curve, free] = withoutTokenTransitions(fitted, observations, freedom);
    return routeWith(route, index, roundAndRefit(curve, observations, free, false), legs);
  };
  const runs = [index, index + 1].map(
    (i) => picks.find(({ leg, fit }) => fit && !room.corner.parallel && isSameLeg(leg, route.legs[i]))?.fit,
  );
  const together = runs.some(Boolean) ? refined([!!runs[0], !!runs[1]]) : undefined;
  // Where one curve cannot follow the points, it would drag the legs off their straights.
  const stays =
    together &&
    runs.every((run, i) => !run || swayOf(route.legs[index + i], together.legs[index + i]) < LEG_SWAY + 10 * run.rms);
  const best = stays ? together : refined(FIXED_LEGS);
  return best && { route: best, parts: best.curves[index], points, rms: followed.rms };
}

/** A curve for a corner: along the points that lead from leg to leg, along survey points in it, or from speed and room. */
export function firstProposal(
  project: Project,
  track: string,
  index: number,
  along: readonly Point[] = [],
  picks: readonly PickedLeg[] = [],
): Proposal | undefined {
  const { route } = routeOf(project, track);
  const room = roomFor(route, index);
  const followed = proposeAlong(project, route, index, withinRoom(room, along), picks);
  if (followed?.parts.every((part) => part.type !== 'arc' || part.radius >= LEAST_RADIUS)) return followed;
  for (const points of pointsInCorner(project, room)) {
    const fit = proposeAlong(project, route, index, points, []);
    if (fit && fit.rms < LARGEST_STRAY_RMS) return fit;
  }
  const parts = proposeFromRoom(project, track, index);
  return parts && { route: { ...route, curves: route.curves.with(index, parts) }, parts, points: [] };
}
