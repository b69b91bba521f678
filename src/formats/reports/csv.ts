import Papa from 'papaparse';
import { formatNumber } from '../../geometry/language/phrase.js';
import { batchesOf, type Cell, type Report } from './report.js';

/** Without it Excel reads the file as cp1250. */
const BYTE_ORDER_MARK = '\uFEFF';

const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;

/** Such as `1-2`, `3/4`, `007` and `1E5`, which Excel turns into dates and other numbers. `101` comes to no harm. */
const NUMBER_OR_DATE = /^(?!(0|[1-9]\d{0,10})$)\s*\d[\d\s.,:/%eE+-]*$/;

function cellText(cell: Cell): string {
  if (typeof cell === 'string') return FORMULA.test(cell) || NUMBER_OR_DATE.test(cell) ? `'${cell}` : cell;
  if ('term' in cell) return cellText(cell.term);
  // In metres: a spreadsheet cannot reckon with `12+345,678`, and would take `-0+050` for a sum.
  return 'chainage' in cell ? formatNumber(cell.chainage, 'pl', 3) : formatNumber(cell.value, 'pl', cell.decimals);
}

function lines(rows: readonly (readonly Cell[])[]): string {
  const texts = rows.map((cells) => cells.map(cellText));
  return rows.length === 0 ? '' : `${Papa.unparse(texts, { delimiter: ';', newline: '\r\n' })}\r\n`;
}

/** A report as Polish Excel reads it, whatever the language of its words, in pieces that are quick to make. */
export function* reportCsv(report: Report): Generator<string, void> {
  let before = BYTE_ORDER_MARK;
  for (const { title, about, tables } of report.sheets()) {
    yield before + lines([title, ...about, ...(report.credits ?? [])].map((line) => [line]));
    before = '\r\n';
    for (const table of tables) {
      const headings = table.columns.map(({ heading, holds }) =>
        holds === 'chainage' ? `${cellText(heading)} [m]` : heading,
      );
      yield `\r\n${lines([[table.title], headings])}`;
      for (const batch of batchesOf(table)) yield lines(batch.map(({ cells }) => cells));
      if (table.note) yield `\r\n${lines([[table.note]])}`;
    }
  }
}
