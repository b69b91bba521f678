import type { Row } from '../rows.js';
import type { AxisOrder, Separator } from '../../surveys/survey.js';

/** Two columns that a header names as coordinates. */
export interface NamedPair {
  columns: readonly [number, number];
  /** `x-y` leaves the directions open: a surveyor's X is north, and a GIS export's X is east. */
  kind: 'lon-lat' | 'east-north' | 'x-y';
  /** The order of the columns; for `x-y`, as a surveyor means it. */
  axisOrder: AxisOrder;
  /** The names have no further word, as `geom_longitude` has. */
  plain: boolean;
}

/** The words for east and for north. An earlier kind wins, as in `X (north)`. */
const AXES = [
  ['lon-lat', /^(lon|long|lng|longitude)$/, /^(lat|latitude)$/],
  ['east-north', /^(e|east|easting|wschod|wschodnia)$/, /^(n|north|northing|polnoc|polnocna)$/],
  ['x-y', /^y$/, /^x$/],
] as const;

const UNIT = /^(m|deg|dd)$/;
const UNCERTAINTY = /^(d|delta|err|error|sd|std|stdev|sigma|rms|acc|accuracy|blad)$/;

/** The names of the other columns, the most telling first. */
const DETAILS = {
  name: [
    /^(nr|numer|pkt|punkt)\b/,
    /^(name|nazwa|point|pt|label)( (id|name|no|number|punktu))?$/,
    /^(id|no|lp|l p|fid)$/,
  ],
  height: [/^(h|z)\b/, /\b(height|elevation|elev|ele|alt|altitude|wysokosc|rzedna)\b/],
  code: [/^(kod|code)\b/, /^(opis|desc|description|uwagi)\b/],
  quality: [
    /^(position|pos|fix|solution) type$/,
    /\b(fix|quality|jakosc|rozwiazanie|rozwiazania)\b/,
    /^(q|solution|status|solution status)$/,
  ],
};

export type Detail = keyof typeof DETAILS;

/** More columns than any list has. Bounds the work on a file that is no list. */
export const MOST_COLUMNS = 500;

function wordsOf(title: string): string[] {
  const spaced = title.slice(0, 100).replace(/([a-z])([A-Z])/g, '$1 $2');
  const plain = spaced.toLowerCase().replaceAll('ł', 'l').normalize('NFD').replace(/\p{M}/gu, '');
  return plain.match(/[a-z]+|\d+/g) ?? [];
}

function axisOf(title: string): { kind: NamedPair['kind']; east: boolean; rest: string } | undefined {
  const words = wordsOf(title);
  if (words.some((word) => UNCERTAINTY.test(word))) return undefined;
  const isAxis = (word: string): boolean => AXES.some(([, east, north]) => east.test(word) || north.test(word));
  const rest = words.filter((word) => !isAxis(word) && !UNIT.test(word)).join(' ');
  for (const [kind, east, north] of AXES) {
    const word = words.find((candidate) => east.test(candidate) || north.test(candidate));
    if (word) return { kind, east: east.test(word), rest };
  }
  return undefined;
}

export function namedPairs(header: readonly string[]): NamedPair[] {
  const axes = header.slice(0, MOST_COLUMNS).map(axisOf);
  const pairs: NamedPair[] = [];
  axes.forEach((axis, i) => {
    if (!axis) return;
    const j = axes.findIndex(
      (other) => other?.kind === axis.kind && other.rest === axis.rest && other.east !== axis.east,
    );
    if (j < 0) return;
    pairs.push({
      columns: [i, j],
      kind: axis.kind,
      axisOrder: axis.east ? 'east-north' : 'north-east',
      plain: !axis.rest,
    });
    axes[i] = axes[j] = undefined;
  });
  return pairs;
}

export function namedColumn(header: readonly string[], detail: Detail, taken: readonly number[]): number | undefined {
  const titles = header.slice(0, MOST_COLUMNS).map(wordsOf);
  const isFree = (i: number): boolean => !taken.includes(i) && !titles[i].some((word) => UNCERTAINTY.test(word));
  return DETAILS[detail]
    .map((pattern) => titles.findIndex((words, i) => pattern.test(words.join(' ')) && isFree(i)))
    .find((index) => index >= 0);
}

/** Whether a list opens as a Polish surveyor's does, with the point's number. */
export function startsWithNumber(header: readonly string[]): boolean {
  return DETAILS.name[0].test(wordsOf(header[0]).join(' '));
}

/** Between spaces, `Nr punktu X [m] Y [m]` falls into more words than the list has columns. */
function joinWords(words: readonly string[], width: number): string[] {
  const titles: string[] = [];
  for (const word of words) titles.push(titles.length > 0 && /^[[(]/.test(word) ? `${titles.pop()} ${word}` : word);
  const lead = Math.min(namedPairs(titles)[0]?.columns[0] ?? 0, titles.length - width + 1);
  return lead > 1 ? [titles.slice(0, lead).join(' '), ...titles.slice(lead)] : titles;
}

/** The last row above the numbers that names coordinates. It may be a comment, and a row of units may follow it. */
export function findHeader(rows: readonly Row[], numeric: readonly Row[], separator: Separator): Row | undefined {
  const middle = numeric[numeric.length >> 1];
  const above = rows.filter((row) => row.line < middle.line && !numeric.includes(row));
  const titled =
    separator === ' ' ? above.map((row) => ({ ...row, cells: joinWords(row.cells, middle.cells.length) })) : above;
  return titled.findLast(({ cells }) => namedPairs(cells).length > 0);
}
