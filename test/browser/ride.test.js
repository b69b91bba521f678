import { readFileSync, writeFileSync } from 'node:fs';
import axe from 'axe-core';
import { describe, expect, it } from 'vitest';
import { alignRoute } from '../../src/geometry/index.js';
import { surveyOf } from '../support/geometry.js';
import { asChain } from '../tools/ride/support.js';
import { unfoldRide } from './support/folds.js';
import { at, mount, scratchFolder, SIDES, usePages, ZIGZAG } from './support/pages.js';

const visit = usePages();

const open = async (project = ZIGZAG, locale = 'en') => mount(await visit('blank.html'), { project, locale });
const withTracks = (...tracks) => ({ ...ZIGZAG, tracks });
const [MAIN] = ZIGZAG.tracks;
const BESIDE = { kind: 'parallel', id: '2', name: 'Second', base: '1', spacing: 4, position: -1 };
/** The middle of the first arc, whose centre lies R plus the shift of 0.833 m from both legs. */
const ARC = at(999.167 + 500 * Math.SQRT1_2, 500.833 - 500 * Math.SQRT1_2);

async function reading(operator, name) {
  const cells = operator.panel.locator('.readings').getByRole('row', { name }).getByRole('cell');
  await cells.first().waitFor();
  await operator.settle();
  return (await cells.allInnerTexts()).slice(1);
}
const firstCurve = async (operator) => (await operator.project()).tracks[0].route.curves[0];
const rows = (operator) => operator.panel.locator('.findings li > button');
const count = (operator) => expect.poll(() => operator.panel.getByRole('status').innerText());

async function expectAccessible({ page }) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run('.ol-rail-alignment'));
  expect(violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))).toEqual([]);
}

describe('cant and ride', () => {
  it('follow the typing, and give the published values', async () => {
    const operator = await open(withTracks({ ...MAIN, route: { ...MAIN.route, curves: [MAIN.route.curves[0], []] } }));
    await operator.click(ARC);
    await unfoldRide(operator);
    await operator.type('Radius', '850');
    await operator.type('Transitions: length', '135');
    await operator.type('Cant', '110');
    expect(await reading(operator, 'Unbalanced acceleration')).toEqual(['0.588', 'm/s²']);
    expect(await reading(operator, 'Wheel-lift rate')).toEqual(['27.2', '≤ 50 mm/s']);
    expect(await reading(operator, 'Highest permitted speed')).toEqual(['131', 'km/h']);
    await operator.type('Slowest trains', '40');
    expect((await reading(operator, 'Cant excess'))[0]).toBe('88');
    await operator.type('Speed on this curve', '140');
    expect(await reading(operator, 'Cant deficiency')).toEqual(['⚠ 162', '≤ 130 mm']);
    await expectAccessible(operator);

    await operator.type('Cant', 'x');
    await expect.poll(() => operator.hint()).toMatch(/The cant/);
    await operator.press('Escape');
    expect((await firstCurve(operator))[1]).toMatchObject({ cant: 110, speed: 140 });
  });

  it('change during a drag that breaks a limit, and the drag is kept', async () => {
    const operator = await open(withTracks({ ...MAIN, speed: 70 }));
    await operator.click(ARC);
    await unfoldRide(operator);
    expect((await reading(operator, 'Cant deficiency'))[0]).toBe('116');
    await operator.drag(ARC, [ARC[0] + 50, ARC[1] - 50], async () => {
      expect((await reading(operator, 'Cant deficiency'))[0]).toMatch(/^⚠ 1[6-9]\d$/);
    });
    expect((await operator.radii())[0]).toBeLessThan(400);
  });

  it('are proposed for both tracks in one undo step, or refused with the reason', async () => {
    const operator = await open(withTracks({ ...MAIN, speed: 100 }, BESIDE));
    await operator.click(ARC);
    await unfoldRide(operator);
    await operator.button('Both');
    const [{ length }, { cant }] = await firstCurve(operator);
    expect(cant).toBe(130);
    expect(length).toBeGreaterThan((130 * 100) / 3.6 / 50 + 20);
    expect(await operator.panel.locator('.breach').count()).toBe(0);
    await operator.type('Design speed', '230');
    await operator.button('Transitions');
    await operator.told('no room for the transitions');
    await operator.tool('Undo');
    await operator.tool('Undo');
    expect(await firstCurve(operator)).toEqual(MAIN.route.curves[0]);
  });

  it('make a new curve for the speed, which Enter keeps', async () => {
    const operator = await visit();
    await operator.tool('Curve');
    await operator.click(SIDES[0]);
    await operator.click(SIDES[1]);
    await unfoldRide(operator);
    await operator.type('Design speed', '80');
    await operator.button('Whole curve');
    await operator.press('Enter');
    expect((await firstCurve(operator))[1]).toMatchObject({ radius: 600, cant: 70 });
  });

  it('start folded, stay as the operator leaves them, and are not red for a speed that nobody typed', async () => {
    const operator = await open();
    const red = () => operator.panel.locator('.breach').count();
    await operator.click(ARC);
    await operator.panel.getByText('Speed and cant').waitFor();
    expect(await operator.field('Design speed').count()).toBe(0);
    await unfoldRide(operator);
    expect(await reading(operator, 'Cant deficiency')).toEqual(['340', '≤ 130 mm']);
    expect(await operator.panel.innerText()).toMatch(/assumed 120 km\/h.*cant is unknown/);
    expect(await red()).toBe(0);

    await operator.tool('Checks');
    expect(await rows(operator).first().innerText()).toContain('at an assumed 120 km/h');
    expect(await red()).toBe(0);
    await operator.tool('Select');
    await operator.type('Design speed', '120');
    await unfoldRide(operator);
    expect(await operator.panel.locator('.breach').allInnerTexts()).toEqual(['⚠ limits broken: 2']);
  });

  it('leave surveyed transitions that pass, and tell the cost of lengthening those that fail', async () => {
    const surveys = [{ id: '5', name: 'Run', points: surveyOf(alignRoute(MAIN.route), 5, 0.02) }];
    const operator = await open({ ...withTracks({ ...MAIN, speed: 60 }), surveys });
    await operator.click(ARC);
    await unfoldRide(operator);
    await operator.button('Both');
    expect(await firstCurve(operator)).toMatchObject([{ length: 100 }, { radius: 500, cant: 45 }, { length: 100 }]);
    await operator.type('Design speed', '100');
    await operator.type('Cant', '20');
    await operator.button('Transitions');
    await operator.told('Nothing has changed');
    await operator.choose('Transitions: type', 'Sine');
    await operator.button('Transitions');
    expect(await operator.notices()).toMatch(/transitions 175\sm\. Main moves by up to \d+ mm\. RMS to its \d+ points/);
  });

  it('can be set on an arc of a fixed chain', async () => {
    const operator = await open(asChain(withTracks({ ...MAIN, speed: 80 })));
    await operator.click(ARC);
    await unfoldRide(operator);
    await operator.button('Cant');
    expect((await operator.tracks())[0].elements.map(({ cant }) => cant).filter(Boolean)).toEqual([85]);
    expect((await reading(operator, 'Cant deficiency'))[0]).toBe('66');
  });
});

