import { parabolaLength } from '../elements/transitions/cubic-parabola.js';
import { chainEnd } from '../elements/path.js';
import { reverseShape, type ElementShape } from '../elements/shape.js';
import { distanceBetween, toWorld } from '../plane.js';
import { findRoot } from '../numerics/roots.js';

/** A transition whose length is still to be found. */
export type OpenShape = Omit<ElementShape, 'length'>;

/** The distance between the centres of two circles that touch, and run the same way where they do. */
export function touchingDistance({ startCurvature, endCurvature }: Omit<OpenShape, 'type'>): number {
  return Math.abs(1 / startCurvature - 1 / endCurvature);
}

/** How far a transition moves its circle away from touching the straight or the other circle. */
export function shiftOf(shape: ElementShape): number {
  const { startCurvature, endCurvature } = shape;
  if (endCurvature === 0) return startCurvature === 0 ? 0 : shiftOf(reverseShape(shape));
  const centre = toWorld(chainEnd([shape]), 0, 1 / endCurvature);
  if (startCurvature === 0) return Math.abs(centre[1] - 1 / endCurvature);
  return Math.abs(distanceBetween([0, 1 / startCurvature], centre) - touchingDistance(shape));
}

/** Up to this length a transition turns by about 180° at most, and its shift grows steadily. */
export function longestTransition({ startCurvature, endCurvature }: OpenShape): number {
  return (2 * Math.PI) / (Math.abs(startCurvature) + Math.abs(endCurvature));
}

/** The shape for a length as designers give it: a cubic parabola's is along the tangent. */
export function withLength(open: OpenShape, length: number): ElementShape {
  const isParabola = open.type === 'cubic-parabola';
  return { ...open, length: isParabola ? parabolaLength(length, open.startCurvature + open.endCurvature) : length };
}

/** The length, as designers give it, at which a transition has a shift. */
export function lengthForShift(open: OpenShape, shift: number, longest = longestTransition(open)): number | undefined {
  // The shift grows as the square of the length, so its root is nearly a straight line.
  return findRoot((length) => Math.sqrt(length && shiftOf(withLength(open, length))) - Math.sqrt(shift), 0, longest);
}
