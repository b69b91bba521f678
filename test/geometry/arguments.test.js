import { expect, it } from 'vitest';
import { alignRoute, chainElements, parallelTrack, rideValues } from '../../src/geometry/index.js';
import { arc, clothoid, corner, errorOf } from '../support/geometry.js';

const base = alignRoute(corner(1, [arc(500)]));

it.each([
  ['no shapes', 'bad-argument', () => chainElements({ point: [0, 0], heading: 0 })],
  ['a route for a base', 'bad-argument', () => parallelTrack(corner(1, [arc(500)]), { offset: 4 })],
  ['no options', 'not-a-number', () => parallelTrack(base)],
  ['no transition', 'bad-argument', () => rideValues({ speed: 120, radius: 850, cant: 110 })],
  ['no input', 'not-positive', () => rideValues()],
])('a call with %s ends in %s', (_, code, call) => {
  expect(errorOf(call).code).toBe(code);
});

it('offers a length for two transitions that both have none', () => {
  const { remedy } = errorOf(() => alignRoute(corner(1, [clothoid(0), arc(500), clothoid(0)])));
  const { elements } = alignRoute(corner(1, remedy.parts));
  expect([elements[1].length, elements[3].length]).toEqual([remedy.value, remedy.value]);
});
