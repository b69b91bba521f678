import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chordCount, samplePoses } from '../../../src/geometry/elements/polyline.js';
import { chainElements } from '../../../src/geometry/index.js';
import { ahead, expectNear } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';

const single = (type, length, startCurvature, endCurvature) =>
  chainElements({ point: [0, 0], heading: 0 }, [{ type, length, startCurvature, endCurvature }]);

const LAWS = {
  clothoid: (t) => t,
  bloss: (t) => 3 * t ** 2 - 2 * t ** 3,
  cosine: (t) => (1 - Math.cos(Math.PI * t)) / 2,
  sine: (t) => t - Math.sin(2 * Math.PI * t) / (2 * Math.PI),
  helmert: (t) => (t < 0.5 ? 2 * t ** 2 : 1 - 2 * (1 - t) ** 2),
  koc: (t) => t + t ** 2 - t ** 3,
};

/** Runge–Kutta on the curvature alone: nothing in common with the code under test. */
function integrated(curvatureAt, length, steps = 4000) {
  const h = length / steps;
  let [x, y, heading] = [0, 0, 0];
  for (let i = 0; i < steps; i++) {
    const [a, b, c] = [0, 0.5, 1].map((part) => curvatureAt((i + part) * h));
    const middle = heading + (h * (5 * a + 8 * b - c)) / 24;
    const end = heading + (h * (a + 4 * b + c)) / 6;
    x += (h * (Math.cos(heading) + 4 * Math.cos(middle) + Math.cos(end))) / 6;
    y += (h * (Math.sin(heading) + 4 * Math.sin(middle) + Math.sin(end))) / 6;
    heading = end;
  }
  return { point: [x, y], heading };
}

describe('transitions', () => {
  it('reproduce the Fresnel integrals C(1) and S(1)', () => {
    expectNear(
      single('clothoid', 1000, 0, Math.PI / 1000).elements[0].end,
      [779.8934003768228, 438.2591473903548],
      1e-9,
    );
  });

  it.each([
    ['clothoid', [281.8108, 68.1076], [41.0957, 506.3498]],
    ['bloss', [281.9973, 67.3153], [41.2822, 505.5575]],
  ])('reproduce the published %s from R 700 to R 500', (type, end, centre) => {
    const { point, heading } = single(type, 293, 1 / 700, 1 / 500).poseAt(293);
    expectNear(point, end, 1e-4);
    expectNear(ahead(point, heading + Math.PI / 2, 500), centre, 1e-4);
  });

  it.each(Object.keys(LAWS))('%s follows its curvature function between any two curvatures', (type) => {
    const curvature = between(-1 / 150, 1 / 150);
    fc.assert(
      fc.property(between(10, 500), curvature, curvature, between(0.01, 1), (length, from, to, share) => {
        const law = Math.abs(to) >= Math.abs(from) ? LAWS[type] : (t) => 1 - LAWS[type](1 - t);
        const curvatureAt = (s) => from + (to - from) * law(s / length);
        const pose = single(type, length, from, to).poseAt(share * length);
        expectNear(pose.point, integrated(curvatureAt, share * length).point, 1e-9);
        expectNear(pose.curvature, curvatureAt(share * length), 1e-15);
      }),
      { numRuns: 40 },
    );
  });

  it('keep a cubic parabola on y = x³/6Rl', () => {
    const parabola = single('cubic-parabola', 130.019001, 0, 1 / 1700);
    expectNear(parabola.elements[0].end, [130, 130 ** 2 / (6 * 1700)], 1e-6);
    const [x, y] = parabola.poseAt(77).point;
    expectNear(y, x ** 3 / (6 * 1700 * 130), 1e-8);
    expectNear(parabola.poseAt(parabola.length).heading, Math.atan(130 / 3400), 1e-9);
  });

  it('give chords within the tolerance', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...Object.keys(LAWS), 'cubic-parabola', 'ph-quintic'),
        between(20, 200),
        between(150, 4000),
        (type, length, radius) => {
          const alignment = single(type, length, -1 / radius, 0);
          const points = samplePoses(alignment.elements[0], chordCount(alignment.elements[0], 0.001)).map(
            ({ point }) => point,
          );
          const middles = points.slice(1).map(([x, y], i) => [(x + points[i][0]) / 2, (y + points[i][1]) / 2]);
          expect(Math.max(...middles.map((middle) => Math.abs(alignment.locate(middle).offset)))).toBeLessThanOrEqual(
            0.001,
          );
        },
      ),
      { numRuns: 30 },
    );
  });
});
