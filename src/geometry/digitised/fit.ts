import { accuracyOf, isMuchTheSame } from './accuracy.js';
import type { Evidence } from './evidence.js';
import type { Polygon } from './polygon.js';
import { searchPolygon, simplifiedGuess } from './search.js';
import { withAssumedTransitions } from './transitions.js';

/** Each search gives a better estimate of the line's accuracy, with which the next is made. */
const MOST_SEARCHES = 3;

export interface FittedPolygon {
  /** With the accuracy that the fit found. */
  evidence: Evidence;
  polygon: Polygon;
}

/** The most probable railway along a line. `sigma` is the vertices' standard deviation, if it is not to be estimated. */
export function fitPolygon(line: Evidence, sigma?: number, onProgress?: (share: number) => void): FittedPolygon {
  let evidence = { ...line, sigma: sigma ?? line.sigma };
  const progressIn = (round: number) => (share: number) => onProgress?.(1 - 0.6 ** (round + share));
  let polygon = simplifiedGuess(evidence, progressIn(0));
  for (let round = 1; round <= MOST_SEARCHES; round++) {
    const found = accuracyOf(evidence, polygon);
    // What a first guess has missed passes for noise, and a curve that is dropped for that is hard to find again.
    const cautious = round > 1 ? found.sigma : Math.min(found.sigma, Math.max(line.sigma, 0.7 * found.sigma));
    const accuracy = { ...found, sigma: sigma ?? cautious };
    if (round > 1 && isMuchTheSame(evidence, accuracy)) break;
    evidence = { ...evidence, ...accuracy };
    polygon = searchPolygon(evidence, polygon, progressIn(round));
  }
  return { evidence, polygon: withAssumedTransitions(evidence, polygon) };
}
