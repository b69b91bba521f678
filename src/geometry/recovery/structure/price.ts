import type { Level } from '../level.js';
import { clamp } from '../../numerics/statistics.js';
import { LARGEST_RADIUS, LONGEST_TRANSITION, SHORT_ELEMENT } from '../../railway.js';

/** The χ² that a radius or a joint must save. Noise alone saves that much about once in a thousand tries. */
const PRICE = 11;

/** Transitions are the rule on a railway, and need less proof. */
const RAMP_PRICE = 6;

/** Arcs begin to cost more from this radius on, well before the largest that a railway has. */
const FLAT_RADIUS = (2 / 3) * LARGEST_RADIUS;

/** The price of the unknowns of some levels, whatever their values. */
export function leastPriceOf(levels: readonly Level[]): number {
  let price = 0;
  levels.forEach(({ straight, pinned, ramp }, i) => {
    // Only between two transitions is a pinned arc a real element.
    const isToken = pinned && (straight || i === 0 || i === levels.length - 1);
    price += (straight ? 0 : PRICE) + (isToken ? PRICE / 3 : PRICE) + (ramp > 0 ? RAMP_PRICE : 0);
  });
  return price;
}

function shortness(length: number): number {
  return length > 0 ? Math.max(0, 1 - length / SHORT_ELEMENT) : 0;
}

/** What some levels must save in χ² to be believed: more for what a designer would hardly have drawn. */
export function priceOf(levels: readonly Level[]): number {
  let oddness = 0;
  levels.forEach(({ straight, curvature, length, ramp }, i) => {
    // The survey cuts its first and last level short.
    if (i > 0 && i < levels.length - 1) oddness += shortness(length);
    oddness += shortness(ramp) / 2 + clamp(Math.log(ramp / LONGEST_TRANSITION), 0, 3);
    if (!straight) oddness += clamp(-Math.log(Math.abs(curvature) * FLAT_RADIUS), 0, 3);
  });
  return leastPriceOf(levels) + PRICE * oddness;
}
