import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { joinByBezier, shapeRangeOf } from '../../../src/geometry/joins/bezier.js';
import { pairOf } from '../../../src/geometry/joins/pair.js';
import { errorOf, expectNear } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';
import { curvaturesOf, reversals } from '../elements/support.js';
import { arcAbout, chosen, expectJoined, pairApart } from './support.js';

function joined(pair, m) {
  const track = expectJoined(pair, joinByBezier(pair, m));
  const element = track.elements[1];
  return { ...element, reversals: reversals(curvaturesOf(track, element.distance, element.length - 1e-9)) };
}

describe('joining R 700 and R 500, 197.92 m apart, by a C-Bézier', () => {
  it.each([
    [700, 500],
    [500, 700],
    [-700, -500],
  ])('from R %d to R %d, m = 0.62 gives θ = 0.26111 and a length of 308.29', (first, second) => {
    const curve = joined(pairApart(first, second, 197.92), 0.62);
    expectNear(Math.abs(curve.endHeading - curve.startHeading) / 2, 0.26111, 5e-6);
    expectNear(curve.length, 308.29, 0.005);
    expect(curve.reversals).toBe(0);
  });

  it('m = 0.60 is not monotone, and the range that is has both its ends right', () => {
    const pair = pairApart(700, 500, 197.92);
    const { code, remedy } = errorOf(() => joinByBezier(pair, 0.6));
    const { least, most, usual } = shapeRangeOf(pair);
    expect([code, remedy.value]).toEqual(['join-m-not-monotone', least]);
    for (const m of [least, usual, most]) expect(joined(pair, m).reversals).toBe(0);
    expect(errorOf(() => joinByBezier(pair, least - 0.001)).remedy.value).toBe(least);
    expect(errorOf(() => joinByBezier(pair, most + 0.001)).remedy.value).toBe(most);
  });
});

describe('joining by a C-Bézier', () => {
  const radii = fc.tuple(between(400, 1500), between(400, 1500), fc.constantFrom(1, -1));

  it('is monotone in an S, from m = 0.4', () => {
    fc.assert(
      fc.property(radii, between(0.1, 60), between(0.4, 2), ([first, second, hand], clear, m) => {
        expect(joined(pairApart(hand * first, -hand * second, first + second + clear), m).reversals).toBe(0);
      }),
      { numRuns: 25 },
    );
  });

  it('has one minimum between two curves of one hand with a straight between them, from m = 0.7', () => {
    fc.assert(
      fc.property(radii, between(20, 200), between(0.8, 2), ([first, second, hand], straight, m) => {
        const pair = pairOf(
          chosen(arcAbout([0, hand * first], hand * first, -hand * 1.5, 0)),
          chosen(arcAbout([straight, hand * second], hand * second, 0, hand * 1.5)),
        );
        expect(joined(pair, m).reversals).toBe(1);
      }),
      { numRuns: 25 },
    );
  });

  it('finds an m by itself, also between equal radii', () => {
    expect(joined(pairApart(900, 300, 597)).reversals).toBe(0);
    const pair = pairOf(chosen(arcAbout([0, 700], 700, -1, 0)), chosen(arcAbout([150, 700], 700, 0, 1)));
    expect(joined(pair)).toMatchObject({ parameters: [1], reversals: 1 });
  });

  it('gives the least distance between nested circles that it can span', () => {
    const { code, values } = errorOf(() => joinByBezier(pairApart(700, 500, 150, 2.8)));
    expect([code, values.most]).toEqual(['join-not-monotone', 199.999]);
    expect(joined(pairApart(700, 500, values.least, 2.8)).reversals).toBe(0);
    expect(errorOf(() => joinByBezier(pairApart(700, 500, values.least - 2, 2.8))).code).toBe(code);
  });

  it.each([
    ['join-circles-overlap', [700, -500, 1150], 1],
    ['join-circles-touch', [700, -500, 1200], 1],
    ['join-m-not-monotone', [700, -500, 1210], 0.3],
    ['join-m-misses', [700, 500, 197.92], 1],
    ['join-arc-used-up', [700, 500, 197.92, 0.05], 0.62],
    ['out-of-range', [700, -500, 1210], 0],
    ['not-a-number', [700, -500, 1210], NaN],
  ])('is refused: %s', (code, circles, m) => {
    expect(errorOf(() => joinByBezier(pairApart(...circles), m)).code).toBe(code);
  });
});
