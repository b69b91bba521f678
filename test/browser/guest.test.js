import { describe, expect, it } from 'vitest';
import { converter } from '../../src/formats/crs.js';
import { expectNear } from '../support/geometry.js';
import { colourAt } from './imagery/support.js';
import { seriousFindings } from './support/accessibility.js';
import { at, mount, STRAIGHTS, usePages, ZIGZAG } from './support/pages.js';

const openPage = usePages();
const BLANK = 'blank.html';
const CORNER = [at(0, 0), at(1500, 0), at(1500, 1500)];
const MIDDLES = [at(700, 0), at(1500, 800)];

const toolbarOf = (operator, index = 0) => operator.page.getByRole('toolbar').nth(index);
const activeTool = (operator, index) =>
  toolbarOf(operator, index).locator('[aria-pressed=true] span').first().innerText();

/** Presses each button that stays down, and waits for the code behind it. */
async function forEachTool(operator, visit) {
  operator.page.on('filechooser', () => {});
  const buttons = await toolbarOf(operator).locator('[aria-pressed]').all();
  expect(buttons.length).toBeGreaterThan(12);
  for (const button of buttons) {
    await button.click();
    await operator.page.locator('.hint, .drawer', { hasText: /Loading…|Wczytywanie…/ }).waitFor({ state: 'detached' });
    await operator.settle();
    await visit?.(await button.locator('span').innerText());
  }
}

describe('in any view', () => {
  it.each([
    ['Web Mercator', 'EPSG:3857', { resolution: 7 }],
    ['lon/lat', 'EPSG:4326', { resolution: 5e-5 }],
    ['PL-1992, rotated', 'EPSG:2180', { resolution: 5, rotation: 2 }],
    ['the next zone', 'EPSG:2178', { resolution: 4 }],
    ['Web Mercator under useGeographic()', 'EPSG:4326', { projection: 'EPSG:3857', resolution: 7, geographic: true }],
  ])('a curve is laid on a host’s line, and dragged: %s', async (_, system, { geographic, ...view }) => {
    const operator = await openPage(BLANK);
    const toMap = converter('EPSG:2177', system);
    if (geographic) await operator.page.evaluate(() => window.host.proj.useGeographic());
    await mount(operator, { crs: 'EPSG:2177' }, { projection: system, center: toMap(at(1400, 700)), ...view });
    await operator.page.evaluate((coordinates) => {
      const { GeoJSON, VectorLayer, VectorSource } = window.host;
      const features = new GeoJSON().readFeatures(
        { type: 'LineString', coordinates },
        { featureProjection: 'EPSG:4326' },
      );
      window.map.addLayer(new VectorLayer({ source: new VectorSource({ features }) }));
    }, CORNER.map(toMap));
    await operator.tool('Curve');
    for (const middle of MIDDLES) await operator.click(toMap(middle));
    await operator.type('Radius', '800');
    await operator.press('Enter', 'v');
    const [{ elements }] = await operator.tracks();
    expect(await operator.radii()).toEqual([expect.closeTo(800, 6)]);
    for (const axis of [0, 1]) {
      expectNear(elements[0].start[axis], CORNER[0][axis], 0.001);
      expectNear(elements.at(-1).end[axis], CORNER[2][axis], 0.001);
    }

    const arc = elements.find(({ type }) => type === 'arc');
    const { point: apex } = await operator.poseAt(0, arc.distance + arc.length / 2);
    await operator.click(toMap(apex));
    const aim = [apex[0] + 80, apex[1] - 80];
    await operator.drag(toMap(apex), toMap(aim));
    expectNear((await operator.locate(0, aim)).offset, 0, 8);
  });
});

describe('two editors on a page', () => {
  it('keep their own keys, history and language, and one outlives the other', async () => {
    const operator = await openPage(BLANK);
    await operator.page.evaluate(
      ([project, center]) => {
        window.pairs = ['en', 'pl'].map((locale) => {
          const editor = new window.host.AlignmentEditor({ project, locale });
          const map = window.host.makeMap({ projection: project.crs, center, resolution: 12 }, 'height: 50vh');
          map.addControl(editor);
          return { map, editor };
        });
      },
      [ZIGZAG, at(2000, 700)],
    );
    const use = (index) => operator.page.evaluate((i) => void Object.assign(window, window.pairs[i]), index);
    const counts = () => operator.page.evaluate(() => window.pairs.map(({ editor }) => editor.tracks.length));
    const tools = async () => [await activeTool(operator, 0), await activeTool(operator, 1)];

    await use(0);
    await operator.tool('Go to');
    await use(1);
    await operator.click(at(700, 0));
    await operator.press('r');
    expect(await tools()).toEqual(['Go to', 'Równoległy']);
    await operator.page.getByRole('button', { name: 'Zastosuj (Enter)' }).waitFor();
    await operator.press('Enter');
    expect(await counts()).toEqual([1, 2]);

    await use(0);
    await operator.click(at(700, 500));
    await operator.press('ControlOrMeta+z');
    expect(await counts()).toEqual([1, 2]);

    await operator.page.evaluate(() => void window.map.removeControl(window.editor));
    await use(1);
    await operator.hover(at(700, 500));
    await operator.press('ControlOrMeta+z');
    expect(await counts()).toEqual([1, 1]);
  });
});

