import { isArc, type CurvePart } from '../../geometry/curves/parts.js';
import { isTransition } from '../../geometry/elements/shape.js';
import { formatNumber, formatShortNumber, translate, type Locale } from '../../geometry/language/phrase.js';
import { UNITS } from '../../geometry/rules/limits.js';
import { isBreach, isLowerBound, type Reading, type Rule } from '../../geometry/rules/measures.js';
import { CHANGES } from './texts.js';

const DECIMALS: Partial<Record<Rule, number>> = {
  acceleration: 3,
  cantGradient: 2,
  cantRate: 1,
  deficiencyRate: 1,
  jerk: 3,
  transitionLength: 1,
  arcLength: 1,
  straightLength: 1,
  kink: 2,
};

export function unitOf(rule: Rule): string {
  return rule === 'kink' ? '°' : UNITS[rule === 'cantStep' ? 'cant' : rule];
}

/** A value that fails gets as many digits as it takes to tell it from its limit. */
function decimalsOf(reading: Reading): number {
  const { rule, value, limit } = reading;
  let decimals = DECIMALS[rule] ?? 0;
  while (isBreach(reading) && decimals < 7 && value.toFixed(decimals) === limit!.toFixed(decimals)) decimals++;
  return decimals;
}

export function valueText(reading: Reading, locale: Locale): string {
  return formatNumber(reading.value, locale, decimalsOf(reading));
}

export function limitText(reading: Reading, locale: Locale): string {
  const { rule, limit } = reading;
  if (limit === undefined) return '';
  return `${isLowerBound(rule) ? '≥' : '≤'} ${formatShortNumber(limit, locale, Math.max(2, decimalsOf(reading)))}`;
}

/** Of readings of one rule, the one that is furthest beyond its limit, or nearest to it. */
export function worstOf<T extends Reading>(readings: readonly T[]): T | undefined {
  const excess = ({ rule, value, limit = 0 }: Reading): number => (isLowerBound(rule) ? limit - value : value - limit);
  return readings.toSorted((a, b) => excess(b) - excess(a))[0];
}

/** Equal values are given once. */
export function valueList(values: readonly number[], locale: Locale): string {
  const texts = values.map((value) => formatShortNumber(value, locale, 1));
  return new Set(texts).size === 1 ? texts[0] : texts.join(' / ');
}

export function transitionLengths(parts: readonly CurvePart[]): number[] {
  return parts.filter(isTransition).map(({ length }) => length!);
}

const VALUES: Record<keyof typeof CHANGES, (parts: readonly CurvePart[]) => number[]> = {
  radius: (parts) => parts.filter(isArc).map(({ radius }) => radius),
  cant: (parts) => parts.filter(isArc).flatMap(({ cant }) => cant ?? []),
  transitions: transitionLengths,
  speed: (parts) => parts.filter(isArc).flatMap(({ speed }) => speed ?? []),
};

/** The values of a curve that differ between two lists of its parts, in words. */
export function changesText(from: readonly CurvePart[], to: readonly CurvePart[], locale: Locale): string {
  return Object.entries(VALUES)
    .filter(([, valuesOf]) => valuesOf(to).length > 0 && valuesOf(from).join() !== valuesOf(to).join())
    .map(([key, valuesOf]) =>
      translate(CHANGES[key as keyof typeof CHANGES], locale, { values: valueList(valuesOf(to), locale) }),
    )
    .join(', ');
}