describe('checks', () => {
  it('list every track’s findings, zoom to one, and fix it from the keyboard in one undo step', async () => {
    const operator = await open(withTracks({ ...MAIN, speed: 80 }, BESIDE));
    await operator.tool('Checks');
    await count(operator).toBe('Findings: 4');
    expect(await operator.panel.innerText()).toMatch(/ST-T1-A6.*second-hand/);
    expect(await rows(operator).first().innerText()).toMatch(
      /Cant deficiency\s+151 mm \(≤ 130\)\s+Main · km 1\+049\.\d+ – 1\+734/,
    );
    await expectAccessible(operator);

    await operator.click(at(2000.833 - 500 * Math.SQRT1_2, 999.167 + 500 * Math.SQRT1_2));
    expect(await operator.panel.getByRole('button', { expanded: true }).innerText()).toMatch(/km 2\+/);
    await rows(operator).nth(2).click();
    await expect.poll(() => operator.page.evaluate(() => window.map.getView().getResolution())).toBeLessThan(2);
    await operator.press('Tab', 'Enter');
    await count(operator).toBe('Findings: 2');
    expect((await firstCurve(operator))[1].cant).toBeGreaterThan(20);
    await operator.tool('Undo');
    await count(operator).toBe('Findings: 4');
  });

  it('take another table, or the user’s own that starts from a saved one', async () => {
    const operator = await open(withTracks({ ...MAIN, speed: 60 }), 'pl');
    await operator.tool('Kontrola');
    await count(operator).toMatch(/^Brak uwag/);
    await operator.choose('Warunki', 'ST-T1-A6, zalecane');
    await count(operator).toBe('Uwagi: 2');
    const path = await operator.download(() => operator.button('Zapisz tę tabelę'), scratchFolder());
    const saved = JSON.parse(readFileSync(path, 'utf8'));
    expect(saved).toMatchObject({ caveat: expect.stringContaining('z drugiej ręki'), limits: { radius: 600 } });
    const load = async (change) => {
      writeFileSync(path, JSON.stringify({ ...saved, name: '<img src=x>', limits: { ...saved.limits, ...change } }));
      const [chooser] = await Promise.all([
        operator.page.waitForEvent('filechooser'),
        operator.button('Wczytaj własną tabelę…'),
      ]);
      await chooser.setFiles(path);
    };
    await load({ radius: '450 m' });
    await operator.told('limits.radius');
    expect((await operator.project()).rules).toEqual({ table: 'st-t1-a6-recommended' });
    await load({ radius: 450 });
    await count(operator).toMatch(/^Brak uwag/);
    expect((await operator.project()).rules).toMatchObject({ table: 'own', own: { limits: { radius: 450 } } });
    expect(await operator.panel.getByRole('combobox').innerText()).toContain('Własne: <img src=x>');
  });

  it('page and filter hundreds of findings', async () => {
    const corners = Array.from({ length: 102 }, (_, i) => at(1500 * Math.ceil(i / 2), 1500 * Math.floor(i / 2)));
    const legs = corners.slice(1).map((to, i) => ({ from: corners[i], to }));
    const route = { legs, curves: legs.slice(1).map(() => MAIN.route.curves[0]) };
    const operator = await open(withTracks({ ...MAIN, route }, BESIDE));
    await operator.tool('Checks');
    await count(operator).toBe('Findings: 600');
    expect(await rows(operator).count()).toBe(25);
    await operator.choose('Show', 'Cant deficiency (200)');
    await operator.button('Previous findings');
    expect(await operator.panel.locator('.pager').innerText()).toContain('176–200 of 200');
    expect(await rows(operator).last().innerText()).toMatch(/Cant deficiency[^]*Second/);
  });
});
