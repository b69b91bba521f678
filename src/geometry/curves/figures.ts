import { totalTurn } from '../elements/path.js';
import { totalLength } from '../elements/shape.js';
import { intersect, ORIGIN, toLocal, toWorld, type Point } from '../plane.js';
import type { Corner } from './corner.js';
import type { SolvedCurve } from './solver.js';

/** What a designer reads off a solved curve. */
interface CurveFigures {
  /** Positive to the left, and over 180° in a loop. */
  turn: number;
  length: number;
  /** Absent in a loop and between parallel legs. In a reverse curve a length can be negative. */
  tangents?: { vertex: Point; entry: number; exit: number };
}

export function curveFigures(corner: Corner, { shapes, start, end }: SolvedCurve): CurveFigures {
  const turn = totalTurn(shapes);
  const length = totalLength(shapes);
  const vertex = intersect(ORIGIN, corner.exit);
  if (!vertex || Math.abs(turn) > Math.PI) return { turn, length };
  const [entry, exit] = [vertex[0] - start, end - toLocal(corner.exit, vertex)[0]];
  return {
    turn,
    length,
    tangents: { vertex: toWorld(corner.entry, vertex[0]), entry, exit },
  };
}
