import { isFair } from '../elements/fairness.js';
import type { TransitionType } from '../elements/shape.js';
import { AlignmentError } from '../language/error.js';
import { findLimit } from '../numerics/roots.js';
import { checkRadiiDiffer, circlesOf, fitBetween, rangeOf } from './circles.js';
import { joinError } from './messages.js';
import type { ArcPair, Join } from './pair.js';
import { lengthForShift, longestTransition, shiftOf } from './shift.js';

export type SpiralType = Exclude<TransitionType, 'cubic-parabola'>;

const CAUSES = {
  touching: 'join-circles-touch',
  overlapping: 'join-circles-overlap',
  apart: 'join-not-nested',
} as const;

/**
 * Joins two arcs by a transition of monotone curvature, with its length solved for the distance between their centres.
 * By Kneser's theorem there is one only where a circle lies inside the other, or in an S clear of it.
 */
export function joinBySpiral(pair: ArcPair, type: SpiralType): Join {
  const circles = circlesOf(pair);
  const { ends, distance, touching, sameHand, lie } = circles;
  checkRadiiDiffer(circles, true);
  const open = { type, ...ends };
  const works = (length: number): boolean => isFair({ ...open, length });
  const reach = longestTransition(open);
  const longest = works(reach) ? reach : findLimit(works, 0, reach);
  const isPossible = lie === 'nested' || lie === 'clear';
  const length = isPossible ? lengthForShift(open, Math.abs(distance - touching), longest) : undefined;
  if (length === undefined) {
    const furthest = touching + (sameHand ? -1 : 1) * shiftOf({ ...open, length: longest });
    const tooWide = longest < reach ? 'join-not-monotone' : 'join-gap-too-wide';
    throw joinError(isPossible ? tooWide : CAUSES[lie], rangeOf(circles, furthest));
  }
  const join = fitBetween(pair, { ...open, length });
  if (join instanceof AlignmentError) throw join;
  return join;
}
