import { expect, test } from 'vitest';
import { geoTiff, GROUND, png } from '../../support/rasters.js';
import { seriousFindings } from '../support/accessibility.js';
import { at, usePages } from '../support/pages.js';
import { wmsCapabilities, wmtsCapabilities } from './capabilities.js';
import { intercept, LANDMARK, standIn } from './stand-in.js';
import { colourAt, connect, drawn, expectSpotAt, hostMap, listed, rows } from './support.js';

const open = usePages();
const BOTH = { wms: wmsCapabilities(), wmts: wmtsCapabilities() };
const [RED, BLUE, WHITE] = [
  [200, 0, 0],
  [0, 0, 200],
  [255, 255, 255],
];
const PLACE = LANDMARK['EPSG:2178'];

function plainSheet(name, colour, [x, y] = PLACE, code = 2178) {
  const pixels = Buffer.alloc(3 * 40 * 40, Buffer.from(colour));
  return { name, buffer: geoTiff(40, 40, pixels, { corner: [x - 200, y + 200], size: 10, code }) };
}

test('layers are ordered, dimmed, hidden and removed from the keyboard', async () => {
  const operator = await hostMap(open);
  await operator.drop(plainSheet('red', RED), plainSheet('blue', BLUE));
  await listed(operator, 'blue');
  expect(await rows(operator).allInnerTexts()).toEqual(['blue', 'red']);
  expect(await colourAt(operator, PLACE)).toEqual(BLUE);

  const raise = operator.panel.getByRole('button', { name: 'Move red up' });
  await raise.press('Enter');
  expect(await rows(operator).allInnerTexts()).toEqual(['red', 'blue']);
  expect(await colourAt(operator, PLACE)).toEqual(RED);
  expect(await raise.evaluate((button) => button.matches(':focus'))).toBe(true);

  await operator.panel.getByRole('slider', { name: 'Opacity of red' }).focus();
  await operator.press(...Array(5).fill('ArrowLeft'));
  expect(await colourAt(operator, PLACE)).toEqual([150, 0, 50].map((value) => expect.closeTo(value, -0.6)));
  await operator.panel.getByRole('checkbox', { name: 'red' }).press('Space');
  expect(await colourAt(operator, PLACE)).toEqual(BLUE);
  await operator.panel.getByRole('button', { name: 'Remove blue' }).press('Enter');
  expect(await colourAt(operator, PLACE)).toEqual(WHITE);
});

test('imagery covers the host’s base, and lies under its lines and the design', async () => {
  const operator = await open();
  const { points } = (await operator.project()).surveys[0];
  const [surveyed, line, free] = [points[0], [points[0][0], points[0][1] - 60], [points[0][0], points[0][1] - 120]];
  await operator.drop(plainSheet('red', RED, surveyed, 2177));
  await listed(operator, 'red');
  await operator.look(surveyed, 0.6);
  expect(await colourAt(operator, free)).toEqual(RED);
  expect(await colourAt(operator, surveyed)).not.toEqual(RED);

  const host = await hostMap(open, { projection: 'EPSG:2177', crs: 'EPSG:2177' });
  await host.page.evaluate(([x, y]) => {
    const { GeoJSON, VectorLayer, VectorSource } = window.host;
    const layer = (colour, width, options) => {
      const coordinates = [-500, 500].map((step) => [x + step, y]);
      const source = new VectorSource({ features: new GeoJSON().readFeatures({ type: 'LineString', coordinates }) });
      return new VectorLayer({ source, style: { 'stroke-color': colour, 'stroke-width': width }, ...options });
    };
    window.map.addLayer(layer('rgb(0,0,200)', 9, { zIndex: 7 }));
    window.map.addLayer(layer('black', 900, { zIndex: 5, properties: { type: 'base' } }));
  }, line);
  await host.drop(plainSheet('red', RED, surveyed, 2177));
  await listed(host, 'red');
  expect([await colourAt(host, free), await colourAt(host, line)]).toEqual([RED, BLUE]);
});

