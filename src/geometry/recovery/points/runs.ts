import { median } from '../../numerics/statistics.js';
import { isInLine, isLeap, isSmooth, leadsOn, stepsAside } from './smoothness.js';
import { apart, type Station } from './stations.js';

/** Fewer stations than this in a smooth row may be chance. */
export const FEWEST_STATIONS = 5;

/** Bad points are bridged over this many metres or ten usual steps; beyond, the line would be a guess. */
const LONGEST_BRIDGE = 200;

/** So is a gap without points over this many metres and twenty usual steps. */
const LONGEST_GAP = 1000;

/** How many runs in a row may be displaced, and still be bridged. */
const MOST_SKIPPED = 8;

/** How many stations to leave out before and after a joint, in the order tried: those next to it may be half astray. */
const TRIMS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [2, 0],
  [0, 2],
];

type CanBridge = (from: Station, to: Station) => boolean;

/** How many points lie between two stations, given in either order. */
function lostBetween(a: Station, b: Station): number {
  return Math.max(b.members[0] - a.members.at(-1)!, a.members[0] - b.members.at(-1)!) - 1;
}

/** The longest rows of stations in which every four are smooth. */
function smoothRuns(stations: readonly Station[], sigma: number): Station[][] {
  const runs: Station[][] = [];
  let from = 0;
  for (let to = 4; to <= stations.length + 1; to++) {
    if (to <= stations.length && (to - from < 4 || isSmooth(stations.slice(to - 4, to), sigma))) continue;
    const run = stations.slice(from, to - 1);
    for (let end = 0; end < 2; end++, run.reverse()) {
      if (run.length > FEWEST_STATIONS && isLeap(run.at(-3)!, run.at(-2)!, run.at(-1)!)) run.pop();
    }
    if (run.length >= FEWEST_STATIONS) runs.push(run);
    from = run.length >= FEWEST_STATIONS ? to - 1 : to - 3;
  }
  return runs;
}

/**
 * Whether a line is reached and left only by leaps, amid bad points. At a leap one side or the other is out of place, and
 * one displaced line explains two leaps: a receiver that has lost its fix goes on drawing a smooth track, elsewhere.
 */
export function isDisplaced(lines: readonly Station[][], index: number, sigma: number): boolean {
  return [index - 1, index].every((i) => {
    const [before, after] = [lines[i], lines[i + 1]] as (Station[] | undefined)[];
    if (!before || !after) return false;
    return (
      lostBetween(before[before.length - 1], after[0]) >= FEWEST_STATIONS &&
      (stepsAside(before, after) || !leadsOn(before, after, sigma))
    );
  });
}

/** Joins a run on to a line, if a track could lead from one to the other. */
function join(line: Station[], run: readonly Station[], sigma: number): boolean {
  // After backing up, a train passes over the same track again, until it comes to where it turned.
  const [before, end] = line.slice(-2);
  const isNew = ({ x, y }: Station): boolean => (x - end.x) * (end.x - before.x) + (y - end.y) * (end.y - before.y) > 0;
  const firstNew = run.findIndex(isNew);
  const passesAgain = firstNew > 0 && apart(end, run[firstNew]) <= 3 * apart(before, end);
  for (const start of passesAgain ? [0, firstNew] : [0]) {
    for (const [cut, skip] of TRIMS) {
      const head = run.slice(start + skip, start + skip + 3);
      if (head.length < 3 || !leadsOn(line.slice(-3 - cut, line.length - cut), head, sigma)) continue;
      line.length -= cut;
      for (let i = start + skip; i < run.length; i++) line.push(run[i]);
      return true;
    }
  }
  return false;
}

/** Adds to the end of a line those of some stations that carry it on, until several in a row do not. */
function carryOn(line: Station[], stations: readonly Station[], sigma: number, canBridge: CanBridge): void {
  let misses = 0;
  for (const station of stations) {
    const four = [...line.slice(-3), station];
    if (canBridge(four[2], station) && isSmooth(four, sigma) && !isLeap(four[1], four[2], station)) {
      line.push(station);
      misses = 0;
    } else if (++misses > 3) return;
  }
}

/** Splits stations into lines that a track could follow, and leaves out those that belong to none. */
export function findLines(stations: readonly Station[], sigma: number): Station[][] {
  const step = median(stations.slice(1).map((station, i) => apart(stations[i], station)));
  const bridge = Math.max(LONGEST_BRIDGE, 10 * step);
  const order = new Map(stations.map((station, i) => [station, i]));
  const mostLost = 3 * median(stations.map(({ members }) => members.length));
  const canBridge: CanBridge = (from, to) => {
    if (lostBetween(from, to) > mostLost) return apart(from, to) <= bridge;
    // A digitised straight has a vertex at each end and none between, however long it is.
    const isStraight = (i: number): boolean =>
      !stations[i - 1] || !stations[i + 1] || isInLine(stations[i - 1], stations[i], stations[i + 1]);
    return (
      apart(from, to) <= Math.max(LONGEST_GAP, 20 * step) || [from, to].every((end) => isStraight(order.get(end)!))
    );
  };

  const lines: Station[][] = [];
  const starts = stations.flatMap((station, i) => (i > 0 && canBridge(stations[i - 1], station) ? [] : [i]));
  for (const run of starts.flatMap((start, i) => smoothRuns(stations.slice(start, starts[i + 1]), sigma))) {
    let skipped = 0;
    let joined = false;
    for (let i = lines.length - 1; i >= Math.max(0, lines.length - 1 - MOST_SKIPPED) && !joined; i--) {
      const line = lines[i];
      joined = skipped * step <= bridge && canBridge(line[line.length - 1], run[0]) && join(line, run, sigma);
      if (joined) lines.length = i + 1;
      skipped += line.length;
    }
    if (!joined) lines.push(run);
  }
  if (lines.length === 0) return lines;

  // An outlier near an end of the survey cuts off too few stations to make a run.
  const [head, tail] = [lines[0], lines[lines.length - 1]];
  carryOn(tail, stations.slice(order.get(tail[tail.length - 1])! + 1), sigma, canBridge);
  const before = stations.slice(0, order.get(head[0])).reverse();
  carryOn(head.reverse(), before, sigma, canBridge);
  head.reverse();
  return lines;
}
