import type { Alignment } from '../alignment.js';
import type { Point } from '../plane.js';
import { fitChain } from './chain/chain-fit.js';
import { alignmentOf, placeLevels } from './chain/layout.js';
import { excessOf, weightsOf } from './noise.js';
import { ontoTrack, type Station } from './points/stations.js';
import { jitterOf, unroll } from './points/trace.js';
import { guessLevels } from './structure/pieces.js';
import { searchLevels } from './structure/search.js';

export function fitLine(
  points: ArrayLike<Point>,
  line: readonly Station[],
  tolerance: number | undefined,
  onProgress: (fraction: number) => void,
): Alignment {
  const stations = ontoTrack(points, line);
  const trace = unroll(stations);
  const origin = points[stations[0].members[0]];
  const noise = { jitter: Math.max(jitterOf(stations), 0.001), wander: tolerance ? tolerance ** 2 * 3 : 0.03 };
  for (let round = 0; ; round++) {
    const weights = weightsOf(stations, trace, noise);
    const levels = searchLevels(trace, weights, guessLevels(trace, weights), onProgress);
    const chain = fitChain(placeLevels(levels, trace, stations), { stations, weights, origin });
    const excess = excessOf(chain.offsets, weights, 2 * levels.length);
    if (tolerance || excess < 1.5 || round === 8 || noise.wander >= 0.03) {
      return alignmentOf(chain, points[stations[stations.length - 1].members.at(-1)!]);
    }
    const density = trace.distance[stations.length - 1] / weights.reduce((sum, weight) => sum + weight);
    noise.wander = Math.min(0.03, noise.wander + (excess - 1) * density);
  }
}
