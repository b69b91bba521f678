import type { Project, TrackDesign } from '../../formats/project/project.js';
import { chainageAt } from '../../geometry/chainage/chainage.js';
import { asPolygon, touches } from '../../geometry/curves/polygon.js';
import { reverseRoute, roomFor, type Route } from '../../geometry/curves/route.js';
import { reverseShape } from '../../geometry/elements/shape.js';
import { intersect, legFrame, toWorld, type Leg, type Point } from '../../geometry/plane.js';
import { targetOf } from '../../geometry/surveys/best-fit/refit.js';
import { roundedToSteps, type Steps } from '../../geometry/surveys/best-fit/steps.js';
import type { SolvedTrack } from '../tool.js';
import { familyOf } from './items.js';
import type { PointsAtCurve } from './points-beside.js';

// Each of these takes a route as `asPolygon` gives it. A leg's end moves with the end that touches it.

export function withLegEnd({ legs, curves }: Route, index: number, end: keyof Leg, point: Point): Route {
  const [other, otherEnd] = end === 'to' ? [index + 1, 'from'] : [index - 1, 'to'];
  const moved = legs.with(index, { ...legs[index], [end]: point });
  const follows = legs[other] && touches(legs[Math.min(index, other)], legs[Math.max(index, other)]);
  return { legs: follows ? moved.with(other, { ...legs[other], [otherEnd]: point }) : moved, curves };
}

/** Moves a leg sideways. Its neighbours keep their directions and meet it further on. */
export function withLegShifted(route: Route, index: number, left: number): Route {
  const { legs } = route;
  const frame = legFrame(legs[index]);
  const endAt = (end: keyof Leg, neighbour: Leg | undefined, meets: boolean): Point => {
    const shifted = { ...frame, point: toWorld({ ...frame, point: legs[index][end] }, 0, left) };
    // A neighbour that is nearly in line would meet the leg kilometres away, so it turns instead.
    const isSteep = meets && Math.abs(Math.sin(legFrame(neighbour!).heading - frame.heading)) > 0.01;
    return isSteep ? intersect(shifted, legFrame(neighbour!))! : shifted.point;
  };
  const [before, after] = [legs[index - 1], legs[index + 1]] as (Leg | undefined)[];
  const from = endAt('from', before, !!before && touches(before, legs[index]));
  const to = endAt('to', after, !!after && touches(legs[index], after));
  return withLegEnd(withLegEnd(route, index, 'from', from), index, 'to', to);
}

export function withVertex({ legs, curves }: Route, index: number, point: Point): Route {
  const { from, to } = legs[index];
  return {
    legs: legs.toSpliced(index, 1, { from, to: point }, { from: point, to }),
    curves: curves.toSpliced(index, 0, []),
  };
}

/** At an end the leg goes with the vertex; elsewhere two legs become one. */
export function withoutVertex({ legs, curves }: Route, vertex: number): Route {
  if (vertex === 0) return { legs: legs.slice(1), curves: curves.slice(1) };
  if (vertex === legs.length) return { legs: legs.slice(0, -1), curves: curves.slice(0, -1) };
  const merged = { from: legs[vertex - 1].from, to: legs[vertex].to };
  return { legs: legs.toSpliced(vertex - 1, 2, merged), curves: curves.toSpliced(vertex - 1, 1) };
}

/** Rounds the radii and transitions of some curves, and refits the rest of each. The straights stay where they are. */
export function withRoundedCurves(
  route: Route,
  indexes: readonly number[],
  steps: Steps,
  pointsAt: PointsAtCurve,
): Route {
  return indexes.reduce((current, index) => {
    const curve = { room: roomFor(current, index), parts: current.curves[index] };
    const { parts } = roundedToSteps(curve, targetOf(curve, pointsAt(curve)), steps);
    return parts === curve.parts ? current : { ...current, curves: current.curves.with(index, parts) };
  }, route);
}

/** Turns a track and its parallels round, leaving each where it is. Chainage starts as before, and breaks keep their size. */
export function reversed(project: Project, tracks: readonly SolvedTrack[], root: string): Project {
  const family = familyOf(project, root);
  const turn = (design: TrackDesign): TrackDesign => {
    const { alignment, chainage: old } = tracks.find(({ id }) => id === design.id)!;
    let jumps = 0;
    const chainage = design.chainage && {
      value: old.start,
      breaks: (old.equations ?? [])
        .toSorted((a, b) => b.distance - a.distance)
        .map(({ distance, ahead }) => {
          jumps += ahead - chainageAt(old, distance, 'back');
          return { at: alignment.poseAt(distance).point, ahead: old.start + alignment.length - distance + jumps };
        }),
    };
    if (design.kind === 'chain') {
      const elements = alignment.elements.map((element) => ({
        shape: reverseShape(element),
        start: { point: element.end, heading: element.endHeading + Math.PI },
      }));
      return { ...design, chainage, elements: elements.reverse() };
    }
    return design.kind === 'route'
      ? { ...design, chainage, route: reverseRoute(asPolygon(design.route)) }
      : { ...design, chainage, position: -design.position };
  };
  return { ...project, tracks: project.tracks.map((design) => (family.has(design.id) ? turn(design) : design)) };
}
