import { get as getProjection, getTransform, Projection } from 'ol/proj.js';
import { LON_LAT, POLISH_SYSTEMS, systemOfCode } from '../../formats/crs.js';

/** `EPSG:2180`, from any way in which services write it. */
export function plainCode(name: string): string {
  const number = /EPSG\b.*\b(\d+)$/i.exec(name.trim())?.[1];
  return number ? `EPSG:${number}` : name.trim();
}

/**
 * The projection in which to ask a service. The Polish systems put the northing first, but a host may have
 * registered them without `+axis=neu`. OpenLayers finds transforms by code, so a private twin puts that right.
 */
export function serviceProjection(code: string): Projection {
  return POLISH_SYSTEMS.has(code) ? new Projection({ code, units: 'm', axisOrientation: 'neu' }) : getProjection(code)!;
}

/** The code under which OpenLayers knows a system or its equal. */
export function knownAs(code: string): string {
  return code.startsWith('EPSG:') ? systemOfCode(code.slice(5)) : code;
}

export function canShow(code: string, view: Projection): boolean {
  return !!getProjection(code) && !!getTransform(code, view) && !!getTransform(code, LON_LAT);
}

/** The best of the systems on offer: the view's own, which needs no resampling, then PL-1992 and the world's. */
export function bestSystem(offered: readonly string[], view: Projection): string | undefined {
  const preferred = [view.getCode(), 'EPSG:2180', 'EPSG:3857', LON_LAT].filter((code) => offered.includes(code));
  return [...preferred, ...offered].find((code) => canShow(code, view));
}
