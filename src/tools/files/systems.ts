import { LON_LAT, PL_1992, ZONES } from '../../formats/crs.js';

const NAMES = new Map([
  ...ZONES.map(({ crs, zone }) => [crs, `PL-2000/${zone}`] as const),
  [PL_1992, 'PL-1992'],
  [LON_LAT, 'WGS 84'],
]);

/** The Polish systems and some others, as options of a list. */
export function systemChoices(...others: (string | undefined)[]): [string, string][] {
  const codes = new Set([...ZONES.map(({ crs }) => crs), PL_1992, ...others.filter((crs) => crs !== undefined)]);
  return [...codes].map((crs) => [crs, NAMES.has(crs) ? `${NAMES.get(crs)} (${crs.slice('EPSG:'.length)})` : crs]);
}
