import LRUCache from 'ol/structs/LRUCache.js';
import type { Window } from '../../../formats/rasters/colours.js';

type Picture = HTMLCanvasElement | ImageBitmap;

/** An image at one size, which is read in chunks. */
export interface Level {
  width: number;
  height: number;
  chunk: readonly [number, number];
  read(window: Window): Promise<Picture>;
}

/** The side of a chunk, in pixels, where the file does not decide it. */
export const CHUNK = 512;
/** How many pixels of decoded chunks an image keeps: 256 MB. */
const CACHED_PIXELS = 2 ** 26;

export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
}

/** An image at every size down to one chunk. Sizes that its file lacks are made by halving, as they are needed. */
export class Pyramid {
  /** From the finest to the coarsest. `scale` is the size of a pixel in those of the finest, across and down. */
  readonly levels: (Level & { scale: readonly [number, number] })[] = [];
  readonly #chunks = new LRUCache<{ picture: Promise<Picture>; pixels: number }>();
  #pixels = 0;
  #isClosed = false;

  constructor(stored: readonly Level[]) {
    stored.forEach((level, i) => {
      this.levels.push({ ...level, scale: [stored[0].width / level.width, stored[0].height / level.height] });
      const next = stored.at(i + 1);
      const isTooFine = ({ width, height }: Level): boolean =>
        next ? width > 3 * next.width : Math.max(width, height) > CHUNK;
      while (isTooFine(this.levels.at(-1)!)) this.#halve(this.levels.length - 1);
    });
  }

  #halve(index: number): void {
    const { width, height, chunk, scale } = this.levels[index];
    const isStriped = chunk[0] >= width && chunk[1] < height;
    this.levels.push({
      width: Math.ceil(width / 2),
      height: Math.ceil(height / 2),
      // Strips stay strips, so that each is decoded once.
      chunk: isStriped ? [Math.ceil(width / 2), CHUNK / 2] : [CHUNK, CHUNK],
      scale: [2 * scale[0], 2 * scale[1]],
      read: async ([left, top, right, bottom]) => {
        const finer = await this.read(index, [2 * left, 2 * top, 2 * right, 2 * bottom]);
        const canvas = blankCanvas(right - left, bottom - top);
        canvas.drawImage(finer, 0, 0, right - left, bottom - top);
        return canvas.canvas;
      },
    });
  }

  #chunk(index: number, window: Window): Promise<Picture> {
    const key = [index, ...window].join();
    if (this.#chunks.containsKey(key)) return this.#chunks.get(key).picture;
    // An image that is all one chunk must leave room for its halves.
    const pixels = Math.min(CACHED_PIXELS / 2, (window[2] - window[0]) * (window[3] - window[1]));
    const picture = this.levels[index].read(window);
    picture.catch(() => this.#chunks.containsKey(key) && (this.#pixels -= this.#chunks.remove(key).pixels));
    this.#chunks.set(key, { picture, pixels });
    this.#pixels += pixels;
    while (this.#pixels > CACHED_PIXELS) this.#pixels -= this.#chunks.pop().pixels;
    return picture;
  }

  /** A part of one level, pixel for pixel. It is clear where the window reaches beyond the image. */
  async read(index: number, [left, top, right, bottom]: Window): Promise<HTMLCanvasElement> {
    const { width, height, chunk } = this.levels[index];
    const canvas = blankCanvas(right - left, bottom - top);
    const first = (edge: number, size: number): number => Math.max(0, Math.floor(edge / size) * size);
    // One at a time, so that a large image without overviews is never in memory all at once.
    for (let y = first(top, chunk[1]); y < Math.min(bottom, height); y += chunk[1]) {
      for (let x = first(left, chunk[0]); x < Math.min(right, width); x += chunk[0]) {
        if (this.#isClosed) return canvas.canvas;
        const window: Window = [x, y, Math.min(width, x + chunk[0]), Math.min(height, y + chunk[1])];
        canvas.drawImage(await this.#chunk(index, window), x - left, y - top);
      }
    }
    return canvas.canvas;
  }

  close(): void {
    this.#isClosed = true;
    this.#chunks.clear();
  }
}
