import type { Point } from '../plane.js';
import type { Element } from './element.js';
import { ElementSearch, nearer, type Location } from './nearest.js';

/** A run of elements, all of which lies within `width` of the chord between its ends. */
class Strip {
  readonly #x: number;
  readonly #y: number;
  readonly #east: number;
  readonly #north: number;
  readonly #inverseSquare: number;
  readonly #width: number;
  readonly #halves: [Strip, Strip] | undefined;
  #search: ElementSearch | undefined;

  constructor(
    private readonly elements: readonly Element[],
    private readonly first: number,
    last: number,
  ) {
    const { start, length } = elements[first];
    const { end } = elements[last];
    this.#x = start[0];
    this.#y = start[1];
    this.#east = end[0] - start[0];
    this.#north = end[1] - start[1];
    const square = this.#east ** 2 + this.#north ** 2;
    this.#inverseSquare = square > 0 ? 1 / square : 0;
    if (first === last) {
      // An element lies within the ellipse that has its ends as foci.
      this.#width = Math.sqrt(Math.max(length ** 2 - square, 0)) / 2;
      return;
    }
    const middle = (first + last) >> 1;
    const [before, after] = (this.#halves = [
      new Strip(elements, first, middle),
      new Strip(elements, middle + 1, last),
    ]);
    this.#width = Math.max(
      before.#width + this.#fromChord(elements[middle].end),
      after.#width + this.#fromChord(elements[middle + 1].start),
    );
  }

  #fromChord(point: Point): number {
    const x = point[0] - this.#x;
    const y = point[1] - this.#y;
    const share = Math.min(Math.max((x * this.#east + y * this.#north) * this.#inverseSquare, 0), 1);
    const east = x - share * this.#east;
    const north = y - share * this.#north;
    return Math.sqrt(east * east + north * north);
  }

  /** No point of the run is nearer than this. */
  #leastDistance(point: Point): number {
    return this.#fromChord(point) - this.#width;
  }

  /** The nearest place on the run, or `best` if that is no further. */
  locate(point: Point, best?: Location): Location {
    if (!this.#halves) {
      return nearer(best, (this.#search ??= new ElementSearch(this.elements[this.first])).nearestTo(point));
    }
    const before = this.#halves[0].#leastDistance(point);
    const after = this.#halves[1].#leastDistance(point);
    const likelier = before <= after ? 0 : 1;
    if (best && Math.min(before, after) > Math.abs(best.offset)) return best;
    const found = this.#halves[likelier].locate(point, best);
    return Math.max(before, after) > Math.abs(found.offset) ? found : this.#halves[1 - likelier].locate(point, found);
  }
}

export interface StripTree {
  locate(point: Point): Location;
}

/** Ballard's strip tree: finds the nearest place on a chain in about the logarithm of its elements' number. */
export function stripTreeOf(elements: readonly Element[]): StripTree {
  return new Strip(elements, 0, elements.length - 1);
}
