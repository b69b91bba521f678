import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseChainage } from '../../../src/geometry/chainage/notation.js';

describe('a typed chainage', () => {
  it.each([
    ['12,345', 12345],
    ['12.345', 12345],
    ['12,3', 12300],
    ['12', 12000],
    ['0,05', 50],
    [',5', 500],
    ['345,6', 345600],
    ['km 12,345', 12345],
    ['KM. 12,345', 12345],
    ['12,345 km', 12345],
    ['km 1200,5', 1200500],
    ['1000', 1000],
    ['12345', 12345],
    ['12345,6', 12345.6],
    ['12 345,678', 12345.678],
    ['12\u00a0345', 12345],
    ['12+345', 12345],
    [' 12 + 345,6 ', 12345.6],
    ['12+5', 12005],
    ['345 m', 345],
    ['12,345m', 12.345],
    ['-0+050', -50],
    ['km −1,2', -1200],
    ['-50 m', -50],
    ['-1500', -1500],
    ['-0', 0],
  ])('%s is %d m', (text, metres) => expect(parseChainage(text)).toBe(metres));

  it.each(['km', ',', '12+', '+345', '12,3+45', '12.345,6', '12 34', 'km 12345', 'km 12 m', '--1', '1e3', '12 mm'])(
    '%s is refused',
    (text) => expect(parseChainage(text)).toBeNaN(),
  );

  it('is the same place however it is written', () => {
    const digits = (count) => fc.integer({ min: 0, max: 10 ** count - 1 }).map((n) => String(n).padStart(count, '0'));
    const [marks, signs] = [fc.constantFrom(',', '.'), fc.constantFrom('', '-', '−')];
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 999 }), digits(3), digits(3), marks, signs, (km, m, mm, mark, sign) => {
        const forms = [
          `${sign}${km}+${m}${mark}${mm}`,
          `${sign}${km}${mark}${m}${mm}`,
          `km ${sign}${km}${mark}${m}${mm}`,
          `${sign}${km}${m}${mark}${mm}`,
          `${sign}${km} ${m}${mark}${mm} m`,
        ];
        for (const text of forms) expect(parseChainage(text)).toBeCloseTo(Number(`${sign && '-'}${km}${m}.${mm}`), 7);
      }),
    );
  });

  it('is a finite number or NaN, whatever is typed', () => {
    const keys = fc.string({ unit: fc.constantFrom(...'0123456789+-,. km'), maxLength: 12 });
    fc.assert(
      fc.property(fc.oneof(keys, fc.string()), (text) => {
        const value = parseChainage(text);
        expect(Math.abs(value)).not.toBe(Infinity);
        if (!/\d/.test(text)) expect(value).toBeNaN();
      }),
      { numRuns: 1000 },
    );
  });
});
