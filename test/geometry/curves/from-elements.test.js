import fc from 'fast-check';
import { expect, it } from 'vitest';
import { routeFromElements } from '../../../src/geometry/curves/from-elements.js';
import { alignRoute } from '../../../src/geometry/index.js';
import { expectNear } from '../../support/geometry.js';
import { randomRoute } from '../../support/random-routes.js';

it('finds a route that gives the same elements again', () => {
  fc.assert(
    fc.property(randomRoute(), (route) => {
      const original = alignRoute(route);
      const again = alignRoute(routeFromElements(original, 1e-4));
      expect(again.elements.map(({ type }) => type)).toEqual(original.elements.map(({ type }) => type));
      again.elements.forEach(({ end }, i) => expectNear(end, original.elements[i].end, 1e-4));
    }),
    { numRuns: 50 },
  );
});
