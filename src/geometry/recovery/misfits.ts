import type { MeasuredChain } from './chain/chain-fit.js';
import { endOf, type Level } from './level.js';
import { LEAST_JITTER, type Sample } from './noise.js';
import type { Station } from './points/stations.js';
import { stationAt } from './points/trace.js';
import { clamp, median } from '../numerics/statistics.js';

/** A station goes with its neighbours if a third of those this near to it are too far off. */
const NEIGHBOURS = 4;

/** Curvature that turns back more often than this in quick succession follows a faulty survey. */
const MOST_WRIGGLES = 3;

/** Quick is a quarter of the distance that is usual on the line, but within these limits, in metres. */
const [SHORTEST_WRIGGLE, LONGEST_WRIGGLE] = [20, 60];

/** A reverse curve shorter than this, in metres, is a step in the survey: the shortest crossover is longer. */
const JOG_LENGTH = 25;

/** A hook is an end arc this much sharper than the next level, in 1/m, so many steps long, that ends on so few points. */
const [HOOK_CURVATURE, HOOK_STEPS, HOOK_POINTS] = [1 / 1000, 3, 2];

/** A step this many times the usual, both in metres and in points, is a hole where the points were too scattered. */
const HOLE_STEPS = 2.5;

/** Holes count as a bad stretch from this many steps. Outliers alone make shorter ones. */
const WIDE_HOLE_STEPS = 12;

/** Less than this many metres between two bad stretches are no better than they. */
const SHORTEST_RESPITE = 100;

type Span = [from: number, to: number];

/** Where arcs swing to and fro much faster than on the rest of the line. */
function wrigglesOf(levels: readonly Level[]): Span[] {
  const middleOf = (level: Level): number => level.start + level.length / 2;
  const peaks = levels.filter(({ curvature }, i) => {
    const [before, after] = [levels[i - 1], levels[i + 1]].map((level) => level?.curvature ?? curvature);
    return (curvature - before) * (curvature - after) >= 0;
  });
  const pitches = peaks.slice(1).map((peak, i) => middleOf(peak) - middleOf(peaks[i]));
  // Weighted by length, so that the wriggles do not set the measure.
  const usual = pitches.reduce((sum, pitch) => sum + pitch ** 2, 0) / pitches.reduce((sum, pitch) => sum + pitch, 0);
  const quick = clamp(usual / 4, SHORTEST_WRIGGLE, LONGEST_WRIGGLE);
  const spans: Span[] = [];
  for (let first = 0, last = 0; first < peaks.length; first = ++last) {
    while (pitches[last] < quick) last++;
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

/** The end stations that a short, sharp arc was made for, though they have too few points to tell from an outlier. */
function hooksOf({ stations, trace, shares }: Sample, levels: readonly Level[]): number[] {
  if (levels.length < 2) return [];
  const last = stations.length - 1;
  const isHook = (station: number, [end, next]: readonly Level[], reach: number): boolean =>
    stations[station].members.length <= HOOK_POINTS &&
    reach < Math.min(JOG_LENGTH, HOOK_STEPS * median(shares)) &&
    Math.abs(end.curvature) > Math.abs(next.curvature) + HOOK_CURVATURE;
  const tail = levels.slice(-2).reverse();
  return [
    ...(isHook(0, levels, levels[1].start) ? [0] : []),
    ...(isHook(last, tail, trace.distance[last] - endOf(tail[1])) ? [last] : []),
  ];
}

/** The bad stations, and those in short respites between bad stretches. */
function withRespites({ stations, trace }: Sample, isBad: readonly boolean[]): Station[] {
  const { distance } = trace;
  const steps = stations.slice(1).map((_, i) => distance[i + 1] - distance[i]);
  const strides = stations.slice(1).map(({ members }, i) => members[0] - stations[i].members[0]);
  const [usualStep, usualStride] = [steps, strides].map(median);
  const isLeftOut = [...isBad];
  let [holesFrom, lastHole, lastBad] = [0, -Infinity, -1];
  steps.forEach((step, i) => {
    const isHole = step > HOLE_STEPS * usualStep && strides[i] > HOLE_STEPS * usualStride;
    if (isHole && i - lastHole > 2) holesFrom = i;
    if (isHole) lastHole = i;
    const isWide = isHole && distance[i + 1] - distance[holesFrom] > WIDE_HOLE_STEPS * usualStep;
    if (!isWide && !(isBad[i] && isBad[i + 1])) return;
    const first = isWide ? holesFrom : i;
    const isNear = lastBad >= 0 && distance[first] - distance[lastBad] < SHORTEST_RESPITE;
    isLeftOut.fill(true, isNear ? Math.min(lastBad, first + 1) : first + 1, i + 1);
    lastBad = i + 1;
  });
  return stations.filter((_, i) => isLeftOut[i]);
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
  for (const station of hooksOf(sample, levels)) isBad[station] = true;
  return withRespites(sample, isBad);
}
