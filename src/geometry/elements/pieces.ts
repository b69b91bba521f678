import { chebyshevNodes, interpolate } from '../numerics/polynomials.js';
import { sharpestCurvature, type ElementShape, type Path, type Pose } from './shape.js';

/** They include both ends, so neighbouring pieces meet. */
const NODES = chebyshevNodes(7);

/** A piece holds four polynomials: how far x lags behind the distance, y, heading and curvature. */
const PIECE_SIZE = 4 * NODES.length;

/** In metres: a hundredth of the rounding of a PL-2000 coordinate. */
const TOLERANCE = 1e-11;

/** Under this error, in metres, pieces that halving does not improve have met the rounding of their path. */
const ROUNDING = 1e-9;
const MOST_PIECES = 4096;

/** A first guess at what one piece can turn, in radians. */
const PIECE_TURN = 0.15;

/** An error in heading or curvature counts as what it does to the position this many metres on. */
const LEVER = 100;

/** Horner's rule for degree 7, written out because a loop takes twice as long. */
function evaluate(c: Float64Array, i: number, t: number): number {
  const high = c[i + 4] + t * (c[i + 5] + t * (c[i + 6] + t * c[i + 7]));
  return c[i] + t * (c[i + 1] + t * (c[i + 2] + t * (c[i + 3] + t * high)));
}

/** A path as equal polynomial pieces. At its two ends, and along a straight, it gives the path's own values. */
export class Pieces {
  readonly #coefficients: Float64Array;

  constructor(
    path: Path,
    private readonly length: number,
    readonly count: number,
  ) {
    // One more piece, a constant one, holds the end.
    const values = new Float64Array((count + 1) * PIECE_SIZE);
    const sample = (distance: number, at: number): void => {
      const { point, heading, curvature } = path(distance);
      [point[0] - distance, point[1], heading, curvature].forEach(
        (value, i) => (values[at + i * NODES.length] = value),
      );
    };
    for (let piece = 0; piece < count; piece++) {
      NODES.forEach((t, node) => sample(((piece + t) / count) * length, piece * PIECE_SIZE + node));
      for (let i = 0; i < PIECE_SIZE; i += NODES.length) interpolate(NODES, values, piece * PIECE_SIZE + i);
    }
    sample(length, count * PIECE_SIZE);
    this.#coefficients = values;
  }

  /** `distance` lies between 0 and the length. */
  poseAt(distance: number): Pose {
    const share = (distance / this.length) * this.count;
    const piece = share | 0;
    const t = share - piece;
    const at = piece * PIECE_SIZE;
    const c = this.#coefficients;
    return {
      point: [distance + evaluate(c, at, t), evaluate(c, at + 8, t)],
      heading: evaluate(c, at + 16, t),
      curvature: evaluate(c, at + 24, t),
    };
  }
}

function largestError(pieces: Pieces, path: Path, length: number): number {
  let error = 0;
  for (let piece = 0; piece < pieces.count; piece++) {
    // Between the nodes, where interpolation is at its worst.
    for (const t of [0.28, 0.5]) {
      const distance = ((piece + t) / pieces.count) * length;
      const [own, exact] = [pieces.poseAt(distance), path(distance)];
      error = Math.max(
        error,
        Math.hypot(own.point[0] - exact.point[0], own.point[1] - exact.point[1]),
        Math.abs(own.heading - exact.heading) * LEVER,
        Math.abs(own.curvature - exact.curvature) * LEVER ** 2,
      );
    }
  }
  return error;
}

/** Halves the pieces until they match the path. */
export function fitPieces(path: Path, shape: ElementShape): Pieces {
  const { length } = shape;
  const tolerance = Math.max(TOLERANCE, 16 * Number.EPSILON * length);
  const turn = sharpestCurvature(shape) * length;
  // An even count puts an edge on the middle, where Helmert's law changes its formula.
  let count = Math.max(1, 2 * Math.ceil(turn / (2 * PIECE_TURN)));
  for (let before = Infinity; ; count *= 2) {
    const pieces = new Pieces(path, length, count);
    const error = largestError(pieces, path, length);
    if (error <= tolerance || (error < ROUNDING && error > before / 4) || count >= MOST_PIECES) return pieces;
    before = error;
  }
}