describe('the host’s keys', () => {
  it('stay with its fields and buttons, on the page and on the map', async () => {
    const operator = await mount(await openPage(BLANK), { project: ZIGZAG });
    const { page } = operator;
    await page.evaluate(() => {
      const box = window.map.getOverlayContainerStopEvent().appendChild(document.createElement('div'));
      box.style.cssText = 'position:absolute;top:200px;left:60px;pointer-events:auto';
      box.innerHTML = '<input aria-label="on the map"><span></span><button>host</button>';
      box.querySelector('span').attachShadow({ mode: 'open' }).innerHTML = '<input aria-label="in a component">';
      box.querySelector('button').onclick = ({ target }) => (target.textContent = 'pressed');
      document.body.insertAdjacentHTML('afterbegin', '<textarea aria-label="on the page"></textarea>');
      window.taken = [];
      window.addEventListener('keydown', (event) => event.defaultPrevented && window.taken.push(event.key));
    });
    await operator.tool('Parallel');
    await operator.button('Apply (Enter)');
    await operator.tool('Polygon');
    for (const name of ['on the page', 'on the map', 'in a component']) {
      const field = page.getByRole('textbox', { name });
      await field.click();
      await operator.hover(at(700, 500));
      await operator.press('c', 'v', 'x', 'Backspace', 'Escape');
      expect(await field.inputValue()).toBe('cv');
      await operator.press('Delete', 'Enter', 'ControlOrMeta+z');
    }
    await page.getByRole('button', { name: 'host' }).press('Enter');
    await page.getByRole('button', { name: 'pressed' }).waitFor();
    expect(await page.evaluate(() => window.taken)).toEqual([]);
    expect([await activeTool(operator), (await operator.tracks()).length]).toEqual(['Polygon', 2]);

    // A click on the map gives the keys back to the editor.
    await page.getByRole('textbox', { name: 'on the page' }).click();
    await operator.click(at(700, 500));
    await operator.press('c');
    expect(await activeTool(operator)).toBe('Curve');
  });

  it('reach the editor inside a focusable component, and not while its map is hidden', async () => {
    const operator = await mount(await openPage(BLANK), { project: ZIGZAG });
    await operator.page.evaluate(() => {
      const component = document.body.appendChild(Object.assign(document.createElement('section'), { tabIndex: -1 }));
      component.attachShadow({ mode: 'open' }).append(window.map.getTargetElement());
    });
    await operator.click(at(700, 500));
    await operator.press('r');
    await operator.button('Apply (Enter)');
    await operator.click(at(700, 500));
    await operator.page.evaluate(() => (window.map.getTargetElement().hidden = true));
    await operator.press('ControlOrMeta+z');
    expect(await operator.tracks()).toHaveLength(2);
  });
});

describe('removal', () => {
  /** All that a guest could leave on the page and on the map. */
  async function traces({ page }, devtools) {
    const { result } = await devtools.send('Runtime.evaluate', {
      includeCommandLineAPI: true,
      returnByValue: true,
      expression: `[window, document, document.body, map.getTargetElement(), map.getViewport()].map((target) =>
        Object.entries(getEventListeners(target)).map(([type, all]) => type + all.length).sort())`,
    });
    const rest = await page.evaluate(() => {
      const { map } = window;
      const watched = [map, map.getView(), map.getLayerGroup(), map.getLayers(), ...map.getAllLayers()];
      const sources = map.getAllLayers().map((layer) => layer.getSource());
      return {
        listeners: [...watched, ...sources].map((target) =>
          Object.entries(target.listeners_ ?? {})
            .map(([type, all]) => type + all.length)
            .sort(),
        ),
        members: [map.getLayers(), map.getControls(), map.getInteractions(), map.getOverlays()].map((all) =>
          all.getLength(),
        ),
        elements: [...document.querySelectorAll('*')].map(({ localName, className }) => `${localName}.${className}`),
        sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
        styles: [document.body, map.getTargetElement(), map.getViewport()].map(({ style }) => style.cssText),
      };
    });
    return { events: result.value, ...rest };
  }

  it('leaves no layer, listener, element or style after every tool has been used', async () => {
    const operator = await openPage(BLANK);
    const devtools = await operator.page.context().newCDPSession(operator.page);
    await operator.page.evaluate(
      ([project, center, coordinates]) => {
        const { AlignmentEditor, GeoJSON, VectorLayer, VectorSource, makeMap } = window.host;
        window.editor = new AlignmentEditor({ project, locale: 'en', autosave: true });
        window.map = makeMap({ projection: project.crs, center, resolution: 4 });
        const features = new GeoJSON().readFeatures({ type: 'LineString', coordinates });
        window.map.addLayer(new VectorLayer({ source: new VectorSource({ features }) }));
        window.map.getViewport().style.cursor = 'help';
      },
      [ZIGZAG, at(2100, 800), [at(0, 600), at(1000, 600)]],
    );
    // Playwright adds listeners of its own on its first click.
    await operator.page.getByTitle('Zoom in').click({ trial: true });
    await operator.settle();
    const before = await traces(operator, devtools);
    expect(before.events.flat().length).toBeGreaterThan(0);

    await operator.page.evaluate(() => window.map.addControl(window.editor));
    await forEachTool(operator, () => operator.hover(at(500, 600)));
    await operator.tool('Curve');
    await operator.hover(at(500, 600));
    expect(await traces(operator, devtools)).not.toEqual(before);
    await operator.page.evaluate(() => void window.map.removeControl(window.editor));
    await operator.settle();
    expect(await traces(operator, devtools)).toEqual(before);

    await operator.page.evaluate(() => window.map.addControl(window.editor));
    await operator.tool('Parallel');
    await operator.button('Apply (Enter)');
    expect(await operator.tracks()).toHaveLength(2);
  });
});

