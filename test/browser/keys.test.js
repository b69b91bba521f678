import { expect, test } from 'vitest';
import { at, mount, STRAIGHTS, usePages, ZIGZAG } from './support/pages.js';

const openPage = usePages();

/** The demo with a first curve on the map, not yet kept. */
async function previewing() {
  const operator = await openPage();
  await operator.click(STRAIGHTS[0]);
  await operator.click(STRAIGHTS[1]);
  return operator;
}

const editing = async () => mount(await openPage('blank.html'), { project: ZIGZAG });

test('a tool’s letter works while a panel offers a number, and keeps the curve', async () => {
  const operator = await previewing();
  await operator.press('r', 'Enter');
  expect(await operator.tracks()).toHaveLength(2);
  await operator.press('k');
  await operator.page.keyboard.type('km 12+300');
  await operator.press('Enter');
  expect((await operator.tracks())[0].chainage.start).toBe(12300);
});

test('Enter keeps the curve after a button was clicked, and presses a button that was tabbed to', async () => {
  const operator = await previewing();
  await operator.tool('Polski');
  await operator.press('Enter');
  expect(await operator.tracks()).toHaveLength(1);
  expect(await operator.page.evaluate(() => window.editor.locale)).toBe('pl');
  await operator.press('Shift+Tab', 'Tab', 'Enter');
  expect(await operator.page.evaluate(() => window.editor.locale)).toBe('en');
});

test('Undo drops a preview, and a Redo with nothing to redo does not', async () => {
  const operator = await previewing();
  await operator.press('Control+y');
  expect(await operator.field('Radius').count()).toBe(1);
  expect(await operator.page.getByRole('button', { name: 'Undo' }).isEnabled()).toBe(true);
  await operator.press('Control+z');
  expect(await operator.field('Radius').count()).toBe(0);
  expect(await operator.tracks()).toEqual([]);
});

test('Undo takes back one vertex of a polygon that is being drawn', async () => {
  const operator = await editing();
  await operator.tool('Polygon');
  for (const point of [at(0, 600), at(500, 900), at(900, 600), at(1100, 1200)]) await operator.click(point);
  await operator.press('Control+z', 'Enter');
  expect((await operator.project()).tracks[1].route.legs).toHaveLength(2);
});

test('digits go to the main field of the selection', async () => {
  const operator = await editing();
  await operator.click(at(1355, 145));
  await operator.page.keyboard.type('450');
  await operator.press('Enter');
  expect((await operator.radii())[0]).toBeCloseTo(450, 6);
});

test('Esc leaves the tool, and then the drawer', async () => {
  const operator = await editing();
  await operator.tool('Polygon');
  const drawer = operator.page.getByRole('region', { name: 'Elements' });
  await operator.press('e', 'Escape');
  expect(await drawer.count()).toBe(1);
  await operator.press('Escape');
  expect(await drawer.count()).toBe(0);
});

test('a small map has a toolbar of one row, and the whole hint', async () => {
  const operator = await openPage('?lang=pl');
  await operator.page.setViewportSize({ width: 800, height: 500 });
  await operator.hover(STRAIGHTS[1]);
  expect((await operator.page.getByRole('toolbar').boundingBox()).height).toBeLessThan(50);
  expect(await operator.page.locator('.hint').evaluate((hint) => hint.scrollHeight - hint.clientHeight)).toBeLessThan(
    2,
  );
});
