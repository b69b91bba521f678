import type { MeasuredChain } from './chain/chain-fit.js';
import { endOf, type Level } from './level.js';
import { LEAST_JITTER, type Sample } from './noise.js';
import type { Station } from './points/stations.js';
import { stationAt } from './points/trace.js';
import { median } from './statistics.js';

/** A station goes with its neighbours if a third of those this near to it are too far off. */
const NEIGHBOURS = 4;

/** Curvature that turns back more often than this, each time within `WRIGGLE_LENGTH` metres, follows a faulty survey. */
const MOST_WRIGGLES = 3;
const WRIGGLE_LENGTH = 60;

/** A reverse curve shorter than this, in metres, is a step in the survey: the shortest crossover is longer. */
const JOG_LENGTH = 25;

/** Where this many stations in a row were too scattered to join the line, that too is a bad stretch. */
const LOST_STATIONS = 12;

/** Less than this many metres between two bad stretches are no better than they. */
const SHORTEST_RESPITE = 100;

type Span = [from: number, to: number];

/** Where arcs swing to and fro faster than on any running line. */
function wrigglesOf(levels: readonly Level[]): Span[] {
  const middleOf = (level: Level): number => level.start + level.length / 2;
  const peaks = levels.filter(({ curvature }, i) => {
    const [before, after] = [levels[i - 1], levels[i + 1]].map((level) => level?.curvature ?? curvature);
    return (curvature - before) * (curvature - after) >= 0;
  });
  const spans: Span[] = [];
  for (let first = 0, last = 0; first < peaks.length; first = ++last) {
    while (last + 1 < peaks.length && middleOf(peaks[last + 1]) - middleOf(peaks[last]) < WRIGGLE_LENGTH) last++;
    const arcs = peaks.slice(first, last + 1).filter(({ straight }) => !straight).length;
    if (arcs > MOST_WRIGGLES) spans.push([peaks[first].start, endOf(peaks[last])]);
  }
  return spans;
}

function jogsOf(levels: readonly Level[]): Span[] {
  return levels.slice(3).flatMap((after, i): Span[] => {
    const [from, to] = [endOf(levels[i]), after.start];
    return levels[i + 1].curvature * levels[i + 2].curvature < 0 && to - from < JOG_LENGTH ? [[from, to]] : [];
  });
}

/** The bad stations, and those in short respites between bad stretches. */
function withRespites({ stations, trace: { distance }, shares }: Sample, isBad: boolean[]): Station[] {
  const mostLost = LOST_STATIONS * median(stations.map(({ members }) => members.length));
  const followsLoss = (i: number): boolean =>
    i > 0 &&
    stations[i].members[0] - stations[i - 1].members.at(-1)! > mostLost &&
    distance[i] - distance[i - 1] > LOST_STATIONS * median(shares.subarray(Math.max(0, i - 10), i + 10));
  for (let i = 0, last = -1; i < stations.length; i++) {
    if (!followsLoss(i) && !(isBad[i] && (isBad[i - 1] || isBad[i + 1]))) continue;
    if (last >= 0 && distance[i - 1] - distance[last] < SHORTEST_RESPITE) isBad.fill(true, last, i);
    last = i;
  }
  return stations.filter((_, i) => isBad[i]);
}

/** The stations in stretches whose jitter is over a limit. */
export function scatteredOf(sample: Sample, limit: number): Station[] {
  return withRespites(
    sample,
    sample.jitters.map((jitter) => jitter > limit),
  );
}

/** The stations that a chain does not explain: it passes them by more than `limit`, or reaches them by wriggling. */
export function misfitsOf(sample: Sample, { levels, offsets }: MeasuredChain, limit: number): Station[] {
  const isFar = Array.from(offsets, (offset) => !(Math.abs(offset) <= limit));
  const isBad = isFar.map(
    (far, i) => far || isFar.slice(Math.max(0, i - NEIGHBOURS), i + NEIGHBOURS + 1).filter(Boolean).length >= 3,
  );
  for (const [from, to] of [...wrigglesOf(levels), ...jogsOf(levels)]) {
    const [first, end] = [stationAt(sample.trace, from), stationAt(sample.trace, to)];
    // Computed points, such as those of a tramway's design, are believed whatever they show.
    if (offsets.subarray(first, end).some((offset) => Math.abs(offset) > 2 * LEAST_JITTER))
      isBad.fill(true, first, end);
  }
  return withRespites(sample, isBad);
}
