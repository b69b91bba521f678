import { roomFor } from '../../src/geometry/curves/route.js';
import { alignRoute } from '../../src/geometry/index.js';

const clothoid = (length) => ({ type: 'clothoid', length });
const vertex = [6500000, 5900000];

/** The curve that Koc, Chrostowski and Palikowska fitted: α 0.7, legs of 800 m. */
export const PAPER_ROUTE = {
  legs: [
    { from: [vertex[0] - 800, vertex[1]], to: vertex },
    { from: vertex, to: [vertex[0] + 800 * Math.cos(0.7), vertex[1] + 800 * Math.sin(0.7)] },
  ],
  curves: [[clothoid(41), { type: 'arc', radius: 914 }, clothoid(181)]],
};
export const PAPER_ROOM = roomFor(PAPER_ROUTE, 0);
export const PAPER_LINE = alignRoute(PAPER_ROUTE);

/** What a generator returns. */
export function resultOf(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
