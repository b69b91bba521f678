/** LandXML's `spiType` of each type that it has. */
export const SPIRAL_TYPES: ReadonlyMap<string, string> = new Map([
  ['clothoid', 'clothoid'],
  ['bloss', 'bloss'],
  ['cosine', 'cosine'],
  ['sine', 'sinusoid'],
  ['helmert', 'biquadratic'],
  ['cubic-parabola', 'cubicParabola'],
]);

/** The Finnish transition of this name comes within centimetres of a Helmert curve. */
export const FINNISH_SPIRAL = 'biquadraticParabola';

const TYPES = new Map([
  ...[...SPIRAL_TYPES].map(([type, spiType]) => [spiType.toLowerCase(), type] as const),
  [FINNISH_SPIRAL.toLowerCase(), 'helmert'],
  ['cubic', 'cubic-parabola'],
]);

export function typeOfSpiral(spiType: string): string | undefined {
  return TYPES.get(spiType.trim().toLowerCase());
}
