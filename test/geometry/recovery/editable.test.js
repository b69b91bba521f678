import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { routeFromElements } from '../../../src/geometry/curves/from-elements.js';
import { alignRoute, chainElements } from '../../../src/geometry/index.js';
import { expectNear } from '../../support/geometry.js';
import { lineOf, randomLine, rmsOf, surveyOf } from './lines.js';

function expectRoute(chain) {
  const again = alignRoute(routeFromElements(chain, 0.005));
  expect(rmsOf(again, surveyOf(chain, { step: 20, sigma: 0 }))).toBeLessThan(0.001);
  expectNear(again.length, chain.length, 0.03);
}

describe('a chain becomes a route', () => {
  it('wherever it starts and ends in arcs', () => {
    const cut = fc.property(fc.nat(), (seed) => {
      const { elements } = randomLine(seed, 3000);
      const isArc = ({ type }) => type === 'arc';
      const kept = elements.slice(elements.findIndex(isArc), elements.findLastIndex(isArc) + 1);
      expectRoute(chainElements({ point: kept[0].start, heading: kept[0].startHeading }, kept));
    });
    fc.assert(cut);
  });

  // prettier-ignore
  it.each([
    ['more than a full turn', [[0, 100], [200, 1500], [0, 100]]],
    ['more than half a turn after a curve the other way', [[0, 100], [-300, 100], [200, 1000], [0, 100]]],
    ['a bulge between straights in line', [[0, 100], [500, 50], [-500, 100], [500, 50], [0, 100]]],
    ['a crossover without straights', [[500, 50], [-500, 50]]],
  ])('through %s', (_, parts) => expectRoute(lineOf(parts)));
});
