import type { Alignment } from '../alignment.js';
import { toDegrees, wrapAngle } from '../plane.js';
import { speedOn, type Speeds } from '../ride/speed.js';
import type { Limits } from './limits.js';
import { breachesOf, isBreach, wholeStretch, type Measure } from './measures.js';

/** A breach of a limit, from `start` to `end` along its track. At a joint the two are equal. */
export interface Finding extends Measure {
  limit: number;
  start: number;
  end: number;
}

/** In degrees. The rounding of an imported file leaves smaller kinks; a larger one is a corner. */
const LARGEST_KINK = 0.05;

/** All that breaks the limits on a track, in the order of travel. */
export function findingsOf({ elements, length }: Alignment, speeds: Speeds, limits: Limits): Finding[] {
  const kinks = elements.slice(1).map(({ startHeading }, last): Measure => ({
    rule: 'kink',
    value: toDegrees(Math.abs(wrapAngle(startHeading - elements[last].endHeading))),
    limit: LARGEST_KINK,
    speed: speedOn(elements, last, speeds),
    first: last + 1,
    last,
  }));
  const distanceOf = (joint: number): number => elements[joint]?.distance ?? length;
  return [...kinks.filter(isBreach), ...breachesOf(wholeStretch(elements, speeds), limits)]
    .map((breach) => ({
      ...breach,
      limit: breach.limit!,
      start: distanceOf(breach.first),
      end: distanceOf(breach.last + 1),
    }))
    .sort((a, b) => a.start - b.start);
}
