import type { Limits } from './limits.js';
import { isBreach, isLowerBound, measuresOf, type Measure, type Rule, type Stretch } from './measures.js';

/** In km/h: where the search starts, above any line's speed. */
export const FASTEST = 400;
const STEP = 8;

export interface PermittedSpeed {
  /** In whole km/h; 0 if none passes. */
  speed: number;
  /** What forbids a higher one, unless the search's own bound does. */
  rule?: Rule;
}

/** Excess is the slow trains' trouble, and slowing down does not help what fails just as badly at walking pace. */
function isDueToSpeed(measure: Measure, crawling: Measure): boolean {
  const { rule, value, limit } = measure;
  if (rule === 'excess' || !isBreach(measure)) return false;
  return value !== crawling.value || (isLowerBound(rule) ? limit! > crawling.limit! : limit! < crawling.limit!);
}

/** The highest speed at which stretches keep to the limits, with their geometry and cant as they are. */
export function permittedSpeed(stretches: readonly Stretch[], limits: Limits): PermittedSpeed {
  const measuresAt = (speed: number): Measure[] => stretches.flatMap((stretch) => measuresOf(stretch, limits, speed));
  const crawling = measuresAt(1);
  const obstacleAt = (speed: number): Rule | undefined =>
    measuresAt(speed).find((measure, i) => isDueToSpeed(measure, crawling[i]))?.rule;
  // From above, because a step in the cant can fail at a low speed and pass at a higher one.
  let speed = FASTEST;
  while (speed > 0 && obstacleAt(speed)) speed -= STEP;
  while (speed < FASTEST && !obstacleAt(speed + 1)) speed++;
  return { speed, rule: obstacleAt(speed + 1) };
}
