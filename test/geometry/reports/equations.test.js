import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TRANSITION_TYPES } from '../../../src/geometry/elements/path.js';
import { chainElements } from '../../../src/geometry/index.js';
import { circleEquation, transitionPolynomials } from '../../../src/geometry/reports/equations.js';
import { expectNear, gap } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';

const ORIGIN = { point: [0, 0], heading: 0 };
const single = (type, length, startCurvature, endCurvature, heading = 0) =>
  chainElements({ point: [0, 0], heading }, [{ type, length, startCurvature, endCurvature }]);

function pointAt(pieces, distance) {
  const { from, to, x, y } = pieces.find((piece) => distance <= piece.to + 1e-9);
  return [x, y].map((terms) =>
    terms.reduce((sum, term, power) => sum + term * ((distance - from) / (to - from)) ** power, 0),
  );
}

test('a clothoid’s polynomials agree with Fresnel’s series', () => {
  const pieces = transitionPolynomials(ORIGIN, single('clothoid', 160, 0, 1 / 1660).elements[0]);
  expect(pieces).toHaveLength(1);
  for (let l = 0; l <= 160; l += 5) {
    const angle = l ** 2 / (2 * 1660 * 160);
    expectNear(
      pointAt(pieces, l),
      [l * (1 - angle ** 2 / 10 + angle ** 4 / 216), l * (angle / 3 - angle ** 3 / 42)],
      2e-4,
    );
  }
});

test('the polynomials of every type keep within 0.2 mm, also on long and sharp transitions', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...TRANSITION_TYPES),
      between(150, 5000),
      between(0.01, 0.9),
      between(-3, 3),
      fc.boolean(),
      (type, radius, share, heading, falls) => {
        const alignment = single(type, share * radius, falls ? -1 / radius : 0, falls ? 0 : 1 / radius, heading);
        const pieces = transitionPolynomials(ORIGIN, alignment.elements[0]);
        const distances = Array.from({ length: 338 }, (_, i) => (alignment.length * i) / 337);
        expect(Math.max(...distances.map((at) => gap(pointAt(pieces, at), alignment.poseAt(at).point)))).toBeLessThan(
          2e-4,
        );
      },
    ),
  );
});

test.each([
  [0, 1, 1, -1],
  [0, -1, 1, 1],
  [2, 1, 1, 1],
  [1, 1, 1, 0],
  [0, 1, 2 * Math.PI, 0],
])('an arc from heading %d, of hand %d, turning by %d lies on side %d of its centre', (heading, hand, turn, side) => {
  const circle = circleEquation(ORIGIN, single('arc', 100 * turn, hand / 100, hand / 100, heading).elements[0]);
  expect(circle.side).toBe(side);
  expectNear(circle.centre, [-100 * hand * Math.sin(heading), 100 * hand * Math.cos(heading)], 1e-9);
});
