import { kindOf } from '../curves/kinds.js';
import { roomFor, type Route } from '../curves/route.js';
import { AlignmentError, resultOrError } from '../language/error.js';
import { distanceBetween, type Leg, type Point } from '../plane.js';
import { fitSurvey } from '../recovery/survey-fit.js';
import { roundAndRefit } from '../surveys/best-fit/rounding.js';
import { withoutTokenTransitions } from '../surveys/best-fit/token-transitions.js';
import { FIXED_LEGS, parametersOf, routeWith, type Freedom } from '../surveys/best-fit/unknowns.js';
import { fitCurve, type Observations } from '../surveys/curve-fit.js';
import { followPoints } from '../surveys/curve-guess.js';
import { roundAsRailway } from './on-railway.js';

/** However exact the points are, a proposal is taken to be good to this many metres. */
const LEAST_RMS = 0.02;

/** A fit may move a leg's ends this far, in metres, and ten times the RMS of the leg's own points. */
const LEG_SWAY = 0.1;

/** How far a fit has moved the ends of a leg. */
function swayOf(leg: Leg, moved: Leg): number {
  return Math.max(distanceBetween(leg.from, moved.from), distanceBetween(leg.to, moved.to));
}

/**
 * The route with its corner at `index` rounded by the best curve along surveyed points, in values as tidy as they allow.
 * A leg that was itself fitted to the points has their RMS in `legRms`, and moves with the curve.
 */
export function roundAlongSurvey(
  route: Route,
  index: number,
  observations: Observations,
  legRms: readonly (number | undefined)[],
): { route: Route; rms: number } | undefined {
  const room = roomFor(route, index);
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
  const isFree = [0, 1].map((i) => legRms[i] !== undefined && !room.corner.parallel);
  const together = isFree.includes(true) ? refined([isFree[0], isFree[1]]) : undefined;
  // Where one curve cannot follow the points, it would drag the legs off their straights.
  const stays = (i: number): boolean =>
    swayOf(route.legs[index + i], together!.legs[index + i]) < LEG_SWAY + 10 * (legRms[i] ?? 0);
  const best = together && [0, 1].every(stays) ? together : refined(FIXED_LEGS);
  return best && { route: best, rms: followed.rms };
}

/** The route with its corner at `index` rounded by all the curves that a recovery finds in surveyed points. */
export function roundAsRecovered(route: Route, index: number, points: readonly Point[]): Route | undefined {
  const recovery = resultOrError(() => fitSurvey(points, new Map(), undefined, () => undefined));
  if (recovery instanceof AlignmentError || recovery.sections.length > 1) return undefined;
  const { alignment, rms } = recovery;
  const isWhole = [0, alignment.length].every((distance) => alignment.poseAt(distance).curvature === 0);
  return isWhole ? roundAsRailway(route, index, alignment, Math.max(rms, LEAST_RMS)) : undefined;
}
