import { checkArgument, checkPositive } from '../language/checks.js';
import type { Point } from '../plane.js';
import { accountFor, type FittedLine, type Recovery } from './account.js';
import { alignmentOf, endsOf } from './chain/layout.js';
import { fitLine, mostWanderOf, wanderWithin, type Progress } from './line-fit.js';
import { recoveryError, type Reason } from './messages.js';
import { misfitsOf, scatteredOf } from './misfits.js';
import { sampleOf, WANDER_REACH, type Sample } from './noise.js';
import { withoutLoners } from './points/jitter.js';
import { findLines, isDisplaced } from './points/runs.js';
import { NEVER_STRAY, ontoTrack, STRAY_SIGMAS, type Station } from './points/stations.js';
import { cornersOf } from './points/corners.js';
import { checkPoints, stationsOf } from './points/survey.js';

export type { RecoveredSection, Recovery, UnexplainedStretch } from './account.js';

export interface RecoveryOptions {
  /** How far the points may lie from the line, in metres, beyond their own jitter. Without it, the survey decides. */
  tolerance?: number;
  /** Told a fraction that rises to 1. */
  onProgress?(fraction: number): void;
}

/** How often a line is fitted again without the stations that it did not explain. After that, they are only named. */
const MOST_REFITS = 4;

/** A line of fewer stations is believed only if it is a good part of the survey: bad stretches have smooth bits too. */
const FEWEST_BELIEVED = 25;

/** Reports only a fraction that has risen by a hundredth. */
function risingProgress(options: RecoveryOptions): Progress {
  let told = -1;
  return (fraction) => {
    if (fraction >= told + 0.01 || fraction === 1) options.onProgress?.((told = fraction));
  };
}

function recover(points: ArrayLike<Point>, tolerance: number | undefined, report: Progress): Recovery {
  const { stations, jitter } = stationsOf(points);
  const rejected = new Map<Station, Reason>();
  const linesOf = (some: readonly Station[]): Station[][] =>
    findLines(some, jitter).filter(({ length }) => length >= Math.min(FEWEST_BELIEVED, stations.length / 3));
  const without = (sample: Sample, bad: readonly Station[], reason: Reason): Sample[] => {
    if (bad.length === 0) return [sample];
    for (const station of bad) rejected.set(station, reason);
    return linesOf(sample.stations.filter((station) => !rejected.has(station))).map((line) => sampleOf(line, jitter));
  };

  const lines = linesOf(withoutLoners(stations, jitter));
  if (lines.length === 0) throw recoveryError('points-unordered');
  const mostJitter = Math.max(STRAY_SIGMAS * jitter, tolerance ?? NEVER_STRAY);
  const samples = lines.flatMap((line, i) => {
    const sample = sampleOf(ontoTrack(points, withoutLoners(line, jitter)), jitter);
    if (isDisplaced(lines, i, jitter)) return without(sample, sample.stations, 'displaced');
    return without(sample, scatteredOf(sample, mostJitter), 'scatter');
  });

  const mostWander = tolerance === undefined ? mostWanderOf(samples, jitter) : wanderWithin(tolerance);
  const limit = (tolerance ?? STRAY_SIGMAS * Math.sqrt(mostWander / WANDER_REACH)) + STRAY_SIGMAS * jitter;
  const explain = (sample: Sample, refits: number): FittedLine[] => {
    const [first, last] = [sample.stations[0].members[0], sample.stations.at(-1)!.members[0]];
    const [origin, end] = endsOf(points, sample.stations);
    const chain = fitLine(sample, origin, { mostWander, tolerance }, (fraction) =>
      report(0.1 + (0.85 * (first + fraction * (last - first))) / points.length),
    );
    const bad = misfitsOf(sample, chain, limit);
    if (bad.length > 0 && refits < MOST_REFITS) {
      return without(sample, bad, 'misfit').flatMap((part) => explain(part, refits + 1));
    }
    const isHopeless = bad.length > sample.stations.length / 4;
    for (const station of isHopeless ? sample.stations : bad) rejected.set(station, 'misfit');
    return isHopeless ? [] : [{ stations: sample.stations, alignment: alignmentOf(chain, end) }];
  };
  const fitted = samples.flatMap((sample) => explain(sample, 0));
  if (fitted.length === 0) throw recoveryError('nothing-recovered', { tolerance: tolerance ?? limit });
  return accountFor(points, fitted, rejected, tolerance);
}

/** Finds the straights, arcs and clothoids that explain points given in their order along a track. */
export function recoverAlignment(points: ArrayLike<Point>, options: RecoveryOptions = {}): Recovery {
  checkArgument(typeof options === 'object' && !!options, 'options', '{ tolerance: 0.05 }');
  const { tolerance } = options;
  if (tolerance !== undefined) checkPositive(tolerance, 'tolerance');
  checkPoints(points);
  const report = risingProgress(options);
  report(0);
  const corners = cornersOf(points);
  const recovery = recover(corners?.map((i) => points[i]) ?? points, tolerance, report);
  if (corners) {
    for (const stretch of [...recovery.sections, ...recovery.unexplained]) {
      [stretch.first, stretch.last] = [corners[stretch.first], corners[stretch.last]];
    }
  }
  report(1);
  return recovery;
}
