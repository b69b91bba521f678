import { formatChainage } from '../../geometry/chainage/notation.js';
import { formatNumber, type Locale } from '../../geometry/language/phrase.js';
import type { Point } from '../../geometry/plane.js';

const GRADS = 200 / Math.PI;

export function metres(value: number, locale: Locale): string {
  return `${formatNumber(value, locale, 3)} m`;
}

/** Millimetres for a good fit, metres for a poor one. */
export function misfit(value: number, locale: Locale): string {
  return value < 1 ? `${formatNumber(value * 1000, locale, 0)} mm` : `${formatNumber(value, locale, 2)} m`;
}

export function kilometres(chainage: number, locale: Locale): string {
  return `km ${formatChainage(chainage, locale)}`;
}

export function angle(radians: number, locale: Locale): string {
  return `${formatNumber(radians * GRADS, locale, 4)} g (${formatNumber(radians * GRADS * 0.9, locale, 4)}°)`;
}

/** The surveyor's way: X north, Y east. */
export function coordinates([east, north]: Point, locale: Locale): string {
  return `X ${formatNumber(north, locale, 3)}  Y ${formatNumber(east, locale, 3)}`;
}

/** Grads, clockwise from north. */
export function azimuthOf(heading: number): number {
  return (((100 - heading * GRADS) % 400) + 400) % 400;
}

export function headingOf(azimuth: number): number {
  return (100 - azimuth) / GRADS;
}
