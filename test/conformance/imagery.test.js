import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { intercept, LANDMARK, standIn } from '../browser/imagery/stand-in.js';
import { connect, drawn, expectSpotAt, hostMap, listed, screenPixels } from '../browser/imagery/support.js';
import { scratchFolder, usePages } from '../browser/support/pages.js';
import { gdal } from '../support/outside-readers.js';
import { openBytes } from '../support/rasters.js';
import { sharedFile } from '../support/shared-data.js';

const open = usePages();
const POZNAN = sharedFile('imagery/gugik_poznan_2180.tif');
const CAPABILITIES = {
  wms: readFileSync(sharedFile('imagery/orto_wms_1.1.1.transcribed.xml'), 'utf8'),
  wmts: readFileSync(sharedFile('imagery/orto_wmts_1.0.0.transcribed.xml'), 'utf8'),
};

let count = 0;

/** The path of what one of GDAL's programs makes of a file. */
function made(program, options, source = POZNAN, ending = 'tif') {
  const path = `${scratchFolder()}/${count++}.${ending}`;
  gdal(program, options, source, path);
  return path;
}

/** Red, green and blue bytes as GDAL reads them. */
const rgbOf = (path, options = '-b 1 -b 2 -b 3') =>
  readFileSync(made('gdal_translate', `${options} -of ENVI -co INTERLEAVE=BIP`, path, 'raw'));

describe('the Geoportal’s capabilities', () => {
  test.each([
    { projection: 'EPSG:2178' },
    { projection: 'EPSG:2178', withoutAxis: true },
    { projection: 'EPSG:3857' },
    { projection: 'EPSG:4326' },
  ])('give the right tiles in %o', async (view) => {
    const [operator, service] = [await hostMap(open, view), await standIn(CAPABILITIES)];
    for (const [path, name] of [
      ['WMTS', 'ORTOFOTOMAPA'],
      ['WMS', 'Raster'],
    ]) {
      await connect(operator, `${service.url}/${path}/StandardResolution`);
      await listed(operator, name);
      await expectSpotAt(operator, LANDMARK[view.projection]);
      expect(service.requests.at(-1).searchParams.get(path === 'WMS' ? 'SRS' : 'tilematrixset')).toBe(
        path === 'WMTS' && view.projection === 'EPSG:2178' ? 'EPSG:2180' : view.projection,
      );
      await operator.button(`Remove ${name}`);
    }
  });

  test('agree with the built-in grid at each of its 17 levels, and at its corners', async () => {
    const [operator, service] = [await hostMap(open, { projection: 'EPSG:2180' }), await standIn(CAPABILITIES)];
    await intercept(operator, service);
    await operator.button('Geoportal WMTS');
    const scales = CAPABILITIES.wmts.matchAll(/EPSG:2180:\d+<\/ows:Identifier><ScaleDenominator>([^<]+)/g);
    for (const [, scale] of scales) {
      await operator.look(LANDMARK['EPSG:2180'], scale * 0.00028);
      await expectSpotAt(operator, LANDMARK['EPSG:2180']);
    }
    for (const corner of [
      [166700, 780000],
      [866800, 128300],
    ]) {
      const before = service.requests.length;
      await operator.look(corner, 0.066);
      await drawn(operator);
      expect(service.requests.length).toBeGreaterThan(before);
    }
    expect(new Set(service.requests.map((url) => url.searchParams.get('TileMatrix'))).size).toBe(17);
  });
});

