import type { Point } from '../../geometry/plane.js';
import { LON_LAT, PL_1992, POLISH_SYSTEMS, systemOfCode, ZONES } from '../crs.js';
import { inferredSource } from '../surveys/placement.js';
import { systemAt } from '../surveys/systems.js';

/** The system in a `.prj` or `.aux.xml` file: by its own EPSG code, which comes last, or by its Polish name. */
export function systemInWkt(text: string): string | undefined {
  const code = /(?:AUTHORITY|ID)\["EPSG", ?"?(\d+)"?\]\s*\]\s*(?:$|<)/.exec(text)?.[1];
  if (code) return systemOfCode(code);
  const name = /PROJC(?:RS|S)\["([^"]*)"/.exec(text)?.[1] ?? '';
  if (/CS92/i.test(name)) return PL_1992;
  const number = Number(/CS2000(?:[ _]zone[ _]|[/_])(\d+)/i.exec(name)?.[1]);
  return ZONES.find(({ zone, meridian }) => number === zone || number === meridian)?.crs;
}

interface SystemVerdict {
  /** The likeliest system, if there is one. */
  crs?: string;
  /** False where the operator has to be asked. */
  settled: boolean;
}

/** An image's system, from the one that its files name and from the coordinates of its middle. */
export function systemOfRaster(named: string | undefined, middle: Point, projectCrs: string): SystemVerdict {
  const told = systemAt(middle);
  if (!named) {
    const { crs } = inferredSource(told, projectCrs);
    return { crs: crs ?? told, settled: crs !== undefined };
  }
  const isContradicted = (POLISH_SYSTEMS.has(named) || named === LON_LAT) && told !== undefined && told !== named;
  return isContradicted ? { crs: told, settled: false } : { crs: named, settled: true };
}
