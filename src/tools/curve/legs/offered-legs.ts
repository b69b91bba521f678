import type { Project } from '../../../formats/project/project.js';
import { distanceBetween, legFrame, midpoint, nearestOnLeg, type Leg, type Point } from '../../../geometry/plane.js';
import type { PickedLeg, ToolContext } from '../../tool.js';

type Taker = (leg: PickedLeg) => void;

/** A route's leg stands for a tangent that keeps this near to it, in metres. */
const SAME_STRAIGHT = 0.5;

/** An end leg also stands for a segment that passes this near, in metres, at less than this angle, in radians. */
const SAME_TRACK = 2;
const SAME_DIRECTION = 0.03;

/** For each editor, its running Curve tool, or the leg that waits for that to start. */
const handovers = new WeakMap<ToolContext, Taker | PickedLeg>();

/** Gives the Curve tool a leg, as a click on the map would. */
export function offerLeg(context: ToolContext, leg: PickedLeg): void {
  const taker = handovers.get(context);
  if (typeof taker === 'function') return taker(leg);
  handovers.set(context, leg);
  context.activate('curve');
}

/** Sends offered legs to `taker`, until the function that is returned is called. */
export function takeLegs(context: ToolContext, taker: Taker): () => void {
  const waiting = handovers.get(context);
  handovers.set(context, taker);
  if (typeof waiting === 'object') taker(waiting);
  return () => handovers.delete(context);
}

/**
 * The end leg of a visible route that runs along a picked leg, if there is one, so that its track is extended and no
 * second one is begun. Any other leg of a route counts only if it lies on the very middle of the picked one.
 */
export function asRouteLeg({ tracks }: Project, picked: PickedLeg): PickedLeg {
  if (picked.route) return picked;
  const { from, to } = picked.leg;
  const probes = [from, to].map((end) => midpoint(end, midpoint(from, to)));
  const isWithin = (leg: Leg, point: Point, reach: number): boolean =>
    distanceBetween(point, nearestOnLeg(leg, point)) < reach;
  const runsAlong = (leg: Leg): boolean =>
    isWithin(leg, picked.at, SAME_TRACK) &&
    Math.abs(Math.sin(legFrame(leg).heading - legFrame(picked.leg).heading)) < SAME_DIRECTION;
  for (const track of tracks) {
    if (track.kind !== 'route' || track.hidden) continue;
    const { legs } = track.route;
    const index = legs.findIndex(
      (leg, i) =>
        probes.every((probe) => isWithin(leg, probe, SAME_STRAIGHT)) ||
        ((i === 0 || i === legs.length - 1) && runsAlong(leg)),
    );
    if (index >= 0)
      return { leg: legs[index], at: picked.at, along: picked.along, route: { track: track.id, leg: index } };
  }
  return picked;
}
