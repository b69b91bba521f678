import type { Project } from '../../formats/project/project.js';
import type { Problem } from '../tool.js';
import { trackOf, withCurve, withTrack } from './items.js';

/** The project with the problem's remedy in it, if that is one value. A widening has remedies of its own. */
export function mended(project: Project, { track: id, error: { remedy } }: Problem): Project | undefined {
  const track = trackOf(project, id);
  if (!track || !remedy) return undefined;
  if (track.kind !== 'parallel') return remedy.parts && withCurve(project, id, remedy.curve!, remedy.parts);
  if (remedy.quantity !== 'spacing') return undefined;

  // Tracks that were laid together keep one spacing.
  return project.tracks
    .filter((other) => other.kind === 'parallel' && other.base === track.base && other.spacing === track.spacing)
    .reduce((next, other) => withTrack(next, { ...other, spacing: remedy.value } as typeof track), project);
}
