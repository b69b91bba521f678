import { cornerOf } from '../curves/corner.js';
import { roomFor, type Route } from '../curves/route.js';
import { railwayBetween, type FreeLeg } from '../digitised/between-legs.js';
import type { Accuracy } from '../digitised/evidence.js';
import { tangentFor } from '../digitised/tangent.js';
import { legFrame, legLength, reverseLeg, toWorld, type Leg, type Point } from '../plane.js';
import { roundAsRailway } from './on-railway.js';

/** The vertices that a curve should follow, in the order of travel. */
export interface DrawnLine {
  points: readonly Point[];
  /** A longer stretch of the same line. */
  surroundings: readonly Point[];
  accuracy: Accuracy;
  /** For each leg, whether it must stay exactly as it is. */
  areFixed: readonly boolean[];
}

type LegFreedom = Omit<FreeLeg, keyof Leg>;

/** Where nothing better is known, a curve leaves this share of a leg to the next one, up to this many metres. */
const RESERVE = { share: 0.5, metres: 100 };

/** The part of each leg of a corner that the neighbouring curves leave free. */
function freeLegs(route: Route, index: number, freedom: readonly LegFreedom[]): [FreeLeg, FreeLeg] {
  const { corner, earliestStart, latestEnd } = roomFor(route, index);
  const exit = legFrame(route.legs[index + 1]);
  const [from, to] = [toWorld(corner.entry, earliestStart), toWorld(exit, latestEnd)];
  // A leg may have been used up to its own end or beyond, and must still point the right way.
  return [
    { from, to: toWorld(corner.entry, Math.max(0, earliestStart + 1)), ...freedom[0] },
    { from: toWorld(exit, Math.min(0, latestEnd - 1)), to, ...freedom[1] },
  ];
}

/** What a leg may do if it stays on the segment that was clicked. */
function freedomOf(segment: Leg, isFixed: boolean): LegFreedom {
  return { mayTurn: !isFixed, reserve: isFixed ? 0 : Math.min(RESERVE.share * legLength(segment), RESERVE.metres) };
}

/** The route with its corner at `index` rounded along some vertices, given what its two legs may do. */
function rounded(
  route: Route,
  index: number,
  { points, accuracy }: DrawnLine,
  freedom: readonly LegFreedom[],
): Route | undefined {
  const { alignment, areTurned } = railwayBetween(freeLegs(route, index, freedom), points, accuracy);
  const [entry, exit] = route.legs.slice(index, index + 2);
  const headings = [0, alignment.length].map((distance) => alignment.poseAt(distance).heading);
  const ends: Leg[] = [
    areTurned && freedom[0].mayTurn
      ? { ...entry, to: toWorld({ point: entry.from, heading: headings[0] }, legLength(entry)) }
      : entry,
    areTurned && freedom[1].mayTurn
      ? { ...exit, from: toWorld({ point: exit.to, heading: headings[1] }, -legLength(exit)) }
      : exit,
  ];
  const turned = { ...route, legs: route.legs.toSpliced(index, 2, ...ends) };
  return roundAsRailway(turned, index, alignment, accuracy.sigma);
}

/**
 * The route with its corner at `index` rounded along the vertices of a drawn line. The ends of a segment are often
 * vertices of the curves beside it, so a leg that is not fixed may move on to the true straight, or turn about its far end.
 */
export function roundAlongLine(route: Route, index: number, line: DrawnLine): Route | undefined {
  const segments = route.legs.slice(index, index + 2);
  const freedom = segments.map((segment, side) => freedomOf(segment, line.areFixed[side]));
  const outwards = (leg: Leg, side: number): Leg => (side === 0 ? reverseLeg(leg) : leg);
  const tangents = segments.map((segment, side) =>
    line.areFixed[side] ? undefined : tangentFor(outwards(segment, side), line.surroundings, line.accuracy),
  );
  const legs = tangents.map((tangent, side) => (tangent ? outwards(tangent.leg, side) : segments[side]));
  // Two segments of one straight would both move on to it, and leave no corner.
  const keepsCorner = cornerOf(legs[0], legs[1]).angle / cornerOf(segments[0], segments[1]).angle > 0.5;
  const held = tangents.map((tangent, side) =>
    tangent ? { mayTurn: false, reserve: tangent.reserve } : freedom[side],
  );
  const moved = { ...route, legs: route.legs.toSpliced(index, 2, ...legs) };
  const onTangents = tangents.some(Boolean) && keepsCorner ? rounded(moved, index, line, held) : undefined;
  return onTangents ?? rounded(route, index, line, freedom);
}
