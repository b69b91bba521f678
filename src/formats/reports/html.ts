import { formatChainage } from '../../geometry/chainage/notation.js';
import { formatNumber, type Locale } from '../../geometry/language/phrase.js';
import { escapeMarkup } from '../text/escape.js';
import { REPORT_STYLES } from './page-styles.js';
import { batchesOf, type Cell, type Column, type Report, type Row, type Sheet, type Table } from './report.js';
import { sketchSvg } from './sketch.js';

const TABLE_END = '</tbody></table>\n';

function termHtml(term: string): string {
  return escapeMarkup(term).replace(/_([\p{L}\d]+)/gu, '<sub>$1</sub>');
}

function cellHtml(cell: Cell, locale: Locale): string {
  if (typeof cell === 'string') return escapeMarkup(cell);
  if ('term' in cell) return termHtml(cell.term);
  return 'chainage' in cell ? formatChainage(cell.chainage, locale) : formatNumber(cell.value, locale, cell.decimals);
}

function alignment({ holds }: Column): string {
  return holds === 'text' ? ' class="text"' : '';
}

function rowsHtml({ columns }: Table, rows: readonly Row[], locale: Locale): string {
  const cell = (content: Cell, i: number): string => `<td${alignment(columns[i])}>${cellHtml(content, locale)}</td>`;
  return rows
    .map(({ cells, strong }) => `<tr${strong ? ' class="strong"' : ''}>${cells.map(cell).join('')}</tr>\n`)
    .join('');
}

/** The title is a part of the head, so that it is repeated on every page. */
function tableStart({ title, columns }: Table, locale: Locale): string {
  const whole = columns.reduce((sum, { width }) => sum + width, 0);
  const widths = columns.map(({ width }) => `<col width="${((100 * width) / whole).toFixed(1)}%">`);
  const headings = columns.map(
    (column) => `<th scope="col"${alignment(column)}>${cellHtml(column.heading, locale)}</th>`,
  );
  const head = `<tr><th class="title" colspan="${columns.length}">${escapeMarkup(title)}</th></tr><tr>${headings.join('')}</tr>`;
  return `<table><colgroup>${widths.join('')}</colgroup><thead>${head}</thead><tbody>\n`;
}

function noteHtml({ note }: Table): string {
  return note ? `<p class="note">${termHtml(note)}</p>\n` : '';
}

function sheetStart({ title, about, sketch }: Sheet, { locale, credits = [] }: Report): string {
  const paragraphs = (lines: readonly string[]): string => lines.map((line) => `<p>${escapeMarkup(line)}</p>`).join('');
  const top = credits.length > 0 ? `<div class="credits">${paragraphs(credits)}</div>` : '';
  const heading = `<div class="heading">${top}<h1>${escapeMarkup(title)}</h1>${paragraphs(about)}</div>\n`;
  return heading + (sketch ? sketchSvg(sketch, locale) : '');
}

/** A page that stands on its own and prints on A4, in pieces that are quick to make. */
export function* reportHtml(report: Report): Generator<string, void> {
  const { title, locale } = report;
  yield `<!doctype html>\n<html lang="${locale}"><head><meta charset="utf-8"><title>${escapeMarkup(title)}</title>
<style>${REPORT_STYLES}</style></head><body><main class="report">\n`;
  for (const sheet of report.sheets()) {
    yield sheetStart(sheet, report);
    for (const table of sheet.tables) {
      yield tableStart(table, locale);
      for (const batch of batchesOf(table)) yield rowsHtml(table, batch, locale);
      yield TABLE_END + noteHtml(table);
    }
  }
  yield '</main></body></html>\n';
}

/** The same content in pieces that are each whole elements, for a screen that adds them as the reader scrolls. */
export function* reportFragments(report: Report): Generator<string, void> {
  const { locale } = report;
  for (const sheet of report.sheets()) {
    yield sheetStart(sheet, report);
    for (const table of sheet.tables) {
      for (const batch of batchesOf(table))
        yield tableStart(table, locale) + rowsHtml(table, batch, locale) + TABLE_END;
      yield noteHtml(table);
    }
  }
}
