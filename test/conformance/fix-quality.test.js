import { readFileSync } from 'node:fs';
import proj4 from 'proj4';
import { expect, it } from 'vitest';
import { readSurvey } from '../../src/formats/index.js';
import { recoverAlignment } from '../../src/geometry/index.js';
import { distanceBetween, nearestOnLeg } from '../../src/geometry/plane.js';
import { sharedFile } from '../support/shared-data.js';

const read = (name, options) => readSurvey(readFileSync(sharedFile(name)), options);
const toGrid = proj4('WGS84', '+proj=tmerc +lat_0=50.9 +lon_0=4.5 +ellps=GRS80').forward;

const AXES = JSON.parse(readFileSync(sharedFile('surveys/network_airport.geojson'), 'utf8'))
  .features.filter(({ geometry }) => geometry.type === 'LineString')
  .map(({ geometry }) => geometry.coordinates.map((point) => toGrid(point.slice(0, 2))))
  .flatMap((line) => line.slice(1).map((to, i) => ({ from: line[i], to })));

function logOf(name) {
  const [, ...rows] = readFileSync(sharedFile(name), 'utf8').trim().split('\n');
  return rows.map((row) => row.split(',')).map((cells) => toGrid([Number(cells[8]), Number(cells[7])]));
}

/** Infrabel's axes are themselves up to 3 m from the good run. */
function metresOffTheAxes({ sections }) {
  const places = sections.flatMap(({ alignment }) =>
    Array.from({ length: alignment.length / 20 }, (_, i) => alignment.poseAt(20 * i + 10).point),
  );
  return (
    20 * places.filter((place) => !AXES.some((leg) => distanceBetween(nearestOnLeg(leg, place), place) < 3.2)).length
  );
}

it('invents no track where a train lost its fix', () => {
  const name = 'surveys/log_28573_L36-A_to_L36C-A_to_L25N-B.csv';
  const recovery = recoverAlignment(logOf(name), { quality: read(name).quality });
  expect(metresOffTheAxes(recovery)).toBe(0);
  expect(recovery.sections.reduce((sum, { alignment }) => sum + alignment.length, 0)).toBeGreaterThan(2500);
});

it('keeps a good run whole, and names its 34 propagated positions', () => {
  const name = 'surveys/log_28876_L36-B.csv';
  const { quality } = read(name);
  const recovery = recoverAlignment(logOf(name), { quality });
  expect(metresOffTheAxes(recovery)).toBe(0);
  expect(recovery.sections).toMatchObject([{ first: 0, last: 1131 }]);
  expect(recovery.unexplained.flatMap(({ first, last }) => quality.slice(first, last + 1))).toEqual(
    Array(34).fill('PROPAGATED'),
  );
});

it('takes RTKLIB’s Q of 1 for the best', () => {
  const { points, quality } = read('faults/rtklib-Q1.csv', { crs: 'EPSG:2177' });
  expect(recoverAlignment(points, { quality }).unexplained).toEqual([{ first: 800, last: 999, reason: 'poor-fix' }]);
  expect(read('faults/rtklib.pos').quality).toEqual(Array(6).fill('1'));
});
