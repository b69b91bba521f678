import type { LoadFunction } from 'ol/Tile.js';
import { AlignmentError, errorFactory } from '../../../geometry/language/error.js';
import type { Backdrop } from '../stack.js';
import { tileLoader } from '../tiles.js';

/** The pauses before each further try, in milliseconds. The Geoportal answers 404 at random, so that is tried again too. */
const PAUSES = [100, 300, 700, 1500];
const PATIENCE_SECONDS = 30;

const requestError = errorFactory({
  'service-unreachable': {
    en: '{host} cannot be reached, or does not let this page read its answers (CORS). Check the address and the connection.',
    pl: 'Serwer {host} jest nieosiągalny albo nie pozwala tej stronie czytać odpowiedzi (CORS). Sprawdź adres i połączenie.',
  },
  'service-silent': {
    en: '{host} has not answered in {seconds} s.',
    pl: 'Serwer {host} nie odpowiedział w ciągu {seconds} s.',
  },
  'service-status': {
    en: '{host} answers with the error HTTP {status}.',
    pl: 'Serwer {host} odpowiada błędem HTTP {status}.',
  },
  'service-exception': {
    en: '{host} refuses the request: “{text}”.',
    pl: 'Serwer {host} odrzuca żądanie: „{text}”.',
  },
  'no-picture': {
    en: '{host} sent no picture in {tries} tries.',
    pl: 'Serwer {host} nie przesłał obrazu mimo {tries} prób.',
  },
});

export const hostOf = (address: string): string => new URL(address).host;

function isPassing(error: unknown): boolean {
  if (!(error instanceof AlignmentError)) return false;
  const status = Number(error.values.status);
  return (
    ['service-unreachable', 'no-picture'].includes(error.code) || status >= 500 || [404, 408, 429].includes(status)
  );
}

/** Tries again after failures that may pass. */
export async function withRetries<Result>(attempt: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
  for (let tries = 0; ; tries++) {
    signal.throwIfAborted();
    try {
      return await attempt();
    } catch (error) {
      if (tries === PAUSES.length || !isPassing(error)) throw error;
      await new Promise((resolve) => setTimeout(resolve, PAUSES[tries]));
    }
  }
}

/** Runs a request until it ends, is no longer wanted, or has been silent for too long. It calls `heard` on progress. */
async function watched<Result>(
  address: string,
  signal: AbortSignal,
  run: (signal: AbortSignal, heard: () => void) => Promise<Result>,
): Promise<Result> {
  const own = new AbortController();
  const abort = (): void => own.abort(signal.reason);
  let timer: number | undefined;
  const heard = (): void => {
    clearTimeout(timer);
    const silence = (): void =>
      own.abort(requestError('service-silent', { host: hostOf(address), seconds: PATIENCE_SECONDS }));
    timer = window.setTimeout(silence, 1000 * PATIENCE_SECONDS);
  };
  signal.throwIfAborted();
  signal.addEventListener('abort', abort);
  heard();
  try {
    return await run(own.signal, heard);
  } catch (error) {
    throw own.signal.aborted ? own.signal.reason : error;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}

/** The message of a WMS or WMTS exception report, as an error. */
export function exceptionIn(text: string, address: string): AlignmentError | undefined {
  if (!/ExceptionReport/.test(text.slice(0, 1000))) return undefined;
  const report = new DOMParser().parseFromString(text.trimStart(), 'text/xml').documentElement;
  const message = report.textContent.replace(/\s+/g, ' ').trim().slice(0, 300);
  return requestError('service-exception', { host: hostOf(address), text: message || report.localName });
}

export interface Download {
  body: Blob;
  /** Whether the server sent only the range that was asked for. */
  isPart: boolean;
}

/** One try. `isEnough` sees the chunks so far and their size, and may end the download early or throw. */
export function fetchBytes(
  address: string,
  signal: AbortSignal,
  {
    range,
    isEnough,
  }: { range?: string; isEnough?: (chunks: readonly BlobPart[], size: number) => Promise<boolean> } = {},
): Promise<Download> {
  const host = hostOf(address);
  const unreachable = (): never => {
    throw requestError('service-unreachable', { host });
  };
  return watched(address, signal, async (own, heard) => {
    const response = await fetch(address, { signal: own, headers: range ? { Range: range } : {} }).catch(unreachable);
    const { ok, status } = response;
    if (!ok) {
      const report = status === 400 && exceptionIn(await response.text().catch(unreachable), address);
      throw report || requestError('service-status', { host, status });
    }
    const chunks: BlobPart[] = [];
    const reader = response.body?.getReader();
    for (let size = 0; reader; heard()) {
      const { done, value } = await reader.read().catch(unreachable);
      if (done) break;
      chunks.push(value);
      size += value.length;
      if (await isEnough?.(chunks, size)) await reader.cancel();
    }
    return { body: new Blob(chunks), isPart: status === 206 };
  });
}

/** By an image element, which needs no leave from the server as `fetch` does. */
function loadPicture(address: string, signal: AbortSignal): Promise<HTMLImageElement> {
  return watched(address, signal, (own) => {
    const image = new Image();
    own.addEventListener('abort', () => (image.src = ''));
    return new Promise((resolve, reject) => {
      image.onload = () => resolve(image);
      image.onerror = () => reject(requestError('no-picture', { host: hostOf(address), tries: PAUSES.length + 1 }));
      image.src = address;
    });
  });
}

/** An image element does not tell why it failed, but the same request by `fetch` may. */
async function diagnosis(address: string, signal: AbortSignal, cause: unknown): Promise<unknown> {
  if (!isPassing(cause)) return cause;
  try {
    const { body } = await fetchBytes(address, signal, { isEnough: (_, size) => Promise.resolve(size > 1e5) });
    return exceptionIn(await body.text(), address) ?? cause;
  } catch (error) {
    return error instanceof AlignmentError && error.code !== 'service-unreachable' ? error : cause;
  }
}

/** Options for any source of a service's tiles. */
export function serviceOptions(
  signal: AbortSignal,
  fail: Parameters<Backdrop['source']>[2],
): { tileLoadFunction: LoadFunction; attributionsCollapsible: boolean } {
  const tileLoadFunction = tileLoader(
    (address) => withRetries(() => loadPicture(address, signal), signal),
    (error, address) => fail(() => diagnosis(address, signal, error)),
  );
  return { tileLoadFunction, attributionsCollapsible: false };
}
