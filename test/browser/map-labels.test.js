import { expect, test } from 'vitest';
import { doubleTrackOf } from '../bench/support/line.js';
import { at, mount, usePages, ZIGZAG } from './support/pages.js';

const openPage = usePages();

/** The texts that a new frame paints inside the map. */
function textsOn({ page }) {
  return page.evaluate(() => {
    const texts = [];
    const { prototype } = CanvasRenderingContext2D;
    const { fillText } = prototype;
    prototype.fillText = function (text) {
      const { e: x, f: y } = this.getTransform();
      if (x > 0 && y > 0 && x < this.canvas.width && y < this.canvas.height) texts.push(text);
    };
    window.map.getView().adjustCenter([1e-4, 0]);
    window.map.renderSync();
    prototype.fillText = fillText;
    return texts;
  });
}

const radiiOn = async (operator) => (await textsOn(operator)).filter((text) => text.startsWith('R '));

test('every radius of a long line is shown, even where there is no room for hectometres or main points', async () => {
  const operator = await mount(await openPage('blank.html'), { project: doubleTrackOf(10) });
  const middle = (await operator.poseAt(0, 5600)).point;
  for (const resolution of [20, 40]) {
    await operator.look(middle, resolution);
    expect((await radiiOn(operator)).sort()).toEqual(['R 1000', 'R 1400', 'R 2000', 'R 600', 'R 800']);
  }
});

test('a short arc shows its radius before its main points and its vertex', async () => {
  const legs = [
    { from: at(0, 0), to: at(1000, 0) },
    { from: at(1000, 0), to: at(2000, 100) },
  ];
  const route = { legs, curves: [[{ type: 'arc', radius: 600 }]] };
  const operator = await mount(await openPage('blank.html'), {
    project: { ...ZIGZAG, tracks: [{ ...ZIGZAG.tracks[0], route }] },
  });
  for (const resolution of [1, 2, 4, 6]) {
    await operator.look(at(1000, 0), resolution);
    expect(await radiiOn(operator)).toEqual(['R 600']);
  }
});

test('an arc whose middle is out of view shows its radius on the part that is in view', async () => {
  const operator = await mount(await openPage('blank.html'), { project: ZIGZAG });
  const [{ elements }] = await operator.tracks();
  await operator.look((await operator.poseAt(0, elements[2].distance + 40)).point, 0.1);
  expect(await radiiOn(operator)).toEqual(['R 500']);
});

test('tracks that are drawn apart each show their own radius', async () => {
  const second = { kind: 'parallel', id: '2', name: 'Second', base: '1', spacing: 4, position: 1, widening: 0 };
  const project = { ...ZIGZAG, tracks: [...ZIGZAG.tracks, second] };
  const operator = await mount(await openPage('blank.html'), { project });
  const [{ elements }] = await operator.tracks();
  await operator.look((await operator.poseAt(0, elements[2].distance + 300)).point, 0.2);
  expect((await radiiOn(operator)).sort()).toEqual(['R 496', 'R 500']);
});

test('an assumed transition is drawn in shorter dashes than a measured one', async () => {
  const [entry, arc, exit] = ZIGZAG.tracks[0].route.curves[0];
  const dashesAlong = async (first) => {
    const route = { ...ZIGZAG.tracks[0].route, curves: [0, 1].map(() => [first, arc, exit]) };
    const project = { ...ZIGZAG, tracks: [{ ...ZIGZAG.tracks[0], route }] };
    const operator = await mount(await openPage('blank.html'), { project }, { center: at(960, 0), resolution: 0.25 });
    const [x, y] = await operator.pixel(at(950, 0));
    return operator.page.evaluate(
      ([left, top]) =>
        [...document.querySelectorAll('.ol-layers canvas')].reduce((count, canvas) => {
          const { data } = canvas.getContext('2d').getImageData(left, top - 1, 90, 1);
          const isViolet = (i) => data[4 * i + 3] > 200 && data[4 * i + 1] < 130 && data[4 * i + 2] > 200;
          return count + Array.from({ length: 89 }).filter((_, i) => isViolet(i + 1) && !isViolet(i)).length;
        }, 0),
      [x, y],
    );
  };
  const measured = await dashesAlong(entry);
  expect(measured).toBeGreaterThan(5);
  expect(await dashesAlong({ ...entry, assumed: true })).toBeGreaterThan(1.5 * measured);
});
