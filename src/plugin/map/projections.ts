import { addCoordinateTransforms, addProjection, get as getProjection, getTransform, Projection } from 'ol/proj.js';
import { get as directTransform } from 'ol/proj/transforms.js';
import { converter, LON_LAT, POLISH_SYSTEMS } from '../../formats/crs.js';
import { AlignmentError, errorFactory } from '../../geometry/language/error.js';
import type { Point } from '../../geometry/plane.js';

export type Transform = (point: readonly number[]) => [number, number];

const projectionError = errorFactory({
  'unknown-view': {
    en: 'OpenLayers cannot transform the view’s projection, {code}, to lon/lat. Register it with proj4 first.',
    pl: 'OpenLayers nie potrafi przeliczyć odwzorowania widoku ({code}) na współrzędne geograficzne. Zarejestruj je najpierw w proj4.',
  },
});

/** OpenLayers asks about places far outside a grid, and expects NaN for them rather than an error. */
function lenient(convert: (point: Point) => Point): Transform {
  return (point) => {
    try {
      return [...convert([point[0], point[1]])];
    } catch (error) {
      if (error instanceof AlignmentError) return [NaN, NaN];
      throw error;
    }
  };
}

/** From a project's CRS to a view's projection and back: directly between Polish systems, else by way of lon/lat. */
export function transformsBetween(crs: string, projection: Projection): [Transform, Transform] {
  const code = projection.getCode();
  if (code === crs || code === LON_LAT || POLISH_SYSTEMS.has(code))
    return [lenient(converter(crs, code)), lenient(converter(code, crs))];
  const [toLonLat, fromLonLat] = [lenient(converter(crs, LON_LAT)), lenient(converter(LON_LAT, crs))];
  const [toView, fromView] = [getTransform(LON_LAT, projection), getTransform(projection, LON_LAT)];
  if (!toView || !fromView) throw projectionError('unknown-view', { code });
  return [
    (point) => toView(toLonLat(point)) as [number, number],
    (point) => fromLonLat(fromView([point[0], point[1]])),
  ];
}

/** Lets OpenLayers reproject between the Polish systems and another projection, where the host has not seen to it. */
export function connectPolishProjections(projection: Projection): void {
  for (const code of POLISH_SYSTEMS.keys()) {
    if (code !== projection.getCode() && !directTransform(code, projection.getCode())) {
      addCoordinateTransforms(code, projection, ...transformsBetween(code, projection));
    }
  }
}

/** Makes EPSG:2176 to EPSG:2180 known to OpenLayers. A host's own definitions of them are left as they are. */
export function registerPolishProjections(): void {
  const codes = [...POLISH_SYSTEMS.keys()];
  for (const code of codes) {
    if (!getProjection(code)) addProjection(new Projection({ code, units: 'm', axisOrientation: 'neu' }));
  }
  for (const code of [LON_LAT, 'EPSG:3857', ...codes]) connectPolishProjections(getProjection(code)!);
}
