import { ElementPoses, placeElement, placeInChain, type Element, type PlacedShape } from './elements/element.js';
import { checkFairness } from './elements/fairness.js';
import type { Location } from './elements/nearest.js';
import { LARGEST_TURN, TRANSITION_TYPES } from './elements/path.js';
import {
  isTransition,
  shapeOf,
  sharpestCurvature,
  type ArcSettings,
  type ElementShape,
  type Pose,
} from './elements/shape.js';
import { stripTreeOf, type StripTree } from './elements/strip-tree.js';
import {
  checkArgument,
  checkNotNegative,
  checkNumber,
  checkPoint,
  checkPositive,
  geometryError,
} from './language/checks.js';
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

/** False for a copy that has been through JSON, and lost its methods. */
export function isAlignment(value: Alignment | undefined): boolean {
  return typeof value?.poseAt === 'function' && value.elements?.length > 0;
}

/** The index of the element that holds a distance. */
export function elementIndexAt(
  elements: readonly { distance: number }[],
  distance: number,
  low = 0,
  high = elements.length - 1,
): number {
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (elements[middle].distance <= distance) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Equal stretches of a track, this many for each element, narrow the search for a distance to one or two. */
const STRETCHES_PER_ELEMENT = 4;

/** For each stretch, the index of the last element that starts in an earlier one. */
function stretchStarts(elements: readonly Element[], length: number): Int32Array {
  const starts = new Int32Array(STRETCHES_PER_ELEMENT * elements.length + 2);
  const stretch = length / (starts.length - 2);
  elements.forEach(({ distance }, i) => {
    const end = elements[i + 1]?.distance ?? 2 * length;
    starts.fill(i, i && Math.floor(distance / stretch) + 1, Math.floor(end / stretch) + 1);
  });
  return starts;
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
  const poses = new Array<ElementPoses | undefined>(elements.length).fill(undefined);
  const starts = stretchStarts(elements, length);
  let tree: StripTree | undefined;
  return {
    elements,
    length,
    poseAt(distance) {
      if (!(typeof distance === 'number' && distance >= -LENGTH_TOLERANCE && distance <= length + LENGTH_TOLERANCE)) {
        checkNumber(distance, 'distance');
        const remedy = { quantity: 'distance', value: distance < 0 ? 0 : length } as const;
        throw geometryError('distance-outside', { distance, length }, remedy);
      }
      const stretch = Math.min(Math.max(distance / (length / (starts.length - 2)), 0), starts.length - 2) | 0;
      const index = elementIndexAt(elements, distance, starts[stretch], starts[stretch + 1]);
      const element = elements[index];
      return (poses[index] ??= new ElementPoses(element)).at(distance - element.distance);
    },
    locate(point) {
      checkPoint(point);
      return (tree ??= stripTreeOf(elements)).locate(point);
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
  if (type === 'ph-quintic') return startCurvature !== endCurvature;
  if (type === 'c-bezier') return startCurvature !== 0 && endCurvature !== 0;
  return type !== 'cubic-parabola' || (startCurvature === 0) !== (endCurvature === 0);
}

function checkShape(shape: ElementShape, index: number): void {
  if (shape?.type !== 'c-bezier') checkType(shape);
  checkSettings(shape);
  checkPositive(shape.length, 'length');
  checkNumber(shape.startCurvature, 'curvature');
  checkNumber(shape.endCurvature, 'curvature');
  if (!curvaturesSuit(shape)) throw geometryError('curvature-mismatch', { element: index + 1, type: shape.type });
  if (sharpestCurvature(shape) * shape.length > LARGEST_TURN) {
    throw geometryError('too-many-turns', { element: index + 1, most: LARGEST_TURN / (2 * Math.PI) });
  }
  checkFairness(shape, index + 1);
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
  checkArgument(Array.isArray(shapes), 'shapes', '[{ type, length, startCurvature, endCurvature }]');
  shapes.forEach(checkShape);
  return assemble(placeInChain(start, shapes.map(shapeOf)));
}
