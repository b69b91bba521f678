import source from 'inline-worker:./corner.worker.js';
import { fitCorner, type CornerToFit, type FittedCorner } from '../../geometry/proposals/along-points.js';
import { runJob } from '../work/run.js';

/** Fits a corner in a worker. This module holds the worker's code, so it is loaded only when a fit takes long. */
export function fitInBackground(corner: CornerToFit, signal: AbortSignal): Promise<FittedCorner | undefined> {
  return runJob({ source, fallback: () => Promise.resolve(fitCorner) }, corner, { signal });
}
