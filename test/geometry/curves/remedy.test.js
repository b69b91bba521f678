import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AlignmentError, alignRoute } from '../../../src/geometry/index.js';
import { ahead, arc, clothoid, corner, errorOf, expectSmooth } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';

const mended = (route, { curve, parts }) => alignRoute({ ...route, curves: route.curves.with(curve, parts) });

function refusal(route) {
  const error = errorOf(() => alignRoute(route));
  if (error.remedy) expectSmooth(mended(route, error.remedy));
  return error;
}

describe('what cannot be built', () => {
  it('a radius that does not fit: the largest is T/tan(α/2)', () => {
    const error = refusal(corner(1, [arc(5000)]));
    expect(error.code).toBe('curve-does-not-fit');
    expect(error.remedy).toMatchObject({ quantity: 'radius', value: Math.floor(1000 / Math.tan(0.5)) });
    expect(error.messageIn('pl')).toContain('1830 m');
  });

  it('transitions that use up the angle: the longest is just under Rα', () => {
    const error = refusal(corner(0.1, [clothoid(200), arc(905), clothoid(200)]));
    expect(error).toMatchObject({ code: 'angle-used-up', remedy: { quantity: 'transitions', value: 90 } });
  });

  it('overlapping curves', () => {
    const { legs } = corner(Math.PI / 2, []);
    const third = { from: legs[1].to, to: ahead(legs[1].to, 0, 2000) };
    const error = refusal({ legs: [...legs, third], curves: [[arc(600)], [arc(700)]] });
    expect(error).toMatchObject({ code: 'curves-overlap', remedy: { curve: 1, value: 400 } });
    expect(error.values.shortfall).toBeCloseTo(300, 6);
  });

  it.each([0, -5, NaN, Infinity, '900', null])('%s as a radius or a length', (value) => {
    expect(refusal(corner(1, [arc(value)]))).toMatchObject({ code: 'not-positive', remedy: { quantity: 'radius' } });
    expect(refusal(corner(1, [clothoid(value), arc(900)]))).toMatchObject({
      code: 'not-positive',
      remedy: { value: 100 },
    });
  });

  const leg = { from: [0, 0], to: [100, 0] };
  const beside = { from: [200, 10], to: [900, 10] };
  it.each([
    ['same-leg', { legs: [leg, leg], curves: [[arc(300)]] }],
    ['same-leg', { legs: [leg, { from: leg.to, to: leg.from }], curves: [[arc(300)]] }],
    ['legs-in-line', corner(0, [arc(300)])],
    ['legs-parallel', { legs: [leg, beside], curves: [[arc(300)]] }],
    ['legs-parallel', { legs: [leg, beside], curves: [[]] }],
    [
      'gap-not-closed',
      { legs: [leg, beside], curves: [[clothoid(150), arc(300), clothoid(300), arc(300), clothoid(150)]] },
    ],
    ['leg-without-length', { legs: [{ from: [1, 1], to: [1, 1] }], curves: [] }],
    ['leg-reversed', { legs: [leg, { from: [-50, 10], to: [-50, 90] }], curves: [[]] }],
    ['not-a-number', { legs: [{ from: [NaN, 1], to: [1, 1] }], curves: [] }],
    ['route-shape', { legs: [leg], curves: [[]] }],
    ['route-shape', undefined],
    ['open-arcs', corner(1, [arc(300), arc(500)])],
    ['open-arcs', corner(1, [arc(300, { length: 100 })])],
    ['unknown-type', corner(1, [{ type: 'spline', length: 5 }, arc(300)])],
    ['unknown-turn', corner(1, [arc(300, { turn: 'up' })])],
    ['transition-without-arc', corner(1, [clothoid(10), clothoid(10), arc(300)])],
    ['parabola-between-arcs', corner(1, [arc(400, { length: 9 }), { type: 'cubic-parabola', length: 9 }, arc(300)])],
  ])('%s', (code, route) => {
    expect(refusal(route).code).toBe(code);
  });

  it('any curve at a vertex is built, or refused with a value that works', () => {
    const size = between(-1, 5).map((power) => 10 ** power);
    const parts = fc
      .tuple(
        size,
        size,
        size,
        size,
        fc.constantFrom('left', 'right', 'simple'),
        fc.constantFrom('koc', 'cubic-parabola', 'ph-quintic'),
      )
      .map(([a, b, c, d, turn, type]) => [
        { type, length: a },
        ...(turn === 'simple' ? [] : [arc(c, { length: d, turn })]),
        arc(b),
      ]);
    fc.assert(
      fc.property(between(0.001, 3), parts, (angle, curve) => {
        const route = corner(angle, curve);
        let alignment;
        try {
          alignment = alignRoute(route);
        } catch (error) {
          expect(error).toBeInstanceOf(AlignmentError);
          alignment = mended(route, error.remedy);
        }
        expect(alignment.length).toBeLessThan(Infinity);
      }),
    );
  });
});
