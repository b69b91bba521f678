import { writeArrayBuffer } from 'geotiff';
import { crc32, deflateSync } from 'node:zlib';
import { openTiff } from '../../src/formats/rasters/tiff.js';

export const GROUND = [40, 120, 60];
export const SPOT = [255, 0, 255];

/** RGB bytes of plain ground, with a round spot about a place that is counted from the outer corner. */
export function spotted(width, height, [x, y], radius = 12) {
  const pixels = Buffer.alloc(3 * width * height, Buffer.from(GROUND));
  for (let row = Math.max(0, Math.floor(y - radius)); row < Math.min(height, y + radius); row++)
    for (let column = Math.max(0, Math.floor(x - radius)); column < Math.min(width, x + radius); column++)
      if (Math.hypot(column + 0.5 - x, row + 0.5 - y) < radius) pixels.set(SPOT, 3 * (row * width + column));
  return pixels;
}

export function png(width, height, pixels) {
  const word = (value) => Buffer.from(new Uint32Array([value]).buffer).reverse();
  const chunk = (type, ...parts) => {
    const body = Buffer.concat([Buffer.from(type), ...parts]);
    return [word(body.length - 4), body, word(crc32(body))];
  };
  const rows = Array.from({ length: height }, (_, row) => [
    Buffer.of(0),
    pixels.subarray(3 * width * row, 3 * width * (row + 1)),
  ]);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    ...chunk('IHDR', word(width), word(height), Buffer.of(8, 2, 0, 0, 0)),
    ...chunk('IDAT', deflateSync(Buffer.concat(rows.flat()), { level: 1 })),
    ...chunk('IEND'),
  ]);
}

export function geoTiff(width, height, pixels, { corner, size, code, ...tags }) {
  const place = { ModelPixelScale: [size, size, 0], ModelTiepoint: [0, 0, 0, ...corner, 0] };
  const keys = { GTModelTypeGeoKey: 1, GTRasterTypeGeoKey: 1, ProjectedCSTypeGeoKey: code };
  const metadata = { width, height, PhotometricInterpretation: 2, ...place, ...keys, ...tags };
  return Buffer.from(writeArrayBuffer(pixels, metadata));
}

export function openBytes(bytes) {
  return openTiff(async (offset, length) => new Uint8Array(bytes.subarray(offset, offset + length)).buffer);
}
