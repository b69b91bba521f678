import { rollup } from 'rollup';
import { pages } from '../../rollup.config.mjs';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';
import { Operator } from '../browser/support/operator.js';
import { doubleTrackOf } from './support/line.js';
import { report } from './support/report.js';

const MOVES = 60;

async function openEditor(browser, url) {
  const operator = new Operator(await browser.newPage({ viewport: { width: 1280, height: 720 } }));
  await operator.page.goto(`${url}blank.html`);
  return operator;
}

/** Milliseconds of script and garbage collection. The profiler counts microtasks, which Chromium's metrics do not. */
async function scriptTime(page, work) {
  const session = await page.context().newCDPSession(page);
  await session.send('Profiler.enable');
  await session.send('Profiler.start');
  await work();
  const { nodes, samples, timeDeltas } = (await session.send('Profiler.stop')).profile;
  const other = nodes
    .filter(({ callFrame }) => /^\((idle|program)\)$/.test(callFrame.functionName))
    .map(({ id }) => id);
  return samples.reduce((sum, id, i) => sum + (other.includes(id) ? 0 : timeDeltas[i]), 0) / 1000;
}

/** Milliseconds of script for each move of a vertex in the middle of the line: the edit and the frame that shows it. */
async function dragTime(operator, kilometres, resolution) {
  const { page } = operator;
  const project = doubleTrackOf(kilometres);
  const { legs } = project.tracks[0].route;
  const { from, to: vertex } = legs[legs.length >> 1];
  await page.evaluate((project) => {
    window.map = window.host.makeMap({});
    window.editor = new window.host.AlignmentEditor({ locale: 'en', project });
    window.map.setView(new window.host.View({ projection: project.crs, center: [6.5e6, 5.9e6], resolution: 1 }));
    window.map.addControl(window.editor);
  }, project);
  await operator.look(vertex, 5);
  await operator.click([(from[0] + vertex[0]) / 2, (from[1] + vertex[1]) / 2]);
  await operator.look(vertex, resolution);
  const [x, y] = await operator.pixel(vertex);
  await operator.hover(vertex);
  await page.mouse.down();

  const drag = async () => {
    for (let move = 0; move < MOVES; move++) {
      await page.mouse.move(x + 4 + (move % 2), y + (move % 3) - 1);
      await operator.settle();
    }
  };
  await drag();
  const time = await scriptTime(page, drag);
  await page.mouse.up();
  const moved = (await operator.project()).tracks[0].route.legs[legs.length >> 1].to;
  if (moved[0] === vertex[0]) throw new Error('The vertex did not move');
  await page.close();
  return time / MOVES;
}

/** The longest task, in milliseconds, while the mouse pans, zooms and hovers over a synthetic survey. */
async function longestTask(operator, isCloud) {
  const { page } = operator;
  await page.evaluate((isCloud) => {
    const points = Array.from({ length: 1e6 }, (_, i) =>
      isCloud
        ? [6.5e6 + ((i * 0.618034) % 1) * 4000 - 2000, 5.9e6 + ((i * 0.414214) % 1) * 4000 - 2000]
        : [6.5e6 + 3000 * Math.sin((i - 5e5) / 4e4) + Math.sin(i) / 50, 5.9e6 + (i - 5e5) / 5],
    );
    const project = { crs: 'EPSG:2177', tracks: [], references: [], surveys: [{ id: '1', name: 'Run', points }] };
    window.map = window.host.makeMap({});
    window.editor = new window.host.AlignmentEditor({ locale: 'en', project });
    window.map.setView(new window.host.View({ projection: project.crs, center: [6.5e6, 5.9e6], resolution: 300 }));
    window.map.addControl(window.editor);
    window.editor.activate('curve');
  }, isCloud);
  await operator.settle();
  await page.evaluate(() => {
    // A timer is late by as long as a task keeps it waiting.
    let last = performance.now();
    window.longest = 0;
    setInterval(
      () => ([window.longest, last] = [Math.max(window.longest, performance.now() - last), performance.now()]),
    );
  });
  for (let step = 0; step < 24; step++) {
    await page.mouse.move(640, 360, { steps: 3 });
    await page.mouse.wheel(0, step < 12 ? -300 : 300);
    await page.waitForTimeout(400);
    await page.mouse.down();
    await page.mouse.move(560, 300, { steps: 8 });
    await page.mouse.move(640, 360, { steps: 8 });
    await page.waitForTimeout(150);
    await page.mouse.up();
  }
  const longest = await page.evaluate(() => window.longest);
  await page.close();
  return longest;
}

export async function run() {
  const folder = 'build/bench/page';
  const config = pages({
    input: 'test/browser/support/blank.js',
    files: ['test/browser/support/blank.html', 'node_modules/ol/ol.css'],
    folder,
  });
  await (await rollup({ ...config, logLevel: 'silent' })).write(config.output);
  const { server, url } = await serve(folder);
  const browser = await launchBrowser();
  try {
    for (const resolution of [0.1, 2]) {
      const short = await dragTime(await openEditor(browser, url), 10, resolution);
      const long = await dragTime(await openEditor(browser, url), 100, resolution);
      const figure = `${long.toFixed(1)} ms a move; ${(long / short).toFixed(2)} × the ${short.toFixed(1)} ms of 10 km`;
      report(
        `Dragging a vertex of 100 km, at ${resolution} m/px`,
        figure,
        '16 ms and 2 ×',
        long < 16 && long <= 2 * short,
      );
    }
    for (const isCloud of [false, true]) {
      const longest = await longestTask(await openEditor(browser, url), isCloud);
      const work = `Panning a million points ${isCloud ? 'in no order' : 'along a line'}`;
      report(work, `longest task ${longest.toFixed(0)} ms`, '100 ms', longest <= 100);
    }
  } finally {
    await browser.close();
    server.close();
  }
}
