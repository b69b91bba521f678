import { closestSquaredDistanceXY } from 'ol/extent.js';
import { nearestOnLeg, type Point } from '../../geometry/plane.js';
import { batchesOf } from '../map/batches.js';

/** A place on a line or in a survey. */
export interface TraceHit {
  points: readonly Point[];
  /** Points that no line joins. */
  isSurvey: boolean;
  /** Of the segment that starts at this point, or in a survey of the point. */
  index: number;
  at: Point;
  distance: number;
}

/** The square of the distance to a segment, or to a point if both ends are that point. */
function squareTo(from: Point, to: Point, target: Point): number {
  const east = to[0] - from[0];
  const north = to[1] - from[1];
  const x = target[0] - from[0];
  const y = target[1] - from[1];
  const share = from === to ? 0 : Math.min(Math.max((x * east + y * north) / (east * east + north * north), 0), 1);
  return (x - share * east) ** 2 + (y - share * north) ** 2;
}

/** The nearest segment of a line, or point of a survey, within reach. */
export function hitTrace(points: readonly Point[], isSurvey: boolean, target: Point, reach: number): TraceHit[] {
  const step = isSurvey ? 0 : 1;
  let least = reach ** 2;
  let index = -1;
  for (const { first, end, extent } of batchesOf(points)) {
    if (closestSquaredDistanceXY(extent, target[0], target[1]) > least) continue;
    for (let i = first; i < end && i + step < points.length; i++) {
      // A segment without length gives NaN, and is passed over.
      const square = squareTo(points[i], points[i + step], target);
      if (square <= least) [least, index] = [square, i];
    }
  }
  if (index < 0) return [];
  const at = nearestOnLeg({ from: points[index], to: points[index + step] }, target);
  return [{ points, isSurvey, index, at, distance: Math.sqrt(least) }];
}
