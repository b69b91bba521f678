import { describe, expect, it } from 'vitest';
import { readLandXML, writeDXF, writeGeoJSON, writeIFC, writeLandXML } from '../../../src/formats/index.js';
import { bytesOf, errorOf, RIGHT_CURVE, trackOf } from '../support.js';

const track = trackOf(RIGHT_CURVE);

describe.each([writeGeoJSON, writeDXF])('%o', (write) => {
  it.each([
    ['no-tracks', [], {}],
    ['not-a-track', [track.alignment], {}],
    ['not-a-track', JSON.parse(JSON.stringify([track])), {}],
    ['bad-argument', track, {}],
    ['bad-argument', [{ ...track, chainage: 12000 }], {}],
    ['bad-option', [track], { crs: undefined }],
    ['unknown-crs', [track], { crs: 'EPSG:1' }],
    ['unsuitable-crs', [track], { crs: 'EPSG:3857' }],
    ['bad-option', [track], { tolerance: 0 }],
    ['bad-option', [track], { tolerance: NaN }],
    ['bad-option', [track], { locale: 'de' }],
    ['too-many-elements', Array(20_001).fill(track), {}],
    ['export-too-large', [trackOf([['straight', 6e8]])], {}],
  ])('refuses with %s', (code, tracks, options) => {
    expect(errorOf(() => write(tracks, { crs: 'EPSG:2177', ...options })).code).toBe(code);
  });
});

describe('tracks in a system that proj4 does not know', () => {
  const [tracks, crs] = [[trackOf(RIGHT_CURVE, { point: [24519000, 6840000] })], 'EPSG:3878'];

  it('are written under its code', () => {
    expect(readLandXML(bytesOf(writeLandXML(tracks, { crs }))).crs).toBe(crs);
    expect(writeIFC(tracks, { crs })).toContain(`IFCPROJECTEDCRS('${crs}'`);
    expect(new TextDecoder().decode(writeDXF(tracks, { crs }))).toContain(crs);
    expect(writeGeoJSON(tracks, { crs, projected: true })).toContain('urn:ogc:def:crs:EPSG::3878');
  });

  it('have no longitude and latitude', () => {
    expect(errorOf(() => writeGeoJSON(tracks, { crs })).code).toBe('unknown-crs');
  });
});

it('does not turn the coordinates of one zone into degrees as those of another', () => {
  const error = errorOf(() => writeGeoJSON([track], { crs: 'EPSG:2178' }));
  expect(error).toMatchObject({ code: 'tracks-in-other-zone', values: { zone: 'EPSG:2177' } });
});
