import type { Project } from '../../../formats/project/project.js';
import { asPolygon } from '../../../geometry/curves/polygon.js';
import { distanceBetween, legFrame, legLength, nearestOnLeg, toWorld } from '../../../geometry/plane.js';
import { withChainage } from '../../edits/chainage.js';
import { familyOf, routeOf } from '../../edits/items.js';
import type { PickedLeg, SolvedTrack } from '../../tool.js';

/**
 * Ties to the ground every chainage of a track and its parallels that was counted from their start, so that extending
 * them there leaves the chainage of the rest as it was. `tracks` are those before the extension.
 */
export function withChainageTied(project: Project, tracks: readonly SolvedTrack[], id: string): Project {
  const family = familyOf(project, id);
  return tracks.reduce((tied, { id: own, design: { chainage }, alignment, chainage: { start, equations = [] } }) => {
    if (!family.has(own) || !chainage || chainage.origin) return tied;
    // The new curve takes up the beginning of the first straight, so the place is as far along it as can be.
    const first = alignment.elements[0];
    const distance = Math.min(
      first.type === 'straight' ? first.length : 0,
      ...equations.map((equation) => equation.distance),
    );
    return withChainage(tied, own, { ...chainage, value: start + distance, origin: alignment.poseAt(distance).point });
  }, project);
}

/**
 * The leg from which work goes on after the curves `first` to `last` of a track were made: the one of their outer legs
 * that ends the track, or else the one that was picked last.
 */
export function legToGoOnFrom(
  project: Project,
  track: string,
  [first, last]: readonly number[],
  picked: PickedLeg,
): PickedLeg {
  const { route } = routeOf(project, track);
  const { legs } = asPolygon(route);
  const missOf = (i: number): number => distanceBetween(picked.at, nearestOnLeg(legs[i], picked.at));
  const outer = [first, last + 1].sort((a, b) => missOf(a) - missOf(b));
  const hasCorner = (i: number): boolean => route.curves[i === first ? i - 1 : i]?.length === 0;
  const index = outer.find((i) => i === 0 || i === legs.length - 1 || hasCorner(i)) ?? outer[0];
  // Its far part is the one that the curve has left as a straight.
  const own = route.legs[index];
  const at = toWorld(legFrame(own), (index === first ? 0.1 : 0.9) * legLength(own));
  return { leg: legs[index], at, along: picked.along, route: { track, leg: index } };
}
