import { solve } from '../../src/plugin/state/solve.js';

export const routeDesign = (route, more) => ({ kind: 'route', id: '1', name: 'Main', route, ...more });
export const parallelDesign = (id, position, more) => ({
  kind: 'parallel',
  id,
  name: id,
  base: '1',
  spacing: 4,
  position,
  ...more,
});
export const projectOf = (...tracks) => ({ crs: 'EPSG:2177', tracks, surveys: [], references: [] });

/** The tracks of a project that can be built. */
export function solved(project, previous) {
  const tracks = solve(project, previous);
  if (!Array.isArray(tracks)) throw tracks.error;
  return tracks;
}
