import type { ArcSettings } from '../elements/shape.js';
import { checkNotNegative, checkPositive } from '../language/checks.js';

/** Above this radius, in metres, vehicles overhang too little to count. */
const LARGEST_OVERHANG_RADIUS = 4000;

function roundUp(millimetres: number, step: number): number {
  return Math.ceil(millimetres / step - 1e-9) * step;
}

/**
 * How much wider the spacing of two tracks must be on an arc, in metres, for a cant in millimetres: the overhang of
 * both vehicles, and the lean of one that is 4850 mm high on rails 1500 mm apart.
 */
export function spacingWidening(radius: number, cant: number): number {
  checkPositive(radius, 'radius');
  checkNotNegative(cant, 'cant');
  const overhang = radius > LARGEST_OVERHANG_RADIUS ? 0 : roundUp(36000 / radius, 5);
  return (2 * overhang + roundUp((4850 * cant) / 1500, 10)) / 1000;
}

/** How much wider the spacing is, in metres, where the track has a curvature and, on an arc, its settings. */
export type Widening = (curvature: number, arc?: ArcSettings) => number;

/** The widening that is typed for an arc, or else the rule's. There is none where there is no arc. */
export function arcWidening(curvature: number, arc?: ArcSettings): number {
  return !arc || curvature === 0 ? 0 : (arc.widening ?? spacingWidening(1 / Math.abs(curvature), arc.cant ?? 0));
}
