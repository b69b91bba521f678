import { chainElements } from '../../../src/geometry/index.js';

export const straight = (length = 500) => ({ type: 'straight', length, startCurvature: 0, endCurvature: 0 });
export const circle = (radius, more) => ({
  type: 'arc',
  length: 400,
  startCurvature: 1 / radius,
  endCurvature: 1 / radius,
  ...more,
});
export const ramp = (length, from, to, type = 'clothoid') => ({
  type,
  length,
  startCurvature: from && 1 / from,
  endCurvature: to && 1 / to,
});
export const chain = (...shapes) => chainElements({ point: [0, 0], heading: 0 }, shapes.flat());

/** A symmetric curve. A radius is positive to the left, and `length` is the transitions', or 0 for none. */
export function curve({ radius = 2000, length = 200, arc = 400, type, ...settings } = {}) {
  const middle = circle(radius, { length: arc, ...settings });
  return length ? [ramp(length, 0, radius, type), middle, ramp(length, radius, 0, type)] : [middle];
}

export const track = (options) => chain(straight(), curve(options), straight());
