import { expect } from 'vitest';
import { POLISH_SYSTEMS } from '../../../src/formats/crs.js';
import { LANDMARK } from './stand-in.js';

/** A host's map with the editor on it, and the landmark left of the panel at about 1 m a pixel. */
export async function hostMap(open, { projection = 'EPSG:2178', crs = 'EPSG:2178', withoutAxis, ...view } = {}) {
  const operator = await open('blank.html');
  const resolution = projection === 'EPSG:4326' ? 1e-5 : 1;
  const [x, y] = LANDMARK[projection] ?? [0, 0];
  await operator.page.evaluate(
    ({ view, crs, definitions }) => {
      const { AlignmentEditor, makeMap, proj4, register } = window.host;
      if (definitions.length > 0) {
        proj4.defs(definitions);
        register(proj4);
      }
      window.editor = new AlignmentEditor({ crs, locale: 'en' });
      window.map = makeMap(view);
      window.map.addControl(window.editor);
    },
    {
      view: { projection, resolution, center: [x + 100 * resolution, y], ...view },
      crs,
      definitions: withoutAxis ? [...POLISH_SYSTEMS].map(([code, text]) => [code, text.replace('+axis=neu', '')]) : [],
    },
  );
  await operator.tool('Imagery');
  await operator.panel.waitFor();
  return operator;
}

/** Waits until every tile in view has come or failed, and has faded in. */
export function drawn({ page }) {
  return page.evaluate(
    () =>
      new Promise((done) => {
        const check = ({ frameState }) => (frameState.animate ? ask() : done());
        const ask = () => (window.map.once('rendercomplete', check), window.map.render());
        ask();
      }),
  );
}

/** The RGBA bytes of a part of the screen. */
export async function screenPixels(operator, clip) {
  await drawn(operator);
  const shot = await operator.page.screenshot({ clip });
  const encoded = await operator.page.evaluate(async (data) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob());
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    const { data: bytes } = canvas.getImageData(0, 0, image.width, image.height);
    return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  }, shot.toString('base64'));
  return Buffer.from(encoded, 'base64');
}

export async function colourAt(operator, point) {
  const [x, y] = (await operator.pixel(point)).map(Math.round);
  return [...(await screenPixels(operator, { x, y, width: 1, height: 1 })).subarray(0, 3)];
}

/** How many pixels the middle of the spot on the screen is from a point. NaN if there is no spot near it. */
export async function spotMiss(operator, point) {
  const wanted = await operator.pixel(point);
  const size = 120;
  const [x, y] = wanted.map((value) => Math.round(value - size / 2));
  const pixels = await screenPixels(operator, { x, y, width: size, height: size });
  const sum = [0, 0, 0];
  for (let i = 0; i < size * size; i++) {
    if (pixels[4 * i] < 148 || pixels[4 * i + 1] > 60) continue;
    [x + (i % size) + 0.5, y + Math.floor(i / size) + 0.5, 1].forEach((value, k) => (sum[k] += value));
  }
  return Math.hypot(sum[0] / sum[2] - wanted[0], sum[1] / sum[2] - wanted[1]);
}

/** OpenLayers puts tiles on whole pixels, which alone may cost 0.7 of one. */
export async function expectSpotAt(operator, point) {
  expect(await spotMiss(operator, point)).toBeLessThan(1.5);
}

export async function connect(operator, address) {
  await operator.field('WMS, WMTS, XYZ or COG address').fill(address);
  await operator.press('Enter');
}

export const rows = (operator) => operator.panel.getByRole('list', { name: 'Layers', exact: true }).locator('.check');

export const listed = (operator, name) => operator.panel.getByRole('checkbox', { name, exact: true }).waitFor();
