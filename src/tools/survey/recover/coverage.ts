import type { Alignment } from '../../../geometry/alignment.js';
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

/** In metres: the side of the squares by which tracks are looked up. */
const CELL = 100;

/** Where a point lies against one track. */
interface Foot {
  alignment: Alignment;
  distance: number;
  offset: number;
}

const cellOf = (coordinate: number): number => Math.floor(coordinate / CELL);

/** Two squares may share a key, which only adds a track to try. */
const keyOf = (column: number, row: number): number => ((column & 0x7fff) << 15) | (row & 0x7fff);

/** Finds the tracks near a point without trying all of them. */
class TrackGrid {
  readonly #cells = new Map<number, Alignment[]>();

  constructor(alignments: readonly Alignment[]) {
    for (const alignment of alignments) {
      const count = Math.ceil(alignment.length / (CELL / 2));
      for (let i = 0; i <= count; i++) this.#add(alignment, alignment.poseAt((alignment.length * i) / count).point);
    }
  }

  /** Enters a track in the squares round one of its points, halfway to the next point and a stray vertex beyond. */
  #add(alignment: Alignment, [x, y]: Point): void {
    const reach = CELL / 4 + STRAY_VERTEX;
    for (let column = cellOf(x - reach); column <= cellOf(x + reach); column++) {
      for (let row = cellOf(y - reach); row <= cellOf(y + reach); row++) {
        const tracks = this.#cells.get(keyOf(column, row));
        if (!tracks) this.#cells.set(keyOf(column, row), [alignment]);
        else if (tracks.at(-1) !== alignment) tracks.push(alignment);
      }
    }
  }

  /** One for each track that passes within `STRAY_VERTEX` of the point. */
  feetOf(point: Point): Foot[] {
    if (!point.every(Number.isFinite)) return [];
    return (this.#cells.get(keyOf(cellOf(point[0]), cellOf(point[1]))) ?? [])
      .map((alignment) => {
        const { distance, offset } = alignment.locate(point);
        return { alignment, distance, offset };
      })
      .filter(({ offset }) => Math.abs(offset) < STRAY_VERTEX);
  }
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

function shareOfSide(from: Point, to: Point, tracks: TrackGrid): number {
  const length = distanceBetween(from, to);
  const count = Math.min(Math.ceil(length / PIECE_LENGTH), MOST_SAMPLES);
  const feet = Array.from({ length: count + 1 }, (_, i) =>
    tracks.feetOf([from[0] + ((to[0] - from[0]) * i) / count, from[1] + ((to[1] - from[1]) * i) / count]),
  );
  return feet.slice(1).filter((ends, i) => isFollowed(feet[i], ends, length / count, MOST_SLOPE)).length / count;
}

/** The sides of a drawn line cut across its curves, so it is the vertices that must lie on a track. */
function shareOfLine(vertices: readonly Point[], tracks: TrackGrid): number {
  const feet = vertices.map((vertex) => tracks.feetOf(vertex));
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
function shareOfSurvey(points: readonly Point[], tracks: TrackGrid): number {
  const isOn = points.map((point) => tracks.feetOf(point).some(({ offset }) => Math.abs(offset) <= ON_TRACK));
  const covered = isOn.filter((_, i) => {
    const row = isOn.slice(Math.max(i - (POINTS_IN_A_ROW >> 1), 0), i + 1 + (POINTS_IN_A_ROW >> 1));
    return 2 * row.filter(Boolean).length > row.length;
  });
  return covered.length / Math.max(points.length, 1);
}

/** For each line or survey, the share of it that has one of the tracks along it, from 0 to 1. */
export function coveredShares(lines: readonly Line[], alignments: readonly Alignment[]): number[] {
  if (alignments.length === 0) return lines.map(() => 0);
  const tracks = new TrackGrid(alignments);
  return lines.map(({ points, quality, digitised }) => {
    const isPoor = quality && poorFixes(points, quality);
    const samples = thinned(isPoor ? points.filter((_, i) => !isPoor[i]) : points, MOST_SAMPLES);
    return digitised ? shareOfLine(samples, tracks) : shareOfSurvey(samples, tracks);
  });
}
