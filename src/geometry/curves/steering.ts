import { chainEnd } from '../elements/path.js';
import { rounded } from '../numerics/rounding.js';
import { compose, toLocal, type Point } from '../plane.js';
import { findRoot } from '../numerics/roots.js';
import { offsetsFrom } from '../surveys/curve-fit.js';
import type { Corner } from './corner.js';
import type { ArcPart, CurvePart } from './parts.js';
import { isObstacle, solveCurve, type SolvedCurve } from './solver.js';

/** The search widens by this factor a step, to about a thousand times the value either way. */
const SEARCH_RATIO = 1.25;
const SEARCH_STEPS = 32;

/** The value nearest to `from` at which a curve misses its aim by nothing, to the millimetre. */
function steer(
  corner: Corner,
  from: number,
  partsWith: (value: number) => CurvePart[],
  missOf: (curve: SolvedCurve) => number,
): CurvePart[] | undefined {
  const miss = (value: number): number => {
    const curve = solveCurve(corner, partsWith(value));
    return isObstacle(curve) ? NaN : missOf(curve);
  };
  for (let step = 0; step < SEARCH_STEPS; step++) {
    for (const ratio of [SEARCH_RATIO, 1 / SEARCH_RATIO]) {
      const near = from * ratio ** step;
      let far = near * ratio;
      // Where the step runs into curves that cannot be built, the root may still lie just before them.
      for (let i = 0; i < 12 && Number.isNaN(miss(far)) && !Number.isNaN(miss(near)); i++) far = (near + far) / 2;
      const value = findRoot(miss, near, far);
      if (value !== undefined && Math.abs(miss(value)) < 1e-3) return partsWith(rounded(value, 3));
    }
  }
  return undefined;
}

/** The curve with one arc's radius changed so that it passes through a point. */
export function throughPoint(
  corner: Corner,
  parts: readonly CurvePart[],
  arc: number,
  point: Point,
): CurvePart[] | undefined {
  const part = parts[arc] as ArcPart;
  return steer(
    corner,
    part.radius,
    (radius) => parts.with(arc, { ...part, radius }),
    (curve) => offsetsFrom(corner, curve, [point])[0],
  );
}

/** The curve with the length of some transitions changed so that the joint after `joint` parts lies abeam of a point. */
export function withJointAbeam(
  corner: Corner,
  parts: readonly CurvePart[],
  transitions: readonly number[],
  joint: number,
  point: Point,
): CurvePart[] | undefined {
  const target = toLocal(corner.entry, point);
  return steer(
    corner,
    parts[transitions[0]].length!,
    (length) => parts.map((part, i) => (transitions.includes(i) ? { ...part, length } : part)),
    ({ shapes, start }) =>
      toLocal(compose({ point: [start, 0], heading: 0 }, chainEnd(shapes.slice(0, joint))), target)[0],
  );
}
