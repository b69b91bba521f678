import type { Alignment } from '../alignment.js';
import { elementPose, type Element } from '../elements/element.js';
import { isTransition, sharpestCurvature } from '../elements/shape.js';
import { squareBetween, type Point } from '../plane.js';

/** Where each of a row of points lies. Both are NaN for a point that is not beside the track. */
export interface Locations {
  distance: Float64Array;
  /** Positive to the left. */
  offset: Float64Array;
}

/** A piece of track, as its osculating circle at the middle and the rate at which the curvature leaves that. */
interface Cell {
  east: number;
  north: number;
  cos: number;
  sin: number;
  curvature: number;
  rate: number;
  middle: number;
  half: number;
}

/** With cells this short, in metres, and this many at least, a transition's offsets are right to 0.02 mm. */
const [TRANSITION_CELL, LEAST_CELLS] = [4, 16];

/** In radians. An arc's cells are exact, and only have to stay well short of a half circle. */
const ARC_CELL = 0.5;

/** A point this far, in metres, from both the track and the point before it may belong to another part of the track. */
const JUMP = 20;

/** A point may lie this far beyond an end, in metres: a track that is recovered from a survey ends abeam of one. */
const OVERHANG = 0.001;

function cellsOf(element: Element): Cell[] {
  const { length } = element;
  const count = isTransition(element)
    ? Math.max(LEAST_CELLS, Math.ceil(length / TRANSITION_CELL))
    : Math.max(1, Math.ceil((sharpestCurvature(element) * length) / ARC_CELL));
  const half = length / count / 2;
  const poses = Array.from({ length: count }, (_, i) => elementPose(element, (2 * i + 1) * half));
  return poses.map(({ point, heading, curvature }, i) => {
    const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, count - 1)];
    const rate = (poses[after].curvature - poses[before].curvature) / (2 * half * (after - before) || 1);
    const middle = element.distance + (2 * i + 1) * half;
    return {
      east: point[0],
      north: point[1],
      cos: Math.cos(heading),
      sin: Math.sin(heading),
      curvature,
      rate,
      middle,
      half,
    };
  });
}

/** Slides along a track from one point to the next, which is many times faster than searching for each. */
class Ruler {
  distance = 0;
  offset = 0;
  #index = 0;
  readonly #cells: Cell[];

  constructor({ elements }: Alignment) {
    this.#cells = elements.flatMap(cellsOf);
  }

  moveTo(distance: number): void {
    let [low, high] = [0, this.#cells.length - 1];
    while (low < high) {
      const index = (low + high) >> 1;
      if (this.#cells[index].middle + this.#cells[index].half < distance) low = index + 1;
      else high = index;
    }
    this.#index = low;
  }

  measure(point: Point): void {
    for (let moved = 0; ;) {
      const { east, north, cos, sin, curvature, rate, middle, half } = this.#cells[this.#index];
      const x = (point[0] - east) * cos + (point[1] - north) * sin;
      const y = (point[1] - north) * cos - (point[0] - east) * sin;
      const u = curvature * x;
      const v = 1 - curvature * y;
      const along = curvature === 0 ? x : Math.atan2(u, v) / curvature;
      const step = along > half ? 1 : along < -half ? -1 : 0;
      if (step === 0 || step === -moved || !this.#cells[this.#index + step]) {
        const within = Math.min(Math.max(along, -half), half);
        const turn = (rate * within * within) / 2;
        this.offset = (2 * y - curvature * (x * x + y * y)) / (1 + Math.sqrt(u * u + v * v)) - (turn * within) / 3;
        this.distance = middle + along + this.offset * turn;
        return;
      }
      this.#index += moved = step;
    }
  }
}

/** Locates points that mostly follow each other along a track. Every point gets a place, however far off it is. */
export function locateAll(alignment: Alignment, points: readonly Point[]): Locations {
  const [distance, offset] = [new Float64Array(points.length), new Float64Array(points.length)];
  const ruler = new Ruler(alignment);
  for (let i = 0; i < points.length; i++) {
    ruler.measure(points[i]);
    if (Math.abs(ruler.offset) > JUMP && (i === 0 || squareBetween(points[i - 1], points[i]) > JUMP ** 2)) {
      ruler.moveTo(alignment.locate(points[i]).distance);
      ruler.measure(points[i]);
    }
    distance[i] = ruler.distance;
    offset[i] = ruler.offset;
  }
  return { distance, offset };
}

/** As `locateAll`, but only for the points that lie abeam of the track and within `reach` of it. */
export function locateBeside(alignment: Alignment, points: readonly Point[], reach: number): Locations {
  const [distance, offset] = [0, 1].map(() => new Float64Array(points.length).fill(NaN));
  const ruler = new Ruler(alignment);
  const isBeside = (point: Point): boolean => {
    ruler.measure(point);
    return (
      Math.abs(ruler.offset) <= reach && ruler.distance >= -OVERHANG && ruler.distance <= alignment.length + OVERHANG
    );
  };
  // A search that fails clears a circle, in which no point needs another.
  let [centre, cleared] = [points[0], 0];
  for (let i = 0; i < points.length; i++) {
    const point = points[i];
    if (squareBetween(centre, point) < cleared) continue;
    if (i === 0 || Number.isNaN(offset[i - 1]) || squareBetween(points[i - 1], point) > JUMP ** 2 || !isBeside(point)) {
      const nearest = alignment.locate(point);
      [centre, cleared] = [point, Math.max(Math.abs(nearest.offset) - reach, 0) ** 2];
      ruler.moveTo(nearest.distance);
      if (cleared > 0 || !isBeside(point)) continue;
    }
    distance[i] = Math.min(Math.max(ruler.distance, 0), alignment.length);
    offset[i] = ruler.offset;
  }
  return { distance, offset };
}
