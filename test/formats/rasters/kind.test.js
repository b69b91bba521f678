import { expect, test } from 'vitest';
import { rasterKind, rastersAmong } from '../../../src/formats/rasters/kind.js';
import { png } from '../../support/rasters.js';
import { fixture } from '../support.js';

const hex = (digits) => Buffer.from(digits.padEnd(32, '0'), 'hex');

test.each([
  ['tiff', hex('49492a00')],
  ['tiff', hex('4d4d002b')],
  ['picture', png(1, 1, Buffer.alloc(3))],
  ['picture', hex('ffd8ffe0')],
  ['picture', 'RIFF1234WEBPVP8 '],
  ['wavelet', hex('0000000c6a502020')],
  ['world-file', Buffer.from('\ufeff1\r\n0\r\n0\r\n-1\r\n5\r\n5', 'utf16le')],
  ['system-file', 'PROJCS["ETRS_1989_Poland_CS92",GEOGCS[]]'],
  [undefined, 'BM1 5950000 6480000\nBM2 5950010 6480010'],
  [undefined, 'II* 5950000 6480000'],
  [undefined, fixture('same-grouped-digits-utf16.txt')],
  [undefined, hex('504b0304')],
  [undefined, ''],
])('a file of the kind %s is told by its content (%#)', async (kind, content) => {
  expect(await rasterKind(new Blob([content]))).toBe(kind);
});

test('images are picked out whatever their names', async () => {
  const files = [new File(['1 2 3'], 'a.tif'), new File([hex('49492a00')], 'b.txt')];
  expect(await rastersAmong(files)).toEqual([files[1]]);
});
