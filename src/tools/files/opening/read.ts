import source from 'inline-worker:./read.worker.js';
import proj4 from 'proj4';
import { runJob, type RunOptions } from '../../work/run.js';
import type { Question, Reading, Request } from './job.js';

const CODE = { source, fallback: async () => (await import('./job.js')).readJob };

/** Reads a file off the main thread. */
export function readInWorker(file: File, options: Request['options'], run: RunOptions): Promise<Reading | Question> {
  const systems = JSON.parse(JSON.stringify(Object.fromEntries(Object.entries(proj4.defs)))) as Request['systems'];
  return runJob(CODE, { file, options, systems }, run);
}
