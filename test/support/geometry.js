import { expect } from 'vitest';
import { AlignmentError } from '../../src/geometry/index.js';
import routes from '../fixtures/routes.json';

export { routes };

export const routeNamed = (name) => routes.find((reference) => reference.name.startsWith(name)).route;

export const clothoid = (length) => ({ type: 'clothoid', length });
export const arc = (radius, more) => ({ type: 'arc', radius, ...more });
export const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const angleBetween = (a, b) => Math.abs(Math.atan2(Math.sin(a - b), Math.cos(a - b)));
export const ahead = ([east, north], heading, distance) => [
  east + distance * Math.cos(heading),
  north + distance * Math.sin(heading),
];
export const leftOf = ({ from, to }, point) =>
  ((to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])) / gap(from, to);

export function expectNear(actual, expected, tolerance) {
  const miss = Array.isArray(expected) ? gap(actual, expected) : Math.abs(actual - expected);
  expect(miss, `${actual} should be ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** Two legs that meet at a vertex in zone 6, the first heading east. */
export function corner(angle, parts, length = 1000) {
  const vertex = [6500000, 5900000];
  return {
    legs: [
      { from: ahead(vertex, 0, -length), to: vertex },
      { from: vertex, to: ahead(vertex, angle, length) },
    ],
    curves: [parts],
  };
}

/** The product's own error that `action` throws, readable in both languages. */
export function errorOf(action) {
  let error;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(AlignmentError);
  expect(error.message + error.messageIn('pl')).not.toMatch(/NaN|undefined|Infinity|\{\w+\}/);
  expect(error.messageIn('pl')).not.toBe(error.message);
  return error;
}

/** What holds for every alignment without corners: no gap, no kink, and distances that add up. */
export function expectSmooth(alignment) {
  alignment.elements.forEach((element, i) => {
    expect(element.length).toBeGreaterThan(0);
    const next = alignment.elements[i + 1];
    expectNear(element.distance + element.length, next?.distance ?? alignment.length, 1e-9);
    if (!next) return;
    const [before, after] = [alignment.poseAt(next.distance - 1e-7), alignment.poseAt(next.distance)];
    expectNear(element.end, next.start, 1e-6);
    expectNear(before.point, after.point, 2e-6);
    expect(angleBetween(before.heading, after.heading)).toBeLessThan(1e-9 + 2e-7 * Math.abs(before.curvature));
  });
}

/** Seeded normal noise. */
export function noise(seed, sigma) {
  const uniform = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  return () => sigma * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** A synthetic survey of an alignment. */
export function surveyOf(alignment, step, sigma, seed = 12345) {
  const error = noise(seed, sigma);
  return Array.from({ length: Math.floor(alignment.length / step) + 1 }, (_, i) =>
    alignment.poseAt(i * step).point.map((value) => value + error()),
  );
}

/** How far one track lies from another at most, looked at every 2 m. */
export function largestOffset(from, to) {
  const offsets = surveyOf(to, 2, 0).map((point) => Math.abs(from.locate(point).offset));
  return Math.max(...offsets.slice(1, -1));
}
