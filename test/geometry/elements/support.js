import { chainElements } from '../../../src/geometry/index.js';
import { ahead, expectNear } from '../../support/geometry.js';

export const single = (shape) => chainElements({ point: [0, 0], heading: 0 }, [shape]);

export const centreAt = ({ point, heading, curvature }) => ahead(point, heading + Math.PI / 2, 1 / curvature);

export const curvaturesOf = (alignment, from = 0, length = alignment.length) =>
  Array.from({ length: 201 }, (_, i) => alignment.poseAt(from + (length * i) / 200).curvature);

/** How often a list changes from rising to falling or back. */
export function reversals(values) {
  const steps = values.slice(1).map((value, i) => value - values[i]);
  const signs = steps.filter((step) => Math.abs(step) > 1e-14).map(Math.sign);
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
}

/** The point and the length at `to` of a curve that is given by its derivative, by Simpson's rule. */
export function traced(derivative, to, steps = 2000) {
  const sums = [0, 0, 0];
  for (let i = 0; i <= steps; i++) {
    const [x, y] = derivative((to * i) / steps);
    const weight = ((i % steps === 0 ? 1 : i % 2 ? 4 : 2) * to) / (3 * steps);
    [x, y, Math.hypot(x, y)].forEach((value, k) => (sums[k] += weight * value));
  }
  return { point: sums.slice(0, 2), length: sums[2] };
}

/** The ends have the shape's curvatures; in between, distance is true length and curvature is the rate of turning. */
export function expectTruePath(shape, share) {
  const alignment = single(shape);
  const { length, startCurvature, endCurvature } = shape;
  expectNear(alignment.poseAt(0).point, [0, 0], 1e-9);
  expectNear(alignment.poseAt(0).heading, 0, 1e-12);
  expectNear(alignment.poseAt(0).curvature, startCurvature, 1e-12);
  expectNear(alignment.poseAt(length).curvature, endCurvature, 1e-12);
  const tangent = (s) => ahead([0, 0], alignment.poseAt(s).heading, 1);
  const pose = alignment.poseAt(share * length);
  expectNear(pose.point, traced(tangent, share * length).point, 1e-8);
  const turn = traced((s) => [alignment.poseAt(s).curvature, 0], share * length).point[0];
  expectNear(Math.sin(pose.heading - turn), 0, 1e-9);
}

/** Laid from its end the other way, or mirrored, a shape covers the same ground. */
export function expectSameEitherWay(shape, share) {
  const { length, startCurvature, endCurvature } = shape;
  const forward = single(shape);
  const [end, { point }] = [forward.poseAt(length), forward.poseAt(share * length)];
  const back = chainElements({ point: end.point, heading: end.heading + Math.PI }, [
    { ...shape, startCurvature: -endCurvature, endCurvature: -startCurvature },
  ]);
  expectNear(back.poseAt((1 - share) * length).point, point, 1e-9);
  const mirrored = single({ ...shape, startCurvature: -startCurvature, endCurvature: -endCurvature });
  expectNear(mirrored.poseAt(share * length).point, [point[0], -point[1]], 1e-9);
}
