import type { CurvePart, TransitionPart } from '../../curves/parts.js';
import { solveInRoom } from '../../curves/room.js';
import { fitCurve, observe, withLegs, type Observations } from '../curve-fit.js';
import { standardErrors } from './errors.js';
import { valueOf, type Curve, type Freedom, type Parameter } from './unknowns.js';

/** A transition is measured if this many points lie on it, and its standard error is within this share of its length. */
const [FEWEST_POINTS, LARGEST_ERROR] = [4, 0.1];

export function isAssumed(part: CurvePart | undefined): boolean {
  return !!(part as TransitionPart | undefined)?.assumed;
}

/** The parts, of which those at some indexes now have a length that was typed, dragged or measured. */
export function withKnownLengths(parts: readonly CurvePart[], indexes: readonly number[]): CurvePart[] {
  return parts.map((part, i) =>
    indexes.includes(i) && isAssumed(part) ? ({ type: part.type, length: part.length } as CurvePart) : part,
  );
}

/** What a fit may change, less the assumed lengths that the points are too few or too rough to measure. */
export function measurable(start: Curve, observations: Observations, freedom: Freedom): Freedom {
  const isOpen = ({ parts }: Parameter): boolean => parts.some((i) => isAssumed(start.parts[i]));
  if (!freedom.parameters.some(isOpen)) return freedom;
  const fitted = fitCurve(start, observations, freedom);
  if (!fitted) return { ...freedom, parameters: freedom.parameters.filter((parameter) => !isOpen(parameter)) };
  const errors = standardErrors(fitted, observations, freedom).parameters;
  const alignment = withLegs(fitted.room.corner, solveInRoom(fitted.room, fitted.parts)!);
  const { distance } = observe(alignment, observations);
  const hasPoints = (part: number): boolean => {
    const element = alignment.elements[part + 1];
    return (
      distance.filter((at) => at > element.distance && at < element.distance + element.length).length >= FEWEST_POINTS
    );
  };
  const isMeasured = (parameter: Parameter, i: number): boolean =>
    parameter.parts.every(hasPoints) && (errors[i] ?? Infinity) <= LARGEST_ERROR * valueOf(fitted.parts, parameter);
  return { ...freedom, parameters: freedom.parameters.filter((each, i) => !isOpen(each) || isMeasured(each, i)) };
}

/** A fitted curve in which the lengths that the fit was free to change count as measured. */
export function asMeasured(fitted: Curve, { parameters }: Freedom): Curve {
  const indexes = parameters.flatMap(({ parts }) => parts);
  return { ...fitted, parts: withKnownLengths(fitted.parts, indexes) };
}
