import { expect, it } from 'vitest';
import { expectNear } from '../../support/geometry.js';
import { seriousFindings } from '../support/accessibility.js';
import { usePages } from '../support/pages.js';
import { onLine, ROUTE, survey, TRACK, visitProject } from './support.js';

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

it('counts the assumed transitions, and gives a drawn line’s loose fit without a warning', async () => {
  const operator = await visitProject(visit, { references: [{ id: '1', name: 'Axis', lines: [survey().points] }] });
  const curves = [ROUTE.curves[0].with(0, { ...ROUTE.curves[0][0], assumed: true })];
  const sections = [{ design: { ...TRACK, route: { ...ROUTE, curves } }, count: 40, rms: 1.2, largestOffset: 2.9 }];
  await replaceWorkers(operator, { type: 'result', parcel: [{ sections, unexplained: [], isReordered: false }] });
  await start(operator);
  await finished(operator);
  const text = await operator.panel.innerText();
  expect(text).toMatch(/points\s+1\.20 m\s+Largest offset\s+2\.90 m\s+Transitions assumed, not measured\s+1 of 2/);
  expect(text).not.toMatch(/explained|far worse/);
});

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
