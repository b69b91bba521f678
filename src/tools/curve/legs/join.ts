import type { Project, RouteDesign } from '../../../formats/project/project.js';
import { cornerOf, isSameLeg } from '../../../geometry/curves/corner.js';
import { reverseRoute, type Route } from '../../../geometry/curves/route.js';
import { geometryError } from '../../../geometry/language/checks.js';
import { distanceBetween, legFrame, midpoint, nearestOnLeg, reverseLeg, type Leg } from '../../../geometry/plane.js';
import { familyOf, newId, routeOf, withRoute, withTrack } from '../../edits/items.js';
import type { PickedLeg } from '../../tool.js';
import { findPassage, type PointsBetween } from './between.js';
import { orientLegs, runningWith } from './orient.js';

/** A project in which two legs follow each other in one route. Their curve may still be empty. */
export interface Joined {
  project: Project;
  track: string;
  curve: number;
  /** The points that the curve should follow, in the route's direction. */
  between?: PointsBetween;
}

/** A route that goes on from one of its ends. */
interface Continued {
  design: RouteDesign;
  reversed: boolean;
}

function continued(project: Project, { route }: PickedLeg, leg: Leg, isEntry: boolean): Continued | undefined {
  if (!route) return undefined;
  const design = routeOf(project, route.track);
  const { legs } = design.route;
  const reversed = Math.cos(legFrame(legs[route.leg]).heading - legFrame(leg).heading) < 0;
  return route.leg === (isEntry === reversed ? 0 : legs.length - 1) ? { design, reversed } : undefined;
}

function routeOrLeg(part: Continued | undefined, leg: Leg): Route {
  if (!part) return { legs: [leg], curves: [] };
  return part.reversed ? reverseRoute(part.design.route) : part.design.route;
}

/** Takes a track that has become a part of another out of the project. Its parallels go on beside the other. */
function absorbed(project: Project, { design, reversed }: Continued, into: string): Project {
  const family = familyOf(project, design.id);
  const offsets = project.tracks.flatMap((track) => (track.kind === 'parallel' && track.base === into ? [track] : []));
  const successors = new Map([[design.id, into]]);
  const moved = project.tracks.flatMap((track) => {
    if (track.kind !== 'parallel' || !family.has(track.id)) return [];
    const next = {
      ...track,
      base: successors.get(track.base) ?? track.base,
      position: track.position * (reversed ? -1 : 1),
    };
    const twin = offsets.find(
      (other) => other.base === next.base && other.position * other.spacing === next.position * next.spacing,
    );
    if (twin) successors.set(track.id, twin.id);
    return twin ? [] : [next];
  });
  return { ...project, tracks: [...project.tracks.filter(({ id }) => !family.has(id)), ...moved] };
}

function turnedRound(between: PointsBetween | undefined): PointsBetween | undefined {
  return between && { ...between, points: between.points.toReversed() };
}

function withinRoute(project: Project, track: string, [from, to]: number[], between?: PointsBetween): Joined {
  if (to === from + 1) return { project, track, curve: from, between };
  const { legs, curves } = routeOf(project, track).route;
  const route = { legs: legs.toSpliced(from + 1, to - from - 1), curves: curves.toSpliced(from, to - from, []) };
  return { project: withRoute(project, track, route), track, curve: from, between };
}

function acrossRoutes(
  project: Project,
  picks: PickedLeg[],
  [entry, exit]: Leg[],
  between: PointsBetween | undefined,
  name: string,
): Joined {
  const [before, after] = [continued(project, picks[0], entry, true), continued(project, picks[1], exit, false)];
  const kept = before ?? after;
  // A track keeps its direction, whichever leg was clicked first.
  if (kept?.reversed && !(before && after?.reversed === false)) {
    return acrossRoutes(project, picks.toReversed(), [exit, entry].map(reverseLeg), turnedRound(between), name);
  }
  const [head, tail] = [routeOrLeg(before, entry), routeOrLeg(after, exit)];
  const route = { legs: [...head.legs, ...tail.legs], curves: [...head.curves, [], ...tail.curves] };
  const [survivor, other] = kept?.reversed ? [after, before] : [kept, before && after];
  const design: RouteDesign = { kind: 'route', id: newId(project), name, ...survivor?.design, route };
  const joined = withTrack(project, design);
  return {
    project: other ? absorbed(joined, other, design.id) : joined,
    track: design.id,
    curve: head.curves.length,
    between,
  };
}

/** Makes two picked legs neighbours: within their track, at an end of one, between two, or in a new one called `name`. */
export function joinLegs(project: Project, first: PickedLeg, second: PickedLeg, name: string): Joined {
  if (isSameLeg(first.leg, second.leg) || (first.fit && first.along === second.along && overlap(first, second))) {
    throw geometryError('same-leg');
  }
  if (cornerOf(first.leg, second.leg).inLine) throw geometryError('legs-in-line');
  const passage = findPassage(project, first, second);
  const between = passage?.between;
  if (first.route && first.route.track === second.route?.track) {
    const legs = [first.route.leg, second.route.leg];
    const forward = legs[0] < legs[1];
    return withinRoute(
      project,
      first.route.track,
      forward ? legs : legs.reverse(),
      forward ? between : turnedRound(between),
    );
  }
  const legs = passage
    ? [first, second].map(({ leg }, i) => runningWith(leg, passage.directions[i]))
    : orientLegs(first, second);
  return acrossRoutes(project, [first, second], legs, between, name);
}

/** Two clicks on one straight of a survey grow runs that differ a little. */
function overlap(first: PickedLeg, second: PickedLeg): boolean {
  const middle = midpoint(second.leg.from, second.leg.to);
  return distanceBetween(middle, nearestOnLeg(first.leg, middle)) < 0.01 + 5 * first.fit!.rms;
}
