import { describe, expect, it } from 'vitest';
import { expectNear } from '../support/geometry.js';
import { at, mount, usePages, ZIGZAG } from './support/pages.js';

const openPage = usePages();
const beside = (id, position) => ({ kind: 'parallel', id, name: id, base: '1', spacing: 4, position });
const DOUBLE = { ...ZIGZAG, tracks: [...ZIGZAG.tracks, beside('2', 0.5), beside('3', -0.5)] };

/** The texts that the map paints in a new frame, each with its centre, direction and corners in pixels. */
function labelsOn({ page }) {
  return page.evaluate(() => {
    const labels = [];
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      const matrix = this.getTransform();
      const half = this.measureText(text).width / 2;
      const corners = [
        [-half, -6],
        [half, -6],
        [half, 6],
        [-half, 6],
      ].map(([x, y]) => matrix.transformPoint({ x, y }));
      labels.push({
        text,
        centre: [matrix.e, matrix.f],
        along: [matrix.a, matrix.b],
        corners: corners.map(({ x, y }) => [x, y]),
      });
      fillText.call(this, text, ...rest);
    };
    window.map.getView().adjustCenter([1e-4, 0]);
    window.map.renderSync();
    CanvasRenderingContext2D.prototype.fillText = fillText;
    return labels;
  });
}

/** Two convex shapes are apart if one has a side with all of the other beyond it. */
function areApart(a, b) {
  const beyond = (own, other) =>
    own.some(([x, y], i) => {
      const [nextX, nextY] = own[(i + 1) % 4];
      return other.every(([px, py]) => (nextX - x) * (py - y) - (nextY - y) * (px - x) < 0);
    });
  return beyond(a.corners, b.corners) || beyond(b.corners, a.corners);
}

describe('labels', () => {
  it('never overlap or stand on their heads, at any scale or rotation, on double track', async () => {
    const operator = await mount(await openPage('blank.html'), { project: DOUBLE });
    const hectometres = {};
    for (const rotation of [0, 2.3]) {
      await operator.page.evaluate((angle) => window.map.getView().setRotation(angle), rotation);
      for (const resolution of [0.1, 0.3, 1, 2, 4, 12, 40]) {
        await operator.look(at(1030, 5), resolution);
        const labels = await labelsOn(operator);
        expect(labels.length).toBeGreaterThan(0);
        expect(labels.filter(({ along }) => along[0] < -1e-9)).toEqual([]);
        const touching = labels.flatMap((a, i) =>
          labels
            .slice(0, i)
            .filter((b) => !areApart(a, b))
            .map((b) => [a.text, b.text]),
        );
        expect(touching).toEqual([]);
        hectometres[resolution] = labels.map(({ text }) => text).filter((text) => /^(km )?\d\+\d00$/.test(text));
      }
    }
    expect(hectometres[2]).toContain('0+700');
    expect(hectometres[4].every((text) => /[05]00$/.test(text))).toBe(true);
    expect(hectometres[12].every((text) => text.startsWith('km'))).toBe(true);
  });

  it('put even hectometres on the right and odd ones on the left, square to the track', async () => {
    const operator = await mount(
      await openPage('blank.html'),
      { project: DOUBLE },
      { center: at(500, 0), resolution: 1 },
    );
    const labels = await labelsOn(operator);
    for (const [text, east, isBelow] of [
      ['0+200', 200, true],
      ['0+300', 300, false],
    ]) {
      const { centre, along } = labels.find((label) => label.text === text);
      const [x, y] = await operator.pixel(at(east, 0));
      expectNear(centre[0], x, 0.01);
      expectNear(along[0], 0, 1e-6);
      expect(centre[1] > y).toBe(isBelow);
    }
  });
});

it('draws both rails at the gauge when zoomed in', async () => {
  const operator = await mount(
    await openPage('blank.html'),
    { project: ZIGZAG },
    { center: at(450, 0), resolution: 0.01 },
  );
  const rows = await operator.page.evaluate(() =>
    [...document.querySelectorAll('.ol-layers canvas')].flatMap((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(600, 0, 1, 720);
      return Array.from({ length: 720 }, (_, y) => y).filter((y) => data[4 * y + 3] > 127);
    }),
  );
  const middleOf = (some) => (Math.min(...some) + Math.max(...some)) / 2;
  const [upper, lower] = [rows.filter((y) => y < 340), rows.filter((y) => y > 380)].map(middleOf);
  expectNear((lower - upper) * 0.01, 1.435, 0.01);
});

