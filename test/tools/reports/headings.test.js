import { afterEach, describe, expect, test, vi } from 'vitest';
import { reportCsv } from '../../../src/formats/reports/csv.js';
import { reportHtml } from '../../../src/formats/reports/html.js';
import { alignRoute } from '../../../src/geometry/index.js';
import { arc, clothoid, corner } from '../../support/geometry.js';
import { beside, reportOn, routeTrack, rowsOf } from './support.js';

const route = corner(0.5, [clothoid(100), arc(1000), { ...clothoid(100), assumed: true }]);
const { elements, poseAt } = alignRoute(route);
const survey = { id: '9', name: 'Run', points: [1, 3].map((i) => poseAt(elements[i].distance + 50).point) };
const KINDS = ['sheet', 'settingOut', 'slews'];
const report = (settings, tracks = [routeTrack(route)]) => reportOn(tracks, { survey, ...settings });
const csvOf = (settings) => [...reportCsv(report(settings))].join('').split('\r\n');

describe('the project, the author and the date', () => {
  afterEach(() => vi.useRealTimers());

  test.each(KINDS)('head a %s as text, on the page and in the last lines of the head of its CSV', (kind) => {
    vi.setSystemTime(new Date(2026, 2, 9, 0, 30));
    const settings = { kind, locale: 'pl', name: '<b>Linia 201', author: 'Żaneta; Łoś' };
    expect([...reportHtml(report(settings))].join('')).toMatch(
      /<p>Projekt: &(lt|#60);b&(gt|#62);Linia 201<\/p><p>Autor: Żaneta; Łoś<\/p><p>Data: 2026-03-09<\/p>/,
    );
    const lines = csvOf(settings);
    expect(lines[0]).toContain(': Main');
    expect(lines.slice(0, lines.indexOf('')).slice(-3)).toEqual([
      'Projekt: <b>Linia 201',
      '"Autor: Żaneta; Łoś"',
      'Data: 2026-03-09',
    ]);
  });

  test('are only the date in a project that has no name or author', () => {
    expect(report({ name: ' ' }).credits).toEqual([expect.stringMatching(/^Date: \d{4}-\d\d-\d\d$/)]);
  });
});

describe('an assumed transition', () => {
  test.each(KINDS)('is counted at the head of a %s', (kind) => {
    expect(csvOf({ kind }).join()).toContain('Assumed transitions: 1.');
  });

  test('is marked in the curve sheet, also on a parallel track, and shares no row with an equal measured one', () => {
    const lengths = rowsOf(report(), 'Dimensions').filter(({ Symbol }) => Symbol.startsWith('ℓ_KP'));
    expect(lengths.map((row) => row.Quantity)).toEqual([
      'Length of the transition',
      'Length of the transition (assumed)',
    ]);
    const names = rowsOf(report({}, [routeTrack(route), beside('2', 1)]), 'Analytical').map((row) => row.Element);
    expect(names).toEqual(Array(2).fill(['1. Clothoid', '2. Arc', '3. Clothoid (assumed)']).flat());
  });

  test('is marked in the slew table, and listed under a setting-out table that reaches it', () => {
    expect(rowsOf(report({ kind: 'slews' }), 'Main').map((row) => row.Element)).toEqual([
      'Clothoid',
      'Clothoid (assumed)',
    ]);
    expect(rowsOf(report({ kind: 'settingOut' }), 'Assumed')).toMatchObject([
      { From: elements[3].distance, 'Length [m]': 100 },
    ]);
    expect(csvOf({ kind: 'settingOut', last: 500 }).join()).not.toContain('Assumed');
  });
});
