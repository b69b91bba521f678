import { distanceBetween, toLocal, type Point } from '../plane.js';
import { localPath, startFrame, type Element } from './element.js';
import { sharpestCurvature, type Path } from './shape.js';

/** A place along a track, and how far to its left something lies. */
export interface Location {
  distance: number;
  offset: number;
}

/** A stretch that turns by no more than this, in radians, holds one foot of a perpendicular at most. */
const STRETCH_TURN = 0.25;

/** Newton's method on the along-track miss, falling back on bisection. `target` lies abeam of the stretch. */
function footBetween(path: Path, target: Point, low: number, high: number, guess: number): Location {
  let distance = guess;
  for (let step = 0; ; step++) {
    const pose = path(distance);
    const [ahead, offset] = toLocal(pose, target);
    if (Math.abs(ahead) < 1e-10 || step === 60) return { distance, offset };
    if (ahead > 0) low = distance;
    else high = distance;
    const next = distance + ahead / (1 - pose.curvature * offset);
    distance = next > low && next < high ? next : (low + high) / 2;
  }
}

function nearestOnElement(element: Element, point: Point): Location {
  const path = localPath(element);
  const target = toLocal(startFrame(element), point);
  const count = Math.max(1, Math.ceil((sharpestCurvature(element) * element.length) / STRETCH_TURN));
  const atEnd = (distance: number, [ahead, left]: Point): Location => ({
    distance,
    offset: Math.hypot(ahead, left) * (left < 0 ? -1 : 1),
  });

  let best: Location | undefined = target[0] <= 0 ? atEnd(0, target) : undefined;
  const offer = (location: Location): void => {
    if (!best || Math.abs(location.offset) < Math.abs(best.offset)) best = location;
  };
  let before = target;
  for (let i = 1; i <= count; i++) {
    const [low, high] = [(element.length * (i - 1)) / count, (element.length * i) / count];
    const after = toLocal(path(high), target);
    if (before[0] > 0 && after[0] <= 0) {
      offer(footBetween(path, target, low, high, low + ((high - low) * before[0]) / (before[0] - after[0])));
    }
    before = after;
  }
  if (before[0] > 0) offer(atEnd(element.length, before));
  return best!;
}

/** No point of an element is nearer than this: it lies within the ellipse that has its ends as foci. */
function leastDistance(element: Element, point: Point): number {
  return (distanceBetween(element.start, point) + distanceBetween(element.end, point) - element.length) / 2;
}

export function nearestOnElements(elements: readonly Element[], point: Point): Location {
  const bounds = elements.map((element) => leastDistance(element, point));
  const likeliest = bounds.reduce((best, bound, i) => (bound < bounds[best] ? i : best), 0);
  const search = (element: Element): Location => {
    const { distance, offset } = nearestOnElement(element, point);
    return { distance: element.distance + distance, offset };
  };
  let best = search(elements[likeliest]);
  elements.forEach((element, i) => {
    if (i === likeliest || bounds[i] > Math.abs(best.offset)) return;
    const location = search(element);
    if (Math.abs(location.offset) < Math.abs(best.offset)) best = location;
  });
  return best;
}