test('imagery follows a change of view, and is credited on a map without an attribution control', async () => {
  const [operator, service] = [await hostMap(open), await standIn(BOTH)];
  await intercept(operator, service);
  await operator.page.evaluate(() => window.map.getControls().removeAt(2));
  expect(await operator.page.locator('.ol-attribution').count()).toBe(0);
  await operator.button('Geoportal WMS, high resolution');
  await operator.page.locator('.ol-attribution', { hasText: 'GUGiK' }).waitFor();
  await operator.page.evaluate(
    (center) => window.map.setView(new window.host.View({ projection: 'EPSG:2180', center, resolution: 1 })),
    LANDMARK['EPSG:2180'],
  );
  await expectSpotAt(operator, LANDMARK['EPSG:2180']);
  expect(service.requests.at(-1).href).toMatch(/HighResolution.*SRS=EPSG%3A2180/);
  await operator.page.evaluate(() => void window.map.removeControl(window.editor));
  expect(await operator.page.locator('.ol-attribution').count()).toBe(0);
});

test('removing the editor takes its imagery away, and gives the host’s layer back', async () => {
  const [operator, service] = [await open(), await standIn(BOTH)];
  await intercept(operator, service);
  const layers = () =>
    operator.page.evaluate(() => window.map.getAllLayers().map((layer) => [layer.getVisible(), layer.getOpacity()]));
  await operator.press('i');
  await operator.panel.getByRole('slider', { name: /Stand-in/ }).fill('40');
  await operator.panel.getByRole('checkbox', { name: /Stand-in/ }).uncheck();
  expect(await layers()).toEqual([[false, 0.4]]);
  expect(service.requests).toEqual([]);
  await operator.button('OpenStreetMap');
  expect(await colourAt(operator, at(2000, 1200))).toEqual(GROUND);
  expect(await layers()).toHaveLength(2);
  await operator.page.evaluate(() => void window.map.removeControl(window.editor));
  expect(await layers()).toEqual([[true, 1]]);
  expect(await operator.page.evaluate(() => window.map.getLayers().getLength())).toBe(1);

  // Files that are still being read when the editor leaves never reach the map.
  await operator.page.evaluate(
    async (bytes) => {
      window.map.addControl(window.editor);
      window.editor.activate('imagery', [new File([new Uint8Array(bytes)], 'late')]);
      await new Promise((resolve) => setTimeout(resolve));
      window.map.removeControl(window.editor);
      window.map.addControl(window.editor);
    },
    [...plainSheet('late', RED, at(0, 0), 2177).buffer],
  );
  await operator.drop(plainSheet('next', BLUE, at(0, 0), 2177));
  await listed(operator, 'next');
  await drawn(operator);
  expect(await layers()).toHaveLength(2);
});

test('two editors on a page have their own imagery', async () => {
  const [operator, service] = [await hostMap(open), await standIn(BOTH)];
  await intercept(operator, service);
  await operator.button('OpenStreetMap');
  await operator.page.evaluate((center) => {
    const map = window.host.makeMap({ projection: 'EPSG:2178', center, resolution: 1 });
    window.other = { map, editor: new window.host.AlignmentEditor({ locale: 'pl' }) };
    map.addControl(window.other.editor);
    window.other.editor.activate('imagery');
  }, PLACE);
  const counts = () => operator.page.evaluate(() => [window, window.other].map(({ map }) => map.getAllLayers().length));
  const otherButton = operator.page.getByLabel('Podkład').getByRole('button', { name: 'OpenStreetMap', exact: true });
  await otherButton.waitFor();
  expect(await counts()).toEqual([1, 0]);
  await otherButton.click();
  await operator.page.evaluate(() => void window.map.removeControl(window.editor));
  expect(await counts()).toEqual([0, 1]);
  await operator.page.evaluate(() => void Object.assign(window, window.other).scrollTo(0, 720));
  await expectSpotAt(operator, PLACE);
});

test('the panel, with all its parts, has no serious axe-core finding', async () => {
  const [operator, service] = [await open('?lang=en'), await standIn(BOTH)];
  await operator.drop(plainSheet('red', RED, at(0, 0), 2177), { name: 'a.png', buffer: png(1, 1, Buffer.from(RED)) });
  await listed(operator, 'red');
  await connect(operator, `${service.url}/wms`);
  await operator.panel.getByRole('combobox').waitFor();
  expect(await seriousFindings(operator)).toEqual([]);
});
