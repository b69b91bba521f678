import { wrapAngle } from '../../plane.js';
import { median } from '../statistics.js';
import { apart, STRAY_SIGMAS, type Station } from './stations.js';
import { unroll } from './trace.js';

/** Fewer stations than this in a smooth row may be chance. */
export const FEWEST_STATIONS = 5;

/** No track is sharper, in 1/m, not even a tram's. */
const SHARPEST = 1 / 10;

/** A change of curvature, in 1/m, that may come anywhere without warning: a turnout's. Sharp curves allow more. */
const ABRUPT_CHANGE = 1 / 150;

/** The most that the line may turn at one station, in radians. */
const LARGEST_BEND = 1.2;

/** Bad points are bridged over this many metres or ten usual steps; beyond, the line would be a guess. */
const LONGEST_BRIDGE = 200;

/** So is a gap without points over this many metres and twenty usual steps. */
const LONGEST_GAP = 1000;

/** How many runs in a row may be displaced, and still be bridged. */
const MOST_SKIPPED = 8;

/** Steps that differ in heading by less than this, in radians, may belong to one straight. */
const IN_LINE = 0.1;

/** How many points lie between two stations, given in either order. */
function lostBetween(a: Station, b: Station): number {
  return Math.max(b.members[0] - a.members.at(-1)!, a.members[0] - b.members.at(-1)!) - 1;
}

/** Whether a track could pass through four stations, given the error of one point. */
function isSmooth(four: readonly Station[], sigma: number): boolean {
  const { distance, ordinate } = unroll(four);
  const steps = [0, 1, 2].map((i) => distance[i + 1] - distance[i]);
  const headings = steps.map((step, i) => (ordinate[i + 1] - ordinate[i]) / step);
  const bends = [0, 1].map((i) => headings[i + 1] - headings[i]);
  const spans = [0, 1].map((i) => (steps[i] + steps[i + 1]) / 2);
  const [before, after] = bends.map((bend, i) => bend / spans[i]);
  if (!bends.every((bend, i) => Math.abs(bend) <= Math.min(LARGEST_BEND, SHARPEST * spans[i] + 0.3))) return false;

  const [first, last] = [1 / (steps[0] * spans[0]), 1 / (steps[2] * spans[1])];
  const inner = (1 / spans[0] + 1 / spans[1]) / steps[1];
  const variance = [first, first + inner, last + inner, last].reduce(
    (sum, factor, i) => sum + factor ** 2 / Math.min(four[i].members.length, 4),
    0,
  );
  const change = Math.max(ABRUPT_CHANGE, ...four.map(({ sharpness = 0 }) => 1.5 * sharpness));
  return Math.abs(after - before) <= change + STRAY_SIGMAS * sigma * Math.sqrt(variance);
}

/** The longest rows of stations in which every four are smooth. */
function smoothRuns(stations: readonly Station[], sigma: number): Station[][] {
  const runs: Station[][] = [];
  let from = 0;
  for (let to = 4; to <= stations.length + 1; to++) {
    if (to <= stations.length && (to - from < 4 || isSmooth(stations.slice(to - 4, to), sigma))) continue;
    const isLongEnough = to - 1 - from >= FEWEST_STATIONS;
    if (isLongEnough) runs.push(stations.slice(from, to - 1));
    from = isLongEnough ? to - 1 : to - 3;
  }
  return runs;
}

/** Whether a track could lead from the end of one row of stations to the start of another. */
function leadsOn(before: readonly Station[], after: readonly Station[], sigma: number): boolean {
  const joint = [...before.slice(-3), ...after.slice(0, 3)];
  return [0, 1, 2].every((i) => isSmooth(joint.slice(i, i + 4), sigma));
}

/**
 * Whether a line is reached and left only by leaps, amid bad points. At a leap one side or the other is out of place, and
 * one displaced line explains two leaps: a receiver that has lost its fix goes on drawing a smooth track, elsewhere.
 */
export function isDisplaced(lines: readonly Station[][], index: number, sigma: number): boolean {
  return [index - 1, index].every((i) => {
    const [before, after] = [lines[i], lines[i + 1]] as (Station[] | undefined)[];
    if (!before || !after) return false;
    return lostBetween(before[before.length - 1], after[0]) >= FEWEST_STATIONS && !leadsOn(before, after, sigma);
  });
}

/** Joins a run on to a line, if need be without the stations next to the joint, which may be half astray. */
function join(line: Station[], whole: readonly Station[], sigma: number): boolean {
  // After backing up, a train passes over the same track again.
  const [before, end] = line.slice(-2);
  const isNew = ({ x, y }: Station): boolean => (x - end.x) * (end.x - before.x) + (y - end.y) * (end.y - before.y) > 0;
  const run = whole.slice(Math.max(whole.findIndex(isNew), 0));
  if (run.length < 4 || apart(end, run[0]) > 2 * apart(end, whole[0]) + 10) return false;
  for (const [cut, skip] of [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ]) {
    if (leadsOn(line.slice(-3 - cut, line.length - cut), run.slice(skip, skip + 3), sigma)) {
      line.length -= cut;
      for (let i = skip; i < run.length; i++) line.push(run[i]);
      return true;
    }
  }
  return false;
}

/** Adds to the end of a line those of some stations that carry it on, until several in a row do not. */
function carryOn(
  line: Station[],
  stations: readonly Station[],
  sigma: number,
  canBridge: (from: Station, to: Station) => boolean,
): void {
  let misses = 0;
  for (const station of stations) {
    if (canBridge(line[line.length - 1], station) && isSmooth([...line.slice(-3), station], sigma)) {
      line.push(station);
    } else if (++misses > 2) return;
  }
}

/** Splits stations into lines that a track could follow, and leaves out those that belong to none. */
export function findLines(stations: readonly Station[], sigma: number): Station[][] {
  const step = median(stations.slice(1).map((station, i) => apart(stations[i], station)));
  const bridge = Math.max(LONGEST_BRIDGE, 10 * step);
  const order = new Map(stations.map((station, i) => [station, i]));
  const mostSkipped = 3 * median(stations.map(({ members }) => members.length));
  const canBridge = (from: Station, to: Station): boolean => {
    const isGap = Math.abs(order.get(to)! - order.get(from)!) <= 3 && lostBetween(from, to) <= mostSkipped;
    if (apart(from, to) <= (isGap ? Math.max(LONGEST_GAP, 20 * step) : bridge)) return true;
    // A digitised straight has a vertex at each end and none between, however long it is.
    const [first, last] = [order.get(from)!, order.get(to)!].sort((a, b) => a - b);
    const headings = [
      [first - 1, first],
      [first, last],
      [last, last + 1],
    ].map(
      ([a, b]) =>
        stations[a] && stations[b] && Math.atan2(stations[b].y - stations[a].y, stations[b].x - stations[a].x),
    );
    return isGap && headings.every((heading) => !(Math.abs(wrapAngle(heading - headings[1])) > IN_LINE));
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
