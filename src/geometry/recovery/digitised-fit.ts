import type { Alignment } from '../alignment.js';
import { evidenceOf } from '../digitised/evidence.js';
import { fitPolygon } from '../digitised/fit.js';
import { layOut } from '../digitised/layout.js';
import { smoothRuns, tellingVertices } from '../digitised/vertices.js';
import { AlignmentError, resultOrError } from '../language/error.js';
import type { Point } from '../plane.js';
import { rootMeanSquare } from '../surveys/robust.js';
import type { RecoveredSection, Recovery } from './account.js';
import { alignmentWithPlainEnds } from './ends.js';
import type { Progress } from './line-fit.js';
import { recoveryError, type Omitted } from './messages.js';
import { STRAY_SIGMAS } from './points/stations.js';
import { keptIndexes } from './points/survey.js';
import { stretchesFrom } from './sorting.js';

/** A tolerance is taken for this many standard deviations. */
const TOLERANCE_SIGMAS = 2.5;

/** A vertex that is nearer to the track than this, in metres, is never called an outlier unless a tolerance asks for it. */
const NEVER_STRAY = 3;

/** A segment may stray from the track by this many times the line's usual versine. */
const MOST_VERSINES = 3;

/** A run is not believed if the track misses more than this share of its vertices. */
const MOST_MISSED = 0.25;

/** A run that fails is tried again in halves, down to this many vertices. */
const FEWEST_HALVED = 12;

interface FittedRun {
  first: number;
  last: number;
  alignment: Alignment;
  /** How far off a vertex may lie, in metres. */
  limit: number;
  /** How much further off a point may lie that was interpolated on a segment. */
  stray: number;
}

/** The track along a run of vertices or, if none follows it whole, those along its halves. */
function fitRun(
  points: ArrayLike<Point>,
  run: readonly number[],
  tolerance: number | undefined,
  report: Progress,
): FittedRun[] {
  const vertices = run.map((i) => points[i]);
  const [first, last] = [run[0], run[run.length - 1]];
  const { evidence, polygon } = fitPolygon(evidenceOf(vertices), tolerance && tolerance / TOLERANCE_SIGMAS, report);
  const { start, shapes } = layOut(evidence, polygon);
  const alignment = resultOrError(() => alignmentWithPlainEnds(start, shapes, 2 * evidence.sigma));
  const limit = Math.max(STRAY_SIGMAS * evidence.sigma, tolerance ?? NEVER_STRAY);
  if (!(alignment instanceof AlignmentError)) {
    const missed = vertices.filter((vertex) => !(Math.abs(alignment.locate(vertex).offset) <= limit));
    if (missed.length <= MOST_MISSED * run.length)
      return [{ first, last, alignment, limit, stray: MOST_VERSINES * evidence.versine }];
  }
  if (run.length < FEWEST_HALVED) return [];
  const halves = [run.slice(0, (run.length >> 1) + 1), run.slice(run.length >> 1)];
  return halves.flatMap((half) => fitRun(points, half, tolerance, report));
}

/** Fits a railway to the vertices of a line that was drawn by hand, but for those that are omitted. */
export function fitDigitised(
  points: ArrayLike<Point>,
  omitted: Omitted,
  tolerance: number | undefined,
  report: Progress,
): Recovery {
  const kept = keptIndexes(points, omitted);
  const vertices = tellingVertices(points, kept);
  if (vertices.length < 2) throw recoveryError('too-few-to-recover', { least: 2, count: vertices.length });
  const runs = smoothRuns(points, vertices).flatMap((run) => {
    const [first, last] = [run[0], run[run.length - 1]];
    return fitRun(points, run, tolerance, (share) => report((first + share * (last - first)) / points.length));
  });
  if (runs.length === 0) throw recoveryError('nothing-recovered', { tolerance: tolerance ?? NEVER_STRAY });

  const telling = new Set(vertices);
  const reasons = new Map([...kept.map((i) => [i, 'misfit'] as const), ...omitted]);
  const explained = runs.map(({ first, last, alignment, limit, stray }) => {
    const offsets: number[] = [];
    for (let i = first; i <= last; i++) {
      if (omitted.has(i)) continue;
      const { offset } = alignment.locate(points[i]);
      if (Math.abs(offset) > limit + (telling.has(i) ? 0 : stray)) reasons.set(i, 'outliers');
      else reasons.delete(i);
      if (!reasons.has(i)) offsets.push(offset);
    }
    return offsets;
  });
  const sections = runs.map(({ alignment, first, last }, i): RecoveredSection => ({
    alignment,
    first,
    last,
    rms: rootMeanSquare(explained[i]),
  }));
  return {
    alignment: sections.reduce((a, b) => (b.alignment.length > a.alignment.length ? b : a)).alignment,
    sections,
    unexplained: stretchesFrom(reasons),
    rms: rootMeanSquare(explained.flat()),
  };
}