describe('the Poznań orthophoto on an EPSG:2177 map', () => {
  const [WIDTH, HEIGHT, WEST, NORTH] = [800, 340, 6426905, 5807913];
  const REACH = 4;

  /** In metres: how far the screen's picture is from GDAL's, in the worst quarter of the image. */
  async function displacement(operator) {
    const grid = `-te ${WEST} ${NORTH - HEIGHT} ${WEST + WIDTH} ${NORTH} -tr 1 1`;
    const expected = rgbOf(made('gdalwarp', `-t_srs EPSG:2177 ${grid} -r bilinear -et 0`));
    await operator.look([WEST + WIDTH / 2, NORTH - HEIGHT / 2], 1);
    const [x, y] = (await operator.pixel([WEST, NORTH])).map(Math.round);
    const shown = await screenPixels(operator, { x, y, width: WIDTH, height: HEIGHT });
    const misfit = (left, top, dx, dy) => {
      let sum = 0;
      for (let row = top + REACH; row < top + HEIGHT / 2 - REACH; row++)
        for (let column = left + REACH; column < left + WIDTH / 2 - REACH; column++)
          sum += (shown[4 * ((row + dy) * WIDTH + column + dx) + 1] - expected[3 * (row * WIDTH + column) + 1]) ** 2;
      return sum;
    };
    const steps = Array.from({ length: 2 * REACH - 1 }, (_, i) => i - REACH + 1);
    const vertex = (before, at, after) => (before - after) / (2 * (before - 2 * at + after));
    const quarters = [0, WIDTH / 2].flatMap((left) => [0, HEIGHT / 2].map((top) => misfit.bind(null, left, top)));
    return Math.max(
      ...quarters.map((at) => {
        const [[best, dx, dy]] = steps.flatMap((i) => steps.map((j) => [at(i, j), i, j])).sort((a, b) => a[0] - b[0]);
        expect(Math.sqrt(best / ((WIDTH * HEIGHT) / 4))).toBeLessThan(12);
        return Math.hypot(
          dx + vertex(at(dx - 1, dy), best, at(dx + 1, dy)),
          dy + vertex(at(dx, dy - 1), best, at(dx, dy + 1)),
        );
      }),
    );
  }

  const withWorldFile = (format, ending) => {
    const path = made('gdal_translate', `-of ${format}`, POZNAN, ending);
    return [path, path.replace(/\w+$/, ending === 'png' ? 'wld' : 'tfw')];
  };

  test.each([
    ['as it is', () => [POZNAN]],
    ['as a PNG with a world file', () => withWorldFile('PNG -co WORLDFILE=YES', 'png')],
    ['as a plain TIFF with a world file', () => withWorldFile('GTiff -co PROFILE=BASELINE -co TFW=YES', 'tif')],
    ['warped to zone 5', () => [made('gdalwarp', '-t_srs EPSG:2176 -r cubic -tr 1 1')]],
    ['warped to lon/lat', () => [made('gdalwarp', '-t_srs EPSG:4326 -r cubic -tr 1e-5 1e-5')]],
    ['in oblong pixels', () => [made('gdalwarp', '-r cubic -tr 0.5 1.5')]],
    ['in strips, at 0.4 m without overviews', () => [made('gdalwarp', '-r cubic -tr 0.4 0.4 -co COMPRESS=DEFLATE')]],
  ])('lies within half a pixel (1 m) of where GDAL puts it, %s', async (name, files) => {
    const operator = await hostMap(open, { projection: 'EPSG:2177', crs: 'EPSG:2177' });
    const [chooser] = await Promise.all([operator.page.waitForEvent('filechooser'), operator.button('Open an image…')]);
    await chooser.setFiles(files());
    await operator.told('pixels, in EPSG');
    const metres = await displacement(operator);
    console.info(`${name}: ${metres.toFixed(2)} m`);
    expect(metres).toBeLessThan(1);
  });

  test('as a COG on a server, it lies there too, and only its overviews are fetched', async () => {
    const cog = readFileSync(made('gdalwarp', '-r cubic -tr 0.2 0.2 -of COG -co COMPRESS=JPEG -co QUALITY=95'));
    const service = await standIn({ files: { '/poznan.tif': cog } });
    const operator = await hostMap(open, { projection: 'EPSG:2177', crs: 'EPSG:2177' });
    await connect(operator, `${service.url}/poznan.tif`);
    await listed(operator, 'poznan.tif');
    expect(await displacement(operator)).toBeLessThan(1);
    expect(service.bytes).toBeLessThan(cog.length / 2);
  });
});

