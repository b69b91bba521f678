import { PL_1992, POLISH_SYSTEMS } from '../../../formats/crs.js';
import type { Backdrop } from '../stack.js';
import { wmsBackdrop } from './wms.js';
import { STANDARD_PIXEL, wmtsBackdrop, type Matrix } from './wmts.js';
import { USUAL_MAX_ZOOM, xyzBackdrop } from './xyz.js';

// The Geoportal's figures are built in: one click then needs no capabilities, nor the server's leave to read them.

const ORTO = 'https://mapy.geoportal.gov.pl/wss/service/PZGIK/ORTO/';
const GUGIK = { credit: 'Ortofotomapa © GUGiK, geoportal.gov.pl', bounds: [13.8, 48.8, 24.4, 55] };

/** The levels are round scales at 96 dpi, which WMTS states for its own, larger pixel. */
const SCALES = [32e6, 16e6, 8e6, 4e6, 2e6, 1e6, 5e5, 25e4, 1e5, 5e4, 25e3, 1e4, 5e3, 2e3, 1e3, 500, 250];
const DENOMINATOR_PER_SCALE = 236.23559151785716 / 250;
const ORIGIN = [100_000, 850_000];
const TILE_SIZE = 512;
/** The photographs' west, north, east and south edges, as metres from the origin. */
const COVERED = [66_700, 69_980, 766_890, 721_750];

function geoportalMatrix(scale: number, level: number): Matrix {
  const resolution = scale * DENOMINATOR_PER_SCALE * STANDARD_PIXEL;
  const limits = COVERED.map((metres) => Math.floor(metres / resolution / TILE_SIZE));
  return { id: `${PL_1992}:${level}`, resolution, origin: ORIGIN, tileSize: [TILE_SIZE, TILE_SIZE], limits };
}

const GEOPORTAL_WMS = { ...GUGIK, version: '1.1.1', layer: 'Raster', systems: [...POLISH_SYSTEMS.keys()] };

export const PRESETS: readonly Backdrop[] = [
  wmtsBackdrop({
    ...GUGIK,
    name: 'Geoportal WMTS',
    address: `${ORTO}WMTS/StandardResolution`,
    layer: 'ORTOFOTOMAPA',
    style: 'default',
    format: 'image/jpeg',
    sets: [{ id: PL_1992, crs: PL_1992, matrices: SCALES.map(geoportalMatrix) }],
  }),
  wmsBackdrop({
    ...GEOPORTAL_WMS,
    name: 'Geoportal WMS',
    address: `${ORTO}WMS/StandardResolution`,
    format: 'image/jpeg',
  }),
  // It covers only parts of the country, so what lies under it has to show through.
  wmsBackdrop({
    ...GEOPORTAL_WMS,
    name: { en: 'Geoportal WMS, high resolution', pl: 'Geoportal WMS, wysoka rozdzielczość' },
    address: `${ORTO}WMS/HighResolution`,
    format: 'image/png',
  }),
  xyzBackdrop({
    name: 'OpenStreetMap',
    credit: '© OpenStreetMap contributors, openstreetmap.org/copyright',
    template: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
    maxZoom: USUAL_MAX_ZOOM,
  }),
];
