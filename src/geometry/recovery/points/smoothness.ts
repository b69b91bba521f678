import { wrapAngle } from '../../plane.js';
import { apart, STRAY_SIGMAS, type Station } from './stations.js';
import { unroll } from './trace.js';

/** No track is sharper, in 1/m, not even a tram's. */
const SHARPEST = 1 / 10;

/** A change of curvature, in 1/m, that may come anywhere without warning: a turnout's. Sharp curves allow more. */
const ABRUPT_CHANGE = 1 / 150;

/** The most that the line may turn at one station, in radians. */
const LARGEST_BEND = 1.2;

/** Steps that differ in heading by less than this, in radians, may belong to one straight. */
const IN_LINE = 0.1;

/** A reverse curve that is hidden in a short stretch turns by less than this, in radians. */
const ASIDE = 0.4;

/** Whether a track could pass through four stations, given the error of one point. */
export function isSmooth(four: readonly Station[], sigma: number): boolean {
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

/** Whether a track could lead from the end of one row of stations to the start of another. */
export function leadsOn(before: readonly Station[], after: readonly Station[], sigma: number): boolean {
  const joint = [...before.slice(-3), ...after.slice(0, 3)];
  return [0, 1, 2].every((i) => isSmooth(joint.slice(i, i + 4), sigma));
}

function bendAt(a: Station, b: Station, c: Station): number {
  return wrapAngle(Math.atan2(c.y - b.y, c.x - b.x) - Math.atan2(b.y - a.y, b.x - a.x));
}

/** Whether three stations may lie on one straight. */
export function isInLine(a: Station, b: Station, c: Station): boolean {
  return Math.abs(bendAt(a, b, c)) <= IN_LINE;
}

/** Whether the way from one row of stations to the next turns sharply out of the first, and sharply back into the second. */
export function stepsAside(before: readonly Station[], after: readonly Station[]): boolean {
  const [a, b] = before.slice(-2);
  const [out, back] = [bendAt(a, b, after[0]), bendAt(b, after[0], after[1])];
  return out * back < 0 && Math.min(Math.abs(out), Math.abs(back)) > ASIDE;
}

/** Whether the last of three stations lies far out and to one side. A long step alone makes any bend look smooth. */
export function isLeap(a: Station, b: Station, c: Station): boolean {
  return apart(b, c) > 4 * apart(a, b) && !isInLine(a, b, c);
}
