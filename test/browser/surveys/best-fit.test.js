import { expect, it } from 'vitest';
import { expectNear } from '../../support/geometry.js';
import { seriousFindings } from '../support/accessibility.js';
import { usePages } from '../support/pages.js';
import { onLine, survey, visitProject } from './support.js';

const visit = usePages();

async function openBestFit() {
  const operator = await visitProject(visit, { surveys: [survey()] });
  await operator.tool('Curve');
  await operator.click(onLine(300));
  await operator.click(onLine(1600));
  await operator.button('Best fit…');
  return operator;
}

const cells = (operator, name) =>
  operator.panel.locator('.variants tr', { hasText: name }).locator('td').allInnerTexts();
const valueOf = async (operator, name) => Number(await operator.field(name).inputValue());

it('fits around a locked value, with errors, and goes back to an earlier variant', async () => {
  const operator = await openBestFit();
  expect(await valueOf(operator, 'Radius')).toBe(850);
  await operator.type('Radius', '845');
  await operator.panel.getByRole('checkbox', { name: 'Lock: Radius' }).check();
  await operator.button('Fit to the points');
  expect(await valueOf(operator, 'Radius')).toBe(845);
  expect(await valueOf(operator, 'Entry transition: length')).toBeGreaterThan(95);

  await operator.panel.getByRole('checkbox', { name: 'Lock: Radius' }).uncheck();
  await operator.button('Round and refit the rest');
  expect(await cells(operator, 'Radius')).toEqual(['Radius', '845', '845', '850']);
  const rms = (await cells(operator, 'RMS')).slice(1).map(parseFloat);
  expect(rms[0]).toBeGreaterThan(rms[1]);
  expectNear(rms[2], 20, 1);
  expect(await operator.panel.getByRole('row', { name: 'Lock: Radius' }).innerText()).toMatch(
    /850\.000 m\s+± 0\.0\d\d/,
  );
  expect(await seriousFindings(operator)).toEqual([]);

  await operator.button('Use variant 2');
  await operator.button('Apply (Enter)');
  expectNear((await operator.radii())[0], 845, 1e-6);
});

it('runs the swarm, and says when everything is locked', async () => {
  const operator = await openBestFit();
  await operator.choose('Method', 'Particle swarm');
  await operator.button('Fit to the points');
  await operator.panel.getByRole('cell', { name: 'Swarm' }).waitFor();
  expectNear(await valueOf(operator, 'Radius'), 850, 2);

  for (const name of ['Entry transition', 'Radius', 'Exit transition']) {
    await operator.panel.getByRole('checkbox', { name: `Lock: ${name}` }).check();
  }
  await operator.button('Fit to the points');
  await operator.told('Everything is locked');
});
