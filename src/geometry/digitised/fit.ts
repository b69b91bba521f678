import { accuracyOf, isMuchTheSame } from './accuracy.js';
import type { Evidence } from './evidence.js';
import { guessPolygon } from './first-guess.js';
import type { Polygon } from './polygon.js';
import { searchPolygon } from './search.js';
import { withAssumedTransitions } from './transitions.js';

/** How often the search is repeated with a better estimate of the line's accuracy. */
const MOST_REPEATS = 2;

export interface FittedPolygon {
  /** With the accuracy that the fit found. */
  evidence: Evidence;
  polygon: Polygon;
}

/** The most probable railway along a line. `sigma` is the vertices' standard deviation, if it is not to be estimated. */
export function fitPolygon(line: Evidence, sigma?: number, onProgress?: (share: number) => void): FittedPolygon {
  let evidence = { ...line, sigma: sigma ?? line.sigma };
  const search = (start: Polygon, round: number): Polygon =>
    searchPolygon(evidence, start, round === 0, (share) => onProgress?.(1 - 0.4 ** (round + share)));
  let polygon = search(guessPolygon(evidence), 0);
  for (let round = 1; round <= MOST_REPEATS; round++) {
    const found = accuracyOf(evidence, polygon);
    const accuracy = { ...found, sigma: sigma ?? found.sigma };
    if (isMuchTheSame(evidence, accuracy)) break;
    evidence = { ...evidence, ...accuracy };
    polygon = search(polygon, round);
  }
  return { evidence, polygon: withAssumedTransitions(evidence, polygon) };
}
