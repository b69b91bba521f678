import { placeElement, startFrame, type Element } from '../../geometry/elements/element.js';
import { turnOf } from '../../geometry/elements/path.js';
import { constantShape, isTransition } from '../../geometry/elements/shape.js';
import { SPIRAL_TYPES } from '../landxml/spirals.js';

/** In radians. LandXML gives a transition by the point where its tangents meet, which a half turn does not have. */
const LARGEST_SPIRAL_TURN = 3;

/** Whether LandXML or IFC has to write an element as a chain of clothoids. Both know the same types. */
export function needsChain(element: Element, format: 'landxml' | 'ifc'): boolean {
  const { type, startCurvature, endCurvature } = element;
  if (!isTransition(element)) return false;
  if (!SPIRAL_TYPES.has(type)) return true;
  // LandXML's transition turns one way only. A clothoid can be cut in two at its inflection; the others cannot.
  const turnsBothWays = startCurvature * endCurvature < 0 && type !== 'clothoid';
  return format === 'landxml' && (turnsBothWays || Math.abs(turnOf(element)) > LARGEST_SPIRAL_TURN);
}

/** A transition between equal curvatures is an arc or a straight, and other programs take it only as that. */
export function plainly(element: Element): Element {
  const { type, length, distance, startCurvature, endCurvature } = element;
  if (!SPIRAL_TYPES.has(type) || startCurvature !== endCurvature) return element;
  return placeElement({ shape: constantShape(startCurvature, length), start: startFrame(element) }, distance);
}

/** What a file says of each clothoid of a chain. */
export function chainNote(type: string, index: number, count: number): string {
  return `Part ${index + 1} of ${count} of a chain of clothoids that stands for a ${type} transition, within 0.1 mm`;
}
