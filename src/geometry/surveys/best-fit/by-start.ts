import { kindOf } from '../../curves/kinds.js';
import { isArc, isOpenArc } from '../../curves/parts.js';
import { isObstacle, solveCurve } from '../../curves/solver.js';
import { curveAt, valueOf, withValue, type Curve, type Freedom, type Parameter } from './unknowns.js';

// Between legs that are nearly parallel, a metre more of one arc slides a reverse curve by hundreds of metres, and a
// search among lengths creeps along a thin, bent valley. So it searches for the start, and the length follows from that.

/** The metres by which one unit of the unknown moves the start. */
const START_UNIT = 100;

const MOST_STEPS = 30;

/** In metres of the arc's length. */
const [LAST_STEP, LEAST_LENGTH] = [1e-8, 1];

/** The free length, if there is one, that says where a reverse curve starts. */
export function slidingArc({ room, parts }: Curve, parameters: readonly Parameter[]): Parameter | undefined {
  if (kindOf(parts, room.corner.hand) !== 'reverse' || parts.filter(isOpenArc).length !== 1) return undefined;
  return parameters.find(({ key, parts: [index] }) => key === 'length' && isArc(parts[index]));
}

function startOnLeg({ room, parts }: Curve): number {
  const curve = solveCurve(room.corner, parts);
  return isObstacle(curve) ? NaN : curve.start;
}

/** The curve with that length or radius of an arc which makes it start at a place on its entry leg, if the secant method finds one. */
export function startingAt(curve: Curve, arc: Parameter, start: number): Curve | undefined {
  const withLength = (length: number): Curve => ({ ...curve, parts: withValue(curve.parts, arc, length) });
  let length = valueOf(curve.parts, arc);
  let [before, missBefore] = [NaN, NaN];
  for (let step = 0; step < MOST_STEPS; step++) {
    const miss = startOnLeg(withLength(length)) - start;
    if (Number.isNaN(miss)) {
      // Too short an arc leaves the open one no angle to turn back by.
      length = Number.isNaN(before) ? 1.2 * length : (before + length) / 2;
      continue;
    }
    const change = Number.isNaN(before) ? length / 1000 : (miss * (before - length)) / (miss - missBefore);
    if (!(Math.abs(change) > LAST_STEP)) return withLength(length);
    [before, missBefore] = [length, miss];
    length = Math.min(Math.max(length + change, length / 2, LEAST_LENGTH), 2 * length);
  }
  return undefined;
}

/** The curves among which a search looks, by their unknowns. */
export type Space = (unknowns: readonly number[]) => Curve | undefined;

export function searchSpace(start: Curve, freedom: Freedom): Space {
  const arc = slidingArc(start, freedom.parameters);
  const origin = arc ? startOnLeg(start) : NaN;
  if (!arc || Number.isNaN(origin)) return (unknowns) => curveAt(start, freedom, unknowns);
  const index = freedom.parameters.indexOf(arc);
  return (unknowns) =>
    startingAt(curveAt(start, freedom, unknowns.with(index, 0)), arc, origin + START_UNIT * unknowns[index]);
}
