import { expect, it } from 'vitest';
import { digitised, railwayOf } from '../../geometry/recovery/digitising.js';
import { expectNear } from '../../support/geometry.js';
import { seriousFindings } from '../support/accessibility.js';
import { usePages } from '../support/pages.js';
import { onLine, survey, TRACK, visitProject } from './support.js';

const visit = usePages();

const finished = (operator) => operator.panel.getByRole('table').waitFor();

const RECOVER = { name: 'Recover (Enter)' };
const shifted = (points, north) => points.map((point) => [point[0], point[1] + north]);

async function start(operator) {
  await operator.tool('Recover');
  await operator.panel.getByRole('button', RECOVER).waitFor();
  await operator.press('Enter');
}

it('recovers the survey in view with Enter, names its bad stretch, and is undone in one step', async () => {
  const isBad = (distance) => distance >= 300 && distance < 340;
  const run = survey((distance) => (isBad(distance) ? 0.4 : 0));
  const quality = run.points.map((_, i) => (isBad(2 * i) ? 'Float' : 'Fixed'));
  const operator = await visitProject(visit, {
    surveys: [{ ...run, quality, names: run.points.map((_, i) => `P${i}`) }],
  });
  await start(operator);
  await finished(operator);
  expect((await operator.project()).tracks.map(({ kind }) => kind)).toEqual(['route']);
  expectNear((await operator.radii())[0], 850, 1);
  expect(await operator.panel.innerText()).toMatch(/Points P150–P169, 38 m\s+Poor fix/);
  expect(await seriousFindings(operator)).toEqual([]);

  await operator.type('Tolerance', '0,2');
  await operator.press('Enter');
  await finished(operator);
  expect((await operator.tracks()).length).toBe(1);
  await operator.tool('Undo');
  await operator.tool('Undo');
  await operator.panel.getByRole('button', { name: 'Recover (Enter)' }).waitFor();
  expect(await operator.tracks()).toEqual([]);
});

it('recovers a reference line that is clicked, and says why a few points will not do', async () => {
  const { points } = survey();
  const few = (id) => ({
    id,
    name: `Few ${id}`,
    points: points.slice(0, 2).map(([east, north]) => [east, north + 500]),
  });
  const references = [
    {
      id: '3',
      name: 'Axes',
      lines: [
        points,
        [
          [6500000, 5900600],
          [6500100, 5900600],
        ],
      ],
    },
  ];
  const operator = await visitProject(visit, { surveys: [few('1'), few('2')], references }, 'pl');
  await operator.press('l');
  await operator.choose('Źródło punktów', 'Few 1');
  await operator.button('Odtwórz (Enter)');
  expect(await operator.panel.getByRole('alert').innerText()).toMatch(/potrzeba co najmniej \d+ punktów/);
  await operator.click(onLine(1000));
  await finished(operator);
  expectNear((await operator.radii())[0], 850, 1);
});

it('recovers every line of a file as one undo step, and names the line that fails', async () => {
  const { points } = survey();
  const lines = [points, [onLine(0), onLine(0)], shifted(points, 100), shifted(points, 50_000)];
  const operator = await visitProject(visit, { references: [{ id: '1', name: 'Axes', lines }] });
  await start(operator);
  await finished(operator);
  expect(await operator.tracks()).toHaveLength(3);
  expect(await operator.panel.innerText()).toMatch(/Not recovered: 1 of 4 lines\s+Line 2\s+\w+ /);
  expect(await seriousFindings(operator)).toEqual([]);
  await operator.tool('Undo');
  expect(await operator.tracks()).toEqual([]);

  await operator.panel.getByRole('checkbox', { name: 'Only the lines in view (3 of 4)' }).check();
  await operator.press('Enter');
  await finished(operator);
  expect(await operator.tracks()).toHaveLength(2);
});

it('recovers the lines of a host’s layer', async () => {
  const { points } = survey();
  const operator = await visitProject(visit, {});
  await operator.page.evaluate(
    (coordinates) => {
      const { GeoJSON, VectorLayer, VectorSource } = window.host;
      const features = new GeoJSON().readFeatures({ type: 'MultiLineString', coordinates });
      window.map.addLayer(new VectorLayer({ source: new VectorSource({ features }), properties: { title: 'Tory' } }));
    },
    [points, shifted(points, 100)],
  );
  await start(operator);
  await finished(operator);
  expect(await operator.panel.getByRole('combobox').innerText()).toBe('Tory');
  for (const track of [0, 1]) expectNear((await operator.radii(track))[0], 850, 1);
});

it('does not take a survey that is out of view until it is chosen', async () => {
  const operator = await visitProject(visit, {
    surveys: [survey(undefined, { points: shifted(survey().points, 50_000) })],
  });
  await start(operator);
  await operator.told('Nothing is chosen');
  await operator.choose('Points from', 'Run (out of view)');
  await operator.button(RECOVER.name);
  await finished(operator);
  expect(await operator.panel.getByRole('combobox').innerText()).toBe('Run');
});

