import type { DecimalMark } from '../surveys/survey.js';

function numberPattern(mark: DecimalMark): RegExp {
  const groups = ['\\s', "['’]", mark === '.' ? ',' : '\\.'].map((sign) => `(?:${sign}\\d{3})+`);
  const whole = `\\d+|[1-9]\\d{0,2}(?:${groups.join('|')})`;
  return new RegExp(`^([-−+]?)(${whole}|(?=[${mark}]\\d))(?:[${mark}](\\d*))?(?:[eE]([-+]?0?\\d{1,2}))?$`);
}

const PATTERNS = { '.': numberPattern('.'), ',': numberPattern(',') };
const PLAIN = { '.': /^-?\d+(\.\d+)?$/, ',': /^-?\d+(,\d+)?$/ };

/** Longer than any number that a program prints, and short enough to be finite. */
const LONGEST_NUMBER = 60;

/** A name before a number, or a unit after it. It must have decimals, or the point `12m` would pass for a number. */
const LABELLED = /^(?:[a-z]{1,3} ?[=:] ?)?([-−+]?[\d\s.,'’]*[.,]\d+) ?m?$/i;

/** Degrees with decimals, or with minutes and perhaps seconds, and the hemisphere before or after them. */
const ANGLE =
  /^([-−NSEW]?) ?(\d{1,3}(?:[.,]\d+)?) ?(?:[°º] ?(?:([0-5]?\d(?:[.,]\d+)?) ?['′’] ?(?:([0-5]?\d(?:[.,]\d+)?) ?(?:["″”]|'')?)?)?)? ?([NSEW]?)$/;

function readAngle(cell: string, mark: DecimalMark): number {
  const match = /[°º]|[.,]\d{4,} ?[NSEW]$|^[NSEW] ?\d+[.,]\d{4}/.test(cell) && ANGLE.exec(cell);
  if (!match) return NaN;
  const [, before, degrees, minutes = '0', seconds = '0', after] = match;
  const angle = [degrees, minutes, seconds].reduce((sum, part, i) => sum + readNumber(part, mark) / 60 ** i, 0);
  return /[-−SW]/.test(before + after) ? -angle : angle;
}

/** Reads `6015427.001`, `6 015 427,001`, `X=6015427.001 m` and `54°16'05.9"N`. NaN for anything else. */
export function readNumber(cell: string | undefined, mark: DecimalMark): number {
  if (!cell || cell.length > LONGEST_NUMBER) return NaN;
  if (PLAIN[mark].test(cell)) return Number(mark === '.' ? cell : cell.replace(',', '.'));
  const match = PATTERNS[mark].exec(cell);
  if (!match) {
    const bare = LABELLED.exec(cell)?.[1];
    return bare && bare !== cell ? readNumber(bare, mark) : readAngle(cell, mark);
  }
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  // A narrow spreadsheet column saves 6015427 as 6,02E+06, and the digits are gone.
  if (Number(exponent) > fraction.length) return NaN;
  return Number(`${sign.replace('−', '-')}0${whole.replace(/\D/g, '')}.${fraction}e${exponent}`);
}

/** No height has thousands to group, so a single mark of either kind is its decimal mark. */
export function readHeight(cell: string | undefined, mark: DecimalMark): number {
  const other = mark === '.' ? ',' : '.';
  return readNumber(cell, cell?.includes(other) && !cell.includes(mark) ? other : mark);
}

/** Not `certain` when every number reads both ways, as `461,197` does. Long numbers, the coordinates, weigh most. */
export function detectDecimalMark(cells: readonly string[]): { mark: DecimalMark; certain: boolean } {
  let [commaLead, hasComma] = [0, false];
  for (const cell of cells) {
    const [withPoint, withComma] = [readNumber(cell, '.'), readNumber(cell, ',')].map(Number.isFinite);
    commaLead += cell.length * (Number(withComma) - Number(withPoint));
    hasComma ||= withComma && cell.includes(',');
  }
  return { mark: commaLead > 0 || (commaLead === 0 && hasComma) ? ',' : '.', certain: commaLead !== 0 };
}
