import type { Point } from '../plane.js';
import { accountFor, type FittedLine, type Recovery } from './account.js';
import { alignmentOf, endsOf } from './chain/layout.js';
import { fitLine, mostWanderOf, wanderWithin, type Progress } from './line-fit.js';
import { recoveryError, type Omitted, type Reason } from './messages.js';
import { misfitsOf, scatteredOf } from './misfits.js';
import { sampleOf, WANDER_REACH, type Sample } from './noise.js';
import { cornersOf } from './points/corners.js';
import { withoutLoners } from './points/jitter.js';
import { findLines, isDisplaced } from './points/runs.js';
import { NEVER_STRAY, ontoTrack, STRAY_SIGMAS, type Station } from './points/stations.js';
import { stationsOf } from './points/survey.js';

/** How often a line is fitted again without the stations that it did not explain. After that, they are only named. */
const MOST_REFITS = 4;

/** A line of fewer stations is believed only if it is a good part of the survey: bad stretches have smooth bits too. */
const FEWEST_BELIEVED = 25;

function fitStations(
  points: ArrayLike<Point>,
  omitted: Omitted,
  tolerance: number | undefined,
  report: Progress,
): Recovery {
  const { stations, jitter } = stationsOf(points, omitted);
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
  return accountFor(points, fitted, rejected, omitted, tolerance);
}

/** Fits the points of a survey, which are in their order along one track, but for those that are omitted. */
export function fitSurvey(
  points: ArrayLike<Point>,
  omitted: Omitted,
  tolerance: number | undefined,
  report: Progress,
): Recovery {
  const corners = omitted.size === 0 ? cornersOf(points) : undefined;
  const recovery = fitStations(corners?.map((i) => points[i]) ?? points, omitted, tolerance, report);
  if (corners) {
    for (const stretch of [...recovery.sections, ...recovery.unexplained]) {
      [stretch.first, stretch.last] = [corners[stretch.first], corners[stretch.last]];
    }
  }
  return recovery;
}
