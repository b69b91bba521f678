import { LENGTH_TOLERANCE } from '../plane.js';
import type { Corner } from './corner.js';
import type { CurvePart } from './parts.js';
import { isObstacle, solveCurve, type SolvedCurve } from './solver.js';

/** A corner, with the stretch of its legs that the neighbouring curves leave free. */
export interface Room {
  corner: Corner;
  /** Bounds for a solved curve's `start` and `end`. */
  earliestStart: number;
  latestEnd: number;
}

/** How far a curve reaches beyond its room, or 0. */
export function overrun(room: Room, curve: SolvedCurve): number {
  return Math.max(0, room.earliestStart - curve.start, curve.end - room.latestEnd);
}

/** The curve, if it can be built in the room. */
export function solveInRoom(room: Room, parts: readonly CurvePart[]): SolvedCurve | undefined {
  const curve = solveCurve(room.corner, parts);
  return !isObstacle(curve) && overrun(room, curve) <= LENGTH_TOLERANCE ? curve : undefined;
}
