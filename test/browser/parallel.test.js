import { expect, it } from 'vitest';
import { roughLine } from '../support/rough-line.js';
import { seriousFindings } from './support/accessibility.js';
import { mount, usePages, ZIGZAG } from './support/pages.js';

const openPage = usePages();

async function laying(project) {
  const operator = await mount(await openPage('blank.html'), { project });
  await operator.tool('Parallel');
  await operator.field('Spacing').waitFor();
  return operator;
}

async function shortestTransition(operator) {
  const elements = (await operator.tracks()).flatMap((track) => track.elements);
  return Math.min(...elements.filter(({ type }) => type === 'clothoid').map(({ length }) => length));
}

it('adds a second track to 20 rough curves with Enter alone, shows the cost first, and offers Undo once', async () => {
  const project = roughLine(7919);
  const operator = await laying(project);
  const cost = /Main moves by up to \d+ mm\. RMS to its \d+ points: \d+ mm before, \d+ mm after/;
  expect(await operator.panel.innerText()).toMatch(cost);
  expect(await operator.panel.innerText()).toContain('at an assumed 120 km/h');
  expect(await operator.panel.innerText()).toMatch(
    /longer transitions: \d+ of 20\. (No radius changes|Radii changed: \d+ of 25)/,
  );
  const [, promised] = /Shortest new transition: (\d+) m, beside \d+ m/.exec(await operator.panel.innerText());
  expect(await seriousFindings(operator)).toEqual([]);
  await operator.press('Enter');
  expect(await operator.tracks()).toHaveLength(2);
  expect(await shortestTransition(operator)).toBeGreaterThanOrEqual(30);
  const { name, elements } = (await operator.tracks())[1];
  const lengths = elements.filter(({ type }) => type === 'clothoid').map(({ length }) => length);
  expect([name, Math.round(Math.min(...lengths))]).toEqual(['Track 2', Number(promised)]);
  expect(await operator.notices()).toMatch(/^The first track moved by up to \d+ mm\./);
  await operator.page.locator('.notice').getByRole('button', { name: 'Undo' }).click();
  expect(await operator.project()).toEqual(project);
});

it('leaves the first track where it is if the operator prefers less widening, whatever was tried before', async () => {
  const operator = await laying(roughLine(7919));
  const [{ length }] = await operator.tracks();
  await operator.pick('Right');
  await operator.pick('Widen less');
  await operator.panel.getByText('Main stays where it is').waitFor();
  await operator.type('Spacing', '4,5');
  await operator.press('Enter');
  expect((await operator.project()).tracks[1]).toMatchObject({ position: -1, spacing: 4.5 });
  expect((await operator.tracks())[0].length).toBe(length);
  expect(await shortestTransition(operator)).toBeGreaterThan(29);
});

it('refuses a spacing in millimetres, and offers whole remedies for a typed widening that has no room', async () => {
  const operator = await laying(ZIGZAG);
  await operator.type('Spacing', '4000');
  await operator.press('Enter');
  await operator.told('The spacing was not changed');
  expect(await operator.tracks()).toHaveLength(1);
  await operator.type('Widening of arc 2', '9');
  await operator.button('Widen less');
  await operator.press('Enter');
  expect((await operator.project()).tracks[1].spacing).toBe(4);
  expect(await shortestTransition(operator)).toBeGreaterThanOrEqual(30);
});

it('says that a stored parallel is widened without cant, and assumes it when asked', async () => {
  const second = { kind: 'parallel', id: '2', name: 'Second', base: '1', spacing: 4, position: -1 };
  const operator = await mount(await openPage('blank.html'), {
    project: { ...ZIGZAG, tracks: [...ZIGZAG.tracks, second] },
  });
  await operator.button('Second');
  await operator.panel.getByText('widened as if they had none: 2').waitFor();
  // On R 500 the overhang takes 2 · 75 mm, and 150 mm of cant 490 mm more.
  expect((await operator.radii(1))[0]).toBeCloseTo(504.15, 6);
  await operator.panel.getByRole('checkbox', { name: 'Assume the regular cant' }).check();
  expect((await operator.radii(1))[0]).toBeCloseTo(504.64, 6);
});
