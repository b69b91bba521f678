import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isWorldFile, readWorldFile } from '../../../src/formats/rasters/world-file.js';
import { attempt, errorOf } from '../support.js';

const SHEET = '0.25\n0\n0\n-0.25\n637000.125\n461999.875\n';

test.each([
  SHEET,
  SHEET.replaceAll('.', ',').replaceAll('\n', '\r\n'),
  '\n  2.5E-001\r+0.0\r-0.0\r−.25\r6.37000125e5\r461999.875\r\r',
])('the last two numbers are the middle of the first pixel in %j', (text) => {
  expect(isWorldFile(text)).toBe(true);
  expect(readWorldFile(text).map((term) => term + 0)).toEqual([0.25, 0, 0, -0.25, 637000, 462000]);
});

test('any terms keep the format’s own equations: x = A·column + B·row + C, y = D·column + E·row + F', () => {
  const term = fc.integer({ min: -5000, max: 5000 }).map((value) => value / 1000);
  fc.assert(
    fc.property(term, term, term, term, fc.nat(9999), fc.nat(9999), (A, D, B, E, column, row) => {
      fc.pre(A * E !== B * D);
      const [a, b, c, d, e, f] = readWorldFile([A, D, B, E, 6.5e6, 5.9e6].join('\n'));
      expect(a * (column + 0.5) + c * (row + 0.5) + e).toBeCloseTo(A * column + B * row + 6.5e6, 6);
      expect(b * (column + 0.5) + d * (row + 0.5) + f).toBeCloseTo(D * column + E * row + 5.9e6, 6);
    }),
  );
});

test.each([
  [SHEET.replace('\n0\n', '\n'), 'world-file-length', 'has 5 lines'],
  [`\n${SHEET.replace('637', '6E7')}`, 'world-file-number', 'Line 6'],
  [SHEET.replace('0.25', '0'), 'flat-pixel', 'no area'],
])('a fault is named in %j', (text, code, words) => {
  expect(isWorldFile(text)).toBe(true);
  expect(errorOf(() => readWorldFile(text))).toMatchObject({ code, message: expect.stringContaining(words) });
});

test('six points of a list are no world file', () => {
  const points = [0, 1, 2, 3, 4, 5].map((i) => [5950000 + 10 * i, 6480000 + 7 * i]);
  for (const separator of [',', ' ', '\t', ';']) {
    expect(isWorldFile(points.map((point) => point.join(separator)).join('\n'))).toBe(false);
    expect(isWorldFile(points.map((_, i) => [100 + i, 200 + i].join(separator)).join('\n'))).toBe(false);
  }
});

test('any lines give finite terms or a named error', () => {
  const line = fc.oneof(fc.double().map(String), fc.string({ maxLength: 4 }), fc.constantFrom('1', '-1', '0'));
  fc.assert(
    fc.property(fc.array(line, { minLength: 5, maxLength: 7 }), (lines) => {
      expect((attempt(() => readWorldFile(lines.join('\n'))) ?? []).every(Number.isFinite)).toBe(true);
    }),
  );
});
