import type { TransitionPart } from '../../curves/parts.js';
import { isTransition } from '../../elements/shape.js';
import type { Observations } from '../curve-fit.js';
import { misfitOf, refit, valuesOf } from './refit.js';
import { valueOf, withValue, type Curve, type Parameter } from './unknowns.js';

/** The multiples that radii and the lengths of transitions are rounded to, in metres. */
export interface Steps {
  radius: number;
  length: number;
}

/** However well another value would fit, a refit changes one that is to be rounded by no more than this share. */
const LARGEST_CHANGE = 0.1;

/**
 * Rounds a curve's radii and then its transitions, each up or down, whichever keeps nearer to the target once the values
 * still to come are refitted. The lengths of arcs and straights are not rounded: they take up what is left. A value that
 * is round already stays, and an assumed length is rounded without being refitted.
 */
export function roundedToSteps(start: Curve, target: Observations, steps: Steps): Curve {
  const partOf = ({ parts }: Parameter): Curve['parts'][number] => start.parts[parts[0]];
  const loose = valuesOf(start).filter((value) => valueOf(start.parts, value) % steps[value.key] !== 0);
  const toRound = [
    ...loose.filter(({ key }) => key === 'radius'),
    ...loose.filter((value) => isTransition(partOf(value))),
  ];
  return toRound.reduce((curve, value, i) => {
    const settled = toRound.slice(0, i + 1);
    const free = loose.filter((other) => !settled.includes(other) && !(partOf(other) as TransitionPart).assumed);
    const step = steps[value.key];
    const [original, refitted] = [start, curve].map(({ parts }) => valueOf(parts, value));
    const near = Math.min(Math.max(refitted, (1 - LARGEST_CHANGE) * original), (1 + LARGEST_CHANGE) * original);
    const multiples = [...new Set([Math.floor, Math.ceil].map((round) => round(near / step) * step))];
    const tried = multiples
      .filter((multiple) => multiple > 0)
      .flatMap((multiple) => refit({ ...curve, parts: withValue(curve.parts, value, multiple) }, target, free) ?? []);
    return tried.sort((a, b) => misfitOf(a, target) - misfitOf(b, target))[0] ?? curve;
  }, start);
}
