import { describe, expect, test } from 'vitest';
import { GROUND, png } from '../../support/rasters.js';
import { usePages } from '../support/pages.js';
import { MARKUP, wmsCapabilities, wmtsCapabilities } from './capabilities.js';
import { intercept, LANDMARK, standIn } from './stand-in.js';
import { colourAt, connect, drawn, expectSpotAt, hostMap, listed, rows } from './support.js';

const open = usePages();
const BOTH = { wms: wmsCapabilities(), wmts: wmtsCapabilities() };
const credits = (operator) => operator.page.locator('.ol-attribution').innerText();

describe('in one click', () => {
  test.each([
    { projection: 'EPSG:2178' },
    { projection: 'EPSG:2178', withoutAxis: true },
    { projection: 'EPSG:3857', rotation: 0.5 },
    { projection: 'EPSG:4326' },
  ])('the Geoportal and OpenStreetMap land on the landmark in %o', async (view) => {
    const [operator, service] = [await hostMap(open, view), await standIn({ ...BOTH, cors: false })];
    await intercept(operator, service);
    expect(operator.faults).toEqual([]);
    for (const [name, path, credit] of [
      ['Geoportal WMTS', /ORTO\/WMTS\/StandardResolution$/, 'GUGiK'],
      ['Geoportal WMS', /ORTO\/WMS\/StandardResolution$/, 'GUGiK'],
      ['OpenStreetMap', /^\/tile.openstreetmap.org/, 'OpenStreetMap contributors'],
    ]) {
      await operator.button(name);
      await expectSpotAt(operator, LANDMARK[view.projection]);
      expect(service.requests.at(-1).pathname).toMatch(path);
      expect(await credits(operator)).toContain(credit);
      await operator.button(`Remove ${name}`);
    }
  });

  test.each([
    ['EPSG:2178', 5000, 'OpenStreetMap'],
    ['EPSG:3857', 20_000, 'Geoportal WMTS'],
  ])('a view of half the world in %s costs few tiles', async (projection, resolution, name) => {
    const [operator, service] = [await hostMap(open, { projection }), await standIn()];
    await intercept(operator, service);
    service.trouble = () => ({ type: 'image/png', body: png(1, 1, Buffer.from(GROUND)) });
    await operator.look(LANDMARK[projection], resolution);
    await operator.button(name);
    expect(await colourAt(operator, LANDMARK[projection])).toEqual(GROUND);
    expect(service.requests.length).toBeLessThan(100);
  });

  test('404s at random leave no hole and no notice', async () => {
    const [operator, service] = [await hostMap(open), await standIn(BOTH)];
    await intercept(operator, service);
    // Each tile fails one to three times, by its indexes, so that the order of requests does not matter.
    const tries = new Map();
    const failures = ({ searchParams: query }) => 1 + ((7 * query.get('TileRow') + +query.get('TileCol')) % 3);
    service.trouble = (url) => {
      tries.set(url.href, (tries.get(url.href) ?? 0) + 1);
      return tries.get(url.href) <= failures(url) && { status: 404 };
    };
    await operator.button('Geoportal WMTS');
    await expectSpotAt(operator, LANDMARK['EPSG:2178']);
    expect(tries.size).toBeGreaterThan(3);
    for (const [href, count] of tries) expect(count).toBeGreaterThan(failures(new URL(href)));
    expect(await operator.notices()).toBe('');
  });

  test('a service that fails is named once, with its reason, and can be tried again', async () => {
    const [operator, service] = [await hostMap(open), await standIn(BOTH)];
    await intercept(operator, service);
    service.trouble = () => ({ status: 503 });
    await operator.button('Geoportal WMS');
    await operator.told('HTTP 503');
    expect(await operator.page.locator('.notice p').innerText()).toBe(
      'Geoportal WMS: some or all of the picture is missing. mapy.geoportal.gov.pl answers with the error HTTP 503.',
    );
    await operator.tool('Polski');
    expect(await operator.panel.innerText()).toContain('odpowiada błędem HTTP 503');
    service.trouble = undefined;
    await operator.button('Spróbuj ponownie');
    await expectSpotAt(operator, LANDMARK['EPSG:2178']);
    expect(await operator.panel.innerText()).not.toContain('503');
  });
});

