import { pack, unpack } from './parcel.js';

/** Long work on plain data: no functions, so no `Alignment`, go in or come out. It reports shares from 0 to 1. */
export type Job<Input, Output> = (input: Input, onProgress: (share: number) => void) => Output | Promise<Output>;

export type Reply =
  | { type: 'ready' }
  | { type: 'progress'; share: number }
  | { type: 'result'; parcel: unknown }
  | { type: 'failure'; parcel: unknown };

/** Finer steps than this would only keep the page busy redrawing. */
const PROGRESS_STEP = 0.01;

/** The whole of a `*.worker.ts` module: it answers `runJob`. */
export function serveJob<Input, Output>(job: Job<Input, Output>): void {
  const send = (reply: Reply, transfer: ArrayBuffer[] = []): void => postMessage(reply, { transfer });
  let reported = -1;
  const onProgress = (share: number): void => {
    if (Math.abs(share - reported) >= PROGRESS_STEP) send({ type: 'progress', share: (reported = share) });
  };
  const answer = async (input: unknown): Promise<void> => {
    const transfer: ArrayBuffer[] = [];
    try {
      send({ type: 'result', parcel: pack(await job(unpack(input) as Input, onProgress), transfer) }, transfer);
    } catch (error) {
      send({ type: 'failure', parcel: pack(error, []) });
    }
  };
  addEventListener('message', ({ data }) => void answer(data));
  send({ type: 'ready' });
}
