import type { Point } from '../geometry/plane.js';

/** The south-west and north-east corners of the box round some points. */
export type Extent = readonly [Point, Point];

export function extentOf(groups: Iterable<readonly Point[]>): Extent {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const points of groups) {
    for (const [x, y] of points) {
      west = Math.min(west, x);
      south = Math.min(south, y);
      east = Math.max(east, x);
      north = Math.max(north, y);
    }
  }
  return [
    [west, south],
    [east, north],
  ];
}
