import { expect, test } from 'vitest';
import { geoTiff, GROUND, png, spotted } from '../../support/rasters.js';
import { usePages } from '../support/pages.js';
import { LANDMARK, standIn } from './stand-in.js';
import { colourAt, connect, expectSpotAt, hostMap, listed, rows } from './support.js';

const open = usePages();
const [WIDTH, HEIGHT, SPOT_AT] = [600, 160, [510, 70]];
const PIXELS = spotted(WIDTH, HEIGHT, SPOT_AT);
const PICTURE = { name: 'sheet.png', buffer: png(WIDTH, HEIGHT, PIXELS) };

/** Half-metre pixels, with the spot on the landmark. */
function sheet(crs, code = +crs.slice(5)) {
  const [x, y] = LANDMARK[crs];
  const corner = [x - SPOT_AT[0] / 2, y + SPOT_AT[1] / 2];
  return { name: 'sheet.tif', buffer: geoTiff(WIDTH, HEIGHT, PIXELS, { corner, size: 0.5, code }) };
}

/** Its last two terms are for the middle of the first pixel. */
function worldFile(name, [x, y], size, turn = 0) {
  const [a, d, b, e] = [Math.cos(turn), Math.sin(turn), Math.sin(turn), -Math.cos(turn)].map((term) => size * term);
  const [column, row] = SPOT_AT.map((pixels) => pixels - 0.5);
  return { name, buffer: Buffer.from([a, d, b, e, x - a * column - b * row, y - d * column - e * row].join('\r\n')) };
}

async function expectPlaced(operator, name, projection = 'EPSG:2178') {
  await listed(operator, name);
  // The whole sheet is in view, and then its spot at full size.
  await expectSpotAt(operator, LANDMARK[projection]);
  await operator.look(LANDMARK[projection], 0.4);
  await expectSpotAt(operator, LANDMARK[projection]);
  await operator.button(`Remove ${name}`);
}

test.each(['EPSG:2178', 'EPSG:3857'])('GeoTIFFs land on an %s map, told by content', async (projection) => {
  const operator = await hostMap(open, { projection, center: [0, 0] });
  await operator.tool('Select');
  await operator.drop({ ...sheet('EPSG:2180'), name: 'sheet.csv' });
  await operator.told('sheet.csv: 600 × 160 pixels, in EPSG:2180.');
  await expectPlaced(operator, 'sheet.csv', projection);
  await operator.open(sheet('EPSG:2178', 32767));
  await operator.told('in EPSG:2178 to judge by its coordinates');
  await expectPlaced(operator, 'sheet.tif', projection);
});

test('an image and its world file come together or in either order, also rotated', async () => {
  const operator = await hostMap(open);
  await operator.drop(worldFile('other name.wld', LANDMARK['EPSG:2180'], 0.5), PICTURE);
  await expectPlaced(operator, 'sheet.png');

  await operator.drop(PICTURE);
  await operator.panel.getByText('sheet.png does not say where it lies').waitFor();
  await operator.drop(worldFile('SHEET.PGW', LANDMARK['EPSG:2178'], 0.5, 0.6));
  await expectPlaced(operator, 'sheet.png');

  await operator.drop(worldFile('a.pgw', LANDMARK['EPSG:2180'], 0.5, -2));
  await operator.panel.getByText('a.pgw is a world file').waitFor();
  const [chooser] = await Promise.all([operator.page.waitForEvent('filechooser'), operator.button('Open an image…')]);
  await chooser.setFiles({ ...PICTURE, mimeType: 'image/png' });
  await operator.button('Use a.pgw');
  await expectPlaced(operator, 'sheet.png');
  expect(await operator.panel.getByRole('group').count()).toBe(0);
});

test('a system that is unclear or contradicted is asked for, unless a .prj names it', async () => {
  const operator = await hostMap(open);
  const mercator = worldFile('sheet.pgw', LANDMARK['EPSG:3857'], 0.8);
  await operator.drop(PICTURE, mercator);
  await operator.choose('Coordinate system', 'EPSG:4326');
  await operator.button('Place the image');
  await operator.told('have no place in EPSG:4326');
  await operator.choose('Coordinate system', 'EPSG:3857');
  await operator.button('Place the image');
  await expectPlaced(operator, 'sheet.png');

  const system = Buffer.from('PROJCS["WGS 84 / Pseudo-Mercator",UNIT["metre",1],AUTHORITY["EPSG","3857"]]');
  await operator.drop({ name: 'sheet.prj', buffer: system }, PICTURE, mercator);
  await expectPlaced(operator, 'sheet.png');

  await operator.drop(sheet('EPSG:2178', 2180));
  await operator.panel.getByText(/is marked as EPSG:2180, but .* belong to EPSG:2178/).waitFor();
  await operator.button('Place the image');
  await expectPlaced(operator, 'sheet.tif');
});

test('files that cannot be shown are named with the cause, and the rest of a drop opens', async () => {
  const operator = await hostMap(open);
  const list = { name: 'points.txt', buffer: Buffer.from('1 5762899 7500000\n2 5762950 7500080\n') };
  await operator.drop(
    { name: 'cut.tif', buffer: sheet('EPSG:2180').buffer.subarray(0, 5000) },
    list,
    sheet('EPSG:2180'),
  );
  await operator.told('cut.tif: The TIFF is damaged');
  await listed(operator, 'sheet.tif');
  expect((await operator.project()).surveys).toHaveLength(1);
  for (const [file, cause] of [
    [{ name: 'cut.png', buffer: PICTURE.buffer.subarray(0, 20) }, 'cut.png: The image is damaged'],
    [{ name: 'a.jp2', buffer: Buffer.from('0000000c6a5020200d0a870a', 'hex') }, 'JPEG 2000'],
    [{ name: 'a.tfw', buffer: Buffer.from('1\n0\nO\n-1\n637000\n461000') }, 'Line 3 of the world file'],
    [sheet('EPSG:2180', 31370), 'is in EPSG:31370, which this map does not know'],
  ]) {
    await operator.drop(file);
    await operator.told(cause);
  }
  expect(await rows(operator).allInnerTexts()).toEqual(['sheet.tif']);
});

test.each([true, false])('a GeoTIFF opens by address (server knows ranges: %s)', async (ranges) => {
  const service = await standIn({ files: { '/sheet': sheet('EPSG:2180').buffer }, ranges });
  const operator = await hostMap(open);
  await connect(operator, `${service.url}/sheet?token=1`);
  await listed(operator, 'sheet');
  const [x, y] = LANDMARK['EPSG:2178'];
  expect(await colourAt(operator, [x - 100, y])).toEqual(GROUND);
  await expectPlaced(operator, 'sheet');
});
