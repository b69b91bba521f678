import { AlignmentError, resultOrError } from '../../language/error.js';
import { median } from '../../numerics/statistics.js';
import { distanceBetween, type Point } from '../../plane.js';
import { LONGEST_SEGMENT } from '../../railway.js';
import { withoutLoners } from './jitter.js';
import { findLines } from './runs.js';
import { stationsOf } from './survey.js';

/** A step may be a jump to another part of the line if it is this many times the steps around it, and over a metre. */
const JUMP_RATIO = 1.5;
const STEPS_AROUND = 8;

/** Another order is considered only if the way through the points shrinks to this share of its length. */
const SHORTER = 0.8;

/** It must also put this share of the points on smooth lines. */
const LEAST_ON_LINES = 0.9;

/** The length of the way through some points, in the order given. Steps to a point with a wrong coordinate do not count. */
function lengthThrough(points: ArrayLike<Point>, order: readonly number[]): number {
  const steps = order.map((index, i) => distanceBetween(points[order[i - 1] ?? index], points[index]));
  return steps.reduce((sum, step) => sum + (step < LONGEST_SEGMENT ? step : 0), 0);
}

/** Cuts a list of indexes at every step that may be a jump. A needless cut does no harm, since it is joined again. */
function runsBetweenJumps(points: ArrayLike<Point>, indexes: readonly number[]): number[][] {
  const steps = Float64Array.from(indexes, (index, i) =>
    distanceBetween(points[indexes[i - 1] ?? index], points[index]),
  );
  const runs: number[][] = [];
  steps.forEach((step, i) => {
    const isJump =
      step > 1 && step > JUMP_RATIO * median(steps.subarray(Math.max(1, i - STEPS_AROUND), i + STEPS_AROUND));
    if (i === 0 || isJump) runs.push([]);
    runs[runs.length - 1].push(indexes[i]);
  });
  return runs;
}

/** One end of a run, in a list of the free ends that is sorted by `key`. */
interface End {
  point: Point;
  key: number;
  run: number[];
  other: End;
  isFree: boolean;
  before?: End;
  after?: End;
}

/** Both ends of each run. The key is a place along an oblique axis, to which no line is likely to be square. */
function endsOf(points: ArrayLike<Point>, runs: readonly number[][]): End[] {
  const ends = runs.flatMap((run) => {
    const [head, tail] = [points[run[0]], points[run[run.length - 1]]].map(
      (point) => ({ point, key: point[0] * Math.cos(1) + point[1] * Math.sin(1), run, isFree: true }) as End,
    );
    [head.other, tail.other] = [tail, head];
    return [head, tail];
  });
  ends
    .toSorted((a, b) => a.key - b.key)
    .forEach((end, i, sorted) => ([end.before, end.after] = [sorted[i - 1], sorted[i + 1]]));
  return ends;
}

function take(end: End): void {
  for (const each of [end, end.other]) {
    each.isFree = false;
    if (each.before) each.before.after = each.after;
    if (each.after) each.after.before = each.before;
  }
}

/** The free end that is nearest to one that is taken. */
function nearestFree(from: End): { end?: End; distance: number } {
  let nearest: { end?: End; distance: number } = { distance: Infinity };
  for (const way of ['before', 'after'] as const) {
    for (let end = from[way]; end && Math.abs(end.key - from.key) < nearest.distance; end = end[way]) {
      const distance = distanceBetween(from.point, end.point);
      if (end.isFree && distance < nearest.distance) nearest = { end, distance };
    }
  }
  return nearest;
}

/** Joins runs into one row by the nearest-neighbour rule, from both ends of the longest. Most keep their direction. */
function joinRuns(points: ArrayLike<Point>, runs: readonly number[][]): number[] {
  const first = endsOf(points, runs).reduce((a, b) => (b.run.length > a.run.length ? b : a));
  take(first);
  const [back, front] = [first, first.other].map((end) => ({ row: [] as number[][], next: nearestFree(end), end }));
  for (let joined = 1; joined < runs.length; joined++) {
    for (const side of [back, front]) if (!side.next.end?.isFree) side.next = nearestFree(side.end);
    const side = back.next.distance < front.next.distance ? back : front;
    const near = side.next.end!;
    take(near);
    side.row.push(near.point === points[near.run[0]] ? near.run : near.run.toReversed());
    side.end = near.other;
  }
  const order = [...back.row.flat().reverse(), ...first.run, ...front.row.flat()];
  const rising = order.filter((index, i) => index > order[i - 1]).length;
  return 2 * rising >= order.length - 1 ? order : order.reverse();
}

/** The lines that a track could follow through points in a given order, the longest first. Each lists its stations' points. */
function linesIn(points: ArrayLike<Point>, order: readonly number[]): number[][][] {
  const survey = resultOrError(() => stationsOf(order.map((i) => points[i])));
  if (survey instanceof AlignmentError) return [];
  return findLines(withoutLoners(survey.stations, survey.jitter), survey.jitter)
    .map((line) => line.map(({ members }) => members.map((i) => order[i])))
    .sort((a, b) => b.length - a.length);
}

/** Whether the way through some points is much shorter in this order than in that of their indexes. */
export function shortensTheWay(points: ArrayLike<Point>, order: readonly number[]): boolean {
  return (
    lengthThrough(points, order) <
    SHORTER *
      lengthThrough(
        points,
        order.toSorted((a, b) => a - b),
      )
  );
}

/**
 * The order of some points along the track, if they come in runs that are out of order, as after sorting by name:
 * P1, P10, P100, P101. Nothing, if their own order gives as long a line. That is so for a train that backs
 * up or runs twice, and for a line that loops.
 */
export function orderAlongTrack(points: ArrayLike<Point>, indexes: readonly number[]): number[] | undefined {
  const runs = runsBetweenJumps(points, indexes);
  if (runs.length < 2) return undefined;
  const order = joinRuns(points, runs);
  if (!shortensTheWay(points, order)) return undefined;
  const lines = linesIn(points, order);
  // Only the points of the line itself count: moving outliers out of the way shortens it too.
  if (lines.flat(2).length < LEAST_ON_LINES * order.length || !shortensTheWay(points, lines[0].flat()))
    return undefined;
  return lines[0].length > (linesIn(points, indexes)[0]?.length ?? 0) ? order : undefined;
}
