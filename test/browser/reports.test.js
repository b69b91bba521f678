import axe from 'axe-core';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { routeNamed } from '../support/geometry.js';
import { at, scratchFolder, STRAIGHTS, usePages } from './support/pages.js';

const openPage = usePages();

const NAME = '=1+1 <img src=x onerror=alert(1)> a"b&c';

/** A host's page with words of its own, and a double track in the editor. */
async function openHost() {
  const operator = await openPage('blank.html');
  const beside = (id, position) => ({ kind: 'parallel', id, name: `Track ${id}`, base: '1', spacing: 4, position });
  const tracks = [
    { kind: 'route', id: '1', name: NAME, route: routeNamed('double-track-900') },
    beside('2', 0.5),
    beside('3', -0.5),
  ];
  await operator.page.evaluate(
    (project) => {
      window.editor = new window.host.AlignmentEditor({ locale: 'en', project });
      window.map = window.host.makeMap({ projection: 'EPSG:2177', center: [6513400, 6016400], resolution: 2 });
      window.map.addControl(window.editor);
      document.body.append('The host’s own words');
    },
    { crs: 'EPSG:2177', tracks, surveys: [], references: [] },
  );
  await operator.tool('Reports');
  await paperOf(operator).waitFor();
  return operator;
}

const paperOf = ({ page }) => page.locator('.paper');
const titlesOf = (operator) => paperOf(operator).getByRole('heading').allInnerTexts();

async function seriousFaults({ page }) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run('.ol-rail-alignment'));
  return violations.filter(({ impact }) => ['serious', 'critical'].includes(impact)).map(({ id }) => id);
}

/** Presses Print, and gives the page that the browser was asked to print. */
async function printed(operator) {
  await operator.page.evaluate(() => {
    const listen = ({ target: { contentWindow: view } }) =>
      view?.addEventListener('beforeprint', () => (window.printed = view.document.documentElement.outerHTML));
    document.addEventListener('load', listen, { capture: true });
  });
  await operator.button('Print');
  return (await operator.page.waitForFunction(() => window.printed)).jsonValue();
}

test('the sheet is shown in either language, and follows the editor’s until one is chosen', async () => {
  const operator = await openHost();
  expect(await titlesOf(operator)).toEqual([`Curve sheet: ${NAME}, curve 1`]);
  expect(await paperOf(operator).getByRole('columnheader', { name: 'Outer: Track 2', exact: true }).count()).toBe(1);
  expect(await operator.page.locator('img').count()).toBe(0);
  expect(await seriousFaults(operator)).toEqual([]);

  await operator.tool('Polski');
  expect(await titlesOf(operator)).toEqual([`Karta łuku: ${NAME}, łuk 1`]);
  await operator.choose('Początek układu', 'W, wierzchołek');
  expect(await paperOf(operator).locator('.heading').innerText()).toContain('W: X₀ = 6016847,921; Y₀ = 6512672,516');
  await operator.choose('Język', 'English');
  await operator.choose('Tor', 'Track 3');
  expect(await titlesOf(operator)).toEqual(['Curve sheet: Track 3, curve 1']);
});

test('only the report is printed, on A4, and nothing stays in the host’s page', async () => {
  const operator = await openHost();
  const { page } = operator;
  const styles = () => page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length);
  await operator.pick('Setting-out table');
  const report = await printed(operator);
  expect(report).toContain('6016824.857');
  expect(report).not.toContain('host’s own words');
  expect([await styles(), page.context().pages().length]).toEqual([1, 1]);
  await operator.press('Escape');
  expect(await page.locator('iframe, .paper').count()).toBe(0);

  await page.setContent(`<!doctype html>${report}`);
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  expect(pdf.match(/\/MediaBox \[.*?\]/g).map((box) => box.match(/[\d.]+/g).map(Math.round))).toEqual(
    Array(3).fill([0, 0, 595, 842]),
  );
});

