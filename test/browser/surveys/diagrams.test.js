import { expect, it } from 'vitest';
import { expectNear } from '../../support/geometry.js';
import { seriousFindings } from '../support/accessibility.js';
import { usePages } from '../support/pages.js';
import { LINE, onLine, survey, TRACK, visitProject } from './support.js';

const visit = usePages();

async function openDiagrams(items, locale) {
  const operator = await visitProject(visit, items, locale);
  const { page } = operator;
  await operator.press('w');
  const drawer = page.locator('.drawer');
  await drawer.locator('canvas').first().waitFor();
  const plots = drawer.getByRole('application');
  /** Moves the mouse to a distance, while the whole length is shown. */
  const point = async (distance) => {
    const { x, y, width } = await plots.boundingBox();
    await page.mouse.move(x + 46 + ((width - 80) * distance) / LINE.length, y + 50, { steps: 3 });
    await operator.settle();
  };
  return {
    operator,
    drawer,
    plots,
    point,
    async mark(from, to) {
      await point(from);
      await page.mouse.down();
      await point(to);
      await page.mouse.up();
    },
    button: (name) => drawer.getByRole('button', { name }).click(),
    pick: (name) => drawer.getByRole('radio', { name }).click(),
    async enter(name, text) {
      await drawer.getByRole('textbox', { name }).fill(text);
      await operator.press('Enter');
    },
    /** The first number after a text. */
    async number(after) {
      await operator.settle();
      return Number((await drawer.innerText()).match(new RegExp(`${after}\\s*(-?[\\d.]+)`))[1]);
    },
  };
}

it('reads a survey and its design at a cursor that the map shares', async () => {
  const { operator, drawer, point, pick, enter, number } = await openDiagrams({ surveys: [survey()], tracks: [TRACK] });
  expect((await drawer.boundingBox()).height).toBeLessThan(270);
  await operator.hover(onLine(900));
  expectNear(await number('km 0\\+'), 900, 4);
  expectNear(await number('survey R'), 850, 60);
  expect(await number('design R')).toBe(850);
  expectNear(await number('RMS'), 20, 1);

  // The cursor of the diagrams is a yellow square on the map.
  const isMarked = async (distance) => {
    const [x, y] = await operator.pixel(onLine(distance));
    const picture = await operator.page.screenshot({ clip: { x: x - 15, y: y - 15, width: 30, height: 30 } });
    return operator.page.evaluate(
      async (bytes) => {
        const canvas = new OffscreenCanvas(30, 30).getContext('2d');
        canvas.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
        return canvas
          .getImageData(0, 0, 30, 30)
          .data.some((red, i, all) => i % 4 === 0 && red > 230 && all[i + 1] > 200 && all[i + 2] < 90);
      },
      [...picture],
    );
  };
  await point(1100);
  expect([await isMarked(1100), await isMarked(900)]).toEqual([true, false]);

  await pick('Versines');
  await enter('Chord', '30');
  await pick('Cant and speed');
  await point(1000);
  // c²/8R.
  expect(await number('design')).toBe(132);
  expect(await number('Cant, mm\\s*design')).toBe(100);
  expect(await number('km/h')).toBe(120);
  expect(await seriousFindings(operator)).toEqual([]);
});

it('excludes and restores points, and corrects for the antenna, each as one undo step', async () => {
  const bump = (distance) => (distance > 300 && distance < 400 ? 0.5 : 0);
  // 3 m above a cant of 100 mm.
  const lean = (distance) => 0.2017 * 850 * LINE.poseAt(distance).curvature;
  const items = { surveys: [survey((at) => bump(at) + lean(at))], tracks: [TRACK] };
  const { operator, mark, button, enter, number } = await openDiagrams(items);
  expect(await number('largest:')).toBeGreaterThan(500);
  await mark(290, 410);
  await button('Exclude');
  const [[first, last]] = (await operator.project()).surveys[0].excluded;
  expectNear([first, last], [145, 205], 3);
  expectNear(await number('largest:'), 260, 30);

  await enter('Antenna', '300');
  await operator.told('between 0 and 10 m');
  await enter('Antenna', '3');
  expectNear(await number('RMS'), 20, 1);
  await button(/Restore all/);
  expect(await number('largest:')).toBeGreaterThan(500);
  for (let step = 0; step < 3; step++) await operator.tool('Undo');
  expect((await operator.project()).surveys).toEqual(items.surveys);
});

it('fits two tangents, and joins them with a curve', async () => {
  const { operator, drawer, mark, button, number } = await openDiagrams({ surveys: [survey()] });
  await mark(50, 800);
  await button('Fit a tangent');
  await button('Trim to the straight');
  expect(await drawer.innerText()).toMatch(/before: RMS 1\.\d\d m,/);
  expectNear(await number('after: RMS'), 20, 2);
  expectNear(await number('azimuth'), 100, 0.003);
  await button('Use as a leg');
  await mark(1400, 1900);
  await button('Fit a tangent');
  await button('Use as a leg');
  await operator.button('Apply (Enter)');
  expectNear((await operator.radii())[0], 850, 0.5);
});

it('draws a track without a survey, in Polish and from the keyboard', async () => {
  const { operator, drawer, plots } = await openDiagrams(
    { tracks: [{ ...TRACK, speed: 100, chainage: { value: 12000, breaks: [] } }] },
    'pl',
  );
  await plots.focus();
  await operator.press('Home', ...Array(50).fill('ArrowRight'));
  expect(await drawer.innerText()).toMatch(/projekt R 850[^]*km 12\+98\d,\d[^]*projekt 100 mm[^]*km\/h 100/);
  await operator.press('+', 'Shift+ArrowRight', 'Shift+ArrowRight');
  const [from, to] = await Promise.all(
    ['Od km', 'Do km'].map((name) => drawer.getByRole('textbox', { name }).inputValue()),
  );
  const metres = (text) => Number(text.replace('+', '').replace(',', '.'));
  expectNear(metres(to) - metres(from), LINE.length / 100, 0.01);
  expect(await seriousFindings(operator)).toEqual([]);
});
