import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { roomFor } from '../../../src/geometry/curves/route.js';
import { alignRoute, fitTangent } from '../../../src/geometry/index.js';
import { parametersOf } from '../../../src/geometry/surveys/best-fit/unknowns.js';
import { fitCurve } from '../../../src/geometry/surveys/curve-fit.js';
import { followPoints } from '../../../src/geometry/surveys/curve-guess.js';
import { straightRunAt } from '../../../src/geometry/surveys/straight-run.js';
import { ahead, errorOf, expectNear, routeNamed, surveyOf } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';

describe('fitTangent', () => {
  it('finds the line in any direction, with the RMS of the offsets', () => {
    fc.assert(
      fc.property(fc.oneof(between(-3.14, 3.14), fc.constant(Math.PI / 2)), (heading) => {
        const start = [7500000, 5800000];
        const points = [1, -1, -1, 1].map((side, i) =>
          ahead(ahead(start, heading, 100 * i), heading + Math.PI / 2, 0.02 * side),
        );
        const { from, to, rms } = fitTangent(points);
        expectNear(from, start, 1e-7);
        expectNear(to, ahead(start, heading, 300), 1e-7);
        expectNear(rms, 0.02, 1e-8);
      }),
    );
  });

  it('needs two different points', () => {
    for (const points of [
      [],
      [[1, 1]],
      [
        [1, 1],
        [1, 1],
      ],
    ])
      expect(errorOf(() => fitTangent(points)).code).toBe('too-few-points');
  });
});

describe('a straight run', () => {
  const alignment = alignRoute(routeNamed('asymmetric'));

  it.each([0, 0.02, 0.2])('grows from any click to the transition, with %d m of noise', (sigma) => {
    const points = surveyOf(alignment, 4, sigma);
    for (const seed of [0, 30, 75]) {
      const { first, last } = straightRunAt(points, seed);
      expect(first).toBe(0);
      expectNear(last * 4, 320.4, sigma > 0.1 ? 60 : 30);
    }
  });

  it('is found from a click on a stray point', () => {
    const points = surveyOf(alignment, 1, 0.02);
    const { first, last } = straightRunAt(points.with(150, [points[150][0] + 2, points[150][1] - 2]), 150);
    expect(last - first).toBeGreaterThan(140);
  });

  it.each([0, 0.02])('is not found on an arc, with %d m of noise', (sigma) => {
    expect(straightRunAt(surveyOf(alignment, 1, sigma), 650)).toBeUndefined();
  });
});

describe('followPoints', () => {
  it.each(['symmetric-left', 'asymmetric', 'compound', 'reverse', 'loop'])('recovers the radii of %s', (name) => {
    const route = routeNamed(name);
    const alignment = alignRoute(route);
    const curve = [alignment.elements[1].distance, alignment.elements.at(-1).distance];
    const points = surveyOf(alignment, 2, 0.02).filter((_, i) => 2 * i > curve[0] && 2 * i < curve[1]);
    const room = roomFor(route, 0);
    const { parts: rough, rms } = followPoints(room, points);
    const { parts } = fitCurve(
      { room, parts: rough },
      { points },
      { parameters: parametersOf(rough, false), legs: [false, false] },
    );
    expect(rms).toBeLessThan(0.023);
    expect(parts.length).toBe(route.curves[0].length);
    route.curves[0].forEach(({ radius }, i) => radius && expectNear(parts[i].radius, radius, radius / 100));
  });
});
