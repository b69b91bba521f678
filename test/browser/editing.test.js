import { describe, expect, it } from 'vitest';
import { expectNear } from '../support/geometry.js';
import { roughLine } from '../support/rough-line.js';
import { at, mount, usePages, ZIGZAG } from './support/pages.js';

const openPage = usePages();
const SECOND = { kind: 'parallel', id: '2', name: 'Second', base: '1', spacing: 4, position: -1 };

/** The zigzag with a second track, and its first leg selected. */
async function selected(more) {
  const project = { ...ZIGZAG, tracks: [...ZIGZAG.tracks, SECOND], ...more };
  const operator = await mount(await openPage('blank.html'), { project });
  await operator.click(at(400, 0));
  return operator;
}
const legs = async (operator) => (await operator.project()).tracks[0].route.legs;
const undoFromNotice = ({ page }) => page.locator('.notice').getByRole('button', { name: 'Undo' }).last().click();

describe('dragging', () => {
  it('moves a vertex with the parallel following, as one undo step', async () => {
    const operator = await selected();
    const before = await operator.project();
    await operator.drag(at(1500, 0), at(1600, -100), async () => {
      expect(await operator.field('X (north)').inputValue()).toBe('5949900');
      expect(await operator.project()).toEqual(before);
    });
    expectNear((await legs(operator))[1].from, at(1600, -100), 1e-6);
    expectNear((await operator.locate(0, (await operator.poseAt(1, 500)).point)).offset, -4, 1e-6);
    await operator.press('ControlOrMeta+z');
    expect(await operator.project()).toEqual(before);
    await operator.press('ControlOrMeta+y');
    expectNear((await legs(operator))[0].to, at(1600, -100), 1e-6);
  });

  it('shifts a leg, and keeps its neighbours’ directions', async () => {
    const operator = await selected();
    await operator.drag(at(1500, 752), at(1700, 800));
    const [, { from, to }] = await legs(operator);
    expectNear(from, at(1700, 0), 1e-6);
    expectNear(to, at(1700, 1500), 1e-6);
  });

  it('takes an arc through the cursor, and a transition’s end abeam of it', async () => {
    const operator = await selected();
    const [{ elements }] = await operator.tracks();
    const middle = await operator.poseAt(0, elements[2].distance + elements[2].length / 2);
    await operator.drag(middle.point, at(1300, 200));
    expectNear((await operator.locate(0, at(1300, 200))).offset, 0, 0.002);
    const start = (await operator.tracks())[0].elements[1].start;
    const target = at(Math.round((start[0] - at(0, 0)[0]) / 4) * 4 - 20, 0);
    await operator.drag(start, target);
    const after = (await operator.tracks())[0].elements;
    expectNear(after[1].start, target, 0.002);
    expect(after[3].length).toBe(after[1].length);
  });

  it('keeps the last good shape of an impossible drag, says why, and drops a drag on Esc', async () => {
    const operator = await selected();
    await operator.drag(at(1500, 0), at(1500, 1200), async () => expect(await operator.hint()).toMatch(/overlap|fit/));
    const { to } = (await legs(operator))[0];
    expect(to[1]).toBeGreaterThan(at(0, 0)[1]);
    expect(to[1]).toBeLessThan(at(0, 1200)[1]);
    await operator.drag(to, at(1600, -100), () => operator.press('Escape'));
    expect((await legs(operator))[0].to).toEqual(to);
  });

  it('snaps to a survey point, unless Alt is held', async () => {
    const point = at(1601.234, -98.765);
    const operator = await selected({ surveys: [{ id: '3', name: 'Marks', points: [point] }] });
    await operator.drag(at(1500, 0), at(1612, -100));
    expect((await legs(operator))[0].to).toEqual(point);
    await operator.page.keyboard.down('Alt');
    await operator.drag(point, at(1620, -100));
    expectNear((await legs(operator))[0].to, at(1620, -100), 1e-6);
  });
});

