import { ElementPoses, placeElement, type Element } from '../../geometry/elements/element.js';
import { pathOf } from '../../geometry/elements/path.js';
import { constantShape, sharpestCurvature, type ElementShape } from '../../geometry/elements/shape.js';
import { compose, distanceBetween, toLocal, wrapAngle, type Frame } from '../../geometry/plane.js';

/** In metres: with this much, a file still reads back to 0.1 mm. */
const TOLERANCE = 8e-5;

/** In radians. The closing of a chain below is linear, and needs a stretch that turns little. */
const LARGEST_STRETCH_TURN = 0.75;

const [FEWEST_CLOTHOIDS, MOST_CLOTHOIDS] = [3, 500];

/** Rounding leaves this much, per metre, at an end that is straight. */
const NO_CURVATURE = 1e-11;

function clothoid(length: number, startCurvature: number, endCurvature: number): ElementShape {
  return startCurvature === endCurvature
    ? constantShape(startCurvature, length)
    : { type: 'clothoid', length, startCurvature, endCurvature };
}

function layOut(start: Frame, curvatures: readonly number[], step: number): Frame[] {
  const frames = [start];
  for (let i = 1; i < curvatures.length; i++)
    frames.push(compose(frames[i - 1], pathOf(clothoid(step, curvatures[i - 1], curvatures[i]))(step)));
  return frames;
}

/** Changes the inner curvatures as little as will bring the chain's end onto the line and heading of `target`. */
function close(curvatures: number[], frames: readonly Frame[], step: number, target: Frame): void {
  const end = frames.at(-1)!;
  const levers = frames.slice(1, -1).map(({ point }) => -toLocal(target, point)[0]);
  const mean = levers.reduce((sum, lever) => sum + lever) / levers.length;
  const spread = levers.reduce((sum, lever) => sum + (lever - mean) ** 2, 0);
  const turn = wrapAngle(target.heading - end.heading);
  const shift = -toLocal(target, end.point)[1] - turn * mean;
  levers.forEach(
    (lever, i) => (curvatures[i + 1] += (turn / levers.length + (shift * (lever - mean)) / spread) / step),
  );
}

/** Clothoids of equal length along a stretch, with no jump in place, heading or curvature, if `count` are enough. */
function chainAlong(poses: ElementPoses, from: number, length: number, count: number): Element[] | undefined {
  const step = length / count;
  const knots = Array.from({ length: count + 1 }, (_, i) => poses.at(from + i * step));
  const exact = knots.map(({ curvature }) => (Math.abs(curvature) < NO_CURVATURE ? 0 : curvature));
  // Chords of the curvature's graph enclose a twelfth of its second difference too much, and the ends cannot move.
  const curvatures = exact.map((curvature, i) =>
    i === 0 || i === count
      ? curvature
      : curvature - (exact[i - 1] - 2 * curvature + exact[i + 1]) / (i === 1 || i === count - 1 ? 8 : 12),
  );
  for (let round = 0; round < 3; round++) close(curvatures, layOut(knots[0], curvatures, step), step, knots[count]);

  const chain = layOut(knots[0], curvatures, step)
    .slice(0, -1)
    .map((start, i) =>
      placeElement({ shape: clothoid(step, curvatures[i], curvatures[i + 1]), start }, from + i * step),
    );
  const fits = (piece: Element): boolean => {
    const own = new ElementPoses(piece);
    const missAt = (along: number): number =>
      distanceBetween(own.at(along).point, poses.at(piece.distance + along).point);
    return [0.25, 0.5, 0.75, 1].every((share) => missAt(share * step) <= TOLERANCE);
  };
  return count >= MOST_CLOTHOIDS || chain.every(fits) ? chain : undefined;
}

/** Clothoids that stand for an element of any type, in a format that lacks the type. */
export function clothoidChain(element: Element): Element[] {
  const poses = new ElementPoses(element);
  const stretches = Math.max(1, Math.ceil((sharpestCurvature(element) * element.length) / LARGEST_STRETCH_TURN));
  const length = element.length / stretches;
  const chains = Array.from({ length: stretches }, (_, i) => {
    for (let count = FEWEST_CLOTHOIDS; ; count = Math.ceil(count * 1.25)) {
      const chain = chainAlong(poses, i * length, length, count);
      if (chain) return chain;
    }
  });
  return chains.flat().map((piece) => Object.assign(piece, { distance: element.distance + piece.distance }));
}

/** A clothoid that passes through zero curvature as two that do not, and any other element as it is. */
export function splitAtInflection(element: Element): Element[] {
  const { length, startCurvature, endCurvature, distance } = element;
  if (startCurvature * endCurvature >= 0) return [element];
  const first = (length * startCurvature) / (startCurvature - endCurvature);
  const poses = new ElementPoses(element);
  return [
    placeElement({ shape: clothoid(first, startCurvature, 0), start: poses.at(0) }, distance),
    placeElement({ shape: clothoid(length - first, 0, endCurvature), start: poses.at(first) }, distance + first),
  ];
}
