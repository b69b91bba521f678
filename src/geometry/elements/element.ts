import { compose, ORIGIN, toWorld, wrapAngle, type Frame, type Point } from '../plane.js';
import { pathOf } from './path.js';
import { shapeOf, type ElementShape, type Path, type Pose } from './shape.js';

export interface PlacedShape {
  shape: ElementShape;
  start: Frame;
}

/** An element of an alignment. */
export interface Element extends ElementShape {
  /** From the start of the alignment to the start of the element. */
  distance: number;
  start: Point;
  end: Point;
  startHeading: number;
  endHeading: number;
}

const paths = new WeakMap<Element, Path>();

/** An element's path, prepared once. */
export function localPath(element: Element): Path {
  let path = paths.get(element);
  if (!path) paths.set(element, (path = pathOf(element)));
  return path;
}

export function placeElement({ shape, start }: PlacedShape, distance: number): Element {
  const path = pathOf(shape);
  const end = compose(start, path(shape.length));
  const element: Element = {
    ...shapeOf(shape),
    distance,
    start: start.point,
    end: end.point,
    startHeading: wrapAngle(start.heading),
    endHeading: wrapAngle(end.heading),
  };
  paths.set(element, path);
  return element;
}

/** Lays shapes end to end. Summing near the origin keeps the rounding of large coordinates from building up. */
export function placeInChain(start: Frame, shapes: readonly ElementShape[]): PlacedShape[] {
  let local = ORIGIN;
  return shapes.map((shape) => {
    const placed = { shape, start: compose(start, local) };
    local = compose(local, pathOf(shape)(shape.length));
    return placed;
  });
}

/** An element as it is stored: without what can be worked out again. */
export function placedShapeOf(element: Element): PlacedShape {
  return { shape: shapeOf(element), start: startFrame(element) };
}

export function startFrame(element: Element): Frame {
  return { point: element.start, heading: element.startHeading };
}

export function endFrame(element: Element): Frame {
  return { point: element.end, heading: element.endHeading };
}

/** The pose at a distance from the element's own start. */
export function elementPose(element: Element, distance: number): Pose {
  const { point, heading, curvature } = localPath(element)(distance);
  return {
    point: toWorld(startFrame(element), ...point),
    heading: wrapAngle(element.startHeading + heading),
    curvature,
  };
}
