import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alignRoute, chainElements, parallelTrack } from '../../../../src/geometry/index.js';
import { arc, corner, errorOf, expectNear, expectSmooth, gap } from '../../../support/geometry.js';
import { between } from '../../../support/random-routes.js';
import { centreAt, curvaturesOf, expectSameEitherWay, expectTruePath, reversals, single, traced } from '../support.js';

const { PI, sin, cos, tan } = Math;
const bezier = (length, startCurvature, endCurvature, m) => ({
  type: 'c-bezier',
  length,
  startCurvature,
  endCurvature,
  parameters: [m],
});

/** Cai and Wang's derivative on the control polygon. R1 is negative in an S. */
function derivativeOf(R0, R1, m, theta) {
  const g = m * R0 * tan(theta);
  const h = (g * g) / (((PI - 2) ** 2 / (2 * (4 - PI))) * R0 * sin(theta));
  const [last, turn] = [g * Math.sqrt(Math.abs(R1) / R0), R1 > 0 ? 2 * theta : 0];
  return (t) =>
    [cos, sin].map(
      (part) =>
        (2 / (PI - 2)) * ((1 - sin(t)) * g * part(0) + (1 - cos(t)) * last * part(turn)) +
        (2 / (4 - PI)) * (cos(t) + sin(t) - 1) * h * part(theta),
    );
}

const anyBezier = fc
  .tuple(between(400, 2000), between(0.3, 1), fc.constantFrom(1, -1), between(0.7, 1.3), between(0.02, 0.35))
  .map(([R0, ratio, hand, m, theta]) => {
    const derivative = derivativeOf(R0, hand * ratio * R0, m, theta);
    return { derivative, shape: bezier(traced(derivative, PI / 2).length, 1 / R0, hand / (ratio * R0), m) };
  });

describe('the cubic C-Bézier', () => {
  it('follows its control polygon by true length, the same either way and in either hand', () => {
    fc.assert(
      fc.property(anyBezier, between(0.01, 1), ({ derivative, shape }, share) => {
        const { point, length } = traced(derivative, (share * PI) / 2);
        expectNear(single(shape).poseAt(length).point, point, 1e-9);
        expectTruePath(shape, share);
        expectSameEitherWay(shape, share);
      }),
      { numRuns: 25 },
    );
  });

  it('is monotone in an S, and has one minimum in a C', () => {
    fc.assert(
      fc.property(anyBezier, ({ shape }) => {
        expect(reversals(curvaturesOf(single(shape)))).toBe(shape.endCurvature < 0 ? 0 : 1);
      }),
      { numRuns: 25 },
    );
  });

  it('has parallels with concentric arcs, which keep their distance between the arcs too', () => {
    const arcOf = (curvature) => ({ type: 'arc', length: 200, startCurvature: curvature, endCurvature: curvature });
    const nested = fc.constantFrom(0.62, 0.64).map((m) => bezier(308.29, 1 / 700, 1 / 500, m));
    const shapes = fc.oneof(
      anyBezier.map(({ shape }) => shape),
      nested,
    );
    fc.assert(
      fc.property(shapes, fc.constantFrom(4, -4), between(0, 0.3), (shape, offset, widening) => {
        const base = chainElements({ point: [6.5e6, 5.9e6], heading: 2 }, [
          arcOf(shape.startCurvature),
          shape,
          arcOf(shape.endCurvature),
        ]);
        const track = parallelTrack(base, { offset, widening });
        expectSmooth(track);
        expect(track.elements[1].type).toBe('c-bezier');
        expect(gap(centreAt(track.poseAt(track.length)), centreAt(base.poseAt(base.length)))).toBeLessThan(1e-6);
        for (let i = 1; i < 10; i++) {
          const beside = base.locate(track.poseAt((track.length * i) / 10).point).offset;
          expectNear(Math.abs(beside) - 4 - widening, 0.04, 0.06);
        }
      }),
      { numRuns: 25 },
    );
  });

  it.each([
    ['bezier-wavy', bezier(100, 1 / 700, -1 / 500, 0.3)],
    ['bezier-wavy', bezier(290, 1 / 700, 1 / 500, 0.6)],
    ['out-of-range', bezier(100, 1 / 700, -1 / 500, 0)],
    ['not-a-number', { ...bezier(100, 1 / 700, -1 / 500), parameters: undefined }],
    ['curvature-mismatch', bezier(100, 0, 1 / 500, 1)],
  ])('is refused: %s', (code, shape) => {
    expect(errorOf(() => single(shape)).code).toBe(code);
  });

  it('is no part of a route', () => {
    const parts = [arc(700, { length: 50 }), { type: 'c-bezier', length: 100 }, arc(500)];
    expect(errorOf(() => alignRoute(corner(1, parts))).code).toBe('unknown-type');
  });
});
