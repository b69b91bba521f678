import type { ElementShape } from '../elements/shape.js';
import type { AlignmentError } from '../language/error.js';
import { LENGTH_TOLERANCE } from '../plane.js';
import { joinError } from './messages.js';
import { centreDistance, placeJoin, type ArcPair, type Join } from './pair.js';
import { touchingDistance } from './shift.js';

/** Circles this close, in metres, touch: rounding to a millimetre leaves arcs that meet so far apart. */
const TOUCHING = 5e-4;

/** The circles of two arcs that are to be joined. */
export interface Circles {
  ends: { startCurvature: number; endCurvature: number };
  /** Between their centres. */
  distance: number;
  /** The distance at which they would touch. */
  touching: number;
  sameHand: boolean;
  /** Of arcs of opposite hand, they are `clear` or `overlapping`; of one hand, `nested` or `apart`. */
  lie: 'touching' | 'clear' | 'overlapping' | 'nested' | 'apart';
}

export function circlesOf(pair: ArcPair): Circles {
  const ends = { startCurvature: pair[0].curvature, endCurvature: pair[1].curvature };
  const [distance, touching] = [centreDistance(pair), touchingDistance(ends)];
  const sameHand = ends.startCurvature * ends.endCurvature > 0;
  const [nearer, further] = sameHand ? (['nested', 'apart'] as const) : (['overlapping', 'clear'] as const);
  const lie = Math.abs(distance - touching) < TOUCHING ? 'touching' : distance < touching ? nearer : further;
  return { ends, distance, touching, sameHand, lie };
}

/** Refuses arcs that no type could have a range for, or no spiral. */
export function checkRadiiDiffer({ touching, lie }: Circles, isSpiral: boolean): void {
  if (touching >= TOUCHING) return;
  if (lie === 'touching') throw joinError('join-one-circle');
  if (isSpiral) throw joinError('join-equal-radii');
}

/** The values for an error about a type that joins circles from where they touch up to a distance of `furthest`. */
export function rangeOf({ distance, touching }: Circles, furthest: number): Record<string, number> {
  // Rounded inwards, so that every distance in the range works.
  const [least, most] = furthest > touching ? [touching + TOUCHING, furthest] : [furthest, touching - TOUCHING];
  return { distance, least: Math.ceil(least * 1000) / 1000, most: Math.floor(most * 1000) / 1000 };
}

/** The transition between its arcs, or the error for the arc of which it leaves nothing. */
export function fitBetween(pair: ArcPair, shape: ElementShape): Join | AlignmentError {
  const join = placeJoin(pair, shape);
  const shortest = Math.min(...join.lengths);
  if (shortest > LENGTH_TOLERANCE) return join;
  const arc = join.lengths.indexOf(shortest) + 1;
  return joinError('join-arc-used-up', { length: shape.length, arc, shortfall: Math.ceil(0.001 - shortest) });
}
