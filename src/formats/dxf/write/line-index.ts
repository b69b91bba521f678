import Flatbush from 'flatbush';
import { overlaps, type Box } from '../../../geometry/boxes.js';
import { toLocal, toWorld, type Frame, type Point } from '../../../geometry/plane.js';
import { extentOf } from '../../extent.js';
import { boundsOf, segmentBox } from './boxes.js';

/** Finds the lines of a drawing that are in a text's way. */
export class LineIndex {
  readonly #chords: Point[][];
  readonly #index: Flatbush | undefined;

  constructor(polylines: readonly (readonly Point[])[]) {
    this.#chords = polylines.flatMap((points) => points.slice(1).map((to, i) => [points[i], to]));
    if (this.#chords.length === 0) return;
    this.#index = new Flatbush(this.#chords.length);
    for (const chord of this.#chords) {
      const [min, max] = extentOf([chord]);
      this.#index.add(...min, ...max);
    }
    this.#index.finish();
  }

  #near(box: Box): Point[][] {
    const [min, max] = boundsOf(box);
    return this.#index?.search(...min, ...max).map((i) => this.#chords[i]) ?? [];
  }

  touches(box: Box): boolean {
    return this.#near(box).some(([from, to]) => overlaps(box, segmentBox(from, to)));
  }

  /**
   * Where lines cross the perpendicular through a frame, as offsets to its left, up to `reach` either way. A line that
   * ends within `slack` of the perpendicular counts too.
   */
  offsetsAcross(frame: Frame, reach: number, slack: number): number[] {
    const across = { ...segmentBox(toWorld(frame, 0, -reach), toWorld(frame, 0, reach)), halfHeight: slack };
    return this.#near(across).flatMap((chord) => {
      const [from, to] = chord.map((point) => toLocal(frame, point));
      const share = Math.min(Math.max(from[0] / (from[0] - to[0]) || 0, 0), 1);
      const [ahead, left] = [0, 1].map((axis) => from[axis] + share * (to[axis] - from[axis]));
      return Math.abs(ahead) <= slack && Math.abs(left) <= reach ? left : [];
    });
  }
}
