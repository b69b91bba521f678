import type { Locale } from '../../geometry/language/phrase.js';
import type { Point } from '../../geometry/plane.js';

/** Numbers stay numbers until they are written, since a page and a spreadsheet write them differently. */
export type Cell =
  | string
  | { value: number; decimals: number }
  | { chainage: number }
  /** The product's own wording, in which `L_KP` stands for a subscript. */
  | { term: string };

export interface Row {
  cells: readonly Cell[];
  /** Stands out on the page. */
  strong?: boolean;
}

export interface Column {
  heading: Cell;
  /** Its share of the table's width, against the other columns'. */
  width: number;
  /** Where it is not plain numbers. */
  holds?: 'text' | 'chainage';
}

export interface Table {
  title: string;
  columns: readonly Column[];
  /** May be made as they are read. */
  rows: Iterable<Row>;
  /** Under the table. */
  note?: string;
}

/** A curve in its local frame. */
export interface CurveSketch {
  /** What it shows, for those who cannot see it. */
  description: string;
  lines: readonly { points: readonly Point[]; kind: 'straight' | 'transition' | 'arc' | 'tangent' }[];
  /** A label goes to the `side` of its point: a direction from the x axis. */
  marks: readonly { point: Point; name: string; side: number }[];
  /** The direction of north from the x axis. */
  north: number;
}

/** Starts on a new page. */
export interface Sheet {
  title: string;
  /** Lines under the title. */
  about: readonly string[];
  sketch?: CurveSketch;
  tables: readonly Table[];
}

/** What the writers take. It can be read any number of times. */
export interface Report {
  title: string;
  locale: Locale;
  /** The project, the author and the date, each after its name. They stand at the head of every sheet. */
  credits?: readonly string[];
  /** About how many rows it has. */
  size: number;
  sheets(): Iterable<Sheet>;
}

/** Few enough to be made and laid out between two frames. */
const BATCH_ROWS = 200;

/** A table's rows, a few at a time. An empty table has one empty batch. */
export function* batchesOf({ rows }: Table): Generator<Row[], void> {
  let batch: Row[] = [];
  for (const row of rows) {
    if (batch.length === BATCH_ROWS) {
      yield batch;
      batch = [];
    }
    batch.push(row);
  }
  yield batch;
}
