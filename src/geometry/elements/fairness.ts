import { checkRange, geometryError } from '../language/checks.js';
import { findLimit, roundWorking } from '../numerics/roots.js';
import { bezierCourse, LARGEST_M, LEAST_M } from './transitions/c-bezier.js';
import { quinticIsMonotone } from './transitions/ph-quintic.js';
import type { ElementShape } from './shape.js';

/** Whether an element is nowhere sharper than at its ends, on which drawing, searching and the ride all rely. */
export function isFair(shape: ElementShape): boolean {
  if (shape.type === 'c-bezier') return bezierCourse(shape) !== 'wavy';
  return shape.type !== 'ph-quintic' || quinticIsMonotone(shape);
}

/** Refuses an element whose curvature does not run as a transition's must. `element` counts from 1. */
export function checkFairness(shape: ElementShape, element: number): void {
  if (shape.type === 'c-bezier') {
    const m = shape.parameters?.[0] ?? NaN;
    checkRange(m, 'shape-parameter', LEAST_M, LARGEST_M);
    if (!isFair(shape)) throw geometryError('bezier-wavy', { element, m });
  } else if (!isFair(shape)) {
    const works = (length: number): boolean => length > 0 && isFair({ ...shape, length });
    const value = roundWorking(works, findLimit(works, 0, shape.length), [0, 3]);
    throw geometryError('not-monotone', { element }, value ? { quantity: 'transition', value } : undefined);
  }
}
