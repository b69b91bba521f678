import {
  distanceBetween,
  intersect,
  legFrame,
  legLength,
  reverseLeg,
  toLocal,
  toWorld,
  type Leg,
  type Point,
} from '../../../geometry/plane.js';
import type { PickedLeg } from '../../tool.js';

/** Legs that meet further away than this many times their own spread are treated as parallel. */
const FAR_VERTEX = 3;

/** The leg, turned if need be to run with a direction. */
export function runningWith(leg: Leg, direction: Leg): Leg {
  return Math.cos(legFrame(leg).heading - legFrame(direction).heading) < 0 ? reverseLeg(leg) : leg;
}

function along(leg: Leg, point: Point): number {
  return toLocal(legFrame(leg), point)[0];
}

function spans(leg: Leg, point: Point): boolean {
  return along(leg, point) > 0.001 && along(leg, point) < legLength(leg) - 0.001;
}

/** Legs that lie side by side are joined from the first click: onwards to the second, or round to it if it is abeam. */
function sideBySide(first: PickedLeg, second: PickedLeg): [Leg, Leg] {
  const [ahead, aside] = toLocal({ ...legFrame(first.leg), point: first.at }, second.at);
  if (Math.abs(ahead) > Math.abs(aside)) {
    const entry = runningWith(first.leg, { from: first.at, to: second.at });
    return [
      { ...entry, to: toWorld(legFrame(entry), Math.max(along(entry, first.at), 1)) },
      runningWith(second.leg, entry),
    ];
  }
  const entry = along(first.leg, first.at) > legLength(first.leg) / 2 ? first.leg : reverseLeg(first.leg);
  return [entry, runningWith(second.leg, reverseLeg(entry))];
}

/** Directs two legs from the first click towards the second, whichever way they were drawn. */
export function orientLegs(first: PickedLeg, second: PickedLeg): [Leg, Leg] {
  const vertex = intersect(legFrame(first.leg), legFrame(second.leg));
  const spread = distanceBetween(first.at, second.at) + legLength(first.leg) + legLength(second.leg);
  const meet = vertex && distanceBetween(vertex, first.at) < FAR_VERTEX * spread;
  const abeam = spans(first.leg, second.at) || spans(second.leg, first.at);
  if (!meet && abeam) return sideBySide(first, second);

  const pairs = [first.leg, reverseLeg(first.leg)].flatMap((a) =>
    [second.leg, reverseLeg(second.leg)].map((b): [Leg, Leg] => [a, b]),
  );
  const [entry, exit] = pairs.reduce((a, b) =>
    distanceBetween(b[0].to, b[1].from) < distanceBetween(a[0].to, a[1].from) ? b : a,
  );
  if (!meet) return [entry, exit];
  // Of a leg that the other one crosses, the part that was clicked is meant.
  const towards = runningWith(entry, { from: first.at, to: vertex });
  const away = runningWith(exit, { from: vertex, to: second.at });
  return [spans(entry, vertex) ? towards : entry, spans(exit, vertex) ? away : exit];
}
