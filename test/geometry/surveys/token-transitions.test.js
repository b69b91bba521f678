import { expect, it } from 'vitest';
import { roomFor } from '../../../src/geometry/curves/route.js';
import { alignRoute } from '../../../src/geometry/index.js';
import { withoutTokenTransitions } from '../../../src/geometry/surveys/best-fit/token-transitions.js';
import { FIXED_LEGS, parametersOf } from '../../../src/geometry/surveys/best-fit/unknowns.js';
import { arc, clothoid, corner, expectNear, surveyOf } from '../../support/geometry.js';

const route = corner(0.9, [arc(600)]);

it.each([
  ['drops them where the points show that there are none', 2, 0.005, ['arc']],
  ['gives them a usual length where the points cannot tell', 100, 2, ['clothoid', 'arc', 'clothoid']],
])('%s', (_, step, sigma, types) => {
  const points = surveyOf(alignRoute(route), step, sigma);
  const fitted = { room: roomFor(route, 0), parts: [clothoid(1), arc(600), clothoid(1)] };
  const freedom = { parameters: parametersOf(fitted.parts, true), legs: FIXED_LEGS };
  const [{ parts }] = withoutTokenTransitions(fitted, { points }, freedom);
  expect(parts.map(({ type }) => type)).toEqual(types);
  expect(parts.every(({ type, length, assumed }) => type === 'arc' || (length === 100 && assumed))).toBe(true);
  expectNear(parts.find(({ radius }) => radius).radius, 600, 15 * sigma);
});
