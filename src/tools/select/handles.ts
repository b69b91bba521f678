import { cornerOf } from '../../geometry/curves/corner.js';
import { kindOf } from '../../geometry/curves/kinds.js';
import type { ArcPart, CurvePart } from '../../geometry/curves/parts.js';
import { asPolygon, touches } from '../../geometry/curves/polygon.js';
import { originsOf, type Route } from '../../geometry/curves/route.js';
import { throughPoint, withJointAbeam } from '../../geometry/curves/steering.js';
import { isTransition } from '../../geometry/elements/shape.js';
import type { Locale } from '../../geometry/language/phrase.js';
import { distanceBetween, legFrame, nearestOnLeg, toLocal, type Leg, type Point } from '../../geometry/plane.js';
import { withKnownLengths } from '../../geometry/surveys/best-fit/assumed.js';
import { withLegEnd, withLegShifted } from '../edits/route.js';
import type { Pointer, Selection, SolvedTrack } from '../tool.js';
import { coordinates, metres } from '../ui/format.js';

/** Something of a route that can be dragged. */
export interface Handle {
  kind: 'vertex' | 'arc' | 'joint' | 'leg';
  point: Point;
  selection: Selection;
  /** The route with the handle at a point, and the value to show there. Nothing, if no such route exists. */
  moveTo(point: Point, locale: Locale): { route: Route; text: string } | undefined;
}

function vertexHandles(track: string, polygon: Route): Handle[] {
  const handle = (leg: number, end: keyof Leg): Handle => ({
    kind: 'vertex',
    point: polygon.legs[leg][end],
    selection: { track, vertex: end === 'to' ? leg + 1 : leg },
    moveTo: (point, locale) => ({ route: withLegEnd(polygon, leg, end, point), text: coordinates(point, locale) }),
  });
  return polygon.legs.flatMap((leg, i) =>
    i > 0 && touches(polygon.legs[i - 1], leg) ? [handle(i, 'to')] : [handle(i, 'from'), handle(i, 'to')],
  );
}

function curveHandles({ id, alignment }: SolvedTrack, route: Route): Handle[] {
  return originsOf(alignment).flatMap(({ curve, part }, i) => {
    if (curve === undefined || part === undefined) return [];
    const element = alignment.elements[i];
    const parts = route.curves[curve];
    const corner = cornerOf(route.legs[curve], route.legs[curve + 1]);
    const handle = (kind: Handle['kind'], point: Point, steer: (target: Point) => CurvePart[] | undefined): Handle => ({
      kind,
      point,
      selection: { track: id, vertex: curve + 1 },
      moveTo(target, locale) {
        const moved = steer(target);
        if (!moved) return undefined;
        const text =
          kind === 'arc'
            ? `R ${metres((moved[part] as ArcPart).radius, locale)}`
            : `L ${metres(moved[part].length!, locale)}`;
        return { route: { ...route, curves: route.curves.with(curve, moved) }, text };
      },
    });
    if (element.type === 'arc') {
      return [
        handle('arc', alignment.poseAt(element.distance + element.length / 2).point, (target) =>
          throughPoint(corner, parts, part, target),
        ),
      ];
    }
    if (!isTransition(element)) return [];
    const transitions = kindOf(parts, corner.hand) === 'symmetric' ? [0, parts.length - 1] : [part];
    return [element.start, element.end].map((point, end) =>
      handle('joint', point, (target) =>
        withJointAbeam(corner, withKnownLengths(parts, transitions), transitions, part + end, target),
      ),
    );
  });
}

/** The handles that are drawn: vertices, middles of arcs and ends of transitions. */
export function handlesOf(track: SolvedTrack): Handle[] {
  if (track.design.kind !== 'route' || track.design.hidden) return [];
  const { route } = track.design;
  return [...vertexHandles(track.id, asPolygon(route)), ...curveHandles(track, route)];
}

/** A leg is its own handle, wherever its straight is grabbed. */
export function legHandle(track: SolvedTrack, index: number, { point: grabbed }: Pointer): Handle | undefined {
  if (track.design.kind !== 'route') return undefined;
  const polygon = asPolygon(track.design.route);
  const leg = polygon.legs[index];
  return {
    kind: 'leg',
    point: nearestOnLeg(leg, grabbed),
    selection: { track: track.id, leg: index },
    moveTo(point, locale) {
      const left = toLocal(legFrame(leg), point)[1];
      return { route: withLegShifted(polygon, index, left), text: metres(Math.abs(left), locale) };
    },
  };
}

export function nearestHandle(handles: readonly Handle[], { point, reach }: Pointer): Handle | undefined {
  const miss = (handle: Handle): number => distanceBetween(handle.point, point);
  return handles.filter((handle) => miss(handle) <= reach).sort((a, b) => miss(a) - miss(b))[0];
}
