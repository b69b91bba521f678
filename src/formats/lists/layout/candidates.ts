import type { Point } from '../../../geometry/plane.js';
import { LON_LAT, PL_1992 } from '../../crs.js';
import type { DecimalMark, ReadOptions, Separator } from '../../surveys/survey.js';
import { holdsForMost, inOrder, isLonLat, readingsOf, type Reading } from '../../surveys/systems.js';
import { findHeader, MOST_COLUMNS, namedPairs, type NamedPair } from './header.js';
import { detectDecimalMark, readNumber } from '../numbers.js';
import { rowsOf, type Row } from '../rows.js';

/** Two columns that could hold the coordinates. */
export interface Candidate {
  columns: readonly [number, number];
  named?: NamedPair;
  /** The sampled rows in which both are numbers, and those numbers. */
  rows: Row[];
  pairs: Point[];
  readings: Reading[];
  kind: 'pl-2000' | 'degrees' | 'pl-1992' | 'unknown';
  /** Point numbers and counters are whole; coordinates seldom are. */
  fractional: boolean;
}

/** The start of a file, as one separator cuts it. */
export interface Table {
  separator: Separator;
  decimalMark: DecimalMark;
  markIsCertain: boolean;
  header?: Row;
  candidates: Candidate[];
}

const SAMPLE_ROWS = 500;
const SAMPLE_CHARACTERS = 300_000;

/** Of a long run of comments only the last is kept, which may be the header. */
function sampleRows(text: string, separator: Separator): Row[] {
  const rows: Row[] = [];
  let characters = 0;
  for (const row of rowsOf(text, separator)) {
    if (row.comment && rows.length > 50 && rows.at(-1)!.comment) characters -= rows.pop()!.text.length;
    rows.push(row);
    characters += row.text.length;
    if (rows.length >= SAMPLE_ROWS || characters > SAMPLE_CHARACTERS) break;
  }
  return rows;
}

function kindOf(crs: string | undefined): Candidate['kind'] {
  if (crs === undefined) return 'unknown';
  return crs === LON_LAT ? 'degrees' : crs === PL_1992 ? 'pl-1992' : 'pl-2000';
}

function candidateAt(columns: Candidate['columns'], numbers: Map<Row, number[]>, header: NamedPair[]): Candidate[] {
  const [first, second] = columns;
  const rows = [...numbers].filter(([, values]) => Number.isFinite(values[first] + values[second])).map(([row]) => row);
  if (rows.length === 0) return [];
  const pairs = rows.map((row): Point => [numbers.get(row)![first], numbers.get(row)![second]]);
  const named = header.find((pair) => pair.columns[0] === first && pair.columns[1] === second);
  const fractional = [0, 1].every((axis) => pairs.some((pair) => !Number.isInteger(pair[axis])));
  const namedDegrees =
    named?.kind === 'lon-lat' && holdsForMost(pairs, (pair) => isLonLat(inOrder(pair, named.axisOrder)));
  const readings = namedDegrees
    ? [{ crs: LON_LAT, axisOrder: named.axisOrder }]
    : readingsOf(pairs).filter(({ crs }) => fractional || crs !== LON_LAT);
  return [{ columns, named, rows, pairs, readings, kind: kindOf(readings[0]?.crs), fractional }];
}

/** The pairs that the header names, and all neighbouring columns of numbers. */
function pairsToTry(named: readonly NamedPair[], width: number): Candidate['columns'][] {
  const neighbours = Array.from({ length: Math.min(width, MOST_COLUMNS) - 1 }, (_, i) => [i, i + 1] as const);
  const apart = named.map(({ columns }) => columns).filter(([first, second]) => second !== first + 1);
  return [...neighbours, ...apart];
}

export function tableOf(text: string, separator: Separator, options: ReadOptions): Table {
  const rows = sampleRows(text, separator);
  const content = rows.filter((row) => !row.comment);
  const { mark, certain } = options.decimalMark
    ? { mark: options.decimalMark, certain: true }
    : detectDecimalMark(content.flatMap((row) => row.cells));
  const table = { separator, decimalMark: mark, markIsCertain: certain };

  const numbers = new Map<Row, number[]>();
  for (const row of content) {
    const values = row.cells.map((cell) => readNumber(cell, mark));
    if (values.filter(Number.isFinite).length >= 2) numbers.set(row, values);
  }
  if (numbers.size === 0) return { ...table, candidates: [] };

  const header = findHeader(rows, [...numbers.keys()], separator);
  const named = namedPairs(header?.cells ?? []);
  const width = Math.max(...[...numbers.values()].map((values) => values.length));
  const pairs = options.columns ? [options.columns.coordinates] : pairsToTry(named, width);
  const candidates = pairs.flatMap((columns) => candidateAt(columns, numbers, named));
  if (options.columns || candidates.some((candidate) => candidate.named || candidate.kind !== 'unknown'))
    return { ...table, header, candidates };

  // A height, an error or a unit may stand between the coordinates. Only PL-2000 is distinct enough to be found so,
  // and only with decimals: what stands between whole numbers may be their own, cut off by the separator.
  const apart = pairs.flatMap(([first]) => candidateAt([first, first + 2], numbers, named));
  return {
    ...table,
    header,
    candidates: [...candidates, ...apart.filter(({ kind, fractional }) => kind === 'pl-2000' && fractional)],
  };
}
