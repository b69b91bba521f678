import type { CurvePart } from '../curves/parts.js';
import { solveInRoom } from '../curves/room.js';
import { roomFor, type Route } from '../curves/route.js';
import { accuracyAlong } from '../digitised/between-legs.js';
import { AlignmentError, resultOrError } from '../language/error.js';
import { quantile } from '../numerics/statistics.js';
import type { Leg, Point } from '../plane.js';
import { isRailwaylike } from '../railway.js';
import { kindOfLine } from '../recovery/points/kind.js';
import { slewsFrom, type Observations } from '../surveys/curve-fit.js';
import { roundAlongLine } from './along-line.js';
import { roundAlongSurvey, roundAsRecovered } from './along-survey.js';

/** The points that lead from one leg of a corner to the other. */
export interface Passage extends Observations {
  /** A longer stretch of the same line, which shows better how the line was made. */
  surroundings: readonly Point[];
  /** Whether the points are a line's vertices, and not a survey. */
  isDrawn: boolean;
  /** For each leg: whether it is new to the track, and the RMS of its points if it was fitted to some. */
  legs: readonly { isNew: boolean; rms?: number }[];
}

/** A corner of a route, and the points that its curve may follow. It is plain data, so that a worker can be given it. */
export interface CornerToFit {
  route: Route;
  index: number;
  passage?: Passage;
  /** Sets of surveyed points that merely lie in the corner, in the order in which to try them. */
  nearby: readonly Observations[];
}

/** What takes the place of a corner's two legs and its curve. There are more of both if several curves lie there. */
export interface FittedCorner {
  legs: readonly Leg[];
  curves: readonly (readonly CurvePart[])[];
  /** Which of the nearby sets it follows, if it does not follow the passage. */
  nearby?: number;
}

/** One curve follows exact points if it keeps this near, in metres, to this share of them. */
const CLOSE = 1;
const NEARLY_ALL = 0.9;

/** Points that merely lie in the corner are taken for the track only if a curve passes this near them: an RMS in metres. */
const LARGEST_NEARBY_RMS = 1.5;

/** Fewer points than this between the legs measure nothing, however exact their line is. */
const FEWEST_MEASURING = 7;

/** Up to this many points are fitted in about a tenth of a second: if they measure a curve, and if they are a rough line's. */
const QUICK = { measuring: 500, rough: 60 };

/** Whether the points are exact and many enough to measure a curve. Otherwise what is known of railways fills in. */
function areMeasuring({ points, surroundings, isDrawn }: Passage): boolean {
  return (
    points.length >= FEWEST_MEASURING &&
    ['surveyed', 'drawn'].includes(kindOfLine(surroundings, [...surroundings.keys()], isDrawn))
  );
}

/** Whether the curve at an index is one that a railway could have. */
function isRailway(route: Route, index: number): boolean {
  const shapes = solveInRoom(roomFor(route, index), route.curves[index])?.shapes;
  return !!shapes && isRailwaylike(shapes);
}

function isClose(route: Route, index: number, observations: Observations): boolean {
  const { offset } = slewsFrom({ room: roomFor(route, index), parts: route.curves[index] }, observations)!;
  return quantile(offset.map(Math.abs), NEARLY_ALL) < CLOSE;
}

function roundAlongPassage(route: Route, index: number, passage: Passage): Route | undefined {
  const { points, surroundings, legs } = passage;
  const isMeasuring = areMeasuring(passage);
  const rms = legs.map((leg) => leg.rms);
  const surveyed = isMeasuring ? roundAlongSurvey(route, index, passage, rms)?.route : undefined;
  const measured = surveyed && isRailway(surveyed, index) ? surveyed : undefined;
  if (measured && isClose(measured, index, passage)) return measured;
  const recovered = isMeasuring ? roundAsRecovered(route, index, points) : undefined;
  if (recovered) return recovered;
  // A leg that was fitted to exact points is better known than anything that this fit could make of it.
  const areFixed = legs.map((leg) => !leg.isNew || (isMeasuring && leg.rms !== undefined));
  const accuracy = accuracyAlong(surroundings, isMeasuring);
  const drawn = resultOrError(() => roundAlongLine(route, index, { points, surroundings, accuracy, areFixed }));
  return (drawn instanceof AlignmentError ? undefined : drawn) ?? measured;
}

/** The simplest railway that the points of a corner support, if they support any. */
export function fitCorner({ route, index, passage, nearby }: CornerToFit): FittedCorner | undefined {
  const changedIn = (rounded: Route): FittedCorner => {
    const end = index + 1 + rounded.curves.length - route.curves.length;
    return { legs: rounded.legs.slice(index, end + 1), curves: rounded.curves.slice(index, end) };
  };
  const along = passage && roundAlongPassage(route, index, passage);
  if (along) return changedIn(along);
  for (const [i, observations] of nearby.entries()) {
    const fit = roundAlongSurvey(route, index, observations, []);
    if (fit && fit.rms < LARGEST_NEARBY_RMS && isRailway(fit.route, index))
      return { ...changedIn(fit.route), nearby: i };
  }
  return undefined;
}

/** Whether a corner has so many points that fitting them would keep a page waiting. */
export function takesLong({ passage, nearby }: CornerToFit): boolean {
  if (!passage) return nearby.reduce((count, { points }) => count + points.length, 0) > QUICK.measuring;
  return passage.points.length > (areMeasuring(passage) ? QUICK.measuring : QUICK.rough);
}
