import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alignRoute, chainElements } from '../../../src/geometry/index.js';
import { stationsAlong } from '../../../src/geometry/reports/stations.js';
import { arc, corner, errorOf, expectNear } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';

const straight = (length) =>
  chainElements({ point: [0, 0], heading: 0 }, [{ type: 'straight', length, startCurvature: 0, endCurvature: 0 }]);
const along = (alignment, chainage, step) =>
  stationsAlong(alignment, chainage, { step, from: 0, to: alignment.length, locale: 'en' });
const listed = (...args) => [...along(...args)].map(({ chainage, name }) => `${+chainage.toFixed(3)} ${name}`.trim());

test('steps are multiples of the chainage, and hectometres come between them', () => {
  expect(listed(straight(200), { start: 915 }, 75)).toEqual([
    '915 Start',
    '975',
    '1000 km',
    '1050',
    '1100 hm',
    '1115 End',
  ]);
  expect(listed(straight(130), { start: -110 }, 60)).toEqual(['-110 Start', '-100 hm', '-60', '0 km', '20 End']);
});

test('a break has a row for each side, whether it skips chainage or repeats it', () => {
  const equations = [
    { distance: 120, ahead: 480 },
    { distance: 160, ahead: 500 },
  ];
  expect(listed(straight(180), { start: 0, equations }, 50)).toEqual([
    '0 Start, km',
    '50',
    '100 hm',
    '120 Back',
    '480 Ahead',
    '500 hm',
    '520 Back',
    '500 Ahead, hm',
    '520 End',
  ]);
});

test('a main point on a hectometre is one row', () => {
  const alignment = alignRoute(corner(Math.PI / 2, [arc(500)]));
  expect(listed(alignment, { start: 0.0003 }, 10).filter((row) => row.startsWith('500'))).toEqual(['500 PC, hm']);
});

test('any step gives rows in order, never further apart than itself, and about as many as were counted', () => {
  const alignment = alignRoute(corner(0.7, [arc(600)]));
  fc.assert(
    fc.property(between(2, 400), between(-5000, 5e5), (step, start) => {
      const stations = along(alignment, { start }, step);
      const rows = [...stations];
      const gaps = rows.slice(1).map((row, i) => row.distance - rows[i].distance);
      expect(Math.min(...gaps)).toBeGreaterThan(0);
      expect(Math.max(...gaps)).toBeLessThan(Math.min(step, 100) + 0.001);
      expect(Math.max(...rows.map((row) => Math.abs(row.chainage - row.distance - start)))).toBeLessThan(1e-5);
      expect(rows.filter(({ name }) => /PC|MC|PT/.test(name))).toHaveLength(3);
      expectNear(stations.count, rows.length, 25);
    }),
  );
});

test('over five million rows are refused before any is made, with a step that works', () => {
  const error = errorOf(() => along(straight(100_000), { start: 0 }, 0.02));
  expect([error.code, error.values.limit]).toEqual(['table-too-large', 5e6]);
  expect(error.message).toContain('0.021 m');
  expect(along(straight(100_000), { start: 0 }, error.values.step).count).toBeLessThanOrEqual(5e6);
  expect(errorOf(() => along(straight(6e8), { start: 0 }, 1000)).code).toBe('track-too-long');
});

test.each([0, -1, NaN, Infinity, 0.0009])('a step of %d is refused', (step) => {
  expect(errorOf(() => along(straight(10), { start: 0 }, step)).message).toMatch(/^The step must/);
});
