import { chainDesignOf } from '../../../src/formats/project/designs.js';
import { emptyProject } from '../../../src/formats/project/project.js';
import { solve } from '../../../src/plugin/state/solve.js';
import { entriesOf } from '../../../src/tools/ride/checks/entries.js';

const beside = (id, base, position) => ({ kind: 'parallel', id, name: id, base, spacing: 4, position });

export const LAYOUTS = {
  single: [],
  axis: [beside('2', '1', 0.5), beside('3', '1', -0.5)],
  stacked: [beside('2', '1', -1), beside('3', '2', -1)],
};

export function projectOf(route, speeds = {}, layout = 'single', table) {
  const tracks = [{ kind: 'route', id: '1', name: '1', route, ...speeds }, ...LAYOUTS[layout]];
  return { ...emptyProject('EPSG:2177'), tracks, ...(table && { rules: { table } }) };
}

/** The project as the editor builds it, which fails the test if it cannot. */
export function built(project) {
  const tracks = solve(project);
  if (!Array.isArray(tracks)) throw tracks.error;
  return tracks;
}

export const findings = (project) => entriesOf(project, built(project));

export function asChain(project) {
  const [{ speed, slowestSpeed }, ...parallels] = project.tracks;
  return { ...project, tracks: [{ ...chainDesignOf(built(project)[0], '1'), speed, slowestSpeed }, ...parallels] };
}
