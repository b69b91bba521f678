import proj4 from 'proj4';
import { errorFactory } from '../geometry/language/error.js';
import type { Point } from '../geometry/plane.js';

export const LON_LAT = 'EPSG:4326';
export const PL_1992 = 'EPSG:2180';

/** The mean radius, in metres: for estimates, never for coordinates. */
export const EARTH_RADIUS = 6_371_000;

/** The zones of PL-2000. An easting starts with its zone's number. */
export const ZONES = [5, 6, 7, 8].map((zone) => ({ crs: `EPSG:${2171 + zone}`, zone, meridian: 3 * zone }));

/** West, south, east and north, in degrees, with a margin for lines that cross the border. */
const POLAND = [13.9, 48.8, 24.4, 55.1];

const crsError = errorFactory({
  'unknown-crs': {
    en: 'The coordinate system “{crs}” is not known. Use EPSG:2176 to EPSG:2180, or register it with proj4.',
    pl: 'Układ współrzędnych „{crs}” nie jest znany. Użyj EPSG:2176–2180 albo zarejestruj go w proj4.',
  },
  'unsuitable-crs': {
    en: '{crs} does not keep true metres, so a track cannot be designed in it. Use a PL-2000 zone, such as EPSG:2177.',
    pl: '{crs} nie zachowuje długości w metrach, więc nie można w nim projektować. Użyj strefy układu PL-2000, np. EPSG:2177.',
  },
  'outside-crs': {
    en: 'The point {x}, {y} in {from} has no place in {to}.',
    pl: 'Punktu {x}; {y} z układu {from} nie da się przeliczyć do {to}.',
  },
});

function transverseMercator(meridian: number, scale: number, east: number, north: number): string {
  const grid = `+lon_0=${meridian} +k=${scale} +x_0=${east} +y_0=${north}`;
  return `+proj=tmerc +lat_0=0 ${grid} +ellps=GRS80 +towgs84=0,0,0,0,0,0,0 +units=m +axis=neu +no_defs`;
}

/** proj4 definitions of the Polish systems, by code. */
export const POLISH_SYSTEMS: ReadonlyMap<string, string> = new Map([
  ...ZONES.map(
    ({ crs, zone, meridian }) => [crs, transverseMercator(meridian, 0.999923, zone * 1e6 + 5e5, 0)] as const,
  ),
  [PL_1992, transverseMercator(19, 0.9993, 5e5, -53e5)],
]);

/** ETRS89 and ETRF2000-PL differ from WGS 84 by nothing that the Polish definitions keep. */
const ALIASES: Readonly<Record<string, string | undefined>> = {
  4258: LON_LAT,
  4937: LON_LAT,
  4979: LON_LAT,
  9702: LON_LAT,
  900913: 'EPSG:3857',
  102100: 'EPSG:3857',
};

/** The system that a file means by an EPSG code. */
export function systemOfCode(code: number | string): string {
  return ALIASES[code] ?? `EPSG:${code}`;
}

/** The Polish systems are built in; any other is one that the host has given to proj4. */
export function isKnownCrs(crs: string): boolean {
  return POLISH_SYSTEMS.has(crs) || (/^\w+:\w+$/.test(crs) && Boolean(proj4.defs(crs)));
}

export function checkKnownCrs(crs: string): void {
  if (!isKnownCrs(crs)) throw crsError('unknown-crs', { crs: String(crs) });
}

function definitionOf(crs: string): string {
  checkKnownCrs(crs);
  return POLISH_SYSTEMS.get(crs) ?? crs;
}

export function isGeographic(crs: string): boolean {
  return isKnownCrs(crs) && proj4.defs(crs)?.projName === 'longlat';
}

/** False for degrees, feet and Mercator, in which lengths on the map are not lengths on the ground. */
export function keepsMetres(crs: string): boolean {
  if (definitionOf(crs) !== crs) return true;
  const { projName = '', units = 'm', to_meter: toMetre = 1 } = proj4.defs(crs);
  return !/^(longlat|merc|popular|eqc)/i.test(projName) && toMetre === 1 && /^m(et(er|re))?$/i.test(units);
}

export function checkDesignCrs(crs: string): void {
  if (!keepsMetres(crs)) throw crsError('unsuitable-crs', { crs });
}

/** Carries `[easting, northing]` or `[longitude, latitude]` between systems. Make it once and reuse it. */
export function converter(from: string, to: string): (point: Point) => Point {
  if (from === to) return (point) => point;
  const projection = proj4(definitionOf(from), definitionOf(to));
  return ([x, y]) => {
    const result = Number.isFinite(x + y) ? projection.forward([x, y]) : undefined;
    if (!result || !Number.isFinite(result[0] + result[1])) throw crsError('outside-crs', { x, y, from, to });
    return [result[0], result[1]];
  };
}

/** The PL-2000 zone of a longitude and latitude, if they lie in Poland. */
export function zoneAt([longitude, latitude]: Point): string | undefined {
  const [west, south, east, north] = POLAND;
  if (!(longitude >= west && longitude <= east && latitude >= south && latitude <= north)) return undefined;
  return ZONES.find(({ meridian }) => longitude < meridian + 1.5)?.crs;
}