describe('the Chainage tool', () => {
  async function setAt(operator, point, field, value, mode) {
    await operator.tool('Chainage');
    await operator.panel.getByRole('combobox').waitFor();
    await operator.click(point);
    if (mode) await operator.pick(mode);
    await operator.type(field, value);
    await operator.press('Enter');
  }
  async function goTo(operator, value) {
    await operator.tool('Go to');
    await operator.type('Chainage', value);
    await operator.press('Enter');
  }
  /** Go to puts its place in the middle of what the panel leaves free, so two places differ as the centres do. */
  const centre = ({ page }) => page.evaluate(() => window.map.getView().getCenter());

  it('sets the chainage at a point, with breaks both ways that labels and look-ups follow', async () => {
    const operator = await mount(
      await openPage('blank.html'),
      { project: ZIGZAG },
      { center: at(600, 0), resolution: 1 },
    );
    await setAt(operator, at(150, 0), 'At the point', '12+345,6');
    await setAt(operator, at(350, 0), 'Ahead', '13+000', 'Insert a break');
    await setAt(operator, at(650, 0), 'Ahead', '13+150', 'Insert a break');
    const [{ chainage }] = await operator.tracks();
    expectNear(chainage.start, 12195.6, 1e-6);
    expect(chainage.equations.map(({ distance, ahead }) => [Math.round(distance), ahead])).toEqual([
      [350, 13000],
      [650, 13150],
    ]);

    const texts = (await labelsOn(operator)).map(({ text }) => text);
    expect(texts).toContain('km 12+545.600 = 13+000.000');
    expect(texts.filter((text) => text === '13+200')).toHaveLength(2);
    expect(texts).not.toContain('12+600');
    await operator.hover(at(500, 10));
    expect(await operator.page.locator('.place').innerText()).toBe('Main: km 13+150.000, 10.00 m left');

    await goTo(operator, '12+700');
    await operator.told('skips km 12+700.000');
    await goTo(operator, '13+200');
    await operator.told('occurs 2 times');
    const first = await centre(operator);
    await operator.press('Enter');
    expectNear((await centre(operator))[0] - first[0], 150, 0.5);
  });

  it('reads 12,345 as km 12+345, and shows how it has read it', async () => {
    const operator = await mount(await openPage('blank.html'), { project: ZIGZAG, locale: 'pl' });
    await operator.tool('Kilometraż');
    await operator.type('Na początku', '345 m');
    await operator.panel.getByText('Odczytano km 0+345,000, czyli 345 m.').waitFor();
    await operator.type('Na początku', '12,345');
    await operator.panel.getByText('Odczytano km 12+345,000, czyli 12345 m.').waitFor();
    await operator.press('Enter');
    expect((await operator.tracks())[0].chainage.start).toBe(12345);
    await operator.tool('Idź do');
    await operator.type('Kilometraż', '12,3');
    await operator.press('Enter');
    await operator.told('nie ma km 12+300,000');
  });

  it('goes to a coordinate in another zone, and offers that zone', async () => {
    const operator = await mount(await openPage('blank.html'), { crs: 'EPSG:2177' });
    await operator.tool('Go to');
    await operator.type('X, or latitude', '52');
    await operator.type('Y, or longitude', '21');
    await operator.press('Enter');
    await operator.page.getByRole('button', { name: 'Use zone 7' }).click();
    expect((await operator.project()).crs).toBe('EPSG:2178');
    expect(await operator.page.locator('.ol-scale-line').innerText()).toMatch(/^\d+ m$/);
  });

  it('warns of a track outside the project’s zone', async () => {
    const route = { legs: [{ from: [6_590_000, 5_800_000], to: [6_630_000, 5_800_000] }], curves: [] };
    const project = { ...ZIGZAG, tracks: [{ kind: 'route', id: '1', name: 'Far', route }] };
    const operator = await mount(await openPage('blank.html'), { project });
    expect(await operator.notices()).toContain('“Far” reaches outside EPSG:2177');
  });
});
