import { formatNumber, type Locale } from '../language/phrase.js';

/** `12+345,678`, with a point in English. Rounding comes first, so that 999.9995 carries into the kilometre. */
export function formatChainage(chainage: number, locale: Locale = 'pl', decimals = 3): string {
  const scale = 10 ** decimals;
  const units = Math.round(Math.abs(chainage) * scale + 1e-6);
  const kilometres = Math.floor(units / (1000 * scale));
  const metres = formatNumber((units - kilometres * 1000 * scale) / scale, locale, decimals);
  const sign = chainage < 0 && units > 0 ? '-' : '';
  return `${sign}${kilometres}+${metres.padStart(decimals > 0 ? decimals + 4 : 3, '0')}`;
}

/** Reads `1 660,5` and `1660.5`. NaN for anything else. */
export function parseNumber(text: string): number {
  const plain = text.replace(/\s/g, '').replace('−', '-').replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}

/** Reads `km 12+345,6` as well as plain metres. NaN for anything else. */
export function parseChainage(text: string): number {
  const plain = text.replace(/\s/g, '').replace(/^km(?=.+\+)/i, '');
  const match = /^([-−]?)(\d+)\+(\d{1,3}(?:[.,]\d*)?)$/.exec(plain);
  if (!match) return parseNumber(plain);
  return (match[1] ? -1 : 1) * (Number(match[2]) * 1000 + parseNumber(match[3]));
}
