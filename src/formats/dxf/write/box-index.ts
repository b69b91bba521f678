import { overlaps, type Box } from '../../../geometry/boxes.js';
import { boundsOf } from './boxes.js';

/** A growing set of boxes, filed by the cells of a square grid. */
export class BoxIndex {
  readonly #cells = new Map<number, Box[]>();

  constructor(private readonly cellSize: number) {}

  /** Two cells far apart may share a key, which costs a few more tests and changes no answer. */
  #keysOf(box: Box): number[] {
    const [min, max] = boundsOf(box);
    const keys: number[] = [];
    for (let x = Math.floor(min[0] / this.cellSize); x * this.cellSize <= max[0]; x++) {
      for (let y = Math.floor(min[1] / this.cellSize); y * this.cellSize <= max[1]; y++) keys.push((x << 15) ^ y);
    }
    return keys;
  }

  add(box: Box): void {
    for (const key of this.#keysOf(box)) {
      if (!this.#cells.get(key)?.push(box)) this.#cells.set(key, [box]);
    }
  }

  touches(box: Box): boolean {
    return this.#keysOf(box).some((key) => this.#cells.get(key)?.some((other) => overlaps(box, other)));
  }
}
