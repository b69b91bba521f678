import { isTransition } from '../elements/shape.js';
import { LARGEST_VALUE } from '../language/checks.js';
import type { Remedy } from '../language/error.js';
import { findLimit, roundWorking } from '../numerics/roots.js';
import { isArc, isOpenArc, lengthQuantity, scaleParts, type CurvePart } from './parts.js';
import { proposeCurve } from './proposal.js';
import { solveInRoom, type Room } from './room.js';

/** One value of a curve that could be changed. */
interface Knob {
  quantity: Remedy['quantity'];
  value: number;
  apply(value: number): CurvePart[];
}

/** The search widens by 9 % a step at first and faster later, to a million times the value either way. */
const SEARCH_FACTORS = Array.from({ length: 76 }, (_, step) => 2 ** (step / 8 + (step * step) / 512));

/** Where to start looking when the value given is no use at all. */
const USUAL_RADIUS = 1000;
const USUAL_LENGTH = 100;

function isUsable(value: number): boolean {
  return Number.isFinite(value) && value > 0 && value <= LARGEST_VALUE;
}

/** The radii, the open arc's first, and then the lengths. */
function singleKnobs(parts: readonly CurvePart[]): Knob[] {
  const knob = (quantity: Knob['quantity'], i: number, key: 'radius' | 'length', value: number): Knob => ({
    quantity,
    value,
    apply: (changed) => parts.with(i, { ...parts[i], [key]: changed }),
  });
  const radii = (open: boolean): Knob[] =>
    parts.flatMap((part, i) =>
      isArc(part) && isOpenArc(part) === open ? [knob('radius', i, 'radius', part.radius)] : [],
    );
  const lengths = parts.flatMap((part, i) =>
    isOpenArc(part) ? [] : [knob(lengthQuantity(part), i, 'length', part.length!)],
  );
  return [...radii(true), ...radii(false), ...lengths];
}

function transitionsKnob(parts: readonly CurvePart[]): Knob {
  return {
    quantity: 'transitions',
    value: Math.max(0, ...parts.filter(isTransition).map((part) => part.length!)),
    apply: (most) =>
      parts.map((part) => (isTransition(part) ? { ...part, length: Math.min(part.length!, most) } : part)),
  };
}

function scaleKnob(parts: readonly CurvePart[]): Knob {
  const value = parts.find(isArc)?.radius ?? 0;
  return { quantity: 'scale', value, apply: (radius) => scaleParts(parts, radius / value) };
}

function nearestWorking(room: Room, knob: Knob, from: number): Remedy | undefined {
  const works = (value: number): boolean => isUsable(value) && solveInRoom(room, knob.apply(value)) !== undefined;
  const remedyAt = (limit: number): Remedy | undefined => {
    const value = roundWorking(works, limit, limit < 10 ? [1, 3, 7] : [0, 1, 3, 7]);
    return value === undefined ? undefined : { quantity: knob.quantity, value, parts: knob.apply(value) };
  };
  if (works(from)) return remedyAt(from);
  for (let step = 1; step < SEARCH_FACTORS.length; step++) {
    for (const power of [-1, 1]) {
      const [value, before] = [step, step - 1].map((i) => from * SEARCH_FACTORS[i] ** power);
      if (works(value)) return remedyAt(findLimit(works, value, before));
    }
  }
  return undefined;
}

function freshStart(room: Room): Remedy | undefined {
  const parts = proposeCurve(room);
  return parts && { quantity: 'proposal', value: parts.find(isArc)!.radius, parts };
}

/** The change to one value that makes a curve fit. It has been tried, so it is sure to work. */
export function findRemedy(room: Room, parts: readonly CurvePart[], angleUsedUp: boolean): Remedy | undefined {
  const singles = singleKnobs(parts);
  const others = singles.filter((knob) => knob.quantity !== 'transition');
  const transitions = transitionsKnob(parts);
  const hasFixedArc = others.some((knob) => knob.quantity === 'arc-length');
  const knobs = angleUsedUp && !hasFixedArc ? [transitions, ...others] : [...others, transitions];
  const remedies = knobs
    .filter((knob) => knob.value > 0)
    .flatMap((knob) => {
      const remedy = nearestWorking(room, knob, knob.value);
      return remedy ? [{ remedy, change: Math.abs(Math.log(remedy.value / knob.value)) }] : [];
    });
  // A simple curve gets the remedy that its cause suggests; among the many values of the others, the least change.
  if (hasFixedArc) remedies.sort((a, b) => a.change - b.change);
  const scale = scaleKnob(parts);
  return remedies[0]?.remedy ?? nearestWorking(room, scale, scale.value) ?? freshStart(room);
}

/** The parts with a usable value in place of each that is not. */
function substituted(parts: readonly CurvePart[], value: number): CurvePart[] {
  const knob = singleKnobs(parts).find((each) => !isUsable(each.value));
  return knob && isUsable(value) ? substituted(knob.apply(value), value) : [...parts];
}

/** A value that works in place of one that is zero, negative or not a number. */
export function findSubstitute(room: Room, parts: readonly CurvePart[]): Remedy | undefined {
  const [knob, ...more] = singleKnobs(parts).filter(({ value }) => !isUsable(value));
  if (!knob || more.some(({ quantity }) => quantity !== knob.quantity)) return undefined;
  // Both transitions of a symmetric curve are typed as one value, so they are wrong together.

  return nearestWorking(
    room,
    { ...knob, apply: (value) => substituted(parts, value) },
    knob.quantity === 'radius' ? USUAL_RADIUS : USUAL_LENGTH,
  );
}

/** The parts if they fit, else the nearest that do. */
export function madeToFit(room: Room, parts: CurvePart[]): CurvePart[] | undefined {
  if (solveInRoom(room, parts)) return parts;
  const remedy = findRemedy(room, parts, false);
  return remedy?.quantity === 'proposal' ? undefined : remedy?.parts;
}
