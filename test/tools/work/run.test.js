import { afterEach, describe, expect, it, vi } from 'vitest';
import { noticeFactory } from '../../../src/formats/notice.js';
import { AlignmentError, errorFactory } from '../../../src/geometry/language/error.js';
import { runJob } from '../../../src/tools/work/run.js';
import { serveJob } from '../../../src/tools/work/serve.js';

const MESSAGES = { 'too-wide': { en: '“{name}” is {width} m wide.', pl: '„{name}” ma {width} m szerokości.' } };
const VALUES = { name: '{width}', width: 1.5 };

/** Stands in for the browser's Worker. Messages are cloned and arrive later, as they do between threads. */
function useWorker(job) {
  const seen = { inputs: [], terminated: false };
  const later = (deliver, message, transfer) =>
    setTimeout(deliver, 0, { data: structuredClone(message, { transfer }) });
  vi.stubGlobal(
    'Worker',
    class {
      constructor() {
        vi.stubGlobal('postMessage', (reply, { transfer }) => later((event) => this.onmessage(event), reply, transfer));
        vi.stubGlobal('addEventListener', (_, listener) => (this.listener = listener));
        serveJob(job);
      }
      postMessage(input, transfer) {
        seen.inputs.push(structuredClone(input));
        later(this.listener, input, transfer);
      }
      terminate() {
        seen.terminated = true;
      }
    },
  );
  return seen;
}

const run = (input, options) => runJob({ source: '', fallback: async () => () => 'on the page' }, input, options);

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

describe('runJob', () => {
  it('carries points as typed arrays, and reports progress', async () => {
    const seen = useWorker(({ points, ...lists }, onProgress) => {
      [0.5, 0.501, 1].forEach(onProgress);
      return { lines: [points.toReversed()], ...lists };
    });
    const points = Array.from({ length: 100 }, (_, i) => [6500000.001 + i, 6000000.002 - i]);
    const lists = {
      names: points.map((_, i) => ['', 'oś', 'oś', `P${i}`][i % 4]),
      heights: points.map((_, i) => (i % 3 ? i / 7 : undefined)),
      mixed: points.map((_, i) => (i % 2 ? 'a' : NaN)),
    };
    const shares = [];
    const result = await run({ points, ...lists }, { onProgress: (share) => shares.push(share) });
    expect(result).toEqual({ lines: [points.toReversed()], ...lists });
    expect(seen.inputs[0].points.values).toBeInstanceOf(Float64Array);
    expect(shares).toEqual([0.5, 1]);
    expect(seen.terminated).toBe(true);
  });

  it('carries notices and errors in both languages', async () => {
    useWorker(() => ({ notices: [noticeFactory(MESSAGES)('too-wide', VALUES)] }));
    const [notice] = (await run()).notices;
    expect(notice).toMatchObject({ code: 'too-wide', values: VALUES, message: '“{width}” is 1.5 m wide.' });
    expect(notice.messageIn('pl')).toBe('„{width}” ma 1,5 m szerokości.');

    const remedy = { quantity: 'radius', value: 300 };
    useWorker(() => Promise.reject(errorFactory(MESSAGES)('too-wide', VALUES, remedy)));
    const error = await run().catch((failure) => failure);
    expect(error).toBeInstanceOf(AlignmentError);
    expect(error).toMatchObject({ code: 'too-wide', values: VALUES, remedy });
    expect(error.messageIn('pl')).toBe('„{width}” ma 1,5 m szerokości. Pasuje promień 300 m.');
  });

  it('stops the worker when it is cancelled', async () => {
    const seen = useWorker((_, onProgress) => new Promise(() => onProgress(0.1)));
    const controller = new AbortController();
    const running = run(0, { signal: controller.signal, onProgress: () => controller.abort() });
    await expect(running).rejects.toMatchObject({ name: 'AbortError' });
    expect(seen.terminated).toBe(true);
  });

  it('runs on the page where there are no workers, or one never starts', async () => {
    expect(await run()).toBe('on the page');
    vi.useFakeTimers();
    vi.stubGlobal(
      'Worker',
      class {
        terminate() {}
      },
    );
    const running = run();
    await vi.runAllTimersAsync();
    expect(await running).toBe('on the page');
  });
});
