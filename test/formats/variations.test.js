import { describe, expect, it } from 'vitest';
import { readLandXML, readSurvey, writeLandXML } from '../../src/formats/index.js';
import { bytesOf, codesOf, errorOf, largestMiss, RIGHT_CURVE, SAME_POINTS, trackOf } from './support.js';

const LIST = bytesOf('A title\n1 6015427.001 6511011.325');

describe('a reader', () => {
  it('takes an ArrayBuffer, or any view of one', () => {
    const padded = Uint8Array.of(0, ...LIST, 0);
    for (const bytes of [LIST.buffer, new DataView(padded.buffer, 1, LIST.length), Buffer.from(LIST)])
      expect(readSurvey(bytes).points).toEqual([SAME_POINTS[0]]);
  });

  it('gives a survey that a worker can post', () => {
    const survey = readSurvey(LIST);
    expect(structuredClone(survey).notices).toMatchObject([
      { code: 'text-skipped', message: survey.notices[0].message },
    ]);
  });
});

describe('LandXML', () => {
  const track = trackOf(RIGHT_CURVE);
  const text = writeLandXML([track], { crs: 'EPSG:2177' });

  it.each([
    ['"INF"', '"1.#INF"'],
    ['"INF"', '"INF."'],
    ['"meter"', '"Metres"'],
  ])('may write %s as %s', (usual, other) => {
    expect(text).toContain(usual);
    const [{ alignment }] = readLandXML(bytesOf(text.replaceAll(usual, other))).tracks;
    expect(largestMiss(alignment, track.alignment)).toBeLessThan(1e-4);
  });

  it('cannot be in the degrees of ETRS89', () => {
    const result = readLandXML(bytesOf(text.replace('epsgCode="2177"', 'epsgCode="4258"')));
    expect([result.crs, codesOf(result)]).toEqual(['EPSG:2177', ['crs-overruled']]);
  });
});

describe('NMEA', () => {
  it('may leave off the empty last field of a GGA', () => {
    expect(readSurvey(bytesOf('$GPGGA,101500,5200.0000,N,02100.0000,E,1,08,0.9,12.5,M,30.1,M,')).heights).toEqual([
      12.5,
    ]);
  });

  it('is told which sentences to record', () => {
    expect(errorOf(() => readSurvey(bytesOf('$GPGLL,5200.0000,N,02100.0000,E,101500,A'))).code).toBe('no-gga');
  });
});

it('GeoJSON may have its heights as text', () => {
  const feature = { type: 'Feature', properties: { H: '12,50' }, geometry: { type: 'Point', coordinates: [21, 52] } };
  expect(readSurvey(bytesOf(JSON.stringify(feature))).heights).toEqual([12.5]);
});

describe('DXF', () => {
  const withPoint = (x, y) =>
    bytesOf([0, 'SECTION', 2, 'ENTITIES', 0, 'POINT', 10, x, 20, y, 0, 'ENDSEC', 0, 'EOF'].join('\n'));

  it('may have decimal commas', () => {
    expect(readSurvey(withPoint('6511011,325', '6015427,001')).points).toEqual([SAME_POINTS[0]]);
  });

  it('is asked for its unit when it is in millimetres and does not say so', () => {
    const bytes = withPoint(6511011000, 6015427000);
    expect(errorOf(() => readSurvey(bytes)).values.option).toBe('unit');
    expect(readSurvey(bytes, { unit: 0.001 }).points).toEqual([[6511011, 6015427]]);
  });
});
