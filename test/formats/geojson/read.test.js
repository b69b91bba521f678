import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readFile, readSurvey } from '../../../src/formats/index.js';
import { attempt, bytesOf, codesOf, damaged, errorOf, expectNear, SAME_POINTS, WARSAW } from '../support.js';

const json = (value) => bytesOf(JSON.stringify(value));
const feature = (geometry, properties = null) => ({ type: 'Feature', properties, geometry });
const collection = (...features) => ({ type: 'FeatureCollection', features });
const point = (coordinates) => ({ type: 'Point', coordinates });
const named = (name) => ({ crs: { type: 'name', properties: { name } } });
const LINE = { type: 'LineString', coordinates: SAME_POINTS };
const RING = [...SAME_POINTS, SAME_POINTS[0]];

const MIXED = collection(
  feature(LINE),
  feature({ type: 'MultiLineString', coordinates: [SAME_POINTS, SAME_POINTS] }),
  feature({ type: 'GeometryCollection', geometries: [{ type: 'MultiPolygon', coordinates: [[RING, RING]] }] }),
  feature(point([...SAME_POINTS[0], 112.4]), { Nr: 7, kod: 'oś', fix: 'RTK' }),
  feature({ type: 'MultiPoint', coordinates: [SAME_POINTS[1]] }),
  feature(null),
);

describe('content', () => {
  it('gives every line and ring, and the points as a survey', () => {
    expect(readFile(json(MIXED))).toMatchObject({
      format: 'geojson',
      crs: 'EPSG:2177',
      lines: [SAME_POINTS, SAME_POINTS, SAME_POINTS, RING, RING],
      survey: {
        points: SAME_POINTS.slice(0, 2),
        names: ['7', ''],
        heights: [112.4, undefined],
        codes: ['oś', ''],
        quality: ['RTK', ''],
      },
      notices: [{ code: 'features-skipped', values: { count: 1, feature: 6 } }],
    });
    expect(readFile(json(LINE)).survey).toBeUndefined();
  });

  it('takes points or one line for a survey', () => {
    expect(readSurvey(json(feature(LINE))).points).toEqual(SAME_POINTS);
    expect(codesOf(readSurvey(json(MIXED)))).toContain('lines-skipped');
    expect(errorOf(() => readSurvey(json(collection(feature(LINE), feature(LINE))))).code).toBe('several-lines');
  });
});

describe('systems', () => {
  it.each([
    [WARSAW.lonLat, {}],
    [WARSAW.lonLat, named('urn:ogc:def:crs:OGC:1.3:CRS84')],
    [WARSAW.lonLat, named('urn:ogc:def:crs:EPSG::4258')],
    [WARSAW.zone7, {}],
    [WARSAW.zone7.toReversed(), {}],
    [WARSAW.zone7, named('http://www.opengis.net/def/crs/EPSG/0/2178')],
    [WARSAW.pl1992, {}],
    [WARSAW.pl1992, named('urn:ogc:def:crs:EPSG::2180')],
    [WARSAW.pl1992, { crs: { type: 'EPSG', properties: { code: 2180 } } }],
  ])('places %j with %j', (coordinates, member) => {
    expectNear(
      readSurvey(json({ ...point(coordinates), ...member }), { crs: 'EPSG:2178' }).points[0],
      WARSAW.zone7,
      2e-4,
    );
  });

  it('takes Web Mercator to the zone of its place', () => {
    const coordinates = [(21 * Math.PI) / 180, Math.asinh(Math.tan((52 * Math.PI) / 180))].map(
      (value) => value * 6378137,
    );
    expectNear(readSurvey(json({ ...point(coordinates), ...named('EPSG:3857') })).points[0], WARSAW.zone7, 1e-4);
  });

  it('keeps a system that it does not know, and will not move it', () => {
    const bytes = json({ ...point([162004, 175808]), ...named('EPSG:31370') });
    expect(readSurvey(bytes)).toMatchObject({ crs: 'EPSG:31370', points: [[162004, 175808]] });
    expect(errorOf(() => readSurvey(bytes, { crs: 'EPSG:2177' })).code).toBe('foreign-crs');
  });

  it.each(['EPSG:4326', 'EPSG:2178', '?'])('asks for the system where %s cannot be right', (name) => {
    const bytes = json({ ...LINE, ...named(name) });
    expect(errorOf(() => readFile(bytes)).values.option).toBe('sourceCrs');
    expect(readFile(bytes, { sourceCrs: 'EPSG:2177' }).lines).toEqual([SAME_POINTS]);
  });
});

describe('damage', () => {
  it('names a damaged feature, or leaves all of it out', () => {
    const bytes = json(
      collection(feature(LINE), feature({ type: 'MultiLineString', coordinates: [RING, [[1, null]]] })),
    );
    expect(errorOf(() => readFile(bytes))).toMatchObject({ code: 'bad-feature', values: { feature: 2 } });
    expect(readFile(bytes, { skipBadRows: true }).lines).toEqual([SAME_POINTS]);
  });

  it.each([
    ['json-cut-short', '{\n"type":\n"Poi', 3],
    ['bad-json-line', '{\n"type": "Point",\n}', 3],
    ['not-geojson', '{"type": "Topology"}', undefined],
    ['no-geometry', JSON.stringify(collection()), undefined],
  ])('refuses with %s', (code, text, line) => {
    const error = errorOf(() => readFile(bytesOf(text)));
    expect([error.code, error.values.line]).toEqual([code, line]);
  });

  it('ends in finite points or its own error, whatever is done to the bytes or the values', () => {
    const sample = { ...named('EPSG:2177'), ...MIXED };
    const withValueReplaced = fc.tuple(fc.nat(150), fc.jsonValue()).map(([at, replacement]) => {
      let count = 0;
      return bytesOf(JSON.stringify(sample, (_, value) => (count++ === at ? replacement : value)));
    });
    fc.assert(
      fc.property(
        fc.oneof(damaged(json(sample)), withValueReplaced),
        fc.constantFrom(undefined, 'EPSG:2178'),
        (bytes, crs) => {
          const content = attempt(() => readFile(bytes, { crs }));
          expect([content?.lines ?? [], content?.survey?.points ?? []].flat(3).every(Number.isFinite)).toBe(true);
        },
      ),
      { numRuns: 2000 },
    );
  });
});
