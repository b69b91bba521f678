import type { Alignment } from '../alignment.js';
import { originsOf } from '../curves/route.js';
import type { Element } from '../elements/element.js';
import { isTransition } from '../elements/shape.js';

/** The elements between two legs. */
export interface CurveStretch {
  /** From 1. On a route it is the number of the vertex, so a corner without a curve leaves a gap. */
  number: number;
  /** The index of the first element in its alignment. */
  first: number;
  elements: Element[];
  /** Distances along the track. */
  from: number;
  to: number;
}

/** For each element, the number of its curve. */
type Numbering = (number | undefined)[];

/** A route knows its curves. Elsewhere a curve ends wherever the curvature comes to zero. */
function ownNumbering(alignment: Alignment): Numbering {
  const origins = originsOf(alignment);
  if (origins.length > 0) return origins.map(({ curve }) => (curve === undefined ? undefined : curve + 1));
  let count = 0;
  return alignment.elements.map(({ type, startCurvature }, i, elements) => {
    if (type === 'straight') return undefined;
    return startCurvature !== 0 && elements[i - 1]?.endCurvature ? count : ++count;
  });
}

/** A parallel has the transitions of its base one for one, but may lose or gain an arc or a straight between them. */
function numberingBeside(alignment: Alignment, base: Alignment): Numbering {
  const numbers = ownNumbering(base);
  let next = 0;
  return alignment.elements.map(({ type }) => {
    const isLost = (element?: Element): boolean => !!element && element.type !== type && !isTransition(element);
    while (isLost(base.elements[next])) next++;
    if (base.elements[next]?.type === type) return numbers[next++];
    return type === 'straight' ? undefined : numbers[next - 1];
  });
}

/** The curves of a track. Those of a parallel are divided and numbered as on its `base`. */
export function curveStretches(alignment: Alignment, base = alignment): CurveStretch[] {
  const curves: CurveStretch[] = [];
  numberingBeside(alignment, base).forEach((number, i) => {
    if (number === undefined) return;
    const element = alignment.elements[i];
    if (curves.at(-1)?.number !== number)
      curves.push({ number, first: i, elements: [], from: element.distance, to: 0 });
    const curve = curves[curves.length - 1];
    curve.elements.push(element);
    curve.to = element.distance + element.length;
  });
  return curves;
}
