import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readFile, readSurvey } from '../../src/formats/index.js';
import { codesOf, errorOf, expectNear, SAME_POINTS } from '../formats/support.js';
import { readWithGdal } from '../support/outside-readers.js';
import { sharedFile } from '../support/shared-data.js';

const bytesAt = (path) => readFileSync(sharedFile(path));

describe('point lists', () => {
  it.each(readdirSync(sharedFile('lists')).filter((name) => name.startsWith('same-')))('%s', (name) => {
    expect(readSurvey(bytesAt(`lists/${name}`))).toMatchObject({ points: SAME_POINTS, crs: 'EPSG:2177' });
  });

  it('names line 5 of broken-row.csv', () => {
    expect(errorOf(() => readSurvey(bytesAt('lists/broken-row.csv'))).values.line).toBe(5);
  });

  it.each([
    ['lists/osnowa_UAV.txt', 'EPSG:2178', 10, [7501014.14, 5790411.308]],
    ['lists/qgis_budynki.txt', 'EPSG:2177', 12, [6426488.565, 5659146.586]],
    ['lists/qgis_drogi.geojson', 'EPSG:2177', 3, [6426518.437, 5659119.881]],
    ['surveys/train-run-pl2000.txt', 'EPSG:2177', 1132, [6512004.216, 6015808.981]],
    ['surveys/log_28876_L36-B.csv', undefined, 1132, [162004.216, 175808.981]],
    ['surveys/log_28573_L36-A_to_L36C-A_to_L25N-B.csv', undefined, 1453, [156757.548, 175134.455]],
  ])('%s', (path, crs, count, first) => {
    const survey = readSurvey(bytesAt(path));
    expect([survey.crs, survey.points.length]).toEqual([crs, count]);
    expectNear(survey.points[0], first, 0.001);
  });

  it('keeps a log’s fixes, and warns when it is forced into a distant zone', () => {
    const survey = readSurvey(bytesAt('surveys/log_28573_L36-A_to_L36C-A_to_L25N-B.csv'), { crs: 'EPSG:2177' });
    expect(new Set(survey.quality)).toEqual(new Set(['NARROW_INT3', 'PROPAGATED', 'SINGLE']));
    expect(codesOf(survey)).toContain('far-from-zone');
  });
});

describe('GeoJSON', () => {
  it.each([
    ['surveys/pomerania-railways.geojson', 'EPSG:2177'],
    ['surveys/network_airport.geojson', 'EPSG:32631'],
  ])('%s lands where GDAL puts it', (path, crs) => {
    const geometries = readWithGdal(sharedFile(path), crs).features.map(({ geometry }) => geometry);
    const expected = geometries.filter(({ type }) => type === 'LineString').flatMap(({ coordinates }) => coordinates);
    const content = readFile(bytesAt(path));
    expect([content.crs, content.lines.flat().length]).toEqual([crs, expected.length]);
    content.lines.flat().forEach((point, i) => expectNear(point, expected[i], 2e-4));
  });
});

it('takes no file of another format for a point list', () => {
  for (const folder of ['landxml', 'ifc', 'imagery']) {
    const entries = readdirSync(sharedFile(folder), { recursive: true }).filter((name) =>
      /\.(xml|ifc|tif)$/i.test(name),
    );
    for (const name of entries)
      expect(errorOf(() => readSurvey(bytesAt(`${folder}/${name}`))).code).toMatch(
        /^(unsupported-format|binary-file|no-survey)$/,
      );
  }
});
