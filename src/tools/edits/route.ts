import type { Project, TrackDesign } from '../../formats/project/project.js';
import { chainageAt } from '../../geometry/chainage/chainage.js';
import { isArc, type CurvePart } from '../../geometry/curves/parts.js';
import { asPolygon, touches } from '../../geometry/curves/polygon.js';
import { solveInRoom } from '../../geometry/curves/room.js';
import { reverseRoute, roomFor, type Route } from '../../geometry/curves/route.js';
import { reverseShape } from '../../geometry/elements/shape.js';
import { intersect, legFrame, toWorld, type Leg, type Point } from '../../geometry/plane.js';
import type { SolvedTrack } from '../tool.js';
import { familyOf } from './items.js';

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

/** Rounds radii and lengths to multiples of a step, each up or down, whichever is nearer and still fits. */
export function withTidyCurves(
  route: Route,
  indexes: readonly number[],
  radiusStep: number,
  lengthStep: number,
): Route {
  return indexes.reduce((current, index) => {
    const room = roomFor(current, index);
    const original = current.curves[index];
    const tidy = (
      parts: readonly CurvePart[],
      key: 'radius' | 'length',
      value: number,
      step: number,
    ): readonly CurvePart[] => {
      // Equal values are rounded together, so that a symmetric curve stays symmetric.
      const withValue = (rounded: number): CurvePart[] =>
        parts.map((part) => ((part as Record<string, unknown>)[key] === value ? { ...part, [key]: rounded } : part));
      const roundings = [Math.round, Math.floor, Math.ceil].map((round) => round(value / step) * step).filter(Boolean);
      return roundings.map(withValue).find((candidate) => solveInRoom(room, candidate)) ?? parts;
    };
    const withRadii = original
      .filter(isArc)
      .reduce((parts, { radius }) => tidy(parts, 'radius', radius, radiusStep), original);
    const parts = original.reduce(
      (next, { length }) => (length ? tidy(next, 'length', length, lengthStep) : next),
      withRadii,
    );
    return { ...current, curves: current.curves.with(index, parts) };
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