describe('the Select panel', () => {
  it('takes a leg’s azimuth and length, and a vertex’s coordinates', async () => {
    const operator = await selected();
    await operator.type('Azimuth', '110');
    await operator.press('Enter');
    await operator.type('Length', '1600');
    await operator.press('Enter');
    const angle = Math.PI / 20;
    const vertex = at(1600 * Math.cos(angle), -1600 * Math.sin(angle));
    expectNear((await legs(operator))[0].to, vertex, 1e-6);
    await operator.click(vertex);
    await operator.type('Y (east)', '6 481 450,5');
    await operator.press('Enter');
    expectNear((await legs(operator))[1].from, [6481450.5, vertex[1]], 1e-6);
  });

  it('inserts a vertex on a double click alone, and deletes it', async () => {
    const operator = await selected();
    await operator.page.mouse.click(...(await operator.pixel(at(2600, 1500))));
    await operator.page.mouse.click(...(await operator.pixel(at(200, 0))));
    expect(await legs(operator)).toHaveLength(3);
    await operator.page.waitForTimeout(400);
    await operator.page.mouse.dblclick(...(await operator.pixel(at(600, 0))));
    expect(await legs(operator)).toHaveLength(4);
    await operator.press('Delete');
    expect(await legs(operator)).toEqual(ZIGZAG.tracks[0].route.legs);
  });

  it('changes a curve’s kind in place, and rounds its values', async () => {
    const operator = await selected();
    await operator.click(at(1500, 0));
    await operator.type('Radius', '512.3');
    await operator.press('Enter');
    await operator.button('Round values');
    expectNear((await operator.radii())[0], 510, 1e-9);
    await operator.pick('Compound');
    expect(await operator.radii()).toHaveLength(3);
    expect(await operator.radii(1)).toHaveLength(3);
  });

  it('tells what rounding has cost, and takes it back from the notice', async () => {
    const operator = await selected();
    await operator.click(at(1500, 0));
    await operator.type('Radius', '501');
    await operator.press('Enter');
    await operator.button('Main');
    await operator.button('Round all curves');
    // A metre of radius moves the middle of a right-angled curve by √2 − 1 m.
    expect(await operator.notices()).toMatch(/Rounded to R 10 m, L 5 m\. Main moves by up to 41\d mm/);
    await undoFromNotice(operator);
    expectNear((await operator.radii())[0], 501, 1e-9);
  });

  it('offers Undo on a notice only until the project changes again', async () => {
    const operator = await selected();
    const offers = async () => {
      await operator.settle();
      return operator.page.locator('.notice').getByRole('button', { name: 'Undo' }).count();
    };
    await operator.click(at(1500, 1500));
    await operator.press('Delete');
    expect(await offers()).toBe(1);
    await operator.button('Second');
    await operator.press('Delete');
    await operator.told('“Second” was deleted');
    expect(await offers()).toBe(1);
    await operator.press('ControlOrMeta+z', 'ControlOrMeta+z');
    expect(await offers()).toBe(0);
  });

  it('says what Delete has removed, and removes no more when it is pressed again', async () => {
    const operator = await selected();
    await operator.click(at(1500, 1500));
    await operator.press('Delete', 'Delete', 'Delete');
    expect(await legs(operator)).toHaveLength(2);
    expect(await operator.notices()).toMatch(/A vertex of “Main” was deleted, with curve 2[^]*Nothing was deleted/);
    await undoFromNotice(operator);
    expect(await legs(operator)).toHaveLength(3);

    await operator.button('Main');
    await operator.press('Delete');
    expect(await operator.tracks()).toEqual([]);
    await operator.told('“Main” was deleted, with the tracks that run beside it: Second.');
    await undoFromNotice(operator);
    expect(await operator.tracks()).toHaveLength(2);
  });

  it('refuses a typed value that would throw the track far away, and names the cause', async () => {
    const operator = await selected();
    const before = await operator.project();
    for (const [point, field, text, cause] of [
      [at(0, 0), 'Y (east)', '648000', 'would throw the vertex 5832 km away. Check for a missing or extra digit'],
      [at(400, 0), 'Length', '150000', 'would throw the vertex 148.5 km away'],
      [at(400, 0), 'Azimuth', '1000', 'from 0 to 400'],
    ]) {
      await operator.click(point);
      await operator.type(field, text);
      await operator.press('Enter');
      await operator.told(cause);
      await operator.press('Tab');
      expect(await operator.project()).toEqual(before);
    }
    expect(await operator.field('Azimuth').inputValue()).toBe('100');
  });

  it('shows an assumed transition as such until its length is typed', async () => {
    const [main] = ZIGZAG.tracks;
    const curves = main.route.curves.map((parts) =>
      parts.map((part) => (part.length ? { ...part, assumed: true } : part)),
    );
    const operator = await selected({ tracks: [{ ...main, route: { ...main.route, curves } }] });
    const marked = () => operator.page.locator('.drawer td', { hasText: '(assumed)' }).count();
    await operator.press('e');
    await operator.page.getByRole('button', { name: '3. Arc' }).click();
    await operator.type('Radius', '512');
    await operator.button('Round values');
    expect([await marked(), await operator.panel.getByText('assumed, not measured').count()]).toEqual([4, 1]);
    await operator.type('Transitions: length', '90');
    await operator.press('Enter');
    expect([await marked(), await operator.panel.getByText('assumed, not measured').count()]).toEqual([2, 0]);
  });

  it('fits a curve to the GIS line that it lies on, and holds its assumed transitions', async () => {
    const project = roughLine(7919);
    const {
      legs: [first],
      curves: [[entry, { radius }, exit]],
    } = project.tracks[0].route;
    const operator = await mount(await openPage('blank.html'), { project });
    await operator.look(first.to, 2);
    await operator.click(first.from.with(0, first.from[0] + 100));
    await operator.click(first.to);
    await operator.type('Radius', String(Math.round(0.9 * radius)));
    await operator.button('Fit to the points');
    const fitted = (await operator.project()).tracks[0].route.curves[0];
    expect([fitted[0], fitted[2]]).toEqual([entry, exit]);
    expectNear(fitted[1].radius, radius, 0.05 * radius);
    await operator.told('Main moves by up to');
  });

  it('renames, reverses, hides and deletes a track', async () => {
    const operator = await selected();
    const beside = (await operator.poseAt(1, 100)).point;
    await operator.button('Main');
    await operator.type('Name', '<img src=x onerror=alert(1)>');
    await operator.press('Enter');
    await operator.button('Reverse');
    expectNear((await operator.poseAt(0, 0)).point, at(3000, 1500), 1e-6);
    expectNear((await operator.locate(1, beside)).offset, 0, 1e-6);
    await operator.panel.getByRole('checkbox', { name: 'Show Second' }).click();
    expect((await operator.project()).tracks[1].hidden).toBe(true);
    await operator.button('Delete <img src=x onerror=alert(1)>');
    expect(await operator.tracks()).toEqual([]);
  });

  it('links the element table and the map both ways', async () => {
    const operator = await selected();
    await operator.press('e');
    const current = operator.page.locator('.drawer tr[aria-current=true]');
    await current.first().waitFor();
    expect(await current.allInnerTexts()).toEqual([expect.stringContaining('1. Straight')]);
    await operator.page.getByRole('button', { name: '7. Arc' }).click();
    expect(await current.count()).toBe(3);
    expect(await operator.panel.innerText()).toContain('Curve 2');
  });
});

it('fits a curve to points that are clicked along the track', async () => {
  const operator = await mount(
    await openPage('blank.html'),
    { crs: 'EPSG:2177' },
    { center: at(1200, 500), resolution: 2 },
  );
  await operator.press('d');
  const onArc = (angle) => at(600 + 600 * Math.sin(angle), 600 - 600 * Math.cos(angle));
  const straights = [100, 200, 300, 400, 500].flatMap((step) => [at(step, 0), at(1200, 560 + step)]);
  for (const point of [...straights, ...[0.3, 0.55, 0.8, 1.05, 1.3].map(onArc)]) await operator.click(point);
  await operator.press('Enter');
  await operator.curve(at(300, 0), at(1200, 860));
  expectNear((await operator.radii())[0], 600, 10);
});

it('lists every shortcut in the help, and no key twice', async () => {
  const operator = await openPage();
  await operator.press('?');
  const keys = await operator.panel.locator('dd').allInnerTexts();
  const shown = await operator.page.getByRole('toolbar').locator('kbd').allInnerTexts();
  expect(shown.length).toBeGreaterThan(10);
  expect(keys).toEqual(expect.arrayContaining(shown));
  expect(new Set(keys).size).toBe(keys.length);
});
