import type { Extent } from 'ol/extent.js';
import type { Point } from '../../geometry/plane.js';

/** Consecutive points, from `first` up to `end`. The extent takes in the next point too, so it holds their segments. */
interface Batch {
  first: number;
  end: number;
  extent: Extent;
}

const BATCH_SIZE = 256;

const known = new WeakMap<readonly Point[], Batch[]>();

function batchAt(points: readonly Point[], first: number): Batch {
  const end = Math.min(first + BATCH_SIZE, points.length);
  const extent = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = first; i <= end && i < points.length; i++) {
    extent[0] = Math.min(extent[0], points[i][0]);
    extent[1] = Math.min(extent[1], points[i][1]);
    extent[2] = Math.max(extent[2], points[i][0]);
    extent[3] = Math.max(extent[3], points[i][1]);
  }
  return { first, end, extent };
}

/**
 * A spatial index for points that come in order along a line. A million are indexed in one quick pass, where building
 * an R-tree would freeze the page for half a second.
 */
export function batchesOf(points: readonly Point[]): readonly Batch[] {
  let batches = known.get(points);
  if (!batches) {
    batches = Array.from({ length: Math.ceil(points.length / BATCH_SIZE) }, (_, i) => batchAt(points, i * BATCH_SIZE));
    known.set(points, batches);
  }
  return batches;
}
