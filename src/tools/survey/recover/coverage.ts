import { boundingExtent, buffer, containsXY, intersects, type Extent } from 'ol/extent.js';
import type { Alignment } from '../../../geometry/alignment.js';
import { chordCount, samplePoses } from '../../../geometry/elements/polyline.js';
import { distanceBetween, type Point } from '../../../geometry/plane.js';
import { poorFixes } from '../../../geometry/recovery/points/fix-quality.js';
import { thinned } from '../../../geometry/surveys/curve-fit.js';
import type { Line } from './job.js';

/** In metres: half the usual spacing of tracks. A point further off belongs to the next track. */
const ON_TRACK = 2;

/** One vertex of a drawn line may be this far off, in metres, if the next is nearer. */
const STRAY_VERTEX = 4;

/** A track follows a side of a drawn line if its way between the two vertices is at most this many times as long. */
const MOST_DETOUR = 1.1;

/** A side that no track follows all the way is tried in pieces of about this many metres. */
const PIECE_LENGTH = 50;

/** A piece whose offset changes faster than this crosses the track or branches from it. */
const MOST_SLOPE = 0.04;

/** A line or a survey is judged by this many of its points at most, and a side by as many pieces. */
const MOST_SAMPLES = 500;

/** A survey's point is judged by the majority of this many in a row, so that a mast or an outlier makes no gap. */
const POINTS_IN_A_ROW = 5;

interface BoxedTrack {
  alignment: Alignment;
  /** Holds every point that can count as lying on the track. */
  box: Extent;
}

/** Where a point lies against one track. */
interface Foot {
  alignment: Alignment;
  distance: number;
  offset: number;
}

const boxOf = (points: readonly Point[]): Extent => boundingExtent(points as [number, number][]);

function boxed(alignment: Alignment): BoxedTrack {
  const tolerance = 10;
  const poses = alignment.elements.flatMap((element) => samplePoses(element, chordCount(element, tolerance)));
  return { alignment, box: buffer(boxOf(poses.map(({ point }) => point)), tolerance + STRAY_VERTEX) };
}

function feetOf(point: Point, tracks: readonly BoxedTrack[]): Foot[] {
  return tracks
    .filter(({ box }) => containsXY(box, point[0], point[1]))
    .map(({ alignment }) => ({ ...alignment.locate(point), alignment }))
    .filter(({ offset }) => Math.abs(offset) < STRAY_VERTEX);
}

/** Whether one track runs from one point to another, which is `length` away. */
function isFollowed(starts: readonly Foot[], ends: readonly Foot[], length: number, mostSlope = Infinity): boolean {
  return starts.some((start) => {
    const end = ends.find(({ alignment }) => alignment === start.alignment);
    return (
      !!end &&
      Math.abs(start.offset + end.offset) / 2 <= ON_TRACK &&
      Math.abs(end.offset - start.offset) <= mostSlope * length &&
      Math.abs(end.distance - start.distance) <= MOST_DETOUR * length + ON_TRACK
    );
  });
}

function shareOfSide(from: Point, to: Point, tracks: readonly BoxedTrack[]): number {
  const length = distanceBetween(from, to);
  const count = Math.min(Math.ceil(length / PIECE_LENGTH), MOST_SAMPLES);
  const feet = Array.from({ length: count + 1 }, (_, i) =>
    feetOf([from[0] + ((to[0] - from[0]) * i) / count, from[1] + ((to[1] - from[1]) * i) / count], tracks),
  );
  return feet.slice(1).filter((ends, i) => isFollowed(feet[i], ends, length / count, MOST_SLOPE)).length / count;
}

/** The sides of a drawn line cut across its curves, so it is the vertices that must lie on a track. */
function shareOfLine(vertices: readonly Point[], tracks: readonly BoxedTrack[]): number {
  const feet = vertices.map((vertex) => feetOf(vertex, tracks));
  let [covered, total] = [0, 0];
  for (let i = 1; i < vertices.length; i++) {
    const length = distanceBetween(vertices[i - 1], vertices[i]);
    if (!(length > 0)) continue;
    total += length;
    covered +=
      length * (isFollowed(feet[i - 1], feet[i], length) ? 1 : shareOfSide(vertices[i - 1], vertices[i], tracks));
  }
  return total > 0 ? covered / total : 0;
}

/** A survey's points need not be in order, so they are counted and not joined. */
function shareOfSurvey(points: readonly Point[], tracks: readonly BoxedTrack[]): number {
  const isOn = points.map((point) => feetOf(point, tracks).some(({ offset }) => Math.abs(offset) <= ON_TRACK));
  const covered = isOn.filter((_, i) => {
    const row = isOn.slice(Math.max(i - (POINTS_IN_A_ROW >> 1), 0), i + 1 + (POINTS_IN_A_ROW >> 1));
    return 2 * row.filter(Boolean).length > row.length;
  });
  return covered.length / points.length;
}

/** For each line or survey, the share of it that has one of the tracks along it, from 0 to 1. */
export function coveredShares(lines: readonly Line[], alignments: readonly Alignment[]): number[] {
  if (alignments.length === 0) return lines.map(() => 0);
  const tracks = alignments.map(boxed);
  return lines.map(({ points, quality, digitised }) => {
    const isPoor = quality && poorFixes(points, quality);
    const samples = thinned(isPoor ? points.filter((_, i) => !isPoor[i]) : points, MOST_SAMPLES);
    const box = boxOf(samples);
    const near = tracks.filter((track) => intersects(track.box, box));
    if (near.length === 0) return 0;
    return digitised ? shareOfLine(samples, near) : shareOfSurvey(samples, near);
  });
}
