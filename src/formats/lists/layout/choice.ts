import { isGeographic, zoneAt } from '../../crs.js';
import { SEPARATORS, type ReadOptions } from '../../surveys/survey.js';
import { holdsForMost, inOrder, medianPoint, systemAt } from '../../surveys/systems.js';
import { tableOf, type Candidate, type Table } from './candidates.js';
import { listError } from '../messages.js';
import { readNumber } from '../numbers.js';

export interface Choice {
  table: Table;
  candidate: Candidate;
}

/** Degrees first: unlike PL-1992 they leave no doubt about the system or the axis order. */
const KINDS: readonly Candidate['kind'][] = ['unknown', 'pl-1992', 'degrees', 'pl-2000'];

/** `6015427,001,6511011,325` or `54,268311,18,169042`. */
const SPLIT_DECIMALS = /(?<![^,])(\d{4,7},\d+,\d{4,7},\d+|\d\d,\d{4,},\d\d?,\d{4,}|\d,\d{4,},\d\d,\d{4,})(?![^,])/;

function liesAbroad({ kind, pairs, readings }: Candidate): boolean {
  return kind === 'degrees' && !zoneAt(inOrder(medianPoint(pairs), readings[0].axisOrder));
}

/** Compared from the left. */
function meritOf(candidate: Candidate, { crs, sourceCrs }: ReadOptions): number[] {
  const { kind, named, fractional } = candidate;
  const suitsSource = sourceCrs === undefined || isGeographic(sourceCrs) === (kind === 'degrees');
  const told = kind !== 'unknown' || named !== undefined;
  // Abroad, a file's own grid is better than any that could be chosen for it, unless a system is asked for.
  const rank = crs === undefined && liesAbroad(candidate) ? -1 : KINDS.indexOf(kind);
  const ownGrid = kind !== 'unknown' || fractional;
  return [told && suitsSource, told, ownGrid, rank, named !== undefined, fractional, named?.plain ?? false].map(Number);
}

function compare(a: readonly number[], b: readonly number[]): number {
  return a.map((value, i) => value - b[i]).find(Boolean) ?? 0;
}

/** The best pairs of columns of one table, from the left. Pairs that only a title's numbers make up are left out. */
function finalists({ candidates }: Table, options: ReadOptions): Candidate[] {
  const merits = candidates.map((candidate) => meritOf(candidate, options));
  const best = merits.toSorted(compare).at(-1)!;
  const equals = candidates.filter((_, i) => compare(merits[i], best) === 0);
  const most = Math.max(...equals.map(({ rows }) => rows.length));
  return equals.filter(({ rows }) => rows.length > most / 2);
}

function checkUnrivalled([chosen, ...others]: readonly Candidate[]): void {
  const numbersOf = ({ pairs }: Candidate): string => pairs.map((pair) => pair.toSorted().join()).join();
  // Among numbers that tell nothing, the pair that overlaps the first is its second coordinate with the height.
  const isHeight = ({ kind, columns }: Candidate): boolean => kind === 'unknown' && columns[0] === chosen.columns[1];
  const rival = others.find((other) => !isHeight(other) && numbersOf(other) !== numbersOf(chosen));
  if (!rival) return;
  const [first, second] = [chosen, rival].map(({ columns }) => columns.map((column) => column + 1).join(', '));
  throw listError('ambiguous-columns', { first, second, option: 'columns' });
}

function checkDecimals({ table, candidate }: Choice, options: ReadOptions): void {
  const { kind, rows, columns, fractional } = candidate;
  const [{ line, cells }] = rows;
  const mayBeSplit = table.separator === ',' && kind === 'unknown' && !fractional && !options.columns;
  if (mayBeSplit && holdsForMost(rows, ({ text }) => SPLIT_DECIMALS.test(text))) {
    throw listError('split-decimals', { line, option: 'columns' });
  }
  const value = columns
    .map((i) => cells[i])
    .find((cell) => Math.abs(readNumber(cell, '.') - readNumber(cell, ',')) > 0);
  if (value && !table.markIsCertain && kind !== 'degrees') {
    throw listError('ambiguous-decimal-mark', { value, line, option: 'decimalMark' });
  }
}

/** Point numbers beside one other column: a list that has lost a coordinate. */
function isCounter({ kind, named, pairs }: Candidate): boolean {
  return kind === 'unknown' && !named && pairs.length > 1 && pairs.every(([value], i) => value === pairs[0][0] + i);
}

/** Tries every separator, and takes the one that brings out the most convincing coordinates in the most rows. */
export function chooseCoordinates(text: string, options: ReadOptions): Choice {
  const tables = (options.separator ? [options.separator] : SEPARATORS)
    .map((separator) => tableOf(text, separator, options))
    .filter(({ candidates }) => candidates.length > 0)
    .map((table) => {
      const best = finalists(table, options);
      const [{ kind, pairs, readings }] = best;
      const anywhere = kind === 'unknown' || liesAbroad(best[0]);
      const fitting = pairs.filter((pair) => anywhere || systemAt(inOrder(pair, readings[0].axisOrder)));
      return { table, best, merit: [Number(kind !== 'unknown'), fitting.length] };
    });
  if (tables.length === 0) throw listError('no-coordinates');
  const { table, best } = tables.reduce((leader, other) => (compare(other.merit, leader.merit) > 0 ? other : leader));
  // Among whole numbers that tell nothing, a first column that has two more after it numbers the points.
  const numbered =
    best[0].kind === 'unknown' && !best[0].fractional && best[0].columns[0] === 0 && best[1]?.columns[0] === 1;
  const pairs = numbered ? best.slice(1) : best;
  const choice = { table, candidate: pairs[0] };
  checkDecimals(choice, options);
  if (!options.columns && isCounter(pairs[0])) throw listError('no-coordinates');
  checkUnrivalled(pairs);
  return choice;
}