it('takes the points of the ticked codes, and does not call a rough fit explained', async () => {
  const [axis, rough] = [survey().points, survey((distance) => 6 + Math.sin(distance ** 2)).points];
  const rows = axis.flatMap((point, i) => [[point, 'OS'], ...(i % 5 ? [] : [[rough[i], 'teren']])]);
  const run = survey(undefined, { points: rows.map(([point]) => point), codes: rows.map(([, code]) => code) });
  const operator = await visitProject(visit, { surveys: [run] });
  await start(operator);
  await operator.panel.getByText('Every chosen point is explained').waitFor();
  expectNear((await operator.radii())[0], 850, 1);

  await operator.panel.getByRole('checkbox', { name: 'teren' }).check();
  await operator.press('Enter');
  await operator.panel.getByText('far worse than a survey should').waitFor();
  expect(await operator.panel.innerText()).not.toContain('is explained');
  expect(await operator.tracks()).toHaveLength(2);
});

it('counts the assumed transitions of a digitised line, and gives its loose fit without a warning', async () => {
  // Three curves, drawn too roughly for any of their six transitions to be measured.
  const line = digitised(railwayOf(1, 3), { versine: 1, sigma: 0.5 });
  const operator = await visitProject(visit, { references: [{ id: '1', name: 'Axis', lines: [line] }] });
  await start(operator);
  await finished(operator);
  const text = await operator.panel.innerText();
  expect(text).toMatch(/Transitions assumed, not measured\s+6 of 6/);
  expect(Number(text.match(/RMS offset of the points\s+(\d+) mm/)[1])).toBeGreaterThan(150);
  expect(text).not.toMatch(/explained|far worse/);
});

it('leaves out a line that has a track until it is ticked, and names one that has a track along a part', async () => {
  const { points } = survey();
  const branching = [...points.slice(0, 200), ...shifted([points[300], points[400]], 150)];
  const lines = [points, shifted(points, 100), branching];
  const operator = await visitProject(visit, { tracks: [TRACK], references: [{ id: '1', name: 'Axes', lines }] });
  await start(operator);
  await finished(operator);
  expect(await operator.tracks()).toHaveLength(3);
  expect(await operator.panel.innerText()).toMatch(/along a part of them \(1\): Line 3 \(\d\d%\)/);
  const include = operator.panel.getByRole('checkbox', { name: 'already have a track (1 of 3)' });
  await include.check();
  // The first run adds the copy, and the second replaces all three.
  for (let run = 0; run < 2; run++) {
    await operator.button('Recover again (Enter)');
    await finished(operator);
    expect(await operator.tracks()).toHaveLength(4);
  }
});

it('adds nothing to a survey that has a track from an earlier visit', async () => {
  const operator = await visitProject(visit, { tracks: [TRACK], surveys: [survey()] });
  await start(operator);
  await operator.told('nothing was added');
  expect(await operator.tracks()).toHaveLength(1);
  await operator.panel.getByRole('checkbox', { name: 'although it already has a track' }).check();
  await operator.press('Enter');
  await finished(operator);
  expect(await operator.tracks()).toHaveLength(2);
});

it('lists many tracks without hiding any, and goes to the largest offset of a row', async () => {
  const lines = Array.from({ length: 9 }, (_, i) =>
    [0, 1, 2, 3, 4, 5, 6].map((j) => [6500000 + 100 * j, 5900000 + 50 * i]),
  );
  const stray = (lines[4][2] = [6500200, 5900200.4]);
  const operator = await visitProject(visit, { references: [{ id: '1', name: 'Axes', lines }] });
  await start(operator);
  await finished(operator);
  expect(await operator.panel.innerText()).toMatch(/Tracks \(9\), the worst fit first[^]*Largest\s+Track 5/);
  expect(
    await operator.panel
      .getByRole('table')
      .evaluate((table) => table.parentElement.scrollHeight - table.parentElement.clientHeight),
  ).toBe(0);
  await operator.button('Track 5 Line 5');
  const [[x], [eastX]] = [await operator.pixel(stray), await operator.pixel([stray[0] + 10, stray[1]])];
  expect(eastX - x).toBeGreaterThan(20);
  expectNear(x, (await operator.panel.boundingBox()).x / 2, 50);
  await operator.tool('Select');
  await operator.panel.getByText('10 in all').waitFor();
});

/** Puts in a worker that gives one reply to any job. */
function replaceWorkers({ page }, reply) {
  return page.evaluate((data) => {
    window.Worker = class {
      constructor() {
        setTimeout(() => this.onmessage({ data: { type: 'ready' } }));
      }
      postMessage = () => this.onmessage({ data });
      terminate = () => (window.terminated = true);
    };
  }, reply);
}

it.each([
  ['Recover', start],
  ['Open', (operator) => operator.open({ name: 'run.txt', buffer: Buffer.from('1 5900000 6500000') })],
])('a running %s is cancelled by Esc and not by Enter, and leaves the project alone', async (_, begin) => {
  const operator = await visitProject(visit, { surveys: [survey()] });
  const project = await operator.project();
  await replaceWorkers(operator, { type: 'progress', share: 0.4 });
  await begin(operator);
  const progress = operator.panel.getByRole('progressbar');
  await expect.poll(() => progress.evaluate(({ value }) => value), { timeout: 20_000 }).toBe(0.4);
  await operator.press('Enter', 'Enter');
  expect(await operator.page.evaluate(() => window.terminated)).toBeUndefined();
  await operator.press('Escape');
  await progress.waitFor({ state: 'detached' });
  expect(await operator.page.evaluate(() => window.terminated)).toBe(true);
  expect(await operator.project()).toEqual(project);
});
