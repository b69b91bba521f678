import LRUCache from 'ol/structs/LRUCache.js';
import { checkLimit } from '../../../formats/limits.js';
import type { ReadBytes } from '../../../formats/rasters/tiff.js';
import { fetchBytes, withRetries, type Download } from '../services/requests.js';
import { blobBytes } from './decode.js';

/** A TIFF's directories are read a few bytes at a time, so requests are for whole pages, which are kept. */
const PAGE = 2 ** 16;
const KEPT_PAGES = 256;

/** Reads a file on a server by ranges, or whole if the server knows no ranges. */
export async function remoteBytes(address: string, signal: AbortSignal): Promise<ReadBytes> {
  const isEnough = (_: unknown, size: number): Promise<boolean> => {
    checkLimit('file-too-large', size / 2 ** 20);
    return Promise.resolve(false);
  };
  const get = (offset: number, length: number): Promise<Download> =>
    withRetries(
      () => fetchBytes(address, signal, { range: `bytes=${offset}-${offset + length - 1}`, isEnough }),
      signal,
    );
  const start = await get(0, PAGE);
  if (!start.isPart || start.body.size < PAGE) return blobBytes(start.body);

  const pages = new LRUCache<Promise<Download>>();
  pages.set('0', Promise.resolve(start));
  const page = (index: number): Promise<Download> => {
    const key = String(index);
    if (!pages.containsKey(key)) {
      const part = get(index * PAGE, PAGE);
      part.catch(() => void (pages.containsKey(key) && pages.remove(key)));
      pages.set(key, part);
      if (pages.getCount() > KEPT_PAGES) void pages.pop();
    }
    return pages.get(key);
  };
  return async (offset, length) => {
    if (length > PAGE) return (await get(offset, length)).body.arrayBuffer();
    const first = Math.floor(offset / PAGE);
    const from = offset - first * PAGE;
    const parts = [(await page(first)).body];
    // A short page is the file's last.
    if (from + length > PAGE && parts[0].size === PAGE) parts.push((await page(first + 1)).body);
    return blobBytes(new Blob(parts))(from, length);
  };
}
