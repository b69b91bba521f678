import Flatbush from 'flatbush';
import { toLocal, toWorld, type Frame, type Point } from '../../../geometry/plane.js';
import { extentOf } from '../../extent.js';

/** Finds where polylines cross the perpendicular through a frame: as offsets to its left, up to `reach` either way. */
export type CrossingFinder = (frame: Frame, reach: number) => number[];

/** A track that ends this near to the perpendicular, in metres, is in a label's way too. */
const SLACK = 3;

export function crossingFinder(polylines: readonly (readonly Point[])[]): CrossingFinder {
  const chords = polylines.flatMap((points) => points.slice(1).map((to, i) => [points[i], to]));
  const index = new Flatbush(chords.length);
  for (const chord of chords) {
    const [min, max] = extentOf([chord]);
    index.add(min[0] - SLACK, min[1] - SLACK, max[0] + SLACK, max[1] + SLACK);
  }
  index.finish();

  return (frame, reach) => {
    const [min, max] = extentOf([[toWorld(frame, 0, -reach), toWorld(frame, 0, reach)]]);
    return index.search(...min, ...max).flatMap((i) => {
      const [from, to] = chords[i].map((point) => toLocal(frame, point));
      const share = Math.min(Math.max(from[0] / (from[0] - to[0]) || 0, 0), 1);
      const [ahead, left] = [0, 1].map((axis) => from[axis] + share * (to[axis] - from[axis]));
      return Math.abs(ahead) <= SLACK && Math.abs(left) <= reach ? left : [];
    });
  };
}
