import { elementIndexAt, type Alignment } from '../alignment.js';
import { elementPose } from '../elements/element.js';
import { isTransition, type ElementShape } from '../elements/shape.js';

// Here cant has a sign, like curvature: it is positive where the track leans to the left. It is in millimetres.

export type EndCants = readonly [number, number];

type Shapes = readonly ElementShape[];

const innerCants = new WeakMap<Shapes, Map<number, number>>();

function cantOfArc(shape: ElementShape | undefined): number {
  return shape?.type === 'arc' ? Math.sign(shape.startCurvature) * (shape.cant ?? 0) + 0 : 0;
}

/** Whether two transitions meet on a curve at the start of `shapes[joint]`. */
export function isInsideRamp(shapes: Shapes, joint: number): boolean {
  const pair = [shapes[joint - 1], shapes[joint]];
  return pair.every((shape) => shape && isTransition(shape)) && shapes[joint].startCurvature !== 0;
}

/** Files cut some transitions into pieces. These share one ramp, in proportion to their curvature. */
function cantInsideRamp(shapes: Shapes, joint: number): number {
  let cants = innerCants.get(shapes);
  if (!cants) innerCants.set(shapes, (cants = new Map<number, number>()));
  if (!cants.has(joint)) {
    let [first, last] = [joint - 1, joint];
    while (isInsideRamp(shapes, first)) first--;
    while (isInsideRamp(shapes, last + 1)) last++;
    const [from, to] = [cantOfArc(shapes[first - 1]), cantOfArc(shapes[last + 1])];
    const start = shapes[first].startCurvature;
    const change = shapes[last].endCurvature - start;
    for (let i = first + 1; i <= last; i++) {
      const share = change === 0 ? (i - first) / (last + 1 - first) : (shapes[i].startCurvature - start) / change;
      cants.set(i, from + (to - from) * Math.min(Math.max(share, 0), 1));
    }
  }
  return cants.get(joint)!;
}

/** The cant at an element's start and end. A transition ramps between the cants of its neighbours. */
export function cantAtEnds(shapes: Shapes, index: number): [number, number] {
  const shape = shapes[index];
  if (!isTransition(shape)) return [cantOfArc(shape), cantOfArc(shape)];
  const at = (joint: number, neighbour: number): number =>
    isInsideRamp(shapes, joint) ? cantInsideRamp(shapes, joint) : cantOfArc(shapes[neighbour]);
  const [from, to] = [at(index, index - 1), at(index + 1, index + 1)];
  // A track that starts or ends part of the way up a ramp has some of the cant there already.
  const cutOff = (cant: number, share: number): number => (share > 0 && share < 1 ? cant * share : 0);
  return [
    index === 0 ? cutOff(to, shape.startCurvature / shape.endCurvature) : from,
    index === shapes.length - 1 ? cutOff(from, shape.endCurvature / shape.startCurvature) : to,
  ];
}

/** The cant on a transition, at a share of its length where it has a curvature. */
export function cantOnRamp(shape: ElementShape, [from, to]: EndCants, share: number, curvature: number): number {
  const { type, startCurvature, endCurvature } = shape;
  // Between arcs of one hand a C-Bézier can be flatter than both, so it is the cant per curvature that is blended.
  if (type === 'c-bezier' && startCurvature * endCurvature > 0) {
    return curvature * ((from / startCurvature) * (1 - share) + (to / endCurvature) * share);
  }
  const isEven = startCurvature === endCurvature || type === 'cubic-parabola';
  return from + (to - from) * (isEven ? share : (curvature - startCurvature) / (endCurvature - startCurvature));
}

/** Along a transition, cant follows the curvature's own law. */
export function cantAt({ elements }: Alignment, distance: number): number {
  const index = elementIndexAt(elements, distance);
  const element = elements[index];
  const cants = cantAtEnds(elements, index);
  if (!isTransition(element) || cants.every((cant) => cant === 0)) return cants[0];
  const along = Math.min(Math.max(distance - element.distance, 0), element.length);
  return cantOnRamp(element, cants, along / element.length, elementPose(element, along).curvature);
}