describe('TIFFs that GDAL writes', () => {
  async function pixelsOf(path) {
    const [level] = (await openBytes(readFileSync(path))).levels;
    return level.read([0, 0, level.width, level.height]);
  }

  /** The mean difference of the colours that are shown, and the number of clear pixels. */
  function compare(pixels, rgb) {
    let [sum, clear] = [0, 0];
    for (let i = 0; i < rgb.length / 3; i++) {
      if (pixels[4 * i + 3] === 0) clear++;
      else for (const band of [0, 1, 2]) sum += Math.abs(pixels[4 * i + band] - rgb[3 * i + band]);
    }
    return { difference: sum / (rgb.length - 3 * clear), clear };
  }

  const whiteIn = (rgb) => rgb.filter((_, i) => i % 3 === 0 && rgb[i] + rgb[i + 1] + rgb[i + 2] === 765).length;

  test.each([
    ['-co COMPRESS=LZW -co PREDICTOR=2', 0],
    ['-co COMPRESS=PACKBITS -co INTERLEAVE=BAND', 0],
    ['-co COMPRESS=DEFLATE -co TILED=YES -co BIGTIFF=YES -co ENDIANNESS=BIG', 0],
    ['-co COMPRESS=ZSTD', 0],
    ['-co PHOTOMETRIC=MINISBLACK', 0],
    ['-b 1 -b 2 -b 3 -b 2 -co PHOTOMETRIC=RGB', 0],
    ['-b 1 -b 2 -b 3 -b mask -a_nodata none -co ALPHA=YES', 0],
    ['-mask mask -a_nodata none -of COG -co COMPRESS=JPEG -co QUALITY=95 -co BLOCKSIZE=128', 2],
    ['-mask mask -a_nodata none --config GDAL_TIFF_INTERNAL_MASK YES -co COMPRESS=JPEG', 2],
  ])('%s has GDAL’s colours, and is clear where there are no data', async (options, tolerance) => {
    const path = made('gdal_translate', options);
    const { difference, clear } = compare(await pixelsOf(path), rgbOf(path));
    expect(difference).toBeLessThanOrEqual(tolerance);
    expect(clear).toBe(whiteIn(rgbOf(POZNAN)));
  });

  test.each([
    ['-b 2', '-b 1 -b 1 -b 1'],
    ['-b 2 -co PHOTOMETRIC=MINISWHITE', '-expand rgb'],
    ['-b 2 -co PHOTOMETRIC=PALETTE', '-expand rgb'],
  ])('one band, %s, has GDAL’s shades', async (options, asRgb) => {
    const path = made('gdal_translate', options);
    expect(compare(await pixelsOf(path), rgbOf(path, asRgb)).difference).toBeLessThanOrEqual(1);
  });

  test.each(['UInt16', 'Float32'])('%s values are stretched over the screen’s range', async (type) => {
    const deep = await pixelsOf(made('gdal_translate', `-ot ${type} -b 2 -scale 0 255 1000 3550`));
    const green = rgbOf(POZNAN).filter((_, i) => i % 3 === 1);
    const sorted = green.filter((value) => value < 255).sort();
    const [low, high] = [0.02, 0.98].map((share) => sorted[Math.floor(share * sorted.length)]);
    const stretched = Uint8ClampedArray.from({ length: 3 * green.length }, (_, i) => {
      return ((green[Math.floor(i / 3)] - low) * 255) / (high - low);
    });
    expect(compare(deep, stretched).difference).toBeLessThan(0.5);
  });

  test('a tie point in a pixel’s middle gives the same corner', async () => {
    const { affine } = await openBytes(readFileSync(made('gdal_translate', '-mo AREA_OR_POINT=Point')));
    expect(affine).toEqual([2, 0, 0, -2, 358900.75, 505799.5].map((term) => expect.closeTo(term, 6)));
  });
});
