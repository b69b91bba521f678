import { tellingVertices } from '../../digitised/vertices.js';
import { median } from '../../numerics/statistics.js';
import { distanceBetween, type Point } from '../../plane.js';
import { cornersOf } from './corners.js';
import { jitterOf } from './jitter.js';
import { FEWEST_STATIONS } from './runs.js';
import { gatherStations, withoutRepeats } from './stations.js';

/** From this many metres between points, a line is sparse. */
const SPARSE_STEP = 8;

/** Points that jitter by more than this, in metres, were not measured by a surveyor. */
const ROUGH_JITTER = 0.06;

/** Points that jitter by more metres than this, at such short steps, were logged by a poor receiver and not drawn. */
const LOGGED = { jitter: 0.75, step: 35 };

/** On an exact curve, the vertices that tell something are closer together than this, in metres. */
const COARSE_STEP = 40;

/** A segment is long if it is over this many metres and usual steps. A drawn line has this share of its length in them. */
const LONG = { metres: 30, steps: 3, share: 0.25 };

/** On a sparse line that was drawn, this share of the steps differ from the one before by more than this factor. */
const UNEVEN = { factor: 1.3, share: 0.1 };

/** Jitter is measured between the means of the points on this many metres. */
const SPAN = 4;

/**
 * - `rough`: too far apart and too inexact to show a transition, so that what is known of railways must fill in the rest.
 * - `sampled`: as rough, but at even steps. They may come from a photograph, or from a receiver whose position drifts.
 * - `drawn`: spaced as the vertices of a drawn line are, but perhaps exact, as in a drawing from CAD.
 * - `surveyed`: dense, or evenly spaced and either exact or very noisy.
 */
export type LineKind = 'rough' | 'sampled' | 'drawn' | 'surveyed';

/** Whether most points were only interpolated along the segments of a far coarser line. */
function isFilledIn(points: ArrayLike<Point>, indexes: readonly number[]): boolean {
  const vertices = tellingVertices(points, indexes);
  const steps = vertices.slice(1).map((to, i) => distanceBetween(points[vertices[i]], points[to]));
  return 2 * vertices.length < indexes.length && median(steps) > COARSE_STEP;
}

/** What the spacing and the jitter of some points say about them. `isDrawn` is what the caller knows. */
export function kindOfLine(points: ArrayLike<Point>, kept: readonly number[], isDrawn = false): LineKind {
  const indexes = withoutRepeats(points, (kept.length === points.length && cornersOf(points)) || kept);
  const steps = Float64Array.from(indexes.slice(1), (to, i) => distanceBetween(points[indexes[i]], points[to]));
  const step = median(steps);
  const isSparse = step >= SPARSE_STEP;
  const lengthOf = (some: Float64Array): number => some.reduce((sum, length) => sum + length, 0);
  const long = steps.filter((length) => length > Math.max(LONG.metres, LONG.steps * step));
  const hasLongSegments = lengthOf(long) > LONG.share * lengthOf(steps);
  const uneven = steps.filter((length, i) => Math.abs(Math.log(length / steps[i - 1])) > Math.log(UNEVEN.factor));
  const looksDrawn = isDrawn || hasLongSegments || (isSparse && uneven.length > UNEVEN.share * steps.length);
  if (isSparse || isDrawn) {
    const stations = gatherStations(points, indexes, SPAN);
    if (stations.length < 2 * FEWEST_STATIONS) return 'rough';
    const jitter = jitterOf(stations);
    const mayBeLogged = step <= LOGGED.step && !hasLongSegments;
    if (mayBeLogged && jitter > LOGGED.jitter) return 'surveyed';
    if (isFilledIn(points, indexes)) return 'rough';
    if (jitter > ROUGH_JITTER) return mayBeLogged && !looksDrawn ? 'sampled' : 'rough';
  }
  return looksDrawn ? 'drawn' : 'surveyed';
}
