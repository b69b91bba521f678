import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readFile } from '../../src/formats/index.js';
import { attempt, bytesOf, errorOf, fixture, SAME_POINTS } from './support.js';

const codeFor = (content) => errorOf(() => readFile(typeof content === 'string' ? bytesOf(content) : content)).code;

describe('readFile', () => {
  it('gives a point list as a survey', () => {
    const content = readFile(fixture('same-clean.csv'));
    expect(content).toMatchObject({
      format: 'point-list',
      crs: 'EPSG:2177',
      lines: [],
      survey: { points: SAME_POINTS },
    });
  });

  it('keeps the letters of a UTF-8 file that has a stray byte', () => {
    const { survey, notices } = readFile(Uint8Array.from([...bytesOf('Łódź 6015427.001 6511011.325 s'), 0xb3]));
    expect([survey.names, notices[0].code]).toEqual([['Łódź'], 'stray-bytes']);
  });

  it.each([
    ['empty-file', ' \r\n'],
    ['binary-file', 'PK\x03\x04\x14\0'],
    ['binary-file', new Uint8Array(100)],
    ['not-bytes', undefined],
    ['binary-drawing', 'AC1032\0\0\0\0'],
    ['unsupported-format', '<kml>\n6015427.001 6511011.325\n</kml>'],
    ['unsupported-format', 'ISO-10303-21;\n6015427.001 6511011.325'],
    ['no-alignments', '<LandXML>\n6015427.001 6511011.325\n</LandXML>'],
    ['dxf-cut-short', '999\nnote\n  0\nSECTION\n  2\nHEADER\n'],
    ['not-geojson', '[[21, 52]]'],
  ])('refuses with %s: %j', (code, content) => {
    expect(codeFor(content)).toBe(code);
  });

  it('ends in a result or its own error for any bytes', () => {
    fc.assert(
      fc.property(
        fc.oneof(fc.uint8Array(), fc.string().map(bytesOf), fc.json().map(bytesOf)),
        (bytes) => void attempt(() => readFile(bytes)),
      ),
      { numRuns: 1000 },
    );
  });
});
