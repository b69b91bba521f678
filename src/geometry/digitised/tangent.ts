import { chainElements } from '../alignment.js';
import { startFrame } from '../elements/element.js';
import { distanceBetween, legFrame, legLength, midpoint, toLocal, toWorld, type Leg, type Point } from '../plane.js';
import { evidenceOf, type Accuracy } from './evidence.js';
import { layOut } from './layout.js';
import { searchPolygon } from './search.js';
import { smoothRuns, tellingVertices } from './vertices.js';

/** A segment that is longer than this, in metres, is a good enough tangent as it is. */
const LONGEST_CHORD = 200;

/** This many vertices on each side of a segment show the curves beside it. */
const REACH = 8;

/** A tangent stands for a segment only if it passes both its ends within this many metres. */
const NEAR = 2.4;

/**
 * A short segment between two curves is a chord, whose ends lie inside them. This finds the straight that it stands for,
 * by fitting the line on both sides. It gives the segment moved on to that straight, and how many metres of it the curve
 * beyond its `to` needs.
 */
export function tangentFor(
  segment: Leg,
  line: readonly Point[],
  accuracy: Accuracy,
): { leg: Leg; reserve: number } | undefined {
  const isEnd = (i: number): boolean => distanceBetween(line[i], segment.to) === 0;
  const runs = legLength(segment) < LONGEST_CHORD ? smoothRuns(line, tellingVertices(line, [...line.keys()])) : [];
  const run = runs.find((vertices) => vertices.slice(1, -1).some(isEnd));
  if (!run) return undefined;
  const at = run.findIndex(isEnd);
  const evidence = {
    ...evidenceOf(run.slice(Math.max(at - REACH, 0), at + REACH + 1).map((i) => line[i])),
    ...accuracy,
  };
  const { start, shapes } = layOut(evidence, searchPolygon(evidence));
  const frame = legFrame(segment);
  for (const straight of chainElements(start, shapes).elements.filter(({ type }) => type === 'straight')) {
    const own = startFrame(straight);
    const ends = [segment.from, segment.to].map((end) => toLocal(own, end));
    const [first, last] = [straight.start, straight.end].map((end) => toLocal(frame, end)[0]).sort((a, b) => a - b);
    if (ends.some(([, offset]) => Math.abs(offset) > NEAR) || last < 0 || first > legLength(segment)) continue;
    const [from, to] = ends.map(([along]) => toWorld(own, along));
    // Each curve may have half of the straight.
    const middle = toLocal(frame, midpoint(straight.start, straight.end))[0];
    return { leg: { from, to }, reserve: Math.max(legLength(segment) - middle, 0) };
  }
  return undefined;
}
