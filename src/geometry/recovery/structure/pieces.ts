import { SHORTEST, type Level } from '../level.js';
import type { Trace } from '../points/trace.js';

/** A stretch of the trace that one polynomial fits: of degree 1 on a straight, 2 on an arc and 3 on a transition. */
interface Piece {
  first: number;
  last: number;
  degree: number;
}

/** The χ² charged for each coefficient of a piece. Low, since a spare piece is easier to find later than a lost one. */
const PIECE_PRICE = 6;

/** A start is tried for this many stations, twice as long if its index is even, and so on: the work stays linear. */
const PATIENCE = 24;

/** The polynomials from one start, updated a station at a time by Gentleman's rotations without square roots. */
class Candidate {
  /** For each degree, the weighted sum of squares. */
  readonly squares = [0, 0, 0, 0];
  readonly #triangle = new Array<number>(20).fill(0);
  hasWon = false;

  constructor(readonly first: number) {}

  add(row: Float64Array, weight: number): void {
    const triangle = this.#triangle;
    for (let i = 0; i < 4 && weight > 0; i++) {
      const diagonal = triangle[6 * i] + weight * row[i] * row[i];
      if (diagonal > 0) {
        const keep = triangle[6 * i] / diagonal;
        const take = (weight * row[i]) / diagonal;
        for (let j = i + 1; j < 5; j++) {
          const value = row[j];
          row[j] -= row[i] * triangle[5 * i + j];
          triangle[5 * i + j] = keep * triangle[5 * i + j] + take * value;
        }
        triangle[6 * i] = diagonal;
        weight *= keep;
      }
      this.squares[i] += weight * row[4] * row[4];
    }
  }
}

/** The cheapest split of a trace into polynomials that need not meet, by dynamic programming with pruning. */
function splitTrace({ distance, ordinate }: Trace, weights: Float64Array): Piece[] {
  const count = distance.length;
  const costs = new Float64Array(count + 1).fill(Infinity, 1);
  const [firsts, degrees] = [new Int32Array(count), new Uint8Array(count)];
  const row = new Float64Array(5);
  let candidates: Candidate[] = [];
  for (let last = 0; last < count; last++) {
    if (costs[last] < Infinity) candidates.push(new Candidate(last));
    let winner: Candidate | undefined;
    for (const candidate of candidates) {
      const { first, squares } = candidate;
      const along = distance[last] - distance[first];
      row[0] = 1;
      for (let i = 1; i < 4; i++) row[i] = row[i - 1] * along;
      row[4] = ordinate[last] - ordinate[first];
      candidate.add(row, weights[last]);
      for (let degree = 1; degree <= Math.min(3, last - first); degree++) {
        const cost = costs[first] + squares[degree] + PIECE_PRICE * (degree + 2);
        if (cost >= costs[last + 1]) continue;
        costs[last + 1] = cost;
        firsts[last] = first;
        degrees[last] = degree;
        winner = candidate;
      }
    }
    if (winner) winner.hasWon = true;
    candidates = candidates.filter(
      ({ first, squares, hasWon }) =>
        costs[first] + squares[3] <= costs[last + 1] + 2 * PIECE_PRICE &&
        (hasWon || first === 0 || last - first < PATIENCE * (first & -first)),
    );
  }
  const pieces: Piece[] = [];
  for (let last = count - 1; last >= 0; last = firsts[last] - 1) {
    pieces.push({ first: firsts[last], last, degree: degrees[last] });
  }
  return pieces.reverse();
}

/** A first guess at the levels of a trace: their kinds and places, but not yet their curvatures. */
export function guessLevels(trace: Trace, weights: Float64Array): Level[] {
  const { distance } = trace;
  const marks: { from: number; to: number; straight: boolean }[] = [];
  const pieces = splitTrace(trace, weights);
  pieces.forEach(({ first, last, degree }, i) => {
    const [isFirst, isLast] = [i === 0, i === pieces.length - 1];
    const from = isFirst ? 0 : (distance[first - 1] + distance[first]) / 2;
    const to = isLast ? distance[last] : (distance[last] + distance[last + 1]) / 2;
    const margin = Math.min((to - from) / 5, 20);
    const before = pieces[i - 1]?.degree;
    const arc = (start: number, end: number): number => marks.push({ from: start, to: end, straight: false });
    // Two straights need an arc between them, and a transition needs a level at either end.
    if (degree === 3 && isFirst) arc(0, margin);
    else if (degree !== 2 && degree === before) arc(from - SHORTEST / 4, from + margin / 2);
    if (degree < 3) {
      marks.push({ from: isFirst ? from : from + margin, to: isLast ? to : to - margin, straight: degree === 1 });
    } else if (isLast) arc(to - margin, to);
    else if (before === 1 && pieces[i + 1].degree === 1) arc(from + margin, to - margin);
  });
  return marks.map(({ from, to, straight }, i) => ({
    straight,
    curvature: 0,
    length: to - from,
    pinned: false,
    ramp: (marks[i + 1]?.from ?? to) - to,
    start: from,
    ordinate: 0,
    heading: 0,
  }));
}
