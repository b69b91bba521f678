import { median } from '../statistics.js';
import { apart, STRAY_SIGMAS, type Station } from './stations.js';
import { unroll } from './trace.js';

/** Fewer stations than this in a smooth row may be chance. */
export const FEWEST_STATIONS = 5;

/** No track is sharper, in 1/m, not even a tram's. */
const SHARPEST = 1 / 10;

/** A change of curvature, in 1/m, that may come anywhere without warning: a turnout's. */
const ABRUPT_CHANGE = 1 / 150;

/** The most that the line may turn at one station, in radians. */
const LARGEST_BEND = 1.2;

/** Bad points are bridged over this many metres or ten usual steps; beyond, the line would be a guess. */
const LONGEST_BRIDGE = 200;

/** So is a gap without points over this many metres and twenty usual steps. */
const LONGEST_GAP = 1000;

/** How many runs in a row may be displaced, and still be bridged. */
const MOST_SKIPPED = 8;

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
  return Math.abs(after - before) <= ABRUPT_CHANGE + STRAY_SIGMAS * sigma * Math.sqrt(variance);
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

/** Joins a run on to a line, if need be without the stations next to the joint, which may be half astray. */
function join(line: Station[], run: readonly Station[], sigma: number): boolean {
  for (const [cut, skip] of [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ]) {
    const joint = [...line.slice(-3 - cut, line.length - cut), ...run.slice(skip, skip + 3)];
    if ([0, 1, 2].every((i) => isSmooth(joint.slice(i, i + 4), sigma))) {
      line.length -= cut;
      for (let i = skip; i < run.length; i++) line.push(run[i]);
      return true;
    }
  }
  return false;
}

/** Splits stations into lines that a track could follow, and leaves out those that belong to none. */
export function findLines(stations: readonly Station[], sigma: number): Station[][] {
  const step = median(stations.slice(1).map((station, i) => apart(stations[i], station)));
  const bridge = Math.max(LONGEST_BRIDGE, 10 * step);
  const order = new Map(stations.map((station, i) => [station, i]));
  const canBridge = (from: Station, to: Station): boolean =>
    apart(from, to) <= (order.get(to)! - order.get(from)! > 3 ? bridge : Math.max(LONGEST_GAP, 20 * step));

  const lines: Station[][] = [];
  for (const run of smoothRuns(stations, sigma)) {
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
  return lines;
}
