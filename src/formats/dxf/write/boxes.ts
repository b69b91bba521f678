import type { Box } from '../../../geometry/boxes.js';
import { distanceBetween, headingBetween, toWorld, type Frame, type Point } from '../../../geometry/plane.js';
import type { Extent } from '../../extent.js';

/** The box that runs ahead of a frame, whose point is the middle of its near end. */
export function boxAhead(frame: Frame, width: number, height: number): Box {
  const [x, y] = toWorld(frame, width / 2);
  const [cos, sin] = [Math.cos(frame.heading), Math.sin(frame.heading)];
  return { x, y, cos, sin, halfWidth: width / 2, halfHeight: height / 2 };
}

export function segmentBox(from: Point, to: Point): Box {
  return boxAhead({ point: from, heading: headingBetween(from, to) }, distanceBetween(from, to), 0);
}

export function squareAround([x, y]: Point, halfSide: number): Box {
  return { x, y, cos: 1, sin: 0, halfWidth: halfSide, halfHeight: halfSide };
}

export function boundsOf({ x, y, cos, sin, halfWidth, halfHeight }: Box): Extent {
  const east = Math.abs(cos) * halfWidth + Math.abs(sin) * halfHeight;
  const north = Math.abs(sin) * halfWidth + Math.abs(cos) * halfHeight;
  return [
    [x - east, y - north],
    [x + east, y + north],
  ];
}
