import { chainElements, type Alignment } from '../alignment.js';
import { chainEnd } from '../elements/path.js';
import { reverseShape, type ElementShape } from '../elements/shape.js';
import { compose, distanceBetween, type Frame } from '../plane.js';
import { SHORTEST_ARC } from '../railway.js';

/** The shapes with a very short last one replaced by more of the one before, if that moves the end by less than `limit`. */
function withoutTokenEnd(shapes: readonly ElementShape[], limit: number): readonly ElementShape[] {
  if (shapes.length < 2) return shapes;
  const [before, last] = shapes.slice(-2);
  if (last.length >= SHORTEST_ARC || last.type === 'straight') return shapes;
  const length = before.length + last.length;
  const endCurvature = before.startCurvature + ((before.endCurvature - before.startCurvature) * length) / before.length;
  const longer = { ...before, length, endCurvature };
  const shift = distanceBetween(chainEnd([before, last]).point, chainEnd([longer]).point);
  return shift < limit ? [...shapes.slice(0, -2), longer] : shapes;
}

/**
 * Lays a fitted chain out. Where the points end, a fit may leave a few metres of an arc or a transition that they do not
 * really show. Such an end is taken into its neighbour, unless that moves it by `limit` metres or more.
 */
export function alignmentWithPlainEnds(start: Frame, shapes: readonly ElementShape[], limit: number): Alignment {
  const rest = withoutTokenEnd(shapes, limit);
  const head = rest.slice(0, 2);
  const backwards = withoutTokenEnd(head.map(reverseShape).reverse(), limit);
  if (backwards.length === head.length) return chainElements(start, rest);
  const joint = compose(start, chainEnd(head));
  const { point, heading } = compose({ ...joint, heading: joint.heading + Math.PI }, chainEnd(backwards));
  return chainElements({ point, heading: heading - Math.PI }, [reverseShape(backwards[0]), ...rest.slice(2)]);
}
