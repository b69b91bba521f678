import { expect, it } from 'vitest';
import { routeFromElements } from '../../src/geometry/curves/from-elements.js';
import { chainElements } from '../../src/geometry/index.js';
import { expectNear } from '../support/geometry.js';
import { at, mount, scratchFolder, usePages } from './support/pages.js';

const openPage = usePages();
const shape = (type, length, from, to = from) => ({ type, length, startCurvature: from, endCurvature: to });

/** It starts inside the exit transition of a curve whose arc it does not hold, and ends inside that of another. */
const LINE = chainElements({ point: at(1000, 800), heading: 0 }, [
  shape('clothoid', 60, -1 / 1500, 0),
  shape('straight', 600, 0),
  shape('clothoid', 130.4, 0, 1 / 903.3),
  shape('arc', 400, 1 / 903.3),
  shape('clothoid', 90, 1 / 903.3, 1 / 3000),
]);
const TYPES = LINE.elements.map(({ type }) => type);

it('takes a track that starts and ends inside transitions through every tool', async () => {
  const track = { kind: 'route', id: '1', name: 'Cut', route: routeFromElements(LINE, 0.001) };
  const project = { crs: 'EPSG:2177', tracks: [track], surveys: [], references: [] };
  const operator = await mount(await openPage('blank.html'), { project });
  const typesOf = async (i) => (await operator.tracks())[i].elements.map(({ type }) => type);
  expect(await typesOf(0)).toEqual(TYPES);

  await operator.tool('Select');
  for (const distance of [30, 1000, 1250]) {
    await operator.click(LINE.poseAt(distance).point);
    expect(await operator.panel.innerText()).not.toMatch(/NaN|undefined|Infinity/);
  }
  await operator.panel.getByRole('button', { name: 'Cut', exact: true }).click();
  await operator.button('Reverse');
  expect(await typesOf(0)).toEqual(TYPES.toReversed());
  await operator.button('Reverse');
  await operator.button('Round all curves');
  expect(await typesOf(0)).toEqual(TYPES);
  expectNear((await operator.tracks())[0].length, LINE.length, 10);

  await operator.tool('Parallel');
  await operator.type('Cant of arc 1', '80');
  await operator.press('Enter');
  expect(await typesOf(1)).toEqual(TYPES);
  const [{ elements }] = await operator.tracks();
  expect(elements[3].cant).toBe(80);
  // R 900 with 80 mm of cant is widened by 0.34 m in Koc's paper.
  expectNear((await operator.locate(1, (await operator.poseAt(0, 1000)).point)).offset, -4.34, 1e-6);

  for (const name of ['Checks', 'Reports']) {
    await operator.tool(name);
    await operator.panel.getByRole('combobox').first().waitFor();
    expect(await operator.panel.innerText()).not.toMatch(/NaN|undefined|Infinity/);
  }
  const folder = scratchFolder();
  for (const format of ['DXF', 'LandXML', 'IFC', 'GeoJSON']) {
    await operator.tool('Export');
    await operator.pick(format);
    await operator.download(() => operator.button('Save the file'), folder);
  }
});
