import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { describe, expect, it } from 'vitest';
import { ahead, expectNear } from '../support/geometry.js';
import { unfoldRide } from './support/folds.js';
import { at, scratchFolder, STRAIGHTS, usePages } from './support/pages.js';

const visit = usePages();

const drawer = (operator) => operator.page.locator('.comparison');
const row = (operator, name) => drawer(operator).getByRole('row', { name });
const numbersIn = async (operator, name) => (await row(operator, name).getByRole('cell').allInnerTexts()).slice(1);
const centreOf = ({ start, startHeading, startCurvature }) =>
  ahead(start, startHeading + Math.PI / 2, 1 / startCurvature);

async function seriousFindings({ page }) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.filter(({ impact }) => ['serious', 'critical'].includes(impact)).map(({ id }) => id);
}

/** Paper 5's circles, R 700 about (0, 700) and R 500 about `centre`, as two tracks. The second runs against the first. */
async function visitArcs(centre, locale) {
  const track = (id, middle, radius, heading) => {
    const shape = { type: 'arc', length: 400, startCurvature: 1 / radius, endCurvature: 1 / radius };
    const start = { point: at(...ahead(middle, heading - Math.PI / 2, radius)), heading };
    return { kind: 'chain', id, name: `Arc ${id}`, speed: 100, elements: [{ shape, start }] };
  };
  const tracks = [track('1', [0, 700], 700, -0.5), track('2', centre, -500, 1.4 - Math.PI)];
  const project = { crs: 'EPSG:2177', tracks, surveys: [], references: [] };
  const operator = await visit('blank.html');
  await operator.page.evaluate(
    (options) => {
      window.editor = new window.host.AlignmentEditor(options);
      window.map = window.host.makeMap({ projection: options.project.crs });
      window.map.addControl(window.editor);
    },
    { project, locale },
  );
  await operator.look(at(100, 0), 1.6);
  await operator.tool({ en: 'Join', pl: 'Połącz' }[locale]);
  await operator.panel.getByText(/Click two arcs|Kliknij dwa łuki/).waitFor();
  return [operator, (await operator.poseAt(0, 100)).point, (await operator.poseAt(1, 100)).point];
}

describe('the Join tool', () => {
  it('joins two arcs without moving them, compares the types, and makes a track like any other', async () => {
    const [operator, outer, inner] = await visitArcs([41.0957, 506.3498], 'en');
    const before = await operator.tracks();
    await operator.click(outer);
    await operator.click(outer);
    await operator.told('That is the same arc.');
    await operator.click(inner);
    expect(await operator.panel.innerText()).toMatch(/Length of the transition\s+(293\.00|292\.99)\d m/);

    await operator.button('Compare transitions');
    await row(operator, 'Clothoid').waitFor();
    expect((await numbersIn(operator, 'Clothoid')).slice(2)).toEqual(['0.0093', '0.0093']);
    expect(await seriousFindings(operator)).toEqual([]);
    await row(operator, 'C-Bézier').getByRole('button').click();
    await operator.type('Shape parameter m', '0,6');
    await operator.panel.getByText('With m = 0.6 the curvature would not be monotone.').waitFor();
    await operator.press('Enter');
    expect(await operator.tracks()).toEqual(before);
    await operator.type('Shape parameter m', '0.62');
    await operator.press('Enter');
    await drawer(operator).waitFor({ state: 'detached' });

    const [first, second, { elements }] = await operator.tracks();
    expect([first, second]).toEqual(before);
    expect(elements.map(({ type }) => type)).toEqual(['arc', 'c-bezier', 'arc']);
    expect(elements[1].parameters).toEqual([0.62]);
    expectNear(centreOf(elements[0]), at(0, 700), 1e-6);
    expectNear(centreOf(elements[2]), at(41.0957, 506.3498), 1e-6);

    await operator.press('r');
    await operator.button('Apply (Enter)');
    expect((await operator.tracks())[3].elements[1].type).toBe('c-bezier');
    await operator.press('x');
    const file = await operator.download(() => operator.button('Save the file'), scratchFolder());
    const { features } = JSON.parse(readFileSync(file, 'utf8'));
    expect(features.filter(({ properties }) => properties.type === 'c-bezier')).toHaveLength(2);
  });

  it('says in Polish why there is no clothoid and what works, and leaves nothing behind on Esc', async () => {
    const [operator, outer, inner] = await visitArcs([60, 500], 'pl');
    await operator.click(inner);
    await operator.click(outer);
    await operator.choose('Krzywa przejściowa', 'Klotoida');
    const alert = operator.panel.getByRole('alert');
    expect(await alert.innerText()).toMatch(
      /wewnątrz drugiego.*208,806 m; pasuje odległość między [\d,]+ m a 199,999 m/s,
    );
    await operator.button('Pasuje: Krzywa C-Béziera');
    await alert.waitFor({ state: 'detached' });
    await operator.press('Escape', 'v');
    expect(await operator.tracks()).toHaveLength(2);
  });
});

describe('comparing the transitions of a curve', () => {
  it('keeps the length or the shift, takes a type with a click or a key, and follows the selection', async () => {
    const operator = await visit();
    await operator.click(STRAIGHTS[0]);
    await operator.click(STRAIGHTS[1]);
    await operator.type('Radius', '800');
    await operator.type('Transitions: length', '120');
    await operator.press('Enter', 'v');
    const types = async () => (await operator.tracks())[0].elements.slice(1, 4).map(({ type }) => type);
    const [{ elements }] = await operator.tracks();
    await operator.click((await operator.poseAt(0, elements[2].distance + 150)).point);
    await unfoldRide(operator);
    await operator.button('Compare transitions');
    await row(operator, 'Bloss').waitFor();
    // L²/24R and L²/40R.
    expect((await numbersIn(operator, 'Clothoid')).slice(0, 2)).toEqual(['120.000', '0.750']);
    expect((await numbersIn(operator, 'Bloss')).slice(0, 2)).toEqual(['120.000', '0.450']);

    const peaks = await numbersIn(operator, 'Bloss');
    const damping = drawer(operator).getByRole('textbox', { name: 'Damping D' });
    await damping.fill('2');
    await drawer(operator).getByText('The damping D must lie between 0 and 0.99.').waitFor();
    await damping.fill('0.6');
    await operator.settle();
    expect(Number((await numbersIn(operator, 'Bloss'))[2])).toBeLessThan(Number(peaks[2]));

    await drawer(operator).getByRole('radio', { name: 'Same shift' }).click();
    await row(operator, 'PH quintic').click();
    expect(await types()).toEqual(['ph-quintic', 'arc', 'ph-quintic']);
    expectNear(centreOf((await operator.tracks())[0].elements[2]), centreOf(elements[2]), 0.001);

    await drawer(operator).getByRole('combobox').selectOption({ label: 'Exit transition' });
    await row(operator, 'Koc').getByRole('button').press('Enter');
    expect(await types()).toEqual(['ph-quintic', 'arc', 'koc']);
    await operator.press('Escape');
    await drawer(operator).waitFor({ state: 'detached' });
  });
});
