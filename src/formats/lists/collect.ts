import type { Point } from '../../geometry/plane.js';
import type { Notice } from '../notice.js';
import { PREVIEW_ROWS, type Columns, type PointDetails, type ReadOptions } from '../surveys/survey.js';
import type { Table } from './layout/candidates.js';
import { listError } from './messages.js';
import { readHeight } from './numbers.js';
import { Omissions } from '../surveys/omissions.js';
import type { Fault, RowReader } from './row-reader.js';
import { rowsOf, type Row } from './rows.js';

interface Collected extends PointDetails {
  points: Point[];
  preview: string[][];
  notices: Notice[];
}

/** More lines of text than this below the last point are rows that were not understood. */
const LONGEST_FOOTER = 20;
const LARGEST_VOCABULARY = 1000;

/** Codes and fixes are a few words over and over, so each is kept once. */
function vocabulary(): (word: string) => string {
  const words = new Map<string, string>();
  return (word) => {
    if (words.size < LARGEST_VOCABULARY && !words.has(word)) words.set(word, word);
    return words.get(word) ?? word;
  };
}

function detailCollector(
  { separator, decimalMark }: Table,
  columns: Columns,
  omissions: Omissions,
): { details: PointDetails; add(row: Row): void } {
  const { coordinates, name, height, code, quality } = columns;
  const last = Math.max(...coordinates, name ?? 0, height ?? 0, code ?? 0, quality ?? 0);
  const details: PointDetails = {
    ...(name !== undefined && { names: [] }),
    ...(height !== undefined && { heights: [] }),
    ...(code !== undefined && { codes: [] }),
    ...(quality !== undefined && { quality: [] }),
  };
  const shared = vocabulary();
  // Between spaces a missing height leaves no empty cell, and the last column may run to several words.
  const spaced = separator === ' ';
  const textAt = (cells: readonly string[], column: number): string =>
    spaced && column === last ? cells.slice(column).join(' ') : (cells[column] ?? '');
  return {
    details,
    add({ cells, line }) {
      if (height !== undefined) {
        const value = readHeight(cells[height], decimalMark);
        details.heights!.push(Number.isNaN(value) ? undefined : value);
        if (Number.isNaN(value) && cells[height]) {
          if (spaced && last === height + 1 && !/^\d/.test(cells[height])) cells = cells.toSpliced(height, 0, '');
          else omissions.add('heights-skipped', line);
        }
      }
      details.names?.push(textAt(cells, name!));
      details.codes?.push(shared(textAt(cells, code!)));
      // RTKLIB's digit is followed by further columns, and is never the first of several words.
      details.quality?.push(shared(/^\d$/.test(cells[quality!]) ? cells[quality!] : textAt(cells, quality!)));
    },
  };
}

/** Reads every row. Text may stand above and below the points; between them it is a bad row. */
export function collectPoints(
  text: string,
  table: Table,
  columns: Columns,
  reader: RowReader,
  { skipBadRows, onProgress }: ReadOptions,
): Collected {
  const points: Point[] = [];
  const preview: string[][] = [];
  const omissions = new Omissions();
  const collector = detailCollector(table, columns, omissions);
  const footer: [number, Fault][] = [];
  const reject = (line: number, { code, values }: Fault): void => {
    if (!skipBadRows) throw listError(code, { ...values, line, option: 'skipBadRows' });
    omissions.add('rows-skipped', line);
  };
  const rejectFooter = (): void => footer.splice(0).forEach(([line, fault]) => reject(line, fault));

  for (const row of rowsOf(text, table.separator, onProgress)) {
    // Lists joined end to end repeat their header.
    if (row.text === table.header?.text) continue;
    const result = reader.read(row);
    if (row.comment) {
      if (!('code' in result) || (points.length > 0 && reader.resemblesPoint(row)))
        omissions.add('comments-skipped', row.line);
    } else if (!('code' in result)) {
      if (footer.length > 0) rejectFooter();
      points.push(result);
      collector.add(row);
      if (preview.length < PREVIEW_ROWS) preview.push(row.cells);
    } else if (row.line > (table.header?.line ?? 0) && reader.resemblesPoint(row)) {
      rejectFooter();
      reject(row.line, result);
    } else if (points.length === 0) omissions.add('text-skipped', row.line);
    else if (footer.push([row.line, result]) > LONGEST_FOOTER) rejectFooter();
  }
  if (points.length === 0) throw listError('no-coordinates');
  for (const [line] of footer) omissions.add('text-skipped', line);
  return { points, ...collector.details, preview, notices: omissions.notices() };
}
