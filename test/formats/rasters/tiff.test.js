import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AlignmentError } from '../../../src/formats/index.js';
import { geoTiff, GROUND, openBytes, SPOT, spotted } from '../../support/rasters.js';

const PIXELS = spotted(8, 6, [2.5, 1.5], 0.5);
const sample = (tags) => geoTiff(8, 6, PIXELS, { corner: [637000, 462000], size: 2, code: 2180, ...tags });

test('a GeoTIFF gives its place, its system and the pixels of a window', async () => {
  const { levels, affine, crs } = await openBytes(sample());
  expect({ affine, crs }).toEqual({ affine: [2, 0, 0, -2, 637000, 462000], crs: 'EPSG:2180' });
  expect([...(await levels[0].read([1, 1, 3, 2]))]).toEqual([...GROUND, 255, ...SPOT, 255]);
});

test.each([
  [{ GTRasterTypeGeoKey: 2 }, [636999, 462001]],
  [{ ModelTiepoint: [4, 3, 0, 637000, 462000, 0] }, [636992, 462006]],
])('the tie point of %j is carried to the outer corner', async (tags, corner) => {
  expect((await openBytes(sample(tags))).affine.slice(4)).toEqual(corner);
});

test('the datum of a user-defined grid is not taken for its system', async () => {
  expect((await openBytes(sample({ code: 32767, GeographicTypeGeoKey: 4258 }))).crs).toBeUndefined();
});

test('a file that is cut short is refused when it is opened', async () => {
  await expect(openBytes(sample().subarray(0, sample().indexOf(PIXELS) + PIXELS.length - 2))).rejects.toMatchObject({
    code: 'damaged-tiff',
  });
});

test('a damaged directory gives an image or a named error', async () => {
  const damage = fc.array(fc.tuple(fc.nat(400), fc.nat(255)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(damage, async (changes) => {
      const bytes = Buffer.from(sample());
      for (const [at, value] of changes) bytes[at] = value;
      const result = await openBytes(bytes).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(AlignmentError);
      else expect([result.levels[0].width, ...(result.affine ?? [])].every(Number.isFinite)).toBe(true);
    }),
    { numRuns: 300 },
  );
});