describe('on a host’s page', () => {
  it('takes its colours from --rail-* properties, and none of the page’s rules', async () => {
    const operator = await mount(await openPage(BLANK), { project: ZIGZAG }, { center: at(700, 0), resolution: 1 });
    const style = (locator) =>
      locator.evaluate((element) => {
        const { color, backgroundColor, fontSize, letterSpacing, width } = getComputedStyle(element);
        return { color, backgroundColor, fontSize, letterSpacing, width };
      });
    const plain = await style(operator.panel);
    await operator.page.addStyleTag({
      content: 'aside, .panel { background: red } body { color: red; font-size: 30px; letter-spacing: 4px }',
    });
    expect(await style(operator.panel)).toEqual(plain);

    await operator.page.addStyleTag({
      content: `body { --rail-surface: rgb(20 24 30); --rail-text: rgb(240 240 240); --rail-accent: rgb(130 190 255);
        --rail-panel-width: 300px; --rail-straight: rgb(0 200 200) }`,
    });
    expect(await style(operator.panel)).toMatchObject({
      color: 'rgb(240, 240, 240)',
      backgroundColor: 'rgb(20, 24, 30)',
      width: '300px',
    });
    expect((await style(toolbarOf(operator).locator('[aria-pressed=true]'))).backgroundColor).toBe(
      'rgb(130, 190, 255)',
    );
    await operator.page.evaluate(() => window.map.render());
    expect(await colourAt(operator, at(650, 0))).toEqual([0, 200, 200]);
    expect(await seriousFindings(operator)).toEqual([]);
  });

  it('waits for a map that gets its element and its view later', async () => {
    const operator = await openPage(BLANK);
    await operator.page.evaluate(
      async ([project, center]) => {
        const { AlignmentEditor, View, makeMap } = window.host;
        window.map = makeMap({});
        const target = window.map.getTarget();
        window.map.setTarget(undefined);
        window.map.addControl((window.editor = new AlignmentEditor({ project, locale: 'en' })));
        await new Promise(requestAnimationFrame);
        window.map.setTarget(target);
        window.map.setView(new View({ projection: project.crs, center, resolution: 4 }));
      },
      [ZIGZAG, at(2100, 800)],
    );
    await operator.click(at(700, 0));
    await operator.press('r');
    await operator.button('Apply (Enter)');
    expect(await operator.tracks()).toHaveLength(2);
  });

  it('runs the tool of the demo’s second page', async () => {
    const operator = await openPage('host.html');
    const viewport = await operator.page.locator('.ol-viewport').boundingBox();
    // The page keeps its map to itself, so pixels are reckoned from its view: zoom 14.5, about 52°N 21°E.
    const toMercator = converter('EPSG:4326', 'EPSG:3857');
    const click = async (point) => {
      const [[x, y], [east, north], resolution] = [toMercator(point), toMercator([21, 52]), 156543.034 / 2 ** 14.5];
      const left = viewport.x + viewport.width / 2 + (x - east) / resolution;
      await operator.page.mouse.click(left, viewport.y + viewport.height / 2 - (y - north) / resolution);
      await operator.settle();
    };
    await operator.tool('Curve');
    await click([20.976, 51.998]);
    await click([21.001, 52.001]);
    await operator.press('Enter');
    expect(await operator.page.locator('#count').innerText()).toBe('1');
    await operator.press('q');
    expect(await operator.hint()).toBe('Click a track to read its radius.');
    await click([20.972, 51.996]);
    await operator.told('R = ∞ m');
  });
});

describe('at 1280×720', () => {
  it.each(['en', 'pl'])('every tool fits, and has no serious axe-core finding, in %s', async (language) => {
    const operator = await openPage(`?lang=${language}`);
    await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
    const { height } = await toolbarOf(operator).boundingBox();
    expect.soft(height, 'the toolbar has one row').toBeLessThan(60);
    await forEachTool(operator, async (name) => {
      expect.soft(await seriousFindings(operator), name).toEqual([]);
      const tooWide = await operator.panel
        .locator('.body')
        .evaluateAll((bodies) => bodies.some((body) => body.scrollWidth > body.clientWidth));
      expect.soft(tooWide, name).toBe(false);
    });
  });
});
