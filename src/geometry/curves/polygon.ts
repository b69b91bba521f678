import { intersect, legFrame, LENGTH_TOLERANCE, toLocal, type Leg, type Point } from '../plane.js';
import { cornerOf } from './corner.js';
import { handOf, isArc, isOpenArc, type CurvePart } from './parts.js';
import type { Route } from './route.js';

/** Where two legs meet, if their curve is one that hangs on that vertex: not a loop, and not pinned to a leg's end. */
function vertexOf(first: Leg, second: Leg, parts: readonly CurvePart[]): Point | undefined {
  const { hand, inLine } = cornerOf(first, second);
  if (inLine) return first.to;
  const isLoop = parts.length > 0 && parts.filter(isArc).every((arc) => handOf(arc, hand) !== hand);
  if (isLoop || parts.filter(isOpenArc).length > 1) return undefined;
  const vertex = intersect(legFrame(first), legFrame(second));
  if (!vertex) return undefined;
  const frame = legFrame(second);
  const spans = [toLocal(legFrame(first), vertex)[0], toLocal({ ...frame, point: vertex }, second.to)[0]];
  return spans.every((span) => span > LENGTH_TOLERANCE) ? vertex : undefined;
}

export function touches(first: Leg, second: Leg): boolean {
  return first.to[0] === second.from[0] && first.to[1] === second.from[1];
}

/** The same route with its legs run out, or cut back, to their vertices. */
export function asPolygon({ legs, curves }: Route): Route {
  const sides = [...legs];
  curves.forEach((parts, i) => {
    const vertex = touches(sides[i], sides[i + 1]) ? undefined : vertexOf(sides[i], sides[i + 1], parts);
    if (vertex) sides.splice(i, 2, { ...sides[i], to: vertex }, { ...sides[i + 1], from: vertex });
  });
  return { legs: sides, curves };
}

/** A route through points, with no curves yet. */
export function routeThrough(points: readonly Point[]): Route {
  const legs = points.slice(1).map((to, i) => ({ from: points[i], to }));
  return { legs, curves: legs.slice(1).map(() => []) };
}
