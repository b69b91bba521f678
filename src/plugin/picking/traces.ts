import Flatbush from 'flatbush';
import { distanceBetween, nearestOnLeg, type Point } from '../../geometry/plane.js';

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

const indexes = new WeakMap<readonly Point[], Flatbush>();

/** Shorter traces are searched faster than they are indexed. */
const LEAST_INDEXED = 200;

function candidates(points: readonly Point[], isSurvey: boolean, [x, y]: Point, reach: number): number[] {
  const count = points.length - (isSurvey ? 0 : 1);
  if (count < LEAST_INDEXED) return Array.from({ length: count }, (_, i) => i);
  let index = indexes.get(points);
  if (!index) {
    indexes.set(points, (index = new Flatbush(count)));
    for (let i = 0; i < count; i++) {
      const [a, b] = [points[i], points[isSurvey ? i : i + 1]];
      index.add(Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1]));
    }
    index.finish();
  }
  return index.search(x - reach, y - reach, x + reach, y + reach);
}

/** The nearest segment of a line, or point of a survey, within reach. */
export function hitTrace(points: readonly Point[], isSurvey: boolean, target: Point, reach: number): TraceHit[] {
  let best: TraceHit | undefined;
  for (const index of candidates(points, isSurvey, target, reach)) {
    const leg = { from: points[index], to: points[isSurvey ? index : index + 1] };
    if (!isSurvey && distanceBetween(leg.from, leg.to) === 0) continue;
    const at = nearestOnLeg(leg, target);
    const distance = distanceBetween(at, target);
    if (distance <= (best?.distance ?? reach)) best = { points, isSurvey, index, at, distance };
  }
  return best ? [best] : [];
}
