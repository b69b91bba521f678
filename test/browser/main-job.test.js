import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { expectNear, gap } from '../support/geometry.js';
import { at, mount, scratchFolder, SIDES, STRAIGHTS, usePages, ZIGZAG } from './support/pages.js';

const openPage = usePages();
const types = ({ elements }) => elements.map(({ type }) => type);

describe('the main job', () => {
  it.each([
    ['en', { parallel: 'Parallel', export: 'Export', save: 'Save the file', first: /first leg/, point: 'TS km' }],
    ['pl', { parallel: 'Równoległy', export: 'Eksport', save: 'Zapisz plik', first: /pierwszy bok/, point: 'PKP km' }],
  ])('takes the sample to an exported double track, in %s', async (language, words) => {
    const operator = await openPage(`?lang=${language}`);
    expect(await operator.hint()).toMatch(words.first);
    for (const i of [0, 1, 2]) await operator.curve(STRAIGHTS[i], STRAIGHTS[i + 1]);
    // The radii from which demo/sample.ts makes its survey.
    const radii = await operator.radii();
    expect(radii).toHaveLength(4);
    [-800, -900, 550, 850].forEach((radius, i) => expectNear(radii[i], radius, 2));

    await operator.tool(words.parallel);
    await operator.press('Enter');
    const beside = await operator.poseAt(1, 200);
    expectNear((await operator.locate(0, beside.point)).offset, 4, 1e-6);

    await operator.tool(words.export);
    const path = await operator.download(() => operator.button(words.save), scratchFolder());
    const properties = JSON.parse(readFileSync(path, 'utf8')).features.map((feature) => feature.properties);
    expect(new Set(properties.map(({ track }) => track)).size).toBe(2);
    expect(new Set(properties.map(({ kind }) => kind))).toEqual(
      new Set(['element', 'main-point', 'hectometre', 'vertex']),
    );
    expect(properties.some(({ label }) => label?.startsWith(words.point))).toBe(true);
  });

  it('gives the same curve for either order of clicks', async () => {
    const operator = await openPage();
    await operator.curve(STRAIGHTS[1], STRAIGHTS[0]);
    expectNear(Math.abs((await operator.radii())[0]), 800, 2);
  });

  it('makes all four kinds of curve from the panel', async () => {
    const operator = await openPage();
    const shapes = {};
    for (const kind of ['Symmetric', 'Asymmetric', 'Compound', 'Reverse']) {
      await operator.click(SIDES[0]);
      await operator.click(SIDES[1]);
      await operator.pick(kind);
      if (kind === 'Symmetric') await operator.type('Radius', '1 060,5');
      if (kind === 'Asymmetric') await operator.choose('Exit transition: type', 'Bloss');
      await operator.button('Apply (Enter)');
      shapes[kind] = { types: types((await operator.tracks())[0]), radii: await operator.radii() };
      await operator.press('ControlOrMeta+z');
      expect(await operator.tracks()).toEqual([]);
    }
    expectNear(shapes.Symmetric.radii[0], -1060.5, 1e-9);
    expect(shapes.Asymmetric.types).toEqual(['straight', 'clothoid', 'arc', 'bloss', 'straight']);
    expect(shapes.Compound.radii.map(Math.sign)).toEqual([-1, -1]);
    expect(shapes.Reverse.radii.map(Math.sign).sort()).toEqual([-1, 1]);
  });

  it.each([2176, 2177, 2178, 2179])('rounds a drawn polygon in EPSG:%i', async (code) => {
    const place = (east, north) => [(code - 2171) * 1e6 + 500_000 + east, 5_800_000 + north];
    const view = { center: place(1400, 600), resolution: 4 };
    const operator = await mount(await openPage('blank.html'), { crs: `EPSG:${code}` }, view);
    await operator.tool('Polygon');
    for (const point of [place(0, 0), place(1200, 0), place(1200, 1200)]) await operator.click(point);
    await operator.press('Enter');
    await operator.click(place(400, 0));
    await operator.click(place(1200, 800));
    await operator.type('Radius', '600');
    await operator.choose('Transitions: type', 'No transition');
    await operator.press('Enter');
    const [track, ...others] = await operator.tracks();
    expect(others).toEqual([]);
    expectNear(track.length, 1200 + 300 * Math.PI, 1e-6);
    expectNear(track.elements[1].start, place(600, 0), 1e-6);
  });

  it('takes legs from the host’s own layer, on a Web Mercator map', async () => {
    const operator = await openPage('blank.html');
    const middles = await operator.page.evaluate(() => {
      const { host } = window;
      const coordinates = [
        [20.98, 52],
        [21, 52.008],
        [21.015, 52],
      ];
      const features = new host.GeoJSON().readFeatures(
        { type: 'LineString', coordinates },
        { featureProjection: 'EPSG:3857' },
      );
      window.map = host.makeMap({ center: host.proj.fromLonLat([21.005, 52.004]), zoom: 15 });
      window.map.addLayer(new host.VectorLayer({ source: new host.VectorSource({ features }) }));
      window.map.addControl((window.editor = new host.AlignmentEditor({ locale: 'en' })));
      window.editor.activate('curve');
      return [0.25, 0.8].map((share) => features[0].getGeometry().getCoordinateAt(share));
    });
    await operator.curve(...middles);
    const [track] = await operator.tracks();
    expect((await operator.project()).crs).toBe('EPSG:2178');
    expect(types(track)).toEqual(['straight', 'clothoid', 'arc', 'clothoid', 'straight']);
    // 52°N 21°E is E 7500000, N 5762899.772, and a degree of longitude there is 68.67 km.
    expect(gap(track.elements[0].start, [7500000 - 0.02 * 68673, 5762899.96])).toBeLessThan(0.2);
  });

  it('opens a dropped list, and moves to its zone', async () => {
    const operator = await openPage();
    const rows = Array.from({ length: 50 }, (_, i) => `${i + 1} ${5762000 + 10 * i},25 ${7500000 + i},50`);
    await operator.drop({ name: 'pomiar.txt', buffer: `Nr X Y\n${rows.join('\n')}` });
    await expect.poll(async () => (await operator.project()).crs, { timeout: 20_000 }).toBe('EPSG:2178');
    expect((await operator.project()).surveys.at(-1).points[0]).toEqual([7500000.5, 5762000.25]);
  });
});

