import { placePoints } from '../surveys/placement.js';
import type { ReadOptions, Survey } from '../surveys/survey.js';
import type { DecodedText } from '../text/decode.js';
import { detectAxes } from './layout/axes.js';
import { chooseCoordinates } from './layout/choice.js';
import { collectPoints } from './collect.js';
import { detectColumns } from './layout/columns.js';
import { rowReader } from './row-reader.js';
import { checkRowCount } from './rows.js';

/** The layout is decided from the start of the file, and every row is then held to it. */
export function readPointList({ text, encoding, notices }: DecodedText, options: ReadOptions): Survey {
  const choice = chooseCoordinates(text, options);
  const { table, candidate } = choice;
  checkRowCount(text, candidate.rows[0].line);
  const axes = detectAxes(choice, options);
  const columns = options.columns ?? detectColumns(choice);
  const { preview, ...list } = collectPoints(text, table, columns, rowReader(choice, axes), options);
  const placement = placePoints([list.points], axes.sourceCrs, options);
  const { separator, decimalMark, header } = table;
  const { sourceCrs, axisOrder } = axes;
  return {
    ...list,
    crs: placement.crs,
    notices: [...notices, ...axes.notices, ...placement.notices, ...list.notices],
    layout: { encoding, separator, decimalMark, columns, axisOrder, sourceCrs, header: header?.cells, rows: preview },
  };
}
