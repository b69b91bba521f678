import type { PhraseValues } from '../../geometry/language/phrase.js';
import type { Point } from '../../geometry/plane.js';
import { isGeographic, POLISH_SYSTEMS } from '../crs.js';
import { inOrder, isLonLat, medianPoint, systemAt, type Axes } from '../surveys/systems.js';
import type { Choice } from './layout/choice.js';
import type { listError } from './messages.js';
import { readNumber } from './numbers.js';
import type { Row } from './rows.js';

/** Why a row is no point. Cheaper than an error, of which a file could need millions. */
export interface Fault {
  code: Parameters<typeof listError>[0];
  values: PhraseValues;
}

export interface RowReader {
  read(row: Row): Point | Fault;
  /** Tells a damaged point from a title or a footer. */
  resemblesPoint(row: Row): boolean;
}

/** No survey reaches further from its middle: in degrees, and in metres. */
const REACH = { degrees: 15, metres: 1e6 };

function areaTest(middle: Point, crs: string | undefined): (point: Point) => boolean {
  if (crs && POLISH_SYSTEMS.has(crs) && systemAt(middle) === crs) return (point) => systemAt(point) === crs;
  const inDegrees = crs !== undefined && isGeographic(crs) && isLonLat(middle);
  const reach = inDegrees ? REACH.degrees : REACH.metres;
  return (point) =>
    Math.abs(point[0] - middle[0]) < reach && Math.abs(point[1] - middle[1]) < reach && (!inDegrees || isLonLat(point));
}

function shorten(cell: string): string {
  return cell.length > 40 ? `${cell.slice(0, 40)}…` : cell;
}

export function rowReader({ table, candidate }: Choice, { sourceCrs, axisOrder }: Axes): RowReader {
  const { separator, decimalMark } = table;
  const { columns, rows, pairs, fractional } = candidate;
  const middle = medianPoint(pairs);
  const isInArea = areaTest(inOrder(middle, axisOrder), sourceCrs);
  const usualWidth = rows.map(({ cells }) => cells.length).sort((a, b) => a - b)[(rows.length - 1) >> 1];
  const width = Math.min(usualWidth, (separator !== ' ' && table.header?.cells.length) || Infinity);
  const last = Math.max(...columns);

  /** `6511011,325` among commas or `6511011 325` among spaces would lose its decimals unseen. */
  const isSplit = (cells: readonly string[]): boolean =>
    cells.length > width &&
    (separator === ',' || (separator === ' ' && fractional)) &&
    /^\d+$/.test(cells[last]) &&
    /^\d+$/.test(cells[last + 1]);

  const isNear = (number: string): boolean =>
    middle.some((value) => Math.abs(Number(number.replace(',', '.')) / value - 1) < 0.02);

  return {
    read({ cells }): Point | Fault {
      const pair: Point = [readNumber(cells[columns[0]], decimalMark), readNumber(cells[columns[1]], decimalMark)];
      if (Number.isNaN(pair[0] + pair[1])) {
        const column = columns[Number.isNaN(pair[0]) ? 0 : 1];
        const value = shorten(cells[column] ?? '');
        return { code: value ? 'bad-coordinate' : 'missing-coordinate', values: { value, column: column + 1 } };
      }
      if (isSplit(cells))
        return { code: 'split-coordinate', values: { value: cells[last] + separator + shorten(cells[last + 1]) } };
      const point = inOrder(pair, axisOrder);
      return isInArea(point)
        ? point
        : { code: 'stray-point', values: { value: columns.map((i) => cells[i]).join(' ') } };
    },
    resemblesPoint({ cells, text }) {
      const isNumbered = separator !== ' ' && cells.length > 1 && /^\d+$/.test(cells[0]);
      const inColumns = columns.some(
        (i) =>
          /^[-−+]?\d[\d\s.,]*$/.test(cells[i] ?? '') && (separator !== ' ' || /\d{5}|^\d+[.,]\d{3,}$/.test(cells[i])),
      );
      return isNumbered || inColumns || (text.match(/\d{5,}|\d+[.,]\d{3,}/g) ?? []).some(isNear);
    },
  };
}
