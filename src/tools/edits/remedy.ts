import type { Project } from '../../formats/project/project.js';
import type { Problem } from '../tool.js';
import { trackOf, withArcSettings, withCurve, withTrack } from './items.js';

/** The project with the problem's remedy in it, if there is one. */
export function mended(project: Project, { track: id, error: { remedy } }: Problem): Project | undefined {
  const track = trackOf(project, id);
  if (!track || !remedy) return undefined;
  if (track.kind !== 'parallel') return remedy.parts && withCurve(project, id, remedy.curve!, remedy.parts);
  if (remedy.arcs)
    return remedy.arcs.reduce((next, arc) => withArcSettings(next, id, arc, { widening: remedy.value }), project);

  // Tracks that were laid together keep one spacing and one widening.
  const key = remedy.quantity === 'widening' ? 'widening' : 'spacing';
  return project.tracks
    .filter((other) => other.kind === 'parallel' && other.base === track.base && Object.is(other[key], track[key]))
    .reduce((next, other) => withTrack(next, { ...other, [key]: remedy.value }), project);
}
