import { PREVIEW_ROWS, SEPARATORS, type Separator } from '../surveys/survey.js';
import { rowsOf } from './rows.js';

/** The first rows of a list, cut into cells. */
export interface Glance {
  separator: Separator;
  rows: string[][];
}

/** What can be shown of a list that could not be read, so that its reader can say what is in it. */
export function glanceAt(text: string, given?: Separator): Glance {
  const glances = (given ? [given] : SEPARATORS).map((separator) => {
    const rows: string[][] = [];
    for (const { cells, comment } of rowsOf(text, separator)) {
      if (!comment && cells.length > 1 && rows.push(cells) === PREVIEW_ROWS) break;
    }
    return { separator, rows };
  });
  const most = Math.max(...glances.map(({ rows }) => rows.length));
  return glances.find(({ rows }) => rows.length > most / 2) ?? glances[0];
}
