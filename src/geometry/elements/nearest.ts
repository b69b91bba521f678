import { toLocal, type Point } from '../plane.js';
import { courseOf } from './course.js';
import { startFrame, type Element } from './element.js';
import type { Pieces } from './pieces.js';

/** A place along a track, and how far to its left something lies. */
export interface Location {
  distance: number;
  offset: number;
}

/** In metres: the along-track miss at which a foot counts as found. */
const FOOT_TOLERANCE = 1e-10;

/** Finds the nearest place on one element. */
export class ElementSearch {
  readonly #pieces: Pieces;
  /** The x, y, cosine and sine at each edge of the pieces. A piece turns so little that it holds one foot at most. */
  readonly #edges: Float64Array;

  constructor(private readonly element: Element) {
    const pieces = (this.#pieces = courseOf(element).pieces);
    this.#edges = new Float64Array(4 * (pieces.count + 1));
    for (let i = 0; i <= pieces.count; i++) {
      const { point, heading } = pieces.poseAt((i / pieces.count) * element.length);
      this.#edges.set([...point, Math.cos(heading), Math.sin(heading)], 4 * i);
    }
  }

  #aheadOf(edge: number, x: number, y: number): number {
    const edges = this.#edges;
    const i = 4 * edge;
    return (x - edges[i]) * edges[i + 2] + (y - edges[i + 1]) * edges[i + 3];
  }

  #atEdge(edge: number, x: number, y: number): Location {
    const edges = this.#edges;
    const dx = x - edges[4 * edge];
    const dy = y - edges[4 * edge + 1];
    const side = dy * edges[4 * edge + 2] - dx * edges[4 * edge + 3] < 0 ? -1 : 1;
    return { distance: (edge / this.#pieces.count) * this.element.length, offset: side * Math.sqrt(dx * dx + dy * dy) };
  }

  /** Newton's method on the along-track miss, falling back on bisection. The target lies abeam of the piece. */
  #footOn(piece: number, share: number, x: number, y: number): Location {
    const { length } = this.element;
    let low = (piece / this.#pieces.count) * length;
    let high = ((piece + 1) / this.#pieces.count) * length;
    let distance = Math.min(low + share * (high - low), high);
    for (let step = 0; ; step++) {
      const { point, heading, curvature } = this.#pieces.poseAt(distance);
      const cos = Math.cos(heading);
      const sin = Math.sin(heading);
      const ahead = (x - point[0]) * cos + (y - point[1]) * sin;
      const offset = (y - point[1]) * cos - (x - point[0]) * sin;
      if (Math.abs(ahead) < FOOT_TOLERANCE || step === 60) return { distance, offset };
      if (ahead > 0) low = distance;
      else high = distance;
      const next = distance + ahead / (1 - curvature * offset);
      distance = next > low && next < high ? next : (low + high) / 2;
    }
  }

  /** Its distance is from the start of the track. */
  nearestTo(point: Point): Location {
    const target = toLocal(startFrame(this.element), point);
    const x = target[0];
    const y = target[1];
    const { count } = this.#pieces;
    let before = x;
    let best = before > 0 ? undefined : this.#atEdge(0, x, y);
    for (let piece = 0; piece < count; piece++) {
      const after = this.#aheadOf(piece + 1, x, y);
      if (before > 0 && after <= 0) best = nearer(best, this.#footOn(piece, before / (before - after), x, y));
      before = after;
    }
    if (before > 0) best = nearer(best, this.#atEdge(count, x, y));
    return { distance: this.element.distance + best!.distance, offset: best!.offset };
  }
}

export function nearer(best: Location | undefined, other: Location): Location {
  return best && Math.abs(best.offset) <= Math.abs(other.offset) ? best : other;
}
