import { kindOf } from '../../curves/kinds.js';
import { isArc, type CurvePart } from '../../curves/parts.js';
import { solveInRoom } from '../../curves/room.js';
import { isTransition, totalLength } from '../../elements/shape.js';
import { rounded } from '../../numerics/rounding.js';
import type { Point } from '../../plane.js';
import { fitCurve, slewsFrom, thinned, withLegs, type Observations } from '../curve-fit.js';
import { rootMeanSquare } from '../robust.js';
import { samplesOf } from '../shift.js';
import { FIXED_LEGS, parametersOf, type Curve, type Parameter } from './unknowns.js';

// After an edit has set some values of a curve, the others are refitted so that the track moves as little as it can.
// Every curve that these functions start from must fit its room.

/** How much of each straight counts with a curve, in metres: a changed curve may start sooner. */
const MARGIN = 60;

/** With fewer points for each value of a curve, a refit would follow their noise. */
const LEAST_REDUNDANCY = 3;

/** A curve lies on its points if its RMS is within this factor, and this many metres, of the best possible. */
const [RMS_FACTOR, RMS_SLACK] = [1.5, 0.01];

/** A refitted radius is rounded if that moves the curve by no more than this, in metres. */
const COST_OF_ROUNDING = 0.02;

/** More points than this slow a refit down without changing it. */
const MOST_POINTS = 400;

/** A curve's radii and lengths. The transitions of a symmetric curve are one value, so that it stays symmetric. */
export function valuesOf({ room, parts }: Curve): Parameter[] {
  return parametersOf(parts, kindOf(parts, room.corner.hand) === 'symmetric');
}

/** Points on a curve and on the nearest parts of its straights. */
export function surroundingsOf({ room, parts }: Curve): Point[] {
  const curve = solveInRoom(room, parts)!;
  const alignment = withLegs(room.corner, curve);
  const start = alignment.elements[1].distance;
  return samplesOf(
    alignment,
    start - Math.min(MARGIN, curve.start - room.earliestStart),
    start + totalLength(curve.shapes) + Math.min(MARGIN, room.latestEnd - curve.end),
  );
}

/** The RMS of the points' offsets from a curve: infinite if there is no curve, or if it does not fit its room. */
export function misfitOf(curve: Curve | undefined, observations: Observations): number {
  const slews = curve && slewsFrom(curve, observations);
  return slews ? rootMeanSquare(slews.offset) : Infinity;
}

/** Adjusts the `free` values of a curve between its legs as they are. Nothing, if no such curve fits its room. */
export function refit(curve: Curve, target: Observations, free: readonly Parameter[]): Curve | undefined {
  const fitted = free.length > 0 ? fitCurve(curve, target, { parameters: free, legs: FIXED_LEGS }) : undefined;
  return fitted ?? (solveInRoom(curve.room, curve.parts) && curve);
}

/** The parts with everything but their transitions refitted, and with radii in whole metres where that costs little. */
export function refitAround(curve: Curve, target: Observations): CurvePart[] | undefined {
  const free = valuesOf(curve).filter(({ parts }) => !isTransition(curve.parts[parts[0]]));
  const fitted = refit(curve, target, free);
  if (!fitted) return undefined;
  const lengths = free.filter(({ key }) => key === 'length');
  const withDecimals = (decimals: number): Curve | undefined => {
    const parts = fitted.parts.map((part) =>
      isArc(part) ? { ...part, radius: rounded(part.radius, decimals) } : part,
    );
    const tidy = refit({ ...fitted, parts }, target, lengths);
    return tidy && shiftTo(fitted, tidy.parts) <= COST_OF_ROUNDING ? tidy : undefined;
  };
  return [...(withDecimals(0) ?? withDecimals(1) ?? fitted).parts];
}

/**
 * What an edited curve should keep to: the points beside it, if there are enough and it lies on them, or else its own
 * line. A curve that was dragged off a rough line on to the rails is thus not drawn back.
 */
export function targetOf(curve: Curve, beside: Observations | undefined): Observations {
  const values = valuesOf(curve);
  if (beside && beside.points.length >= LEAST_REDUNDANCY * values.length) {
    const observations = { ...beside, points: thinned(beside.points, MOST_POINTS) };
    const best = misfitOf(refit(curve, observations, values), observations);
    if (misfitOf(curve, observations) <= RMS_FACTOR * best + RMS_SLACK) return observations;
  }
  return { points: surroundingsOf(curve) };
}

/** How far a curve moves at most when it is given other parts, in metres. Infinite, if those do not fit its room. */
export function shiftTo(curve: Curve, parts: Curve['parts']): number {
  const slews = slewsFrom({ ...curve, parts }, { points: surroundingsOf(curve) });
  return slews ? Math.max(...slews.offset.map(Math.abs)) : Infinity;
}
