import type { Point } from '../plane.js';
import { errorFactory } from './error.js';
import { CAUSES } from './messages.js';

export const geometryError = errorFactory(CAUSES);

/** Far beyond any railway, and small enough that sums and squares stay exact enough. */
export const LARGEST_VALUE = 1e9;

export function checkRange(value: number, quantity: string, least: number, most: number): void {
  if (!Number.isFinite(value)) throw geometryError('not-a-number', { quantity });
  if (value < least || value > most) throw geometryError('out-of-range', { quantity, value, least, most });
}

export function checkNumber(value: number, quantity: string): void {
  checkRange(value, quantity, -LARGEST_VALUE, LARGEST_VALUE);
}

export function checkPositive(value: number, quantity: string): void {
  if (!(Number.isFinite(value) && value > 0)) throw geometryError('not-positive', { quantity });
  checkRange(value, quantity, 0, LARGEST_VALUE);
}

export function checkNotNegative(value: number, quantity: string): void {
  if (!(Number.isFinite(value) && value >= 0)) throw geometryError('negative', { quantity });
  checkRange(value, quantity, 0, LARGEST_VALUE);
}

export function checkPoint(point: Point): void {
  checkNumber(point?.[0], 'coordinate');
  checkNumber(point[1], 'coordinate');
}

/** For callers without types. `form` is written as code, which reads the same in both languages. */
export function checkArgument(valid: boolean, name: string, form: string): void {
  if (!valid) throw geometryError('bad-argument', { name, form });
}
