import type { ChainageDesign, Project } from '../../formats/project/project.js';
import type { SolvedTrack } from '../tool.js';
import { trackOf, withTrack } from './items.js';

/** A track's own chainage, or else the one that it takes from its base. */
export function chainageDesignOf(project: Project, id: string): ChainageDesign {
  const track = trackOf(project, id)!;
  return (
    track.chainage ?? (track.kind === 'parallel' ? chainageDesignOf(project, track.base) : { value: 0, breaks: [] })
  );
}

export function withChainage(project: Project, id: string, chainage: ChainageDesign): Project {
  return withTrack(project, { ...trackOf(project, id)!, chainage });
}

/** Gives a place its chainage by renumbering the stretch between the breaks around it. */
export function withChainageAt(
  project: Project,
  { id, alignment }: SolvedTrack,
  distance: number,
  value: number,
): Project {
  const design = chainageDesignOf(project, id);
  const behind = design.breaks.map(({ at }) => distance - alignment.locate(at).distance);
  const index = behind.indexOf(Math.min(...behind.filter((length) => length >= 0)));
  if (index < 0) return withChainage(project, id, { ...design, value, origin: alignment.poseAt(distance).point });
  const breaks = design.breaks.with(index, { at: design.breaks[index].at, ahead: value - behind[index] });
  return withChainage(project, id, { ...design, breaks });
}

/** Adds a break, in place of any that is already there. */
export function withBreakAt(
  project: Project,
  { id, alignment }: SolvedTrack,
  distance: number,
  ahead: number,
): Project {
  const design = chainageDesignOf(project, id);
  const others = design.breaks.filter(({ at }) => Math.abs(alignment.locate(at).distance - distance) > 0.001);
  return withChainage(project, id, { ...design, breaks: [...others, { at: alignment.poseAt(distance).point, ahead }] });
}
