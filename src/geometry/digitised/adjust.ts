import { SHORTEST_ARC } from '../railway.js';
import { leastSquares } from '../surveys/least-squares.js';
import { residualsOf } from './cost.js';
import { headingOf, terminal, type Bend, type Polygon } from './polygon.js';
import type { Window } from './window.js';

/** An unknown of 1 moves a vertex this many metres along the line, or sideways. */
const [ALONG, SIDEWAYS] = [40, 8];

/** Arcs stay clear of the shortest that is allowed, since laying them on the map changes them a little. */
export const LEAST_ARC = SHORTEST_ARC + 2;

/** A step that gains less χ² than this is the last. A trial that is accepted is fitted again later. */
const LEAST_GAIN = { refit: 0.05, trial: 0.3 };

/** A fit is given up once this many times its last gain would not bring it to its goal. */
const OPTIMISM = 4;

/** How many unknowns a vertex has: its place, its arcs, and last its transitions. */
export function unknownsOf({ arcs, entry, symmetric, assumed }: Bend): number {
  if (arcs.length === 0) return 1;
  return 1 + 2 * arcs.length + (entry === 0 || assumed !== undefined ? 0 : symmetric ? 1 : 2);
}

/** A vertex changed by its unknowns, which start at `first`. Lengths and sharpness change by their logarithms. */
function changed(bend: Bend, heading: number, unknowns: readonly number[], first: number): Bend {
  let at = first;
  const ordinate = bend.ordinate + SIDEWAYS * unknowns[at++];
  if (bend.arcs.length === 0) return terminal(bend.distance, ordinate);
  const along = ALONG * unknowns[at++];
  const arcs = bend.arcs.map(({ length, sharpness }, i) => ({
    length: LEAST_ARC + Math.max(length - LEAST_ARC, 1) * Math.exp(unknowns[at++]),
    sharpness: i === 0 ? sharpness : sharpness * Math.exp(unknowns[at++]),
  }));
  const { symmetric, assumed } = bend;
  const isFree = bend.entry > 0 && assumed === undefined;
  const entry = isFree ? bend.entry * Math.exp(unknowns[at++]) : bend.entry;
  const exit = symmetric ? entry : isFree ? bend.exit * Math.exp(unknowns[at]) : bend.exit;
  return {
    distance: bend.distance + along,
    ordinate: ordinate + heading * along,
    arcs,
    entry,
    exit,
    symmetric,
    assumed,
  };
}

/** The polygons that differ from one at its vertices `from` to `to`, as a function of unknowns that are 0 for itself. */
export function spaceOf(
  polygon: Polygon,
  from: number,
  to: number,
): { origin: number[]; polygonAt: (unknowns: readonly number[]) => Polygon } {
  const firsts: number[] = [];
  let count = 0;
  for (let i = from; i <= to; i++) count = (firsts[i] = count) + unknownsOf(polygon[i]);
  const headings = polygon.map((bend, i) => headingOf(polygon[i - 1] ?? bend, polygon[i + 1] ?? bend));
  // Most calls differ from the one before in one unknown, so a vertex is made again only if its own have changed.
  const latest = [...polygon];
  const known = new Array<number>(count).fill(NaN);
  const polygonAt = (unknowns: readonly number[]): Polygon => {
    for (let i = from; i <= to; i++) {
      let isSame = true;
      for (let j = firsts[i]; j < (i < to ? firsts[i + 1] : count); j++) {
        isSame &&= known[j] === unknowns[j];
        known[j] = unknowns[j];
      }
      if (!isSame) latest[i] = changed(polygon[i], headings[i], unknowns, firsts[i]);
    }
    return latest.slice();
  };
  return { origin: new Array<number>(count).fill(0), polygonAt };
}

/** Fits the vertices `from` to `to` of a window's polygon by least squares. Stops early if a χ² of `goal` is out of reach. */
export function adjust(window: Window, polygon: Polygon, from: number, to: number, goal = Infinity): Polygon {
  const { origin, polygonAt } = spaceOf(polygon, from, to);
  const buffer = residualsOf(window, polygon);
  const unknowns = leastSquares(
    (tried) => buffer && residualsOf(window, polygonAt(tried), buffer),
    origin,
    (squares, gain) => gain < LEAST_GAIN[goal < Infinity ? 'trial' : 'refit'] || squares - OPTIMISM * gain > goal,
  );
  return unknowns ? polygonAt(unknowns) : polygon;
}
