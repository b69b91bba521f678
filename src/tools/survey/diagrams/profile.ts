import type { SurveyItem } from '../../../formats/project/project.js';
import { elementIndexAt } from '../../../geometry/alignment.js';
import { FROM_ZERO, type Chainage } from '../../../geometry/chainage/chainage.js';
import { distanceBetween, type Point } from '../../../geometry/plane.js';
import type { Locations } from '../../../geometry/surveys/ruler.js';
import { slewsOf } from '../../../geometry/surveys/slews.js';
import type { SolvedTrack } from '../../tool.js';
import { locateSurvey } from '../beside.js';
import { outlineOf } from './measured.js';

/** A place on a track. `sense` is −1 where the diagram runs against it. */
export interface DesignPlace {
  track: SolvedTrack;
  distance: number;
  sense: number;
}

/** A track or a survey laid out along the diagrams' axis, with what lies beside it. */
export interface Profile {
  survey: SurveyItem | undefined;
  length: number;
  chainage: Chainage;
  /** The survey's points along the axis. This and the next three run side by side, in rising order of this. */
  x: Float64Array;
  index: Uint32Array;
  /** −1 where the survey runs against the axis. */
  sense: Int8Array;
  /** To the left of the design, facing along the axis; NaN where there is none. */
  offset: Float64Array;
  /** Where the design's elements meet. */
  boundaries: number[];
  designAt(x: number): DesignPlace | undefined;
  pointAt(x: number): Point;
  /** Nothing, if the point is further than `reach` away. */
  placeOf(point: Point, reach: number): number | undefined;
}

/** A run has turned back once it is this far, in metres, behind the furthest that it got. */
const TURN_BACK = 5;

/** The index of the first value that is no less than `x`. */
export function firstFrom(values: ArrayLike<number>, x: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For each point, −1 if the survey is going against the track there, else 1. */
function sensesOf(distance: Float64Array): Int8Array {
  const senses = new Int8Array(distance.length).fill(1);
  let [sense, furthest] = [1, -1];
  for (let i = 0; i < distance.length; i++) {
    if (Number.isNaN(distance[i])) continue;
    const gain = furthest < 0 ? 1 : sense * (distance[i] - distance[furthest]);
    if (gain < -TURN_BACK) senses.fill((sense = -sense), furthest, i);
    if (gain > 0 || gain < -TURN_BACK) furthest = i;
    senses[i] = sense;
  }
  return senses;
}

export function alongTrack(track: SolvedTrack, survey: SurveyItem | undefined): Profile {
  const { alignment, chainage } = track;
  const located = survey ? locateSurvey(survey, track) : { distance: new Float64Array(), offset: new Float64Array() };
  const { distance } = located;
  const { index } = slewsOf(located);
  if (distance[index[0]] > distance[index[index.length - 1]]) index.reverse();
  if (index.some((each, i) => distance[each] < distance[index[i - 1]])) index.sort((a, b) => distance[a] - distance[b]);
  const senses = sensesOf(distance);
  const [x, offset, sense] = [
    new Float64Array(index.length),
    new Float64Array(index.length),
    new Int8Array(index.length),
  ];
  index.forEach((each, i) => {
    x[i] = distance[each];
    offset[i] = located.offset[each];
    sense[i] = senses[each];
  });
  const within = (at: number): number => Math.min(Math.max(at, 0), alignment.length);
  return {
    ...{ survey, chainage, x, index, sense, offset },
    length: alignment.length,
    boundaries: alignment.elements.slice(1).map((element) => element.distance),
    designAt: (at) => ({ track, distance: within(at), sense: 1 }),
    pointAt: (at) => alignment.poseAt(within(at)).point,
    placeOf(point, reach) {
      const place = alignment.locate(point);
      return Math.abs(place.offset) <= reach ? place.distance : undefined;
    },
  };
}

/** For each point, the track that is nearest to it, or −1, and its place on that track. */
function nearestTracks(
  survey: SurveyItem,
  tracks: readonly SolvedTrack[],
): Locations & { owner: Int32Array; senses: Int8Array } {
  const { length } = survey.points;
  const [owner, senses] = [new Int32Array(length).fill(-1), new Int8Array(length)];
  const [distance, offset] = [new Float64Array(length), new Float64Array(length).fill(NaN)];
  tracks.forEach((track, which) => {
    const located = locateSurvey(survey, track);
    const own = sensesOf(located.distance);
    for (let i = 0; i < length; i++) {
      if (Number.isNaN(located.offset[i]) || Math.abs(located.offset[i]) >= Math.abs(offset[i])) continue;
      owner[i] = which;
      senses[i] = own[i];
      distance[i] = located.distance[i];
      offset[i] = own[i] * located.offset[i];
    }
  });
  return { owner, senses, distance, offset };
}

function nearestPoint(points: readonly Point[], target: Point): number {
  const stride = Math.ceil(points.length / 2000);
  let best = 0;
  const scan = (from: number, to: number, step: number): void => {
    for (let i = Math.max(from, 0); i < Math.min(to, points.length); i += step) {
      if (distanceBetween(points[i], target) < distanceBetween(points[best], target)) best = i;
    }
  };
  scan(0, points.length, stride);
  scan(best - stride, best + stride, 1);
  return best;
}

export function alongSurvey(survey: SurveyItem, tracks: readonly SolvedTrack[]): Profile {
  const { points } = survey;
  const x = outlineOf(points).distance;
  const { owner, senses, distance, offset } = nearestTracks(survey, tracks);
  /** The points on either side of a place, and how far it is from the first to the second. */
  const between = (at: number): [number, number, number] => {
    const after = Math.min(firstFrom(x, at), x.length - 1);
    const before = Math.max(after - 1, 0);
    return [before, after, Math.min(Math.max((at - x[before]) / (x[after] - x[before] || 1), 0), 1)];
  };
  const boundaries: number[] = [];
  for (let i = 1, was = -1; i < x.length; i++) {
    const elements = owner[i] < 0 ? undefined : tracks[owner[i]].alignment.elements;
    const now = elements ? elementIndexAt(elements, distance[i]) : -1;
    const crossed =
      was >= 0 && owner[i] === owner[i - 1] ? elements!.slice(Math.min(was, now) + 1, Math.max(was, now) + 1) : [];
    for (const joint of crossed) {
      boundaries.push(x[i] - ((x[i] - x[i - 1]) * (distance[i] - joint.distance)) / (distance[i] - distance[i - 1]));
    }
    was = now;
  }
  return {
    ...{ survey, x, offset, boundaries },
    length: Math.max(x[x.length - 1], 1),
    chainage: FROM_ZERO,
    index: new Uint32Array(x.length).map((_, i) => i),
    sense: new Int8Array(x.length).fill(1),
    designAt(at) {
      const [before, after, share] = between(at);
      if (owner[before] < 0 || owner[before] !== owner[after]) return undefined;
      const along = distance[before] + share * (distance[after] - distance[before]);
      return { track: tracks[owner[after]], distance: along, sense: senses[after] };
    },
    pointAt(at) {
      const [before, after, share] = between(at);
      const [from, to] = [points[before], points[after]];
      return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
    },
    placeOf(point, reach) {
      const nearest = nearestPoint(points, point);
      return distanceBetween(points[nearest], point) <= reach ? x[nearest] : undefined;
    },
  };
}
