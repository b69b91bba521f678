import { limitAt, mostCant } from './limits.js';
import { limitsOf } from './tables.js';

/** The regular cant, in millimetres, is this times V²/R. */
export const REGULAR_FACTOR = 6.5;

/** Cant is laid in multiples of this, in millimetres. */
export const CANT_STEP = 5;

/**
 * The cant that an arc most likely has, in millimetres: 6.5·V²/R, no more than is allowed, and none where it would be
 * under the least. It keeps to the default limits, so that choosing another table never moves a track.
 */
export function regularCant(radius: number, speed: number): number {
  const limits = limitsOf();
  const exact = (REGULAR_FACTOR * speed ** 2) / radius;
  if (exact < limitAt(limits.leastCant, speed)!) return 0;
  return CANT_STEP * Math.min(Math.round(exact / CANT_STEP), Math.floor(mostCant(limits, radius, speed)! / CANT_STEP));
}
