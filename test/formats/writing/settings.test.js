import { describe, expect, it } from 'vitest';
import { writeDXF, writeGeoJSON } from '../../../src/formats/index.js';
import { errorOf, RIGHT_CURVE, trackOf } from '../support.js';

const track = trackOf(RIGHT_CURVE);

describe.each([writeGeoJSON, writeDXF])('%o', (write) => {
  it.each([
    ['no-tracks', [], {}],
    ['not-a-track', [track.alignment], {}],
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