describe('by address', () => {
  test.each([false, true])(
    'a WMS 1.3 and a WMTS get the northing first (host without +axis: %s)',
    async (withoutAxis) => {
      const [operator, service] = [await hostMap(open, { withoutAxis }), await standIn(BOTH)];
      await connect(operator, `${service.url}/ows?map=a.map&request=GetMap&bbox=1,2,3,4`);
      await operator.choose('Layer', `Photo ${MARKUP} (Raster)`);
      await operator.button('Add the layer');
      await expectSpotAt(operator, LANDMARK['EPSG:2178']);
      const asked = Object.fromEntries(service.requests.at(-1).searchParams);
      expect(asked).toMatchObject({ map: 'a.map', VERSION: '1.3.0', CRS: 'EPSG:2178', FORMAT: 'image/png' });
      expect(await credits(operator)).toBe(`Powiat ${MARKUP}`);
      expect(await operator.page.locator('img').count()).toBe(0);
      await operator.button(`Remove Photo ${MARKUP}`);

      await connect(operator, `${service.url}/wmts`);
      await listed(operator, 'Photographs');
      await expectSpotAt(operator, LANDMARK['EPSG:2178']);
      expect(await credits(operator)).toBe('Synthetic tiles');
    },
  );

  test('a WMS in lon/lat only, a RESTful WMTS with its corner the wrong way round, and XYZ tiles', async () => {
    const files = {};
    const service = await standIn({ ...BOTH, wms: wmsCapabilities(['EPSG:4326']), files });
    const template = `${service.url}/rest/{Style}/{TileMatrix}/{TileRow}/{TileCol}.png`;
    files['/WMTSCapabilities.xml'] = wmtsCapabilities({ template, corner: '100000 850000' });
    const operator = await hostMap(open);
    const check = async (name) => {
      await listed(operator, name);
      await expectSpotAt(operator, LANDMARK['EPSG:2178']);
      await operator.button(`Remove ${name}`);
    };
    await connect(operator, `${service.url}/wms`);
    await operator.button('Add the layer');
    await check('Działki');
    await connect(operator, `${service.url}/WMTSCapabilities.xml`);
    await check('Photographs');
    await operator.field('WMS, WMTS, XYZ or COG address').fill(`${service.url}/{z}/{x}/{y}.png`);
    await operator.type('Highest zoom level', '16');
    await operator.press('Enter');
    await check(`${new URL(service.url).host} (XYZ)`);
    expect(service.requests.at(-1).pathname).toMatch(/^\/16\//);
  });

  test('a silent server is given up, and removing its layer frees the map’s queue of tiles', async () => {
    const [operator, silent, service] = [await hostMap(open), await standIn(), await standIn()];
    const [address, name] = [`${silent.url}/{z}/{x}/{y}.png`, `${new URL(silent.url).host} (XYZ)`];
    silent.trouble = () => 'silence';
    await operator.page.clock.install();
    await connect(operator, address);
    await operator.panel.getByText('loading…').waitFor();
    await operator.page.clock.fastForward(31_000);
    await operator.told('has not answered in 30 s');
    await operator.button('Try again');
    await operator.panel.getByText('loading…').waitFor();
    await operator.button(`Remove ${name}`);
    await connect(operator, address.replace(silent.url, service.url));
    await expectSpotAt(operator, LANDMARK['EPSG:2178']);
  });

  test('a far view of a WMTS without coarse levels asks for no tiles', async () => {
    const [operator, service] = [await hostMap(open, { resolution: 500 }), await standIn(BOTH)];
    await connect(operator, `${service.url}/wmts`);
    await listed(operator, 'Photographs');
    await drawn(operator);
    expect(service.requests).toHaveLength(1);
    expect(await operator.panel.innerText()).toContain('zoom in');
  });

  test('what is no service is refused with its cause', async () => {
    const report = '<ServiceExceptionReport><ServiceException>Bad key</ServiceException></ServiceExceptionReport>';
    const files = {
      '/page': '<html></html>',
      '/refusal': report,
      '/cut': BOTH.wms.slice(0, 400),
      '/entity': BOTH.wms.replace('?>', '?><!DOCTYPE a [<!ENTITY a "a">]>'),
      '/empty': BOTH.wms.replaceAll(/<Name>\w+<\/Name>/g, ''),
      '/foreign': wmsCapabilities(['EPSG:31370']).replace('<Name>plots</Name>', ''),
    };
    const [operator, service, closed] = [await hostMap(open), await standIn({ files }), await standIn({ cors: false })];
    for (const [address, cause] of [
      ['geoportal', 'Give a whole address'],
      [`${service.url}/page`, 'neither the capabilities of a WMS or WMTS nor a GeoTIFF'],
      [`${service.url}/refusal`, 'refuses the request: “Bad key”'],
      [`${service.url}/cut`, 'not well-formed'],
      [`${service.url}/empty`, 'lists no layer'],
      [`${service.url}/entity`, 'declare entities'],
      [`${service.url}/foreign`, 'does not know (EPSG:31370)'],
      [`${closed.url}/wms`, 'CORS'],
    ]) {
      await connect(operator, address);
      expect(await operator.panel.getByRole('alert').innerText()).toContain(cause);
    }
    expect(await rows(operator).count()).toBe(0);
  });
});
