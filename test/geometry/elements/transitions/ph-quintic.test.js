import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alignRoute } from '../../../../src/geometry/index.js';
import { arc, corner, errorOf, expectNear, expectSmooth } from '../../../support/geometry.js';
import { between } from '../../../support/random-routes.js';
import { centreAt, curvaturesOf, expectSameEitherWay, expectTruePath, reversals, single, traced } from '../support.js';

const { sin, cos, tan, sqrt } = Math;
const quintic = (length, startCurvature, endCurvature) => ({
  type: 'ph-quintic',
  length,
  startCurvature,
  endCurvature,
});
const polar = (size, angle) => [size * cos(angle), size * sin(angle)];

/** Compares with z′ = w², integrated from the control points of w. */
function expectHodograph([w0, w1, w2], from, to, t) {
  const derivative = (at) => {
    const [u, v] = [0, 1].map((k) => w0[k] * (1 - at) ** 2 + 2 * w1[k] * at * (1 - at) + w2[k] * at ** 2);
    return [u * u - v * v, 2 * u * v];
  };
  const { point, length } = traced(derivative, t);
  expectNear(single(quintic(traced(derivative, 1).length, from, to)).poseAt(length).point, point, 1e-9);
}

describe('the PH quintic', () => {
  it('reproduces the published row from R 700 to R 500', () => {
    const end = single(quintic(293.2313, 1 / 700, 1 / 500)).poseAt(293.2313);
    expectNear(end.point, [283.63, 63.52], 0.007);
    expectNear(end.point, [283.6299, 63.5151], 1e-4);
    expectNear(end.heading / 2, 0.2332, 1e-7);
    expectNear(centreAt(end), [58.793, 510.1116], 1e-4);
  });

  it('is Habib and Sakai’s curve between two arcs', () => {
    fc.assert(
      fc.property(between(0.01, 0.5), between(300, 3000), between(0.1, 0.9), between(0, 1), (theta, R, ratio, t) => {
        const [c, mu] = [cos(theta / 2), Math.cbrt(ratio)];
        const beta = (3 + sqrt(9 + 16 * mu * c * c)) / (8 * c);
        const a = sqrt(4 * R * beta * sin(theta / 2));
        expectHodograph([[a, 0], polar(beta * a, theta / 2), polar(mu * a, theta)], 1 / R, 1 / (ratio * R), t);
      }),
      { numRuns: 30 },
    );
  });

  it('is the spiral from a straight whose curvature levels off at the arc', () => {
    fc.assert(
      fc.property(between(0.005, 1.2), between(150, 2000), between(0, 1), (theta, R, t) => {
        const u = sqrt(7 * R * sin(theta)) / 2;
        const w = [(7 * u) / (4 * (1 + cos(theta))), 0];
        expectHodograph([w, w, [u, u * tan(theta / 2)]], 0, 1 / R, t);
      }),
      { numRuns: 30 },
    );
  });

  const ratio = fc.oneof(fc.constantFrom(0, -1), between(-1, 0.9));
  const anyQuintic = fc
    .tuple(between(5, 300), between(250, 5000), ratio, fc.constantFrom(1, -1), fc.boolean())
    .map(([length, radius, ratio, hand, falls]) => {
      const ends = [(hand * ratio) / radius, hand / radius];
      return quintic(length, ...(falls ? ends.reverse() : ends));
    });

  it('runs monotonely by true length between any two curvatures, the same either way and in either hand', () => {
    fc.assert(
      fc.property(anyQuintic, between(0.01, 0.9), (shape, share) => {
        expectTruePath(shape, share);
        expectSameEitherWay(shape, share);
        expect(reversals(curvaturesOf(single(shape)))).toBe(0);
      }),
      { numRuns: 40 },
    );
  });

  it('is refused where it is too long for radii so alike, with the length that works', () => {
    const { code, remedy } = errorOf(() => single(quintic(600, 1 / 700, 1 / 699)));
    expect([code, remedy.quantity]).toEqual(['not-monotone', 'transition']);
    expect(reversals(curvaturesOf(single(quintic(remedy.value, 1 / 700, 1 / 699))))).toBe(0);
    expect(errorOf(() => single(quintic(remedy.value + 1, 1 / 700, 1 / 699))).code).toBe('not-monotone');
  });

  it.each([0, 1 / 700])('cannot keep a curvature of %d', (curvature) => {
    expect(errorOf(() => single(quintic(50, curvature, curvature))).code).toBe('curvature-mismatch');
  });

  it.each([699.9, 700])('is refused in a route from R 700 to R %d, with a curve that works', (radius) => {
    const parts = [arc(700, { length: 100 }), { type: 'ph-quintic', length: 400 }, arc(radius)];
    const { code, values, remedy } = errorOf(() => alignRoute(corner(1.2, parts)));
    expect([code, values.length]).toEqual(['quintic-not-monotone', 400]);
    expectSmooth(alignRoute(corner(1.2, remedy.parts)));
  });
});
