import { alignElements, elementIndexAt } from '../geometry/alignment.js';
import { placedShapeOf, type PlacedShape } from '../geometry/elements/element.js';
import { pathOf } from '../geometry/elements/path.js';
import { sharpestCurvature } from '../geometry/elements/shape.js';
import { distanceBetween, headingBetween, toWorld, type Point } from '../geometry/plane.js';
import type { Track } from './track.js';

/** In metres. Over less, the rounding of a transformation would show in an element's scale and heading. */
const SHORTEST_BASELINE = 1;

/** Scale differs between systems, so each element is stretched to end where its end has gone. */
export function movedChain(elements: readonly PlacedShape[], move: (point: Point) => Point): PlacedShape[] {
  return elements.map(({ shape, start }) => {
    // Half a loop's length away lies a better baseline than its end.
    const reach: Point =
      shape.length < SHORTEST_BASELINE
        ? [SHORTEST_BASELINE, 0]
        : pathOf(shape)(Math.min(shape.length, 2 / sharpestCurvature(shape))).point;
    const [from, to] = [move(start.point), move(toWorld(start, ...reach))];
    const scale = distanceBetween(from, to) / Math.hypot(...reach);
    const { length, startCurvature, endCurvature } = shape;
    return {
      shape: {
        ...shape,
        length: length * scale,
        startCurvature: startCurvature / scale,
        endCurvature: endCurvature / scale,
      },
      start: { point: from, heading: headingBetween(from, to) - Math.atan2(reach[1], reach[0]) },
    };
  });
}

/** The same track in another system, without its design. Its chainage starts and breaks at the same places. */
export function transformedTrack({ name, alignment, chainage }: Track, move: (point: Point) => Point): Track {
  const moved = alignElements(movedChain(alignment.elements.map(placedShapeOf), move));
  const equations = chainage?.equations?.map(({ distance, ahead }) => {
    const index = elementIndexAt(alignment.elements, distance);
    const [before, after] = [alignment.elements[index], moved.elements[index]];
    return { distance: after.distance + ((distance - before.distance) * after.length) / before.length, ahead };
  });
  return { name, alignment: moved, chainage: chainage && { ...chainage, ...(equations && { equations }) } };
}
