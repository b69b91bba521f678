import { LARGEST_VALUE } from '../../language/checks.js';
import type { Point } from '../../plane.js';
import { recoveryError, type Omitted } from '../messages.js';
import { LEAST_JITTER } from '../noise.js';
import { clamp } from '../../numerics/statistics.js';
import { jitterOf } from './jitter.js';
import { FEWEST_STATIONS } from './runs.js';
import {
  gatherStations,
  withoutRepeats,
  withoutSpikes,
  withoutStrays,
  withSharpness,
  type Place,
  type Station,
} from './stations.js';

/** The usual length of a station, in metres: well under that of any element. */
const SPAN = 4;

/** Stations lie this many standard deviations apart, so that noise cannot change their order. */
const SPAN_SIGMAS = 15;

/** Points that jitter by more, in metres, are out of order rather than noisy. */
const LARGEST_JITTER = 3;

/** With fewer stations than this, a survey gets shorter ones. */
const ENOUGH_STATIONS = 20;

export function checkPoints(points: ArrayLike<Point>, least: number): void {
  const count = points?.length ?? 0;
  if (count < least) throw recoveryError('too-few-to-recover', { least, count });
  const isCoordinate = (value: number): boolean => Number.isFinite(value) && Math.abs(value) <= LARGEST_VALUE;
  for (let i = 0; i < points.length; i++) {
    if (!isCoordinate(points[i]?.[0]) || !isCoordinate(points[i][1])) {
      throw recoveryError('point-not-finite', { point: i + 1 });
    }
  }
}

/** The indexes of the points that are not omitted. */
export function keptIndexes(points: ArrayLike<Point>, omitted?: Omitted): number[] {
  const all = Array.from(points, (_, i) => i);
  return omitted?.size ? all.filter((i) => !omitted.has(i)) : all;
}

/** Whether stations turn back more often than not, as they do two times in three when shuffled. */
export function isShuffled(stations: readonly Place[]): boolean {
  const turnsBack = (c: Place, i: number): boolean => {
    const [a, b] = [stations[i], stations[i + 1]];
    return (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y) < 0;
  };
  return stations.slice(2).filter(turnsBack).length > stations.length / 2;
}

/** Gathers points into stations, as long as their jitter calls for. */
export function stationsOf(points: ArrayLike<Point>, omitted?: Omitted): { stations: Station[]; jitter: number } {
  const indexes = withoutSpikes(points, withoutRepeats(points, keptIndexes(points, omitted)));
  let span = SPAN;
  let gathered = gatherStations(points, indexes, span);
  if (gathered.length < ENOUGH_STATIONS) gathered = gatherStations(points, indexes, (span /= 4));
  if (gathered.length < FEWEST_STATIONS) {
    throw recoveryError('too-few-to-recover', { least: FEWEST_STATIONS, count: gathered.length });
  }
  for (;;) {
    const stations = withSharpness(withoutStrays(points, gathered));
    const jitter = clamp(jitterOf(stations), LEAST_JITTER, LARGEST_JITTER);
    if (span < SPAN_SIGMAS * jitter) gathered = gatherStations(points, indexes, (span *= 2));
    else gathered = [];
    if (gathered.length >= ENOUGH_STATIONS) continue;
    if (isShuffled(stations)) throw recoveryError('points-unordered');
    return { stations, jitter };
  }
}
