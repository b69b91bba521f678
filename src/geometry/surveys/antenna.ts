import type { Alignment } from '../alignment.js';
import { cantAt } from '../ride/cant.js';
import { RAIL_SPACING } from '../ride/values.js';
import type { Locations } from './ruler.js';

/**
 * How far inside the track's axis an antenna sits, in metres, when it is `height` metres above rails with a cant in
 * millimetres (Koc, 2011). It has the cant's sign.
 */
export function antennaLean(cant: number, height: number): number {
  const tilt = Math.min(Math.abs(cant) / RAIL_SPACING, 1);
  return Math.sign(cant) * ((RAIL_SPACING / 2000) * (1 - Math.sqrt(1 - tilt * tilt)) + tilt * height);
}

/** The offsets of the track's axis, from those of an antenna above it. Without a height they are the axis's already. */
export function withoutLean(alignment: Alignment, located: Locations, height: number | undefined): Locations {
  if (!height || !alignment.elements.some(({ cant }) => cant)) return located;
  const { distance } = located;
  const offset = located.offset.map((value, i) =>
    Number.isNaN(value) ? value : value - antennaLean(cantAt(alignment, distance[i]), height),
  );
  return { distance, offset };
}
