import type { Point } from '../../geometry/plane.js';
import { LON_LAT, systemOfCode } from '../crs.js';
import { detectAxisOrder } from '../surveys/grid.js';
import { inferredSource } from '../surveys/placement.js';
import type { ReadOptions } from '../surveys/survey.js';
import { holdsForMost, inOrder, isLonLat, readingsOf, type Axes } from '../surveys/systems.js';
import { isObject, type JsonObject } from '../text/json.js';
import { geoJsonError } from './messages.js';

/** The `crs` member of the GeoJSON of 2008, which QGIS and GDAL still write. */
function declaredCrs({ crs }: JsonObject): string | undefined {
  if (crs === undefined || crs === null) return undefined;
  const { name, code } = isObject(crs) && isObject(crs.properties) ? crs.properties : { name: crs, code: undefined };
  const text = typeof name === 'string' ? name.trim().slice(0, 200) : typeof code === 'number' ? `EPSG:${code}` : '';
  const match = /([a-z]+)(?::[\d.]*:|\/[\d.]+\/|:)(\w+)$/i.exec(text);
  if (!match) throw geoJsonError('unreadable-crs', { option: 'sourceCrs' });
  const [authority, id] = [match[1].toUpperCase(), match[2]];
  if (/CRS:?84$/i.test(match[0])) return LON_LAT;
  return authority === 'EPSG' && /^\d+$/.test(id) ? systemOfCode(id) : `${authority}:${id}`;
}

export function detectSource(root: JsonObject, sample: readonly Point[], options: ReadOptions): Axes {
  const declared = options.sourceCrs ?? declaredCrs(root);
  const { axisOrder, notices } = detectAxisOrder(sample, 'east-north', declared, options);
  if (declared !== undefined) return { sourceCrs: declared, axisOrder, notices };
  if (holdsForMost(sample, (pair) => isLonLat(inOrder(pair, axisOrder))))
    return { sourceCrs: LON_LAT, axisOrder, notices };
  const source = inferredSource(readingsOf(sample, [axisOrder])[0]?.crs, options.crs);
  return { sourceCrs: source.crs, axisOrder, notices: [...notices, ...source.notices] };
}
