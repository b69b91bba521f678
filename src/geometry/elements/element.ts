import { compose, ORIGIN, wrapAngle, type Frame, type Point } from '../plane.js';
import { courseOf, shareCourse } from './course.js';
import type { Pieces } from './pieces.js';
import { shapeOf, type ElementShape, type Pose } from './shape.js';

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

export function placeElement({ shape, start }: PlacedShape, distance: number): Element {
  const course = courseOf(shape);
  const end = compose(start, course.end);
  const element = shapeOf(shape) as Element;
  // Spreading the shape into a literal takes several times as long.
  element.distance = distance;
  element.start = start.point;
  element.end = end.point;
  element.startHeading = wrapAngle(start.heading);
  element.endHeading = wrapAngle(end.heading);
  shareCourse(element, course);
  return element;
}

/** Lays shapes end to end. Summing near the origin keeps the rounding of large coordinates from building up. */
export function placeInChain(start: Frame, shapes: readonly ElementShape[]): PlacedShape[] {
  let local = ORIGIN;
  return shapes.map((shape) => {
    const placed = { shape, start: compose(start, local) };
    local = compose(local, courseOf(shape).end);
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

/** An element's poses, for those who ask for many. */
export class ElementPoses {
  readonly #pieces: Pieces;
  readonly #cos: number;
  readonly #sin: number;

  constructor(private readonly element: Element) {
    this.#pieces = courseOf(element).pieces;
    this.#cos = Math.cos(element.startHeading);
    this.#sin = Math.sin(element.startHeading);
  }

  /** At a distance from the element's own start, which is held between its ends. */
  at(distance: number): Pose {
    const { start, startHeading, length } = this.element;
    const { point, heading, curvature } = this.#pieces.poseAt(Math.min(Math.max(distance, 0), length));
    return {
      point: [
        start[0] + (point[0] * this.#cos - point[1] * this.#sin),
        start[1] + (point[0] * this.#sin + point[1] * this.#cos),
      ],
      heading: wrapAngle(startHeading + heading),
      curvature,
    };
  }
}

/** The pose at a distance from the element's own start. */
export function elementPose(element: Element, distance: number): Pose {
  return new ElementPoses(element).at(distance);
}