test('the project’s name and author are kept, head the report and name its file', async () => {
  const operator = await openHost();
  await operator.choose('Track', 'Track 2');
  await operator.type('Project', 'Linia 201');
  await operator.type('Author', 'Żaneta Łoś');
  const path = await operator.download(() => operator.button('Save HTML'), scratchFolder());
  expect(path).toMatch(/\/Linia 201 - Curve sheet - Track 2\.html$/);
  expect(readFileSync(path, 'utf8')).toMatch(/Project: Linia 201<.*Author: Żaneta Łoś<.*Date: \d{4}-\d\d-\d\d</);
  expect(await paperOf(operator).locator('.credits').innerText()).toContain('Żaneta Łoś');
  expect(await operator.project()).toMatchObject({ name: 'Linia 201', author: 'Żaneta Łoś' });

  await operator.tool('Undo');
  const { name, author } = await operator.project();
  expect([name, author]).toEqual(['Linia 201', undefined]);

  await operator.tool('Reports');
  await operator.type('Project', 'Linia 202');
  const saved = await operator.download(() => operator.press('ControlOrMeta+s'), scratchFolder());
  expect(saved).toMatch(/\/Linia 202\.rail\.json$/);
});

test('a long table is shown as it is scrolled, and saved whole', async () => {
  const operator = await openHost();
  await operator.pick('Setting-out table');
  await operator.type('Step', '0,05');
  const rows = () => paperOf(operator).getByRole('row').count();
  const atFirst = await rows();
  expect(atFirst).toBeLessThan(500);
  await paperOf(operator).focus();
  await operator.press('End');
  await expect.poll(rows, { timeout: 20_000 }).toBeGreaterThan(atFirst);
  expect(await operator.panel.getByRole('button', { name: 'Print' }).isDisabled()).toBe(true);

  const file = readFileSync(await operator.download(() => operator.button('Save CSV'), scratchFolder()));
  expect([...file.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  const lines = file.toString().split('\r\n');
  // The multiples of 0.05 up to 1585.285, five main points and the end.
  expect(lines.filter((line) => /^[^;]*;\d+,\d{3};1;/.test(line))).toHaveLength(31706 + 6);
  expect(lines).toContain(`"'${NAME.replace('"', '""')}"`);

  await operator.type('To', '0+100');
  expect(await operator.panel.getByRole('button', { name: 'Print' }).isEnabled()).toBe(true);
  await operator.type('Step', 'x');
  expect(await operator.panel.getByRole('alert').innerText()).toBe('The step must be a number above zero.');
  expect(await paperOf(operator).count()).toBe(0);
});

test('the page answers while a million rows are written, and Esc stops the writing', async () => {
  const operator = await openHost();
  await operator.pick('Setting-out table');
  await operator.type('Step', '0.001');
  await operator.button('Save CSV');
  await operator.panel.getByRole('progressbar').waitFor();
  await operator.press('Escape');
  await operator.panel.getByRole('progressbar').waitFor({ state: 'detached' });
  expect(await operator.notices()).toBe('');
  expect(await operator.field('Step').inputValue()).toBe('0.001');
});

test('a curve that was fitted to the demo’s survey has a slew table, and a click on the map chooses it', async () => {
  const operator = await openPage();
  await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
  await operator.tool('Reports');
  await operator.pick('Slew table');
  const summary = await paperOf(operator).getByRole('row').nth(2).getByRole('cell').allInnerTexts();
  expect(Number(summary[0])).toBeGreaterThan(100);
  expect(await seriousFaults(operator)).toEqual([]);

  const preview = operator.panel.getByRole('checkbox', { name: 'Show the report over the map' });
  await preview.click();
  const [{ elements }] = await operator.tracks();
  await operator.look(at(1100, 2200), 4);
  await operator.click((await operator.poseAt(0, elements[2].distance + 50)).point);
  await preview.click();
  await expect.poll(() => titlesOf(operator)).toEqual(['Slew table: Track 1, curve 1']);
  const rms = await paperOf(operator).getByRole('row').nth(2).getByRole('cell').nth(2).innerText();
  expect(Number(rms)).toBeLessThan(50);
});
