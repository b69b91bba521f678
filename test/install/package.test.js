import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { run } from './support/run.js';

const hosts = inject('hosts');

/** In bytes, gzipped, besides ol and proj4. */
const FIRST_LOAD = 150_000;

/** The complaints of a strict compiler that checks every library's types. */
async function typeErrors(folder, file, options) {
  const compilerOptions = { strict: true, skipLibCheck: false, noEmit: true, target: 'es2022', types: [], ...options };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [file] }));
  const output = await run(
    folder,
    process.execPath,
    resolve('node_modules/typescript/bin/tsc'),
    '--pretty',
    'false',
  ).catch((error) => error.stdout || error.message);
  return output.split('\n').filter((line) => /^\S/.test(line));
}

describe.each([
  ['the tarball', hosts.vite.folder],
  ['a git URL', hosts.webpack.folder],
])('installed from %s', (_, folder) => {
  test.each(['ol', 'proj4'])('the host has one copy of %s', async (name) => {
    const copies = await run(folder, 'npm', 'ls', name, '--all', '--parseable');
    expect(copies.trim().split('\n')).toEqual([join(folder, 'node_modules', name)]);
  });

  test('/geometry and /formats work in plain Node', async () => {
    expect(JSON.parse(await run(folder, process.execPath, 'node.js'))).toEqual({
      length: expect.closeTo(1000 + 250 * Math.PI, 6),
      geoJson: 'FeatureCollection',
      dxfEnd: 'EOF',
      point: [6500000.25, 5900000.5],
      oneErrorClass: true,
    });
  });

  test('the types are sound in a page, and in Node without a DOM', async () => {
    expect(await typeErrors(folder, 'types/page.ts', { module: 'preserve' })).toEqual([]);
    expect(await typeErrors(folder, 'types/node.ts', { module: 'nodenext', lib: ['es2022'] })).toEqual([]);
  });
});

test('what a host loads at first keeps to its budget', async () => {
  const sizes = JSON.parse(await run(hosts.vite.folder, process.execPath, 'first-load.js'));
  const size = sizes.reduce((sum, own) => sum + own);
  console.log(`First load, besides ol and proj4: ${(size / 1000).toFixed(1)} kB gzipped.`);
  expect(size).toBeLessThan(FIRST_LOAD);
});
