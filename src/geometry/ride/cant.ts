import { elementIndexAt, type Alignment } from '../alignment.js';
import { elementPose, type Element } from '../elements/element.js';
import { isTransition } from '../elements/shape.js';

// Here cant has a sign, like curvature: it is positive where the track leans to the left. It is in millimetres.

function cantOfArc(element: Element | undefined): number {
  return element?.type === 'arc' ? Math.sign(element.startCurvature) * (element.cant ?? 0) + 0 : 0;
}

/** The cant at an element's start and end. A transition ramps between the cants of its neighbours. */
export function cantAtEnds(elements: readonly Element[], index: number): [number, number] {
  const element = elements[index];
  if (!isTransition(element)) return [cantOfArc(element), cantOfArc(element)];
  return [cantOfArc(elements[index - 1]), cantOfArc(elements[index + 1])];
}

/** Along a transition, cant follows the curvature's own law. */
export function cantAt({ elements }: Alignment, distance: number): number {
  const index = elementIndexAt(elements, distance);
  const element = elements[index];
  const [from, to] = cantAtEnds(elements, index);
  if (from === to) return from;
  const along = Math.min(Math.max(distance - element.distance, 0), element.length);
  const change = element.endCurvature - element.startCurvature;
  const isEven = change === 0 || element.type === 'cubic-parabola';
  return (
    from +
    (to - from) *
      (isEven ? along / element.length : (elementPose(element, along).curvature - element.startCurvature) / change)
  );
}
