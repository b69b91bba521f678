import type { Project } from '../../../formats/project/project.js';
import { distanceBetween, midpoint, nearestOnLeg, type Point } from '../../../geometry/plane.js';
import type { PickedLeg, ToolContext } from '../../tool.js';

type Taker = (leg: PickedLeg) => void;

/** A route's leg stands for a tangent that keeps this near to it, in metres. */
const SAME_STRAIGHT = 0.5;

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

/** The leg of a visible route that lies on the middle of a tangent, if there is one, so that its track is extended. */
export function asRouteLeg({ tracks }: Project, picked: PickedLeg): PickedLeg {
  const { from, to } = picked.leg;
  const probes = [from, to].map((end) => midpoint(end, midpoint(from, to)));
  for (const track of tracks) {
    if (track.kind !== 'route' || track.hidden) continue;
    const index = track.route.legs.findIndex((leg) =>
      probes.every((probe: Point) => distanceBetween(probe, nearestOnLeg(leg, probe)) < SAME_STRAIGHT),
    );
    if (index >= 0) return { leg: track.route.legs[index], at: picked.at, route: { track: track.id, leg: index } };
  }
  return picked;
}
