import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { serve } from '../../scripts/serve.mjs';
import { expectSpotAt } from '../browser/imagery/support.js';
import { STRAIGHTS, usePages } from '../browser/support/pages.js';
import { geoTiff, spotted } from '../support/rasters.js';
import { USER_ENV } from './support/run.js';

const openPage = usePages();
const { vite, webpack } = inject('hosts');

async function served(folder) {
  const { server, url } = await serve(folder);
  onTestFinished(() => server.close());
  return url;
}

async function viteServer() {
  const command = ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0'];
  const env = { ...USER_ENV, NO_COLOR: '1' };
  const server = spawn(process.execPath, command, { cwd: vite.folder, env, stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => server.kill());
  for await (const line of createInterface(server.stdout)) {
    const address = /http:\S+/.exec(line);
    if (address) return address[0];
  }
  throw new Error('Vite’s development server did not start.');
}

/** Opens a page on which a file that is missing counts as a fault. */
async function visit(url) {
  const operator = await openPage('about:blank');
  operator.page.on('response', (response) => response.status() >= 400 && operator.faults.push(response.url()));
  await operator.page.goto(url, { timeout: 100_000 });
  return operator;
}

async function expectMainJob(operator, first, second) {
  await operator.tool('Curve');
  await operator.curve(first, second);
  const [{ elements }] = await operator.tracks();
  expect(elements.map(({ type }) => type)).toEqual(['straight', 'clothoid', 'arc', 'clothoid', 'straight']);
}

async function expectReadInWorker(operator) {
  // A worker that cannot start is made up for on the page, which only its silence would show.
  await operator.page.evaluate(() => {
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', ({ data }) => (window.lastReply = data?.type));
      }
    };
  });
  await operator.open('test/fixtures/lists/same-excel-cp1250.csv');
  await operator.told('same-excel-cp1250.csv');
  expect((await operator.project()).surveys.at(-1).points).toHaveLength(6);
  expect(await operator.page.evaluate(() => window.lastReply)).toBe('result');
}

/** The GeoTIFF reader has imports on demand and workers of its own, which are the likeliest to trip a bundler. */
async function expectOrthophotoShown(operator) {
  const place = { corner: [6500000, 5901000], size: 0.5, code: 2177 };
  await operator.drop({ name: 'sheet.tif', buffer: geoTiff(400, 400, spotted(400, 400, [200, 200]), place) });
  await operator.told('400 × 400');
  await operator.look([6500100, 5900900], 0.5);
  await expectSpotAt(operator, [6500100, 5900900]);
}

/** Presses each button that stays down, and waits for whatever it loads. */
async function expectEveryToolLoads(operator) {
  const { page } = operator;
  const buttons = await page.getByRole('toolbar').locator('[aria-pressed]').all();
  expect(buttons.length).toBeGreaterThan(10);
  page.on('filechooser', () => undefined);
  for (const button of buttons) {
    await button.click();
    await page.getByText('Loading…').first().waitFor({ state: 'detached' });
  }
  expect(await operator.notices()).not.toContain('could not be loaded');
}

describe.each([
  ['built by Vite, with the tarball and the newest ol', vite, () => served(join(vite.folder, 'dist'))],
  ['on Vite’s development server', vite, viteServer],
  ['built by webpack, with a git URL and the oldest ol', webpack, () => served(join(webpack.folder, 'dist'))],
])('a host %s', (_, host, address) => {
  test('does the main job, exports it, loads every tool, shows a GeoTIFF and reads a file in a worker', async () => {
    const operator = await visit(await address());
    expect(await operator.page.evaluate(() => window.olVersion)).toContain(host.ol);
    await expectMainJob(operator, [6500500, 5900250], [6501500, 5900250]);
    const drawing = await operator.page.evaluate(async () => {
      const { writeDXF } = await window.loadFormats();
      return new TextDecoder().decode(writeDXF(window.editor.tracks, { crs: 'EPSG:2177' }));
    });
    expect(drawing).toMatch(/^ARC$/m);
    await expectEveryToolLoads(operator);
    await expectOrthophotoShown(operator);
    await expectReadInWorker(operator);
  });
});

test('a host fetches nothing on demand until it is asked to, so its first load is what the budget counts', async () => {
  const folder = join(vite.folder, 'dist');
  const { page } = await visit(await served(folder));
  await page.getByRole('toolbar').waitFor();
  await page.waitForLoadState('networkidle');
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
  );
  const named = readFileSync(join(folder, 'index.html'), 'utf8').match(/\/assets\/[^"]+/g);
  expect(fetched.sort()).toEqual(named.sort());
});

test('the built demo works under any path', async () => {
  const operator = await visit(`${await served(inject('site'))}some/path/?lang=en`);
  await expectMainJob(operator, STRAIGHTS[0], STRAIGHTS[1]);
  await expectEveryToolLoads(operator);
  await expectReadInWorker(operator);
});
