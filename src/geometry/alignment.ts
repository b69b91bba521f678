import { elementPose, placeElement, placeInChain, type Element, type PlacedShape } from './elements/element.js';
import { nearestOnElements, type Location } from './elements/nearest.js';
import { LARGEST_TURN, TRANSITION_TYPES } from './elements/path.js';
import { isTransition, sharpestCurvature, type ArcSettings, type ElementShape, type Pose } from './elements/shape.js';
import { checkNotNegative, checkNumber, checkPoint, checkPositive, geometryError } from './language/checks.js';
import { LENGTH_TOLERANCE, type Frame, type Point } from './plane.js';

/** The exact geometry of one track. */
export interface Alignment {
  readonly elements: readonly Element[];
  readonly length: number;
  /** At a joint, the pose of the element that starts there. */
  poseAt(distance: number): Pose;
  /** The nearest place on the track. Beyond its ends that is the end, and `offset` is the distance from it. */
  locate(point: Point): Location;
}

/** The index of the element that holds a distance. */
export function elementIndexAt(elements: readonly Element[], distance: number): number {
  let [low, high] = [0, elements.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (elements[middle].distance <= distance) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** An alignment of elements that each keep their own start. */
export function assemble(placed: readonly PlacedShape[]): Alignment {
  if (placed.length === 0) throw geometryError('no-elements');
  let length = 0;
  const elements = placed.map((item) => {
    const element = placeElement(item, length);
    length += element.length;
    return element;
  });
  return {
    elements,
    length,
    poseAt(distance) {
      checkNumber(distance, 'distance');
      const within = Math.min(Math.max(distance, 0), length);
      if (Math.abs(distance - within) > LENGTH_TOLERANCE) {
        throw geometryError('distance-outside', { distance, length }, { quantity: 'distance', value: within });
      }
      const element = elements[elementIndexAt(elements, within)];
      return elementPose(element, Math.min(within - element.distance, element.length));
    },
    locate(point) {
      checkPoint(point);
      return nearestOnElements(elements, point);
    },
  };
}

export function checkType(part: { type: string }): void {
  if (!part || (isTransition(part) && !(TRANSITION_TYPES as readonly string[]).includes(part.type))) {
    throw geometryError('unknown-type', { type: String(part?.type) });
  }
}

export function checkSettings({ cant, speed, widening }: ArcSettings): void {
  checkNotNegative(cant ?? 0, 'cant');
  checkNotNegative(widening ?? 0, 'widening');
  if (speed !== undefined) checkPositive(speed, 'speed');
}

function curvaturesSuit({ type, startCurvature, endCurvature }: ElementShape): boolean {
  if (type === 'straight') return startCurvature === 0 && endCurvature === 0;
  if (type === 'arc') return startCurvature !== 0 && startCurvature === endCurvature;
  return type !== 'cubic-parabola' || (startCurvature === 0) !== (endCurvature === 0);
}

function checkShape(shape: ElementShape, index: number): void {
  checkType(shape);
  checkSettings(shape);
  checkPositive(shape.length, 'length');
  checkNumber(shape.startCurvature, 'curvature');
  checkNumber(shape.endCurvature, 'curvature');
  if (!curvaturesSuit(shape)) throw geometryError('curvature-mismatch', { element: index + 1, type: shape.type });
  if (sharpestCurvature(shape) * shape.length > LARGEST_TURN) {
    throw geometryError('too-many-turns', { element: index + 1, most: LARGEST_TURN / (2 * Math.PI) });
  }
}

function checkFrame(frame: Frame): void {
  checkPoint(frame?.point);
  checkNumber(frame.heading, 'heading');
}

/** As `assemble`, for elements that come from outside. */
export function alignElements(placed: readonly PlacedShape[]): Alignment {
  placed.forEach(({ shape, start }, i) => {
    checkFrame(start);
    checkShape(shape, i);
  });
  return assemble(placed);
}

/** Lays elements end to end from a point and a heading. */
export function chainElements(start: Frame, shapes: readonly ElementShape[]): Alignment {
  checkFrame(start);
  shapes.forEach(checkShape);
  return assemble(placeInChain(start, shapes));
}
