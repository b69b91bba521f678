import { pack, unpack } from './parcel.js';
import type { Job, Reply } from './serve.js';

interface JobCode<Input, Output> {
  /** From `import source from 'inline-worker:./name.worker.js'`, in a module that is itself loaded on demand. */
  source: string;
  /** The same job, to run on the page where it may not start a worker. */
  fallback(): Promise<Job<Input, Output>>;
}

export interface RunOptions {
  onProgress?: (share: number) => void;
  /** Stops the worker, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** In milliseconds. A content security policy can stop a worker without any event. */
const START_TIMEOUT = 5000;

/** A worker that is ready for its input, or nothing if the page allows none. */
async function startWorker(source: string): Promise<Worker | undefined> {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  let worker: Worker | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await new Promise((resolve, reject) => {
      worker = Object.assign(new Worker(url), { onmessage: resolve, onerror: reject });
      timer = setTimeout(reject, START_TIMEOUT);
    });
    return worker;
  } catch {
    worker?.terminate();
    return undefined;
  } finally {
    clearTimeout(timer);
    URL.revokeObjectURL(url);
  }
}

function ask(worker: Worker, input: unknown, { onProgress, signal }: RunOptions): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason as Error));
    worker.onerror = ({ message }) => reject(new Error(message));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.type === 'progress') onProgress?.(data.share);
      else if (data.type === 'result') resolve(data.parcel);
      else if (data.type === 'failure') {
        const error = unpack(data.parcel);
        reject(error instanceof Error ? error : new Error(String(error)));
      }
    };
    const transfer: ArrayBuffer[] = [];
    worker.postMessage(pack(input, transfer), transfer);
  });
}

/** Runs a job in a worker of its own, whose memory is given back when the job ends or is cancelled. */
export async function runJob<Input, Output>(
  code: JobCode<Input, Output>,
  input: Input,
  options: RunOptions = {},
): Promise<Output> {
  const { onProgress = () => undefined, signal } = options;
  const worker = await startWorker(code.source);
  try {
    signal?.throwIfAborted();
    if (worker) {
      const parcel = await ask(worker, input, options);
      // The worker's memory goes back before the page spends as much on the result.
      worker.terminate();
      return unpack(parcel) as Output;
    }
    const job = await code.fallback();
    signal?.throwIfAborted();
    const output = await job(input, onProgress);
    signal?.throwIfAborted();
    return output;
  } finally {
    worker?.terminate();
  }
}
