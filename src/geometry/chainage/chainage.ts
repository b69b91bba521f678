import { checkNumber } from '../language/checks.js';
import { LENGTH_TOLERANCE } from '../plane.js';

/** A break in the chainage: from `distance` along the track, it goes on from `ahead`. */
export interface ChainageEquation {
  distance: number;
  ahead: number;
}

/** The labelling of a track's distances, in metres. */
export interface Chainage {
  start: number;
  equations?: readonly ChainageEquation[];
}

/** A stretch of track over which the chainage runs without a break. */
export interface ChainageSection {
  from: number;
  to: number;
  /** The chainage at `from`, and at `to`. */
  start: number;
  end: number;
}

export const FROM_ZERO: Chainage = { start: 0 };

export function sectionsOf({ start, equations = [] }: Chainage, length: number): ChainageSection[] {
  const starts = [{ distance: 0, ahead: start }, ...equations];
  for (const { distance, ahead } of starts) {
    checkNumber(distance, 'distance');
    checkNumber(ahead, 'chainage');
  }
  const within = starts
    .filter(({ distance }) => distance >= 0 && distance <= length)
    .sort((a, b) => a.distance - b.distance);
  return within.map(({ distance: from, ahead }, i) => {
    const to = within[i + 1]?.distance ?? length;
    return { from, to, start: ahead, end: ahead + to - from };
  });
}

/** At a break, the chainage ahead of it, or with `side` the one behind. */
export function chainageAt(chainage: Chainage, distance: number, side: 'ahead' | 'back' = 'ahead'): number {
  const reach = distance + (side === 'ahead' ? LENGTH_TOLERANCE : -LENGTH_TOLERANCE);
  const sections = sectionsOf(chainage, Infinity);
  const { from, start } = sections.findLast((section) => section.from <= reach) ?? sections[0];
  return start + distance - from;
}

/** The distances that bear a chainage: none where a break skips it, several where breaks repeat it. */
export function distancesAt(chainage: Chainage, length: number, value: number): number[] {
  // Half the last digit of a label, so that a label's own value is always found.
  const slack = 0.0005;
  return sectionsOf(chainage, length).flatMap(({ from, to, start }) => {
    const distance = from + value - start;
    return distance >= from - slack && distance <= to + slack ? [Math.min(Math.max(distance, from), to)] : [];
  });
}
