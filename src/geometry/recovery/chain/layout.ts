import type { Alignment } from '../../alignment.js';
import { constantShape, shapesBetween, totalLength, type ElementShape } from '../../elements/shape.js';
import { toWorld, type Point } from '../../plane.js';
import { alignmentWithPlainEnds } from '../ends.js';
import type { Level } from '../level.js';
import type { Station } from '../points/stations.js';
import { stationAt, type Trace } from '../points/trace.js';
import { clamp } from '../../numerics/statistics.js';
import type { Chain } from './chain-fit.js';
import { Walker } from './walker.js';

/** A token element at an end is given up if that moves the end by less than this, in metres. */
const END_SHIFT = 0.005;

/** Puts levels from the trace on the map, each beside the station nearest to its start. */
export function placeLevels(levels: Level[], trace: Trace, stations: readonly Station[]): Chain {
  const { distance, ordinate } = trace;
  const frames = levels.map((level) => {
    const after = clamp(stationAt(trace, level.start), 1, stations.length - 1);
    const near = level.start - distance[after - 1] < distance[after] - level.start ? after - 1 : after;
    const way = level.start - distance[near];
    const chord = way === 0 ? level.heading : (level.ordinate - ordinate[near]) / way;
    const from = { point: [stations[near].x, stations[near].y] as const, heading: level.heading };
    const turn = chord - level.heading;
    const point =
      Math.abs(way) > 20
        ? toWorld(from, way * Math.cos(turn), way * Math.sin(turn))
        : toWorld(from, way, level.ordinate - ordinate[near] - way * level.heading);
    return { point, heading: level.heading };
  });
  return { levels, frames };
}

/** The points that lie furthest out at the two ends of a line of stations. */
export function endsOf(points: ArrayLike<Point>, stations: readonly Station[]): Point[] {
  return [stations.slice(0, 2), stations.slice(-2).reverse()].map(([end, inner]) => {
    const reach = ([x, y]: Point): number => (x - end.x) * (end.x - inner.x) + (y - end.y) * (end.y - inner.y);
    return end.members.map((i) => points[i]).reduce((a, b) => (reach(b) > reach(a) ? b : a));
  });
}

/** How far beyond the start of the last level a point lies. It is negative if the point is abeam of an earlier element. */
function reachOf({ levels, frames }: Chain, [x, y]: Point): number {
  const last = levels[levels.length - 1];
  const walker = new Walker(frames[levels.length - 1], last.curvature);
  walker.moveTo(last.length);
  walker.approach(x, y, -Infinity, Infinity);
  const { heading } = walker;
  return walker.distance + (x - walker.x) * Math.cos(heading) + (y - walker.y) * Math.sin(heading);
}

/** The alignment of a fitted chain, as far as a point. It may start or end inside a transition. */
export function alignmentOf(chain: Chain, end: Point): Alignment {
  const { levels } = chain;
  const reach = reachOf(chain, end);
  const shapes = levels
    .slice(0, -1)
    .flatMap(({ curvature, length, ramp }, i): ElementShape[] => [
      constantShape(curvature, length),
      { type: 'clothoid', length: ramp, startCurvature: curvature, endCurvature: levels[i + 1].curvature },
    ]);
  const length = totalLength(shapes) + reach;
  shapes.push(constantShape(levels[levels.length - 1].curvature, Math.max(reach, 0)));
  return alignmentWithPlainEnds(chain.frames[0], shapesBetween(shapes, 0, length), END_SHIFT);
}
