import { formatNumber, type Locale } from '../language/phrase.js';
import { rounded } from '../numerics/rounding.js';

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

/** A number without a unit is in kilometres below this, and in metres from here on. No Polish line has a km 1000. */
const LEAST_BARE_METRES = 1000;

/** No line anywhere is this many kilometres long, so `km 12345` is a slip. */
const TOO_MANY_KILOMETRES = 10_000;

const CHAINAGE = /^(?<before>km\.?)? ?(?<minus>[-−–])? ?(?<body>[\d.,][\d.,+ ]*?) ?(?<after>km|m)?$/;
const KILOMETRES_PLUS_METRES = /^(\d+) ?\+ ?(\d{1,3}(?:[.,]\d*)?)$/;
/** Spaces may only part groups of three digits. */
const DECIMAL = /^(\d*|\d{1,3}(?: \d{3})+)([.,]\d*)?$/;

function unsignedChainage(body: string, unit: string | undefined): number {
  const sum = KILOMETRES_PLUS_METRES.exec(body);
  if (sum) return Number(sum[1]) * 1000 + parseNumber(sum[2]);
  const number = DECIMAL.test(body) ? parseNumber(body) : NaN;
  if (unit === 'm' || (unit === undefined && number >= LEAST_BARE_METRES)) return number;
  return number < TOO_MANY_KILOMETRES ? rounded(number * 1000, 7) : NaN;
}

/**
 * Reads a chainage as railway staff write it, and gives it in metres. `12+345,6`, `12,3456`, `km 12.3456`, `12345,6`
 * and `12 345,6 m` are all the same place. A comma or a point is always the decimal mark. NaN for anything else.
 */
export function parseChainage(text: string): number {
  const { before, minus, body, after } = CHAINAGE.exec(text.trim().replace(/\s+/g, ' ').toLowerCase())?.groups ?? {};
  if (body === undefined || (before && after)) return NaN;
  const size = unsignedChainage(body, before ? 'km' : after);
  return minus ? 0 - size : size;
}
