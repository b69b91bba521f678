import { isTransition } from '../../elements/shape.js';
import type { Observations } from '../curve-fit.js';
import { isAssumed } from './assumed.js';
import { misfitOf, refit, shiftTo, valuesOf } from './refit.js';
import { valueOf, withValue, type Curve, type Parameter } from './unknowns.js';

/** The multiples that radii and the lengths of transitions are rounded to, in metres. */
export interface Steps {
  radius: number;
  length: number;
}

/** However well another value would fit, a refit changes one that is to be rounded by no more than this share. */
const LARGEST_CHANGE = 0.1;

/** Where the nearest multiple has no room, another value is taken only if it moves the curve no further, in metres. */
const LARGEST_SHIFT = 1;

/** A value that cannot be rounded to its step is rounded to the first of these finer ones that it can, in metres. */
const FINER_STEPS = [50, 10, 5, 1];

/** An assumed transition that gives up room to a radius keeps at least this length, in metres. */
const LEAST_TRANSITION = 30;

function isOffStep({ parts }: Curve, value: Parameter, steps: Steps): boolean {
  return valueOf(parts, value) % steps[value.key] !== 0;
}

/** The radii among some values of a curve, and then the transitions. */
function roundable(curve: Curve, values: readonly Parameter[]): Parameter[] {
  return [
    ...values.filter(({ key }) => key === 'radius'),
    ...values.filter(({ parts }) => isTransition(curve.parts[parts[0]])),
  ];
}

/** Whether all of a curve's radii and transitions are multiples of their steps. */
export function isRoundedTo(curve: Curve, steps: Steps): boolean {
  return !roundable(curve, valuesOf(curve)).some((value) => isOffStep(curve, value, steps));
}

/** The curve, and then the same with its assumed transitions shorter by one step after another. */
function* withShorterAssumed(curve: Curve, step: number): Generator<Curve> {
  const shorter = (length: number): number => step * (Math.ceil(length / step) - 1);
  const givesWay = (part: Curve['parts'][number]): boolean =>
    isAssumed(part) && shorter(part.length!) >= LEAST_TRANSITION;
  let { parts } = curve;
  yield curve;
  while (parts.some(givesWay)) {
    parts = parts.map((part) => (givesWay(part) ? { ...part, length: shorter(part.length!) } : part));
    yield { ...curve, parts };
  }
}

/**
 * Rounds a curve's radii and then its transitions, each up or down, whichever keeps nearer to the target once the values
 * still to come are refitted. The lengths of arcs and straights are not rounded: they take up what is left. A value that
 * is round already stays, and an assumed length is rounded without being refitted.
 *
 * If the nearest multiple of a radius has no room, assumed transitions are shortened to make some. A value that still has
 * none takes a finer step, or stays, rather than move the curve by metres.
 */
export function roundedToSteps(start: Curve, target: Observations, steps: Steps): Curve {
  const loose = valuesOf(start).filter((value) => isOffStep(start, value, steps));
  const toRound = roundable(start, loose);
  return toRound.reduce((curve, value, i) => {
    const settled = toRound.slice(0, i + 1);
    const free = loose.filter((other) => !settled.includes(other) && !isAssumed(start.parts[other.parts[0]]));
    const [original, refitted] = [start, curve].map(({ parts }) => valueOf(parts, value));
    const near = Math.min(Math.max(refitted, (1 - LARGEST_CHANGE) * original), (1 + LARGEST_CHANGE) * original);
    const at = (multiple: number, makesRoom: boolean): Curve | undefined => {
      if (multiple <= 0) return undefined;
      const changed = { ...curve, parts: withValue(curve.parts, value, multiple) };
      for (const each of makesRoom ? withShorterAssumed(changed, steps.length) : [changed]) {
        const fitted = refit(each, target, free);
        if (fitted) return fitted;
      }
      return undefined;
    };
    for (const step of [steps[value.key], ...FINER_STEPS.filter((finer) => finer < steps[value.key])]) {
      if (refitted % step === 0) return curve;
      const [below, above] = [Math.floor, Math.ceil].map((round) => round(near / step) * step);
      const [nearer, further] = near - below <= above - near ? [below, above] : [above, below];
      const [nearest, other] = [at(nearer, value.key === 'radius'), at(further, false)];
      const tried = [
        nearest ?? [],
        other && (nearest || shiftTo(curve, other.parts) <= LARGEST_SHIFT) ? other : [],
      ].flat();
      if (tried.length > 0) return tried.sort((a, b) => misfitOf(a, target) - misfitOf(b, target))[0];
    }
    return curve;
  }, start);
}
