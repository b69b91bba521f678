import type { Columns } from '../../surveys/survey.js';
import { holdsForMost } from '../../surveys/systems.js';
import type { Choice } from './choice.js';
import { namedColumn } from './header.js';
import { readHeight } from '../numbers.js';

function byHeader(header: readonly string[], coordinates: Columns['coordinates']): Columns {
  const columns: Columns = { coordinates };
  const taken = [...coordinates];
  for (const detail of ['name', 'height', 'code', 'quality'] as const) {
    const column = namedColumn(header, detail, taken);
    if (column !== undefined) taken.push((columns[detail] = column));
  }
  return taken.includes(0) ? columns : { name: 0, ...columns };
}

/** `Nr X Y [H] [code]`, or with the name last. */
function byPosition({ table, candidate: { rows, columns: coordinates } }: Choice): Columns {
  const columns: Columns = { coordinates };
  const filled = (column: number): string[] => rows.map(({ cells }) => cells[column]).filter(Boolean);
  let next = Math.max(...coordinates) + 1;
  const isHeight = (cell: string): boolean => Number.isFinite(readHeight(cell, table.decimalMark));
  if (holdsForMost(filled(next), isHeight)) columns.height = next++;
  if (!coordinates.includes(0)) columns.name = 0;
  if (filled(next).length > 0) columns[columns.name === undefined ? 'name' : 'code'] = next;
  return columns;
}

/** The columns of the names, heights, codes and fixes. */
export function detectColumns(choice: Choice): Columns {
  const { table, candidate } = choice;
  const { header, separator } = table;
  // Between spaces, a header's words are known to stand over their columns only if its coordinates do.
  const aligned = header && (separator !== ' ' || candidate.named);
  return aligned ? byHeader(header.cells, candidate.columns) : byPosition(choice);
}
