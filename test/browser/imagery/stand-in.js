import { createServer } from 'node:http';
import { expect, onTestFinished } from 'vitest';
import { png, spotted } from '../../support/rasters.js';

const EQUATOR = 2 * Math.PI * 6378137;

/** 52°N 21°E, easting first. Every picture of the stand-in has a spot there, and nowhere else. */
export const LANDMARK = {
  'EPSG:4326': [21, 52],
  'EPSG:3857': [(21 / 360) * EQUATOR, 6378137 * Math.asinh(Math.tan((52 * Math.PI) / 180))],
  'EPSG:2178': [7500000, 5762899.7724],
  'EPSG:2180': [637253.1611, 461197.2429],
};

function picture(crs, [west, south, east, north], width, height) {
  const [x, y] = LANDMARK[crs];
  const spot = [((x - west) / (east - west)) * width, ((north - y) / (north - south)) * height];
  return { type: 'image/png', body: png(width, height, spotted(width, height, spot)) };
}

const element = (xml, name) => new RegExp(`<${name}>([^<]*)<`).exec(xml)?.[1];

/** Reads the matrix from the capabilities as the standard says, and refuses a tile beyond its limits. */
function wmtsTile(capabilities, id, row, column) {
  const part = (pattern) => new RegExp(pattern, 's').exec(capabilities)?.[0];
  const matrix = part(`<TileMatrix>\\s*<ows:Identifier>${id}<.*?</TileMatrix>`);
  const limits = part(`<TileMatrix>${id}<.*?</TileMatrixLimits>`);
  const within = (index, name) => index >= +element(limits, `Min${name}`) && index <= +element(limits, `Max${name}`);
  if (!matrix || !within(row, 'TileRow') || !within(column, 'TileCol')) throw new Error('no such tile');
  const crs = id.replace(/:\d+$/, '');
  const corner = element(matrix, 'TopLeftCorner').split(' ').map(Number);
  const [left, top] = crs === 'EPSG:3857' ? corner : corner.reverse();
  const size = +element(matrix, 'TileWidth');
  const span = (size * element(matrix, 'ScaleDenominator') * 0.00028) / (crs === 'EPSG:4326' ? EQUATOR / 360 : 1);
  const [west, north] = [left + column * span, top - row * span];
  return picture(crs, [west, north - span, west + span, north], size, size);
}

function wmsMap({ VERSION, CRS, SRS, BBOX, WIDTH, HEIGHT, LAYERS, STYLES }, capabilities) {
  const crs = VERSION === '1.3.0' ? CRS : SRS;
  if (!capabilities.includes(`<Name>${LAYERS}<`) || !capabilities.includes(`>${crs}<`) || STYLES === undefined)
    throw new Error('no such layer, system or style');
  const [a, b, c, d] = BBOX.split(',').map(Number);
  const box = VERSION === '1.3.0' && crs !== 'EPSG:3857' ? [b, a, d, c] : [a, b, c, d];
  const reach = crs === 'EPSG:4326' ? 1 : 1e5;
  if (box.some((edge, i) => Math.abs(edge - LANDMARK[crs][i % 2]) > reach)) throw new Error('wrong axis order');
  return picture(crs, box, +WIDTH, +HEIGHT);
}

function answer(url, { wms, wmts, files = {} }, range) {
  const query = Object.fromEntries([...url.searchParams].map(([key, value]) => [key.toUpperCase(), value]));
  const path = decodeURIComponent(url.pathname);
  if (files[path]) {
    const [from, to] = /(\d+)-(\d+)/.exec(range)?.slice(1).map(Number) ?? [];
    return range ? { status: 206, body: files[path].subarray(from, to + 1) } : { body: files[path] };
  }
  const rest = /\/(EPSG:[\d:]+)\/(\d+)\/(\d+)\.png$/.exec(path);
  if (rest) return wmtsTile(wmts, rest[1], +rest[2], +rest[3]);
  const [z, x, y] = /\/(\d+)\/(\d+)\/(\d+)\.png$/.exec(path)?.slice(1).map(Number) ?? [];
  if (z >= 0) {
    const [span, west, north] = [EQUATOR / 2 ** z, (x / 2 ** z - 0.5) * EQUATOR, (0.5 - y / 2 ** z) * EQUATOR];
    return picture('EPSG:3857', [west, north - span, west + span, north], 256, 256);
  }
  if (query.REQUEST === 'GetMap') return wmsMap(query, wms);
  if (query.REQUEST === 'GetTile') {
    const named = [query.LAYER, query.STYLE, query.TILEMATRIXSET].map((id) => `<ows:Identifier>${id}<`);
    if (![...named, `<Format>${query.FORMAT}<`].every((text) => wmts.includes(text))) throw new Error('not offered');
    return wmtsTile(wmts, query.TILEMATRIX, +query.TILEROW, +query.TILECOL);
  }
  const capabilities = { WMS: wms, WMTS: wmts }[query.SERVICE];
  return capabilities ? { type: 'text/xml', body: capabilities } : { type: 'text/html', body: '<html>Welcome</html>' };
}

/**
 * A WMS, WMTS, XYZ and file server on loopback, which fails the test if a request is wrong.
 * Set `trouble` to a function that gives an answer, or `silence`, in place of the right one.
 */
export async function standIn(content = {}) {
  const faults = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url, service.url);
    service.requests.push(url);
    let reply;
    try {
      reply = service.trouble?.(url) || answer(url, content, content.ranges === false ? '' : request.headers.range);
    } catch (error) {
      faults.push(`${error.message}: ${url}`);
      reply = { status: 400 };
    }
    if (reply === 'silence') return;
    const { status = 200, type = 'application/octet-stream', body = '' } = reply;
    service.bytes += body.length;
    const leave = content.cors === false ? {} : { 'Access-Control-Allow-Origin': '*' };
    response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store', ...leave }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const service = { url: `http://127.0.0.1:${server.address().port}`, requests: [], bytes: 0 };
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
    expect(faults).toEqual([]);
  });
  return service;
}

const PUBLIC_SERVICES = /^https:\/\/(mapy\.geoportal\.gov\.pl|tile\.openstreetmap\.org)\//;

/** Has the stand-in answer for the Geoportal and OpenStreetMap, whose requests then never leave the machine. */
export async function intercept(operator, service) {
  await operator.page.route(PUBLIC_SERVICES, async (route) => {
    const url = route.request().url().replace(PUBLIC_SERVICES, `${service.url}/$1/`);
    // The page may be closed meanwhile.
    await route
      .fetch({ url })
      .then((response) => route.fulfill({ response }))
      .catch(() => {});
  });
  onTestFinished(async () => {
    await operator.page.close();
    operator.faults = operator.faults.filter((fault) => !PUBLIC_SERVICES.test(fault));
  });
}
