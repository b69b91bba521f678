import { AlignmentError, resultOrError } from '../language/error.js';
import { median } from '../numerics/statistics.js';
import { distanceBetween, type Point } from '../plane.js';
import { pointCount, type Recovery, type UnexplainedStretch } from './account.js';
import type { Omitted, Reason } from './messages.js';
import { orderAlongTrack } from './points/order.js';
import { besideMainRow } from './points/rows.js';
import { keptIndexes } from './points/survey.js';

/** Fits points that are in their order along one track, but for those that are omitted. */
export type Fit = (points: ArrayLike<Point>, omitted: Omitted) => Recovery;

/** A fit that is worse than this RMS, in metres, may run between two rows of points. */
const SUSPECT_RMS = 0.15;

/** One row is taken for the track if it fits this many times better than all the points do. */
const LEAST_GAIN = 4;

/** It must also have this many points for each element, and run along this share of the line. */
const POINTS_PER_ELEMENT = 4;
const LEAST_LENGTH = 0.8;

/** Few points lie between these distances from a row, in metres: at most this share of the row's own. */
const GAP = { from: 0.5, to: 1.1, share: 0.05 };

/** Points that are usually further apart than this, in metres, are too few to show rows. */
const LONGEST_STEP = 35;

/** The runs of consecutive indexes that have one reason. */
export function stretchesFrom(reasons: Omitted): UnexplainedStretch[] {
  const stretches: UnexplainedStretch[] = [];
  for (const [index, reason] of [...reasons].sort(([a], [b]) => a - b)) {
    const open = stretches.at(-1);
    if (open?.last === index - 1 && open.reason === reason) open.last = index;
    else stretches.push({ first: index, last: index, reason });
  }
  return stretches;
}

/** A recovery of some of a list's points, with the indexes of that list. `indexes` says where each point came from. */
export function withIndexesOf(indexes: readonly number[], recovery: Recovery, omitted?: Omitted): Recovery {
  const reasons = new Map<number, Reason>(omitted);
  for (const { first, last, reason } of recovery.unexplained) {
    for (let i = first; i <= last; i++) reasons.set(indexes[i], reason);
  }
  return {
    ...recovery,
    sections: recovery.sections.map((section) => ({
      ...section,
      first: indexes[section.first],
      last: indexes[section.last],
    })),
    unexplained: stretchesFrom(reasons),
  };
}

/** Puts the points in their order along the track, if they are not, and fits them. Indexes stay those of `points`. */
export function fitInOrder(points: ArrayLike<Point>, omitted: Omitted, fit: Fit): Recovery {
  const order = orderAlongTrack(points, keptIndexes(points, omitted));
  if (!order) return fit(points, omitted);
  const recovery = fit(
    order.map((i) => points[i]),
    new Map(),
  );
  return { ...withIndexesOf(order, recovery, omitted), order };
}

/** Whether a row is a track in its own right, and not a few points that happen to fit well. */
function isWholeTrack(row: Recovery, whole: Recovery, count: number): boolean {
  const lengthOf = ({ sections }: Recovery): number =>
    sections.reduce((sum, { alignment }) => sum + alignment.length, 0);
  const elements = row.sections.reduce((sum, { alignment }) => sum + alignment.elements.length, 0);
  const explained = count - pointCount(row.unexplained);
  return explained >= POINTS_PER_ELEMENT * elements && lengthOf(row) >= LEAST_LENGTH * lengthOf(whole);
}

/** Whether there is a gap between a row and the other points. A band cut out of noisy points has none. */
function standsClear(points: ArrayLike<Point>, indexes: readonly number[], { sections }: Recovery): boolean {
  const offsets = indexes.map((i) =>
    Math.min(...sections.map(({ alignment }) => Math.abs(alignment.locate(points[i]).offset))),
  );
  const countWithin = (most: number): number => offsets.filter((offset) => offset < most).length;
  return countWithin(GAP.to) - countWithin(GAP.from) <= GAP.share * countWithin(GAP.from);
}

/** Fits the points. If they turn out to lie in rows side by side, fits the fullest row and leaves out the others. */
export function fitMainRow(points: ArrayLike<Point>, omitted: Omitted, fit: Fit): Recovery {
  const whole = fit(points, omitted);
  if (whole.rms < SUSPECT_RMS) return whole;
  const kept = keptIndexes(points, omitted);
  if (median(kept.slice(1).map((to, i) => distanceBetween(points[kept[i]], points[to]))) > LONGEST_STEP) return whole;
  const fitRowAlong = ({ sections }: Recovery): Recovery | undefined => {
    const beside = sections.flatMap(({ alignment }, i) => {
      const [from, to] = [i > 0 ? sections[i].first : 0, sections[i + 1]?.first ?? points.length];
      return besideMainRow(
        points,
        kept.filter((index) => index >= from && index < to),
        alignment,
      );
    });
    if (beside.length === 0) return undefined;
    const row = resultOrError(() => fit(points, new Map([...omitted, ...beside.map((i) => [i, 'beside'] as const)])));
    return row instanceof AlignmentError ? undefined : row;
  };
  const rough = fitRowAlong(whole);
  if (!rough || LEAST_GAIN * rough.rms > whole.rms) return whole;
  // The first line was drawn aside by the other rows, and may have missed some of the track's own points.
  const row = fitRowAlong(rough) ?? rough;
  return isWholeTrack(row, whole, points.length) && standsClear(points, kept, row) ? row : whole;
}
