import type { Alignment } from '../alignment.js';
import type { Point } from '../plane.js';
import type { Omitted, Reason } from './messages.js';
import { NEVER_STRAY, STRAY_SIGMAS, type Station } from './points/stations.js';
import { robustSigma } from '../numerics/statistics.js';

/** A stretch that was fitted on its own. It starts at the point with index `first`, and ends at that with `last`. */
export interface RecoveredSection {
  alignment: Alignment;
  first: number;
  last: number;
  /** Of the offsets of its points that were not left out, in metres. */
  rms: number;
}

/** The points with indexes `first` to `last` were left out. They lie between sections, or within one that bridges them. */
export interface UnexplainedStretch {
  first: number;
  last: number;
  reason: Reason;
}

/** How many points some stretches hold. */
export function pointCount(stretches: readonly UnexplainedStretch[]): number {
  return stretches.reduce((sum, { first, last }) => sum + last - first + 1, 0);
}

export interface Recovery {
  /** That of the longest section. */
  alignment: Alignment;
  sections: RecoveredSection[];
  unexplained: UnexplainedStretch[];
  /** Over all sections. */
  rms: number;
  /**
   * Present if the points were not in their order along the track: their indexes in that order. A section then holds
   * the points that stand from its `first` to its `last` in this list.
   */
  order?: number[];
}

export interface FittedLine {
  stations: readonly Station[];
  alignment: Alignment;
}

/** More bad points in a row than this are a stretch, not outliers. */
const MOST_OUTLIERS = 5;

/** What is known of the points while the lines are gone through. Those from `end` on belong to later lines. */
interface Ledger {
  isLeftOut: Uint8Array;
  reasons: ReadonlyMap<number, Reason>;
  end: number;
}

/** Finds the points that a line explains, whether or not it was fitted to them, and enters them in the ledger. */
function sectionOf(
  points: ArrayLike<Point>,
  { stations, alignment }: FittedLine,
  { isLeftOut, reasons, end }: Ledger,
  tolerance = NEVER_STRAY,
): RecoveredSection & { count: number } {
  const offsetOf = (i: number): number => (reasons.has(i) ? Infinity : Math.abs(alignment.locate(points[i]).offset));
  // One point a station, so that a long stop does not set the scale.
  const sigma = robustSigma(stations.map(({ members }) => offsetOf(members[members.length >> 1])));
  const limit = Math.max(tolerance, STRAY_SIGMAS * sigma);
  let first = stations[0].members[0];
  let last = stations[stations.length - 1].members.at(-1)!;
  while (first > 0 && isLeftOut[first - 1] && offsetOf(first - 1) <= limit) first--;
  while (last + 1 < end && offsetOf(last + 1) <= limit) last++;

  const offsets = new Float64Array(last - first + 1).map((_, i) => offsetOf(first + i));
  const isFitted = new Uint8Array(offsets.length);
  for (const { members } of stations) for (const i of members) isFitted[i - first] = 1;
  const isOff = isLeftOut.subarray(first, last + 1).fill(0);
  for (let i = 0, lastOff = -Infinity; i < offsets.length; i++) {
    if (offsets[i] <= limit) continue;
    // Amid bad points, a few that were not fitted lie on the line only by chance.
    const isAmid = i - lastOff <= MOST_OUTLIERS && !isFitted.subarray(lastOff + 1, i).includes(1);
    isOff.fill(1, isAmid ? lastOff : i, i + 1);
    lastOff = i;
  }
  const kept = offsets.filter((_, i) => !isOff[i]);
  const rms = Math.sqrt(kept.reduce((sum, offset) => sum + offset ** 2, 0) / kept.length);
  return { alignment, first, last, rms, count: kept.length };
}

/** The rows of points that were left out, each with the reason that holds for most of it. Omitted points keep theirs. */
function stretchesOf(
  isLeftOut: Uint8Array,
  reasons: ReadonlyMap<number, Reason>,
  omitted: Omitted,
): UnexplainedStretch[] {
  const stretches: UnexplainedStretch[] = [];
  for (let first = isLeftOut.indexOf(1), end = first; first >= 0; first = end = isLeftOut.indexOf(1, end)) {
    const votes = { outliers: 0, scatter: 0, misfit: 0, displaced: 0, 'poor-fix': 0, beside: 0 };
    for (; isLeftOut[end] && omitted.get(end) === omitted.get(first); end++) votes[reasons.get(end) ?? 'scatter']++;
    const most = (Object.keys(votes) as Reason[]).reduce((a, b) => (votes[b] > votes[a] ? b : a));
    stretches.push({
      first,
      last: end - 1,
      reason: most === 'scatter' && end - first <= MOST_OUTLIERS ? 'outliers' : most,
    });
  }
  return stretches;
}

/** Says of every point whether it was explained, and by which line. */
export function accountFor(
  points: ArrayLike<Point>,
  lines: readonly FittedLine[],
  rejected: ReadonlyMap<Station, Reason>,
  omitted: Omitted,
  tolerance?: number,
): Recovery {
  const isLeftOut = new Uint8Array(points.length).fill(1);
  const reasons = new Map(omitted);
  for (const [{ members }, reason] of rejected) for (const i of members) reasons.set(i, reason);
  const counted = lines.map((line, i) => {
    const end = lines[i + 1]?.stations[0].members[0] ?? points.length;
    return sectionOf(points, line, { isLeftOut, reasons, end }, tolerance);
  });

  const unexplained = stretchesOf(isLeftOut, reasons, omitted);
  const squares = counted.reduce((sum, { rms, count }) => sum + count * rms ** 2, 0);
  return {
    alignment: counted.reduce((a, b) => (b.alignment.length > a.alignment.length ? b : a)).alignment,
    sections: counted.map(({ alignment, first, last, rms }) => ({
      alignment,
      first,
      last,
      rms,
    })),
    unexplained,
    rms: Math.sqrt(squares / counted.reduce((sum, { count }) => sum + count, 0)),
  };
}
