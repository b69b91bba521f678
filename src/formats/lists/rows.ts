import Papa from 'papaparse';
import { checkLimit } from '../limits.js';
import type { Separator } from '../surveys/survey.js';

export interface Row {
  /** Counted from 1. */
  line: number;
  text: string;
  /** Trimmed and unquoted; of a comment, without its sign. */
  cells: string[];
  comment: boolean;
}

/** A spreadsheet's error in the first cell, such as `#DIV/0!` or `#N/D`, does not make a comment. */
const COMMENT = /^\s*(#(?![\p{Lu}/0]+[!?]|N\/[AD])|\/\/)/u;

/** A quoted cell of more lines than this is a stray quotation mark. */
const LONGEST_CELL = 20;

/** Two long numbers side by side: a point, which no stray quotation mark may swallow. */
const COORDINATES = /(\d{5}|\d\s\d{3}|\d[.,]\d{3})[^\n]{1,40}(\d{5}|\d\s\d{3}|\d[.,]\d{3})/;

/** Matches a value twice in a row, between spaces. */
const twice = ({ source }: RegExp): RegExp => new RegExp(`(?<!\\S)${source}[ \\t]+${source}(?!\\S)`);

/** Between spaces, only a pair of whole coordinates is taken to have its digits grouped by spaces too. */
const GROUPED_PAIRS = [/([5-8] \d{3} \d{3}(?:[.,]\d+)?)/, /(\d{3} \d{3}[.,]\d+)/].map(twice);

/** `54 16 05.9` or `54° 16' 05.9"`. Without the signs, only a place in Poland is taken for one. */
const SEXAGESIMAL_PAIR = twice(
  /(\d{1,3}[°º]|49|5[0-4]|1[4-9]|2[0-4]) +([0-5]?\d)['′’]? +([0-5]?\d[.,]\d+)["″”]?(?: ?([NSEW]))?/,
);

/** Nothing but separators, or a rule drawn between rows. */
const BLANK = /^[\s,;|"=_+*\u2500-\u257f-]*$/;

/** A spreadsheet that was given the whole row in one cell saves it in quotation marks, before its empty cells. */
const SINGLE_CELL = /^"([^"]*(?:""[^"]*){0,1000})"[,;]*$/;

function lineAt(text: string, start: number, lineEnd: RegExp): { content: string; next: number } {
  lineEnd.lastIndex = start;
  const match = lineEnd.exec(text);
  const end = match?.index ?? text.length;
  checkLimit('line-too-long', end - start);
  return { content: text.slice(start, end), next: end + (match?.[0].length ?? 0) };
}

function joinAngles(_: string, ...parts: string[]): string {
  const angleAt = (i: number): string => `${parseInt(parts[i])}°${parts[i + 1]}′${parts[i + 2]}″${parts[i + 3] ?? ''}`;
  return `${angleAt(0)} ${angleAt(4)}`;
}

/** Without its quotation marks, or the comma or semicolons that end it. */
function bareWord(word: string): string {
  const last = word[word.length - 1];
  if (last === ',' || last === ';') return word.replace(/(?<![,;])[,;]+$/, '');
  return last === '"' && /^".*"$/.test(word) ? word.slice(1, -1).replaceAll('""', '"') : word;
}

function splitAtSpaces(text: string): string[] {
  const join = (_: string, ...pair: string[]): string =>
    `${pair[0].replaceAll(' ', '')} ${pair[1].replaceAll(' ', '')}`;
  const joined = GROUPED_PAIRS.reduce(
    (line, pair) => line.replace(pair, join),
    text.replace(SEXAGESIMAL_PAIR, joinAngles),
  );
  const words = joined.match(/"(?:[^"]|""){0,1000}"(?![^ \t])|[^ \t]+/g) ?? [];
  return words.map(bareWord);
}

/** Gives nothing while a quotation is open or malformed. */
function cellSplitter(separator: Separator): (text: string) => string[] | undefined {
  if (separator === ' ') return splitAtSpaces;
  const parser = new Papa.Parser({ delimiter: separator, newline: '\n' });
  // Papa Parse takes a quotation mark after a space for text.
  const paddedQuotation = new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*)*")`, 'g');
  return (text) => {
    if (!text.includes('"')) return text.split(separator);
    const parsed = parser.parse(text.trimEnd().replace(paddedQuotation, '$1$2'), 0, false) as Papa.ParseResult<
      string[]
    >;
    return parsed.errors.length === 0 && parsed.data.length === 1 ? parsed.data[0] : undefined;
  };
}

/** The rows that hold anything, one at a time, so that a large file is never in memory as cells. */
export function* rowsOf(text: string, separator: Separator, onProgress?: (share: number) => void): Generator<Row> {
  const split = cellSplitter(separator);
  const lineEnd = /\r\r?\n|[\r\n]/g;
  let [start, line] = [0, 1];

  /** Takes in the further lines of a quoted cell, if there are any. */
  const continued = (first: string): string[] | undefined => {
    let [joined, end] = [first, start];
    for (let more = 1; more < LONGEST_CELL && end < text.length; more++) {
      const { content, next } = lineAt(text, end, lineEnd);
      [joined, end] = [`${joined}\n${content}`, next];
      if (!content.includes('"')) continue;
      const cells = split(joined);
      if (cells?.some((cell) => cell.includes('\n') && COORDINATES.test(cell))) break;
      if (!cells) continue;
      [start, line] = [end, line + more];
      return cells;
    }
    return undefined;
  };

  for (; start < text.length; line++) {
    const { content, next } = lineAt(text, start, lineEnd);
    start = next;
    if (line % 10_000 === 0) onProgress?.(start / text.length);
    if (BLANK.test(content)) continue;
    const [first, comment] = [line, COMMENT.test(content)];
    const body = comment
      ? content.replace(COMMENT, '')
      : (SINGLE_CELL.exec(content)?.[1].replaceAll('""', '"') ?? content);
    const cells = split(body) ?? (comment ? undefined : continued(body)) ?? body.split(separator);
    yield { line: first, text: content, cells: cells.map((cell) => cell.trim()), comment };
  }
}

/** Refuses an overlong list at once, by counting its lines from `firstLine` that hold a digit and are no comment. */
export function checkRowCount(text: string, firstLine: number): void {
  const numbered = /^[^\d\r\n\u2028\u2029#]*\d/gm;
  let count = 1 - firstLine;
  while (numbered.test(text)) checkLimit('too-many-points', ++count);
}
