import type { Alignment } from '../../alignment.js';
import type { Point } from '../../plane.js';

/** Rows of points are told apart if they lie this many metres from each other: half the distance between two rails. */
const HALF_WIDTH = 0.7;

/** A second row leaves the first this many times at least. Fewer are outliers, or a stretch that is out of place. */
const FEWEST_VISITS = 5;

/** The middle of the shortest interval that holds a third of some values. */
function modeOf(values: Float64Array): number {
  const sorted = values.toSorted();
  const count = Math.floor(sorted.length / 3);
  let best = 0;
  for (let i = 1; i + count < sorted.length; i++) {
    if (sorted[i + count] - sorted[i] < sorted[best + count] - sorted[best]) best = i;
  }
  return (sorted[best] + sorted[best + count]) / 2;
}

/**
 * A list may mix a track's points with those of masts or of the next track, and a line fitted to them all then runs
 * between the rows. Given that line, this finds the indexes of the points that are not in the fullest row.
 */
export function besideMainRow(points: ArrayLike<Point>, indexes: readonly number[], alignment: Alignment): number[] {
  const offsets = Float64Array.from(indexes, (i) => alignment.locate(points[i]).offset);
  const mode = modeOf(offsets);
  const isBeside = (i: number): boolean => Math.abs(offsets[i] - mode) > HALF_WIDTH;
  const visits = indexes.filter((_, i) => isBeside(i) && Math.abs(offsets[i] - offsets[i - 1]) > HALF_WIDTH).length;
  return visits < FEWEST_VISITS ? [] : indexes.filter((_, i) => isBeside(i));
}
