import type { Point } from '../../plane.js';
import { median, robustSigma } from '../../numerics/statistics.js';

export interface Place {
  x: number;
  y: number;
}

/** The mean of the points on a few metres of track. Stations make the work independent of how dense a survey is. */
export interface Station extends Place {
  /** The indexes of its points. */
  members: number[];
  /** The curvature, without its sign, that most stations just before or just after it share. */
  sharpness?: number;
}

/** How many points either side vote on whether a point is a spike. */
const SPIKE_REACH = 4;

/** Of this many curvatures in a row, an outlier spoils a minority. */
const SHARING = 7;

/** Points this near the line, in metres, are never outliers, however exact the others are. */
export const NEVER_STRAY = 0.03;

/** Normal errors pass this many standard deviations once in two million. */
export const STRAY_SIGMAS = 5;

export function apart(a: Place, b: Place): number {
  return Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
}

function between(a: Point, b: Point): number {
  return Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
}

/** Leaves out points that repeat the one before. */
export function withoutRepeats(points: ArrayLike<Point>, indexes: readonly number[]): number[] {
  return indexes.filter((index, i) => i === 0 || between(points[indexes[i - 1]], points[index]) > 0);
}

/** Leaves out points that lie many steps away from the median of their neighbours. */
export function withoutSpikes(points: ArrayLike<Point>, indexes: readonly number[]): number[] {
  const steps = indexes.map((index, i) => between(points[indexes[Math.max(i - 1, 0)]], points[index]));
  return indexes.filter((index, i) => {
    const reach = Math.min(SPIKE_REACH, i, indexes.length - 1 - i);
    if (reach === 0 || Math.max(steps[i], steps[i + 1]) < 1) return true;
    const around = indexes.slice(i - reach, i + reach + 1);
    const [x, y] = [0, 1].map((axis) => median(around.map((other) => points[other][axis])));
    return between([x, y], points[index]) <= 1 + 2 * reach * median(steps.slice(i - reach + 1, i + reach + 1));
  });
}

function stationOf(points: ArrayLike<Point>, members: number[]): Station {
  const [east, north] = points[members[0]];
  let [x, y] = [0, 0];
  for (const index of members) {
    x += points[index][0] - east;
    y += points[index][1] - north;
  }
  return { x: east + x / members.length, y: north + y / members.length, members };
}

/** Gathers consecutive points into stations about `span` long. A stop, however long, falls into one or two. */
export function gatherStations(points: ArrayLike<Point>, indexes: readonly number[], span: number): Station[] {
  const stations: Station[] = [];
  for (let from = 0, to = 1; from < indexes.length; from = to++) {
    while (to < indexes.length && between(points[indexes[from]], points[indexes[to]]) < span) to++;
    let station = stationOf(points, indexes.slice(from, to));
    if (stations.length > 0 && apart(stations[stations.length - 1], station) < span / 2) {
      const { members } = stations.pop()!;
      for (const index of station.members) members.push(index);
      station = stationOf(points, members);
    }
    stations.push(station);
  }
  return stations;
}

/** The heading and curvature at a station, from the circle through it and its neighbours. */
function circleAt(stations: readonly Station[], i: number): { heading: number; curvature: number } {
  const middle = Math.min(Math.max(i, 1), stations.length - 2);
  const [a, b, c] = [stations[middle - 1], stations[middle], stations[middle + 1]];
  const cross = (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
  const curvature = (2 * cross) / (apart(a, b) * apart(b, c) * apart(a, c)) || 0;
  const [from, to] = i > middle ? [b, c] : [a, b];
  const half = (curvature * apart(from, to)) / 2;
  return { heading: Math.atan2(to.y - from.y, to.x - from.x) + (i < middle ? -half : half), curvature };
}

/** Notes at each station how sharply the line curves around it. */
export function withSharpness(stations: readonly Station[]): Station[] {
  const curvatures = stations.slice(2).map((_, i) => circleAt(stations, i + 1).curvature);
  const shared = (from: number): number => {
    const first = Math.max(0, Math.min(from, curvatures.length - SHARING));
    return Math.abs(median(curvatures.slice(first, first + SHARING)));
  };
  return stations.map((station, i) => ({ ...station, sharpness: Math.max(shared(i - SHARING), shared(i - 1)) }));
}

/** How far each of some points lies to the left of the circle at a station. */
function offsetsAt(points: ArrayLike<Point>, stations: readonly Station[], i: number, members: number[]): number[] {
  const { heading, curvature } = circleAt(stations, i);
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  return members.map((index) => {
    const [east, north] = [points[index][0] - stations[i].x, points[index][1] - stations[i].y];
    return north * cos - east * sin - (curvature * (east * cos + north * sin) ** 2) / 2;
  });
}

/** Takes out of each station the points that stray from the rest. Repeated, since they also tilt their neighbours. A station that loses most of its points goes too. */
export function withoutStrays(points: ArrayLike<Point>, gathered: Station[]): Station[] {
  let stations = gathered;
  for (let round = 0; round < 3; round++) {
    const errors = gathered.map(({ members }, i) => {
      if (members.length < 3) return [];
      const offsets = offsetsAt(points, stations, i, members);
      const middle = median(offsets);
      return offsets.map((offset) => offset - middle);
    });
    // Each station has one vote, so that a long stop does not set the scale. Its median point has no error.
    const sigma = median(errors.filter((list) => list.length > 0).map((list) => robustSigma(list.filter(Boolean))));
    const limit = Math.max(NEVER_STRAY, STRAY_SIGMAS * sigma);
    if (errors.every((list) => list.every((error) => Math.abs(error) <= limit))) return gathered;
    stations = gathered.map(({ members }, i) =>
      stationOf(
        points,
        members.filter((_, j) => Math.abs(errors[i][j] ?? 0) <= limit),
      ),
    );
  }
  return stations.filter(({ members }, i) => 2 * members.length >= gathered[i].members.length);
}

/** The mean of points on an arc lies inside it. This moves each station back out onto the track. */
export function ontoTrack(points: ArrayLike<Point>, stations: readonly Station[]): Station[] {
  return stations.map((station, i) => {
    const { x, y, members } = station;
    if (members.length === 1) return station;
    const { heading } = circleAt(stations, i);
    const shift = offsetsAt(points, stations, i, members).reduce((sum, offset) => sum + offset) / members.length;
    return { ...station, x: x - shift * Math.sin(heading), y: y + shift * Math.cos(heading) };
  });
}
