import { build } from 'esbuild';
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'limits-'));
const bundle = join(folder, 'product.cjs');
const contents = "export * from './src/formats/index.ts'; export * from './src/geometry/index.ts';";
beforeAll(() => build({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', outfile: bundle }));
afterAll(() => rmSync(folder, { recursive: true }));

/** The code of the error that an expression ends in, in a process of its own with a heap of 512 MB. */
async function codeUnderCap(expression) {
  const script = `
    const product = require(${JSON.stringify(bundle)});
    const repeated = (head, part, count, tail) =>
      Buffer.concat([Buffer.from(head), Buffer.alloc(part.length * count, part), Buffer.from(tail)]);
    try { ${expression} } catch (error) { process.stdout.write(error.code ?? error.stack) }`;
  return (await promisify(execFile)(process.execPath, ['--max-old-space-size=512', '-e', script])).stdout;
}

const OVER = 5_000_001;
const ENTITIES = '0\nSECTION\n2\nENTITIES\n';
const END = '0\nENDSEC\n0\nEOF\n';
const GEOMETRY = ['<LandXML><Alignment><CoordGeom>', '</CoordGeom></Alignment></LandXML>'];
/** Each block inserts the next ten times. */
const BLOCKS = Array.from(
  { length: 12 },
  (_, i) => `0\nBLOCK\n2\n${i}\n${`0\nINSERT\n2\n${i + 1}\n10\n0\n20\n0\n`.repeat(10)}0\nENDBLK\n`,
);

describe('under a heap of 512 MB', () => {
  it.each([
    ['file-too-large', 'any file', '', ' ', 2 ** 28 + 1, ''],
    ['line-too-long', 'a list', '', '1,', 50e6, ''],
    ['too-many-points', 'a list', '', '1 6015427.001 6511011.325\n', OVER, ''],
    ['too-many-points', 'GeoJSON', '{"type":"MultiPoint","coordinates":[', '[1,2],', OVER, '[1,2]]}'],
    ['too-many-points', 'JSON of empty lists', '{"a":[', '[],', 30e6, '[]]}'],
    ['too-many-points', 'GPX', '<gpx>', '<wpt lat="1" lon="2"/>', OVER, '</gpx>'],
    ['too-many-points', 'NMEA', '', '$GPGGA,1\n', OVER, ''],
    ['too-many-points', 'DXF', ENTITIES, '0\nPOINT\n10\n1\n20\n2\n', OVER, END],
    ['too-many-points', 'DXF of huge circles', ENTITIES, '0\nCIRCLE\n10\n1\n20\n2\n40\n1e8\n', 100, END],
    [
      'too-many-points',
      'DXF of blocks in blocks',
      `0\nSECTION\n2\nBLOCKS\n${BLOCKS.join('')}0\nENDSEC\n${ENTITIES}`,
      '0\nINSERT\n2\n0\n10\n0\n20\n0\n',
      1,
      END,
    ],
    ['too-many-elements', 'LandXML', GEOMETRY[0], '<Line><Start>0 0</Start><End>0 1</End></Line>', 2e6, GEOMETRY[1]],
    ['nested-too-deep', 'JSON', '{"a":', '[', 50e6, ''],
    ['nested-too-deep', 'XML', '<LandXML>', '<a>', 20e6, ''],
    ['xml-entities', 'XML', '<!DOCTYPE gpx [', '<!ENTITY a "&a;&a;">', 10, ']><gpx>&a;</gpx>'],
  ])('%s refuses %s', async (code, _, ...parts) => {
    expect(await codeUnderCap(`product.readFile(repeated(...${JSON.stringify(parts)}))`)).toBe(code);
  });

  const exported = (writer, count, length) => `
    const shapes = Array(${count}).fill({ type: 'arc', length: ${length}, startCurvature: 1e-3, endCurvature: 1e-3 });
    const alignment = product.chainElements({ point: [6500000, 6000000], heading: 0 }, shapes);
    product.${writer}(Array(101).fill({ name: 'a', alignment }), { crs: 'EPSG:2177' })`;

  it.each([
    ['too-many-elements', 'writeLandXML', 1000, 1],
    ['too-many-elements', 'writeIFC', 1000, 1],
    ['export-too-large', 'writeGeoJSON', 100, 6000],
    ['export-too-large', 'writeDXF', 500, 6000],
  ])('%s stops %s', async (code, ...parts) => {
    expect(await codeUnderCap(exported(...parts))).toBe(code);
  });
});