describe('bad input', () => {
  const problem = (operator) => operator.panel.getByRole('alert').innerText();

  it('names the cause and a value that works, and changes nothing', async () => {
    const operator = await openPage();
    const before = await operator.project();
    await operator.click(SIDES[0]);
    await operator.click(at(600, 593));
    expect(`${await operator.notices()}${await operator.hint()}`).toMatch(/same leg twice/);
    await operator.click(SIDES[1]);
    for (const [typed, cause] of [
      ['9000', /does not fit/],
      ['10', /leaves nothing for the arc/],
      ['0', /above zero/],
      ['-5', /above zero/],
      ['abc', /must be a number/],
    ]) {
      await operator.type('Radius', typed);
      await operator.press('Enter');
      expect(await problem(operator)).toMatch(cause);
      expect(await problem(operator)).toMatch(/\d m works?/);
      expect(await operator.panel.innerText()).not.toMatch(/NaN|undefined|Infinity/);
      expect(await operator.project()).toEqual(before);
    }
    await operator.button('Use this value');
    await operator.press('Enter');
    expect(await operator.tracks()).toHaveLength(1);
  });

  it('says in Polish that a widening cannot be had', async () => {
    const operator = await openPage('?lang=pl');
    await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
    await operator.tool('Równoległy');
    await operator.type('Poszerzenie łuku 1', '5');
    await operator.press('Enter');
    expect(await problem(operator)).toMatch(/Pasuje poszerzenie 0,\d+ m/);
    await operator.press('Escape');
    expect(await operator.tracks()).toHaveLength(1);
  });
});

it('makes every curve that lies between two distant legs, in a worker, and keeps them for an early Enter', async () => {
  const operator = await openPage();
  await operator.click(STRAIGHTS[0]);
  const worker = operator.page.waitForEvent('worker');
  await operator.click(STRAIGHTS[3]);
  await operator.press('Enter');
  await worker;
  await operator.told('There are 3 curves between these legs');
  const radii = await operator.radii();
  expect(radii).toHaveLength(4);
  [-800, -900, 550, 850].forEach((radius, i) => expectNear(radii[i], radius, 0.02 * Math.abs(radius)));
});

it('drops a fit that is cancelled, and finishes one when the tool is left', async () => {
  const operator = await openPage();
  for (const i of [0, 3]) await operator.click(STRAIGHTS[i]);
  await operator.press('Escape');
  expect(await operator.hint()).toMatch(/first leg/);
  for (const i of [0, 3]) await operator.click(STRAIGHTS[i]);
  await operator.tool('Select');
  expect(await operator.tracks()).toHaveLength(1);
});

describe('going on with a track', () => {
  const mountZigzag = async (line) => {
    const [track] = ZIGZAG.tracks;
    const tracks = [{ ...track, chainage: { value: 12000, breaks: [] } }];
    const project = { ...ZIGZAG, tracks, references: [{ id: '9', name: 'Line', lines: [line] }] };
    const operator = await mount(await openPage('blank.html'), { project }, { center: at(1600, 300), resolution: 6 });
    await operator.tool('Curve');
    return operator;
  };

  it('takes one click for each further curve, until Esc', async () => {
    const operator = await openPage();
    await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
    expect(await operator.hint()).toMatch(/next straight/);
    await operator.click(STRAIGHTS[2]);
    await operator.press('Enter', 'Escape');
    expect(await operator.radii()).toHaveLength(2);
    await operator.curve(SIDES[0], SIDES[1]);
    expect(await operator.tracks()).toHaveLength(2);
  });

  it.each([
    ['the track first', [at(400, 0), at(-800, -450)]],
    ['the new leg first', [at(-800, -450), at(400, 0)]],
  ])('keeps its name, direction and chainage when it is extended at its start, %s', async (_, clicks) => {
    const operator = await mountZigzag([at(-1200, -900), at(-400, 0), at(1500, 0)]);
    await operator.curve(...clicks);
    const [track, ...others] = await operator.tracks();
    expect([track.name, others]).toEqual(['Main', []]);
    expectNear(track.elements[0].start, at(-1200, -900), 1e-6);
    expectNear(track.chainage.start + (await operator.locate(0, at(700, 0))).distance, 12700, 1e-6);
  });

  it('extends it when the click falls on the line that it lies a metre beside', async () => {
    const operator = await mountZigzag([at(-500, -100), at(-100, 1), at(1500, 1)]);
    await operator.look(at(300, 1), 0.05);
    await operator.click(at(300, 1));
    await operator.look(at(-300, -50), 1);
    await operator.click(at(-300, -49.5));
    await operator.press('Enter');
    expect((await operator.tracks()).map(({ name }) => name)).toEqual(['Main']);
  });

  it('says that a curve from a middle leg starts a new track', async () => {
    const operator = await mountZigzag([at(2200, 600), at(3200, 400)]);
    await operator.click(at(1500, 750));
    await operator.click(at(2700, 500));
    await operator.told('does not go on from an end of “Main”');
  });
});
