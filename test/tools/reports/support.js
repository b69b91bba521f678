import { solve } from '../../../src/plugin/state/solve.js';
import { reportOf } from '../../../src/tools/reports/choice.js';

export const routeTrack = (route, more) => ({ kind: 'route', id: '1', name: 'Main', route, ...more });

export const beside = (id, position, more) => ({
  kind: 'parallel',
  id,
  name: `Track ${id}`,
  base: '1',
  spacing: 4,
  position,
  ...more,
});

/** The route with the same cant on every arc. */
export const withCant = (route, cant) => ({
  ...route,
  curves: route.curves.map((parts) => parts.map((part) => (part.type === 'arc' ? { ...part, cant } : part))),
});

/** A report on some designs, or the error that stands in its place. `track` is an index. */
export function reportOn(designs, { track = 0, survey, name, author, ...settings } = {}) {
  const project = { crs: 'EPSG:2177', name, author, tracks: designs, surveys: survey ? [survey] : [], references: [] };
  const tracks = solve(project);
  if (tracks.error) throw tracks.error;
  return reportOf({
    project,
    tracks,
    track: tracks[track],
    survey,
    kind: 'sheet',
    origin: 'O',
    step: 10,
    locale: 'en',
    ...settings,
  });
}

const plain = (cell) => cell.value ?? cell.chainage ?? cell.term ?? cell;

/** The rows of the tables whose titles start so, each with its cells under their headings. */
export function rowsOf(report, title, sheet = 0) {
  const { tables } = [...report.sheets()][sheet];
  return tables
    .filter((table) => table.title.startsWith(title))
    .flatMap(({ columns, rows }) =>
      [...rows].map(({ cells }) =>
        Object.fromEntries(cells.map((cell, i) => [plain(columns[i].heading), plain(cell)])),
      ),
    );
}

/** A sheet's dimensions in one column, by symbol. */
export function dimensionsOf(report, column = 'Value', sheet = 0) {
  return Object.fromEntries(rowsOf(report, 'Dimensions', sheet).map((row) => [row.Symbol, row[column]]));
}
