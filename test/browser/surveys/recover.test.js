import { expect, it } from 'vitest';
import { expectNear } from '../../support/geometry.js';
import { seriousFindings } from '../support/accessibility.js';
import { usePages } from '../support/pages.js';
import { onLine, survey, visitProject } from './support.js';

const visit = usePages();

const finished = (operator) => operator.panel.getByRole('table').waitFor();

it('recovers the only survey in one click, names its bad stretch, and is undone in one step', async () => {
  const isBad = (distance) => distance >= 300 && distance < 340;
  const run = survey((distance) => (isBad(distance) ? 0.4 : 0));
  const quality = run.points.map((_, i) => (isBad(2 * i) ? 'Float' : 'Fixed'));
  const operator = await visitProject(visit, {
    surveys: [{ ...run, quality, names: run.points.map((_, i) => `P${i}`) }],
  });
  await operator.tool('Recover');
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
  await operator.button('Odtwórz (Enter)');
  expect(await operator.panel.getByRole('alert').innerText()).toMatch(/potrzeba co najmniej \d+ punktów/);
  await operator.click(onLine(1000));
  await finished(operator);
  expectNear((await operator.radii())[0], 850, 1);
});

it('can be cancelled, and then leaves the project alone', async () => {
  const operator = await visitProject(visit, { surveys: [survey()] });
  // A worker that reports some progress and never finishes.
  await operator.page.evaluate(() => {
    window.Worker = class {
      constructor() {
        setTimeout(() => this.onmessage({ data: { type: 'ready' } }));
      }
      postMessage = () => this.onmessage({ data: { type: 'progress', share: 0.4 } });
      terminate = () => (window.terminated = true);
    };
  });
  await operator.tool('Recover');
  await expect
    .poll(() => operator.panel.getByRole('progressbar').evaluate(({ value }) => value), { timeout: 20_000 })
    .toBe(0.4);
  await operator.press('Escape');
  await operator.panel.getByRole('button', { name: 'Recover (Enter)' }).waitFor();
  expect(await operator.page.evaluate(() => window.terminated)).toBe(true);
  expect(await operator.tracks()).toEqual([]);
});
