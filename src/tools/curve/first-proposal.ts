import type { Project } from '../../formats/project/project.js';
import type { CurvePart } from '../../geometry/curves/parts.js';
import { proposeCurve } from '../../geometry/curves/proposal.js';
import { roomFor, type Route } from '../../geometry/curves/route.js';
import { legLength, type Point } from '../../geometry/plane.js';
import { followPoints } from '../../geometry/surveys/curve-guess.js';
import { pointsInCorner } from './between.js';

/** Points that merely lie in the corner are taken for the track only if a curve passes this near them, in metres. */
const LARGEST_STRAY_RMS = 1.5;

export interface Proposal {
  parts: CurvePart[];
  /** The points that it follows. */
  points: readonly Point[];
}

/** Leaves half of a leg to a corner that is still to be rounded, if the curve can do without it. */
function proposeFromRoom(route: Route, index: number): CurvePart[] | undefined {
  const room = roomFor(route, index);
  const spare = (curve: number, leg: number): number =>
    route.curves[curve]?.length === 0 ? legLength(route.legs[leg]) / 2 : 0;
  const modest = {
    ...room,
    earliestStart: room.earliestStart + spare(index - 1, index),
    latestEnd: room.latestEnd - spare(index + 1, index + 1),
  };
  return proposeCurve(modest) ?? proposeCurve(room);
}

/** A curve for a corner: along the points between its legs, along survey points in it, or else from the room. */
export function firstProposal(
  project: Project,
  route: Route,
  index: number,
  between: readonly Point[] = [],
): Proposal | undefined {
  const room = roomFor(route, index);
  const followed = followPoints(room, between);
  if (followed) return { parts: followed.parts, points: between };
  for (const points of pointsInCorner(project, room)) {
    const fit = followPoints(room, points);
    if (fit && fit.rms < LARGEST_STRAY_RMS) return { parts: fit.parts, points };
  }
  const parts = proposeFromRoom(route, index);
  return parts && { parts, points: [] };
}
