import { errorFactory } from '../../geometry/language/error.js';
import { rounded } from '../../geometry/numerics/rounding.js';
import { midpoint, type Point } from '../../geometry/plane.js';
import {
  checkKnownCrs,
  converter,
  EARTH_RADIUS,
  isGeographic,
  isKnownCrs,
  keepsMetres,
  LON_LAT,
  PL_1992,
  POLISH_SYSTEMS,
  zoneAt,
  ZONES,
} from '../crs.js';
import { extentOf } from '../extent.js';
import { noticeFactory, type Notice } from '../notice.js';
import type { ReadOptions } from './survey.js';
import { isLonLat, isZone, systemAt } from './systems.js';

interface Placement {
  crs?: string;
  notices: Notice[];
}

/** Beyond this many metres in a kilometre, radii and chainage are noticeably wrong. */
const LARGEST_DISTORTION = 0.5;

export const sourceError = errorFactory({
  'ambiguous-crs': {
    en: 'The coordinate system of {x}, {y} cannot be told from the numbers. Name it with the option “{option}”.',
    pl: 'Nie da się rozpoznać układu współrzędnych punktu {x}; {y}. Podaj go w opcji „{option}”.',
  },
  'foreign-crs': {
    en: 'The file is in {source}, which is not known here, so it cannot be transformed to {crs}. To keep its coordinates as they are, set the option “{option}” to {crs}.',
    pl: 'Plik jest w nieznanym tu układzie {source}, więc nie da się go przeliczyć do {crs}. Aby zachować współrzędne bez zmian, ustaw opcję „{option}” na {crs}.',
  },
  'crs-mismatch': {
    en: 'The coordinates {x}, {y} cannot be in {crs}. Name the right system with the option “{option}”.',
    pl: 'Współrzędne {x}; {y} nie mogą pochodzić z układu {crs}. Podaj właściwy układ w opcji „{option}”.',
  },
});

const placementNotice = noticeFactory({
  'crs-assumed': {
    en: 'The file does not name its coordinate system. {crs} was assumed.',
    pl: 'Plik nie podaje układu współrzędnych. Przyjęto {crs}.',
  },
  'crs-unknown': {
    en: 'The coordinate system cannot be told. The coordinates were kept as they are.',
    pl: 'Nie rozpoznano układu współrzędnych. Współrzędne pozostawiono bez zmian.',
  },
  'crs-foreign': {
    en: 'The system {crs} is not known here. The coordinates were kept as they are.',
    pl: 'Układ {crs} nie jest tu znany. Współrzędne pozostawiono bez zmian.',
  },
  transformed: {
    en: 'The coordinates were transformed from {from} to {to}.',
    pl: 'Współrzędne przeliczono z układu {from} do {to}.',
  },
  'outside-poland': {
    en: 'The data lie outside Poland, so the UTM zone {crs} was used.',
    pl: 'Dane leżą poza Polską, więc użyto strefy UTM {crs}.',
  },
  'far-from-zone': {
    en: 'The data lie far outside the area of {crs}: lengths there are {distortion} m/km too long. Use a system made for that place.',
    pl: 'Dane leżą daleko poza obszarem układu {crs}: długości są tam zawyżone o {distortion} m/km. Użyj układu właściwego dla tego miejsca.',
  },
});

function utmZoneAt([longitude, latitude]: Point): string {
  return `EPSG:${(latitude < 0 ? 32701 : 32601) + Math.min(59, Math.floor((longitude + 180) / 6))}`;
}

function zoneOf(source: string, middle: Point): string | undefined {
  if (isZone(source)) return systemAt(middle) === source ? source : undefined;
  return isKnownCrs(source) ? zoneAt(converter(source, LON_LAT)(middle)) : undefined;
}

/** Degrees and Mercator are no use for design, so they go to the grid of their place. */
function naturalCrs(source: string, middle: Point, notices: Notice[]): string {
  if (!isKnownCrs(source) || keepsMetres(source)) return source;
  const lonLat = converter(source, LON_LAT)(middle);
  const crs = zoneAt(lonLat) ?? utmZoneAt(lonLat);
  if (!isZone(crs)) notices.push(placementNotice('outside-poland', { crs }));
  return crs;
}

/** In metres a kilometre. A transverse Mercator's scale grows with the square of the distance from its meridian. */
function distortionAt([east]: Point, crs: string): number {
  const zone = ZONES.find((candidate) => candidate.crs === crs)?.zone;
  if (!zone && crs !== PL_1992) return 0;
  const [meridian, scale] = zone ? [(zone + 0.5) * 1e6, 0.999923] : [5e5, 0.9993];
  return 1000 * (scale * Math.cosh((east - meridian) / EARTH_RADIUS) - 1);
}

function checkSource(crs: string, corners: readonly Point[], middle: Point): void {
  const inAnother = POLISH_SYSTEMS.has(crs) && (systemAt(middle) ?? crs) !== crs;
  const misfit = inAnother ? middle : corners.find((corner) => isGeographic(crs) && !isLonLat(corner));
  if (misfit) throw sourceError('crs-mismatch', { x: misfit[0], y: misfit[1], crs, option: 'sourceCrs' });
}

/** Brings points from their own system into the one wanted, in place, since there may be millions. */
export function placePoints(groups: readonly Point[][], source: string | undefined, options: ReadOptions): Placement {
  const wanted = options.crs;
  if (wanted !== undefined && wanted !== source) checkKnownCrs(wanted);
  const extent = extentOf(groups);
  const middle = midpoint(...extent);
  if (source === undefined) {
    if (wanted === undefined) return { notices: [placementNotice('crs-unknown')] };
    if (isGeographic(wanted)) throw sourceError('ambiguous-crs', { x: middle[0], y: middle[1], option: 'sourceCrs' });
    return { crs: wanted, notices: [placementNotice('crs-assumed', { crs: wanted })] };
  }

  checkSource(source, extent, middle);
  const notices: Notice[] = [];
  const crs = (options.ownZone ? zoneOf(source, middle) : undefined) ?? wanted ?? naturalCrs(source, middle, notices);
  if (crs === source) return { crs, notices: isKnownCrs(crs) ? notices : [placementNotice('crs-foreign', { crs })] };
  if (!isKnownCrs(source) && source !== options.sourceCrs)
    throw sourceError('foreign-crs', { source, crs, option: 'sourceCrs' });

  const convert = converter(source, crs);
  for (const points of groups) {
    for (const point of points as [number, number][]) [point[0], point[1]] = convert(point);
  }
  notices.push(placementNotice('transformed', { from: source, to: crs }));
  // PL-1992 is made to cover the whole country, at up to 0.9 m/km.
  const distortion = distortionAt(convert(middle), crs);
  if (distortion > (isZone(crs) ? LARGEST_DISTORTION : 2 * LARGEST_DISTORTION)) {
    notices.push(placementNotice('far-from-zone', { crs, distortion: rounded(distortion, 1) }));
  }
  return { crs, notices };
}

/** The system that the numbers suggest. Many grids have six digits, so PL-1992 gives way to a foreign system in use. */
export function inferredSource(told: string | undefined, wanted: string | undefined): Placement {
  if (told !== PL_1992 && told !== undefined) return { crs: told, notices: [] };
  const foreign = wanted !== undefined && !POLISH_SYSTEMS.has(wanted) && keepsMetres(wanted);
  return !told || foreign ? { notices: [] } : { crs: told, notices: [placementNotice('crs-assumed', { crs: told })] };
}
