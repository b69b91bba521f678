import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseChainage, parseNumber } from '../../../src/geometry/chainage/notation.js';
import { alignRoute, chainageAt, distancesAt, formatChainage, trackMarks } from '../../../src/geometry/index.js';
import { expectNear, routeNamed } from '../../support/geometry.js';

const marksOf = (name, kind, chainage, locale) =>
  trackMarks(alignRoute(routeNamed(name)), chainage, locale).filter((mark) => mark.kind === kind);

describe('marks', () => {
  it('match the published table within 2 mm', () => {
    const axis = alignRoute(routeNamed('double-track-900'));
    const marks = trackMarks(axis);
    for (const [chainage, name, east, north] of [
      [28.284, 'PKP', 6512649.089, 6015890.103],
      [100, '0+100', 6512651.436, 6015961.779],
      [143.284, 'KKP', 6512654.347, 6016004.962],
      [300, '0+300', 6512681.661, 6016159.078],
      [600, '0+600', 6512805.91, 6016430.614],
      [792.642, 'ŚŁK', 6512930.193, 6016577.323],
      [900, '0+900', 6513012.166, 6016646.551],
      [1200, '1+200', 6513277.721, 6016783.116],
      [1442.001, 'KKP', 6513515.355, 6016824.857],
      [1500, '1+500', 6513573.344, 6016825.59],
      [1557.001, 'PKP', 6513630.334, 6016824.494],
    ]) {
      const mark = marks.find((candidate) => Math.abs(candidate.chainage - chainage) < 0.002);
      expect(mark.name).toBe(name);
      expectNear(mark.point, [east, north], 0.002);
    }
    expectNear(axis.length, 1585.285, 0.002);
  });

  it.each([
    ['symmetric-right', 'pl', 'PKP KKP ŚŁK KKP PKP'],
    ['symmetric-right', 'en', 'TS SC MC CS ST'],
    ['due-north', 'pl', 'PŁK ŚŁK KŁK'],
    ['due-north', 'en', 'PC MC PT'],
    ['compound', 'en', 'TS SC MC CS SC MC CS ST'],
  ])('name the main points of %s in %s', (name, locale, names) => {
    expect(marksOf(name, 'main-point', undefined, locale).map((mark) => mark.name)).toEqual(names.split(' '));
  });

  it('put even hectometres on the right, from any start', () => {
    const marks = marksOf('due-north', 'hectometre', { start: -150 });
    expect(marks.map(({ name, side }) => `${name} ${side}`)).toEqual([
      '-0+100 1',
      '0+000 -1',
      '0+100 1',
      '0+200 -1',
      '0+300 1',
      '0+400 -1',
    ]);
    expectNear(marks[0].point, [8420000, 5909750], 1e-8);
  });

  it('put the vertex where the legs meet, and none in a loop', () => {
    for (const name of ['compound', 'reverse', 'asymmetric']) {
      const [vertex, ...others] = marksOf(name, 'vertex');
      expectNear(vertex.point, routeNamed(name).legs[0].to, 1e-6);
      expect(others).toEqual([]);
    }
    expectNear(marksOf('due-north', 'vertex')[0].chainage, 300, 1e-6);
    expect(marksOf('loop', 'vertex')).toEqual([]);
  });
});

describe('equations', () => {
  const chainage = {
    start: 1000,
    equations: [
      { distance: 150, ahead: 1250 },
      { distance: 400, ahead: 1380 },
    ],
  };

  it('skip and repeat chainage', () => {
    expect([149, 150, 400].map((distance) => chainageAt(chainage, distance))).toEqual([1149, 1250, 1380]);
    expect(chainageAt(chainage, 400, 'back')).toBe(1500);
    expect([1200, 1300, 1400].map((value) => distancesAt(chainage, 597, value))).toEqual([[], [200], [300, 420]]);
  });

  it('carry into the marks', () => {
    expect(marksOf('due-north', 'hectometre', chainage).map((mark) => mark.chainage)).toEqual([
      1000, 1100, 1300, 1400, 1500, 1400, 1500,
    ]);
    expect(marksOf('due-north', 'equation', chainage, 'en')[0].label).toBe('km 1+150.000 = 1+250.000');
  });
});

describe('notation', () => {
  it.each([
    [12345.678, 'pl', '12+345,678'],
    [5.2, 'en', '0+005.200'],
    [999.9994, 'en', '0+999.999'],
    [999.9995, 'en', '1+000.000'],
    [12999.9995, 'pl', '13+000,000'],
    [-0.0001, 'en', '0+000.000'],
    [-1020, 'en', '-1+020.000'],
  ])('writes %d in %s as %s', (value, locale, text) => {
    expect(formatChainage(value, locale)).toBe(text);
  });

  it('reads numbers as people type them, and nothing else', () => {
    expect(['1 660,5', '1660.5', '1\u00a0660,5'].map(parseNumber)).toEqual([1660.5, 1660.5, 1660.5]);
    expect(['12+345,6', 'km 12+345.6', '12345,6'].map(parseChainage)).toEqual([12345.6, 12345.6, 12345.6]);
    for (const text of ['', 'abc', '1,660.5', '0x10', '1+2+3', '1+2000']) expect(parseChainage(text)).toBeNaN();
  });

  it('reads what it writes', () => {
    fc.assert(
      fc.property(fc.integer({ min: -1e9, max: 1e9 }), fc.constantFrom('pl', 'en'), (millimetres, locale) => {
        expectNear(parseChainage(formatChainage(millimetres / 1000, locale)), millimetres / 1000, 1e-9);
      }),
    );
  });
});
