import type { ReadBytes, TiffLevel } from '../../../formats/rasters/tiff.js';
import { errorFactory } from '../../../geometry/language/error.js';
import { blankCanvas, CHUNK, type Level } from './pyramid.js';
import type { Raster } from './raster.js';

/** Decoding this many takes seconds. */
const MANY_PIXELS = 25e6;

const pictureError = errorFactory({
  'damaged-picture': {
    en: 'The image is damaged, or too large for the browser to decode. Save it as a COG: gdal_translate -of COG.',
    pl: 'Obraz jest uszkodzony albo zbyt duży dla przeglądarki. Zapisz go jako COG: gdal_translate -of COG.',
  },
});

function levelOf(level: TiffLevel): Level {
  // Whole tiles or strips, so that none is decoded twice.
  const whole = (block: number): number => Math.ceil(CHUNK / 2 / block) * block;
  return {
    width: level.width,
    height: level.height,
    chunk: [whole(level.block[0]), whole(level.block[1])],
    async read(window) {
      const pixels = new ImageData(await level.read(window), window[2] - window[0]);
      const canvas = blankCanvas(pixels.width, pixels.height);
      canvas.putImageData(pixels, 0, 0);
      return canvas.canvas;
    },
  };
}

export function blobBytes(blob: Blob): ReadBytes {
  return (offset, length) => blob.slice(offset, offset + length).arrayBuffer();
}

export async function decodeTiff(read: ReadBytes): Promise<Raster> {
  const { openTiff } = await import('../../../formats/rasters/tiff.js');
  const { levels, ...place } = await openTiff(read);
  const { width, height } = levels.at(-1)!;
  return { levels: levels.map(levelOf), isSlow: width * height > MANY_PIXELS, ...place };
}

export async function decodePicture(file: Blob): Promise<Raster> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw pictureError('damaged-picture');
  });
  const { width, height } = bitmap;
  const level: Level = { width, height, chunk: [width, height], read: () => Promise.resolve(bitmap) };
  return { levels: [level], close: () => bitmap.close() };
}
