import { clamp } from '../numerics/statistics.js';
import { usuallyHasTransitions, usualTransition } from '../railway.js';
import { LEAST_ARC } from './adjust.js';
import { stationAt } from '../recovery/points/trace.js';
import type { Evidence } from './evidence.js';
import {
  clothoidAfter,
  diagramOf,
  extentOf,
  headingOf,
  leastRadiusOf,
  terminal,
  type Arc,
  type Bend,
  type Polygon,
} from './polygon.js';

/** Takes `count` vertices out of a polygon, from the one that is being looked at, and puts `bends` in their place. */
export interface Move {
  count: number;
  bends: Bend[];
}

/** The shortest arc that a fit starts from, in metres. */
const FIRST_ARC = LEAST_ARC + 8;

/** A fresh start has this many curves at most, each up to this many metres long. */
const MOST_CORNERS = 4;
const LONGEST_FIRST_CURVE = 200;

/** A symmetric curve in place of a bare arc that is `span` metres long. Its transitions are `known`, or else usual. */
export function simpleBend(distance: number, ordinate: number, turn: number, span: number, known = 0): Bend {
  const length = Math.max(span, 2 * FIRST_ARC);
  const radius = length / Math.abs(turn);
  const clothoid = usuallyHasTransitions(radius) ? Math.min(known || usualTransition(radius), length / 2) : 0;
  const arcs = [{ length: length - clothoid, sharpness: 1 }];
  return { distance, ordinate, arcs, entry: clothoid, exit: clothoid, symmetric: true, assumed: undefined };
}

/** A stretch of constant curvature, with half of each clothoid beside it. */
interface Turn {
  middle: number;
  length: number;
  turn: number;
}

function turnsOf(polygon: Polygon, index: number): Turn[] {
  const bend = polygon[index];
  const { start, curvature } = extentOf(polygon, index);
  let [at, before] = [start + bend.entry / 2, bend.entry];
  return bend.arcs.map((arc, i) => {
    const after = clothoidAfter(bend, i);
    const length = arc.length + (before + after) / 2;
    [at, before] = [at + length, after];
    return { middle: at - length / 2, length, turn: curvature * arc.sharpness * length };
  });
}

/** One arc with the turn, the centroid and the spread of several. */
function merged(turns: readonly Turn[]): Turn {
  const mean = (value: (each: Turn) => number): number =>
    turns.reduce((sum, each) => sum + Math.abs(each.turn) * value(each), 0) /
    turns.reduce((sum, each) => sum + Math.abs(each.turn), 0);
  const middle = mean((each) => each.middle);
  const length = Math.sqrt(mean((each) => each.length ** 2 + 12 * (each.middle - middle) ** 2));
  return { middle, length, turn: turns.reduce((sum, { turn }) => sum + turn, 0) };
}

/** The two parts of an arc, with `gap` metres between them. */
function halves({ middle, length, turn }: Turn, share: number, gap: number): Turn[] {
  const [head, tail] = [share, 1 - share].map((part) => part * (length - gap));
  return [
    { middle: middle - (length - head) / 2, length: head, turn: share * turn },
    { middle: middle + (length - tail) / 2, length: tail, turn: (1 - share) * turn },
  ];
}

/** A curve for each group of arcs, starting on the straight that leads to vertex `index`. */
function bendsFor(polygon: Polygon, index: number, groups: readonly (readonly Turn[])[]): Bend[] {
  // A curve that keeps its ends keeps its transitions, unless they are short for want of room.
  const { entry } = polygon[index];
  const known = groups.length === 1 && entry > 3 * FIRST_ARC ? entry : 0;
  let from = polygon[index - 1];
  let heading = headingOf(from, polygon[index]);
  return groups.map((group) => {
    const { middle, length, turn } = merged(group);
    const bend = simpleBend(middle, from.ordinate + heading * (middle - from.distance), turn, length, known);
    [from, heading] = [bend, heading + turn];
    if (group.length === 1) return bend;
    const clothoid = Math.min(bend.entry, ...group.map((each) => Math.max(0.6 * each.length, FIRST_ARC)));
    const arcs = group.map((each): Arc => ({
      length: Math.max(each.length - clothoid, FIRST_ARC),
      sharpness: Math.abs((each.turn / each.length) * (length / turn)),
    }));
    return { ...bend, arcs, entry: clothoid, exit: clothoid };
  });
}

/** The curve with other transitions, and with arcs that keep about their radii. */
export function withClothoids(bend: Bend, entry: number, exit: number): Bend {
  const gain = (bend.entry + bend.exit - entry - exit) / 2;
  const arcs = bend.arcs.map((arc) => ({
    ...arc,
    length: Math.max(arc.length + gain, Math.min(arc.length, FIRST_ARC)),
  }));
  return { ...bend, arcs, entry, exit, symmetric: entry === exit };
}

/** The curve at a vertex and the next, which turn the same way, as one compound curve. */
export function compounding(polygon: Polygon, index: number): Move {
  const [turns, next] = [turnsOf(polygon, index), turnsOf(polygon, index + 1)];
  const [last, first] = [turns[turns.length - 1], next[0]];
  const gap = Math.max(first.middle - last.middle - (first.length + last.length) / 2, 0);
  const widened = [last, first].map((each) => ({ ...each, length: each.length + gap / 2 }));
  return { count: 2, bends: bendsFor(polygon, index, [[...turns.slice(0, -1), ...widened, ...next.slice(1)]]) };
}

/** Ways to make the curve at a vertex simpler or more usual, alone or with the next. */
export function* simplifications(polygon: Polygon, index: number): Generator<Move> {
  const bend = polygon[index];
  const turns = turnsOf(polygon, index);
  const replace = (count: number, ...groups: Turn[][]): Move => ({ count, bends: bendsFor(polygon, index, groups) });
  yield replace(1);
  for (let i = 1; i < turns.length; i++) yield replace(1, turns.toSpliced(i - 1, 2, merged(turns.slice(i - 1, i + 1))));
  if (turns.length > 2) yield replace(1, [merged(turns)]);
  if (!bend.symmetric)
    yield { count: 1, bends: [withClothoids(bend, clothoidAfter(bend, -1), clothoidAfter(bend, -1))] };
  const radius = leastRadiusOf(polygon, index);
  if (usuallyHasTransitions(radius) !== bend.entry > 0) {
    const clothoid = bend.entry > 0 ? 0 : clamp(turns[0].length / 2, FIRST_ARC, usualTransition(radius));
    yield { count: 1, bends: [withClothoids(bend, clothoid, clothoid)] };
  }
  if (index === polygon.length - 2) return;

  const next = turnsOf(polygon, index + 1);
  const [last, first] = [turns[turns.length - 1], next[0]];
  if (last.turn * first.turn < 0) {
    yield replace(2);
    return;
  }
  yield replace(2, [...turns.slice(0, -1), merged([last, first]), ...next.slice(1)]);
  // Transitions that the vertices show clearly are easily taken for a short curve on each side of an arc.
  const third = index + 3 < polygon.length ? turnsOf(polygon, index + 2) : [];
  if (third[0]?.turn * first.turn > 0) yield replace(3, [merged([...turns, ...next, ...third])]);
  yield compounding(polygon, index);
}

/** Ways to make more of the curve at a vertex. */
export function* refinements(polygon: Polygon, index: number): Generator<Move> {
  const bend = polygon[index];
  const turns = turnsOf(polygon, index);
  const replace = (...groups: Turn[][]): Move => ({ count: 1, bends: bendsFor(polygon, index, groups) });
  for (const [i, turn] of turns.entries()) {
    const [before, after] = [turns.slice(0, i), turns.slice(i + 1)];
    if (i > 0) yield replace(before, [turn, ...after]);
    if (before.length > 0 && after.length > 0) yield replace(before, after);
    if (turn.length < 4 * FIRST_ARC) continue;
    for (const share of [0.3, 0.7]) {
      yield replace([...before, ...halves(turn, share, 0), ...after]);
      const [head, tail] = halves(turn, share, turn.length / 4);
      yield replace([...before, head], [tail, ...after]);
    }
  }
  const { entry, symmetric } = bend;
  const clothoid = entry > 0 ? 0 : Math.min(usualTransition(leastRadiusOf(polygon, index)), diagramOf(bend).length / 2);
  yield { count: 1, bends: [withClothoids(bend, clothoid, clothoid)] };
  if (entry > 0 && symmetric) yield { count: 1, bends: [withClothoids(bend, 1.02 * entry, entry / 1.02)] };
}

/** A new curve on the straight before vertex `index`, at one of the line's vertices. */
export function insertion({ distance, ordinate }: Evidence, polygon: Polygon, index: number, vertex: number): Move {
  const corner = terminal(distance[vertex], ordinate[vertex]);
  const turn = headingOf(corner, polygon[index]) - headingOf(polygon[index - 1], corner);
  return { count: 0, bends: [simpleBend(corner.distance, corner.ordinate, turn, 0)] };
}

/**
 * Ways to start afresh where the track has settled far from the line, with a curve at each of the line's sharpest corners.
 * They take the place of the curve at a vertex if `count` is 1, and go on the straight before it if `count` is 0.
 */
export function* retracings(evidence: Evidence, polygon: Polygon, index: number, count: 0 | 1): Generator<Move> {
  const { distance, ordinate } = evidence;
  const first = Math.max(stationAt(evidence, extentOf(polygon, index - 1).end), 1);
  const end = Math.min(stationAt(evidence, extentOf(polygon, index + count).start), distance.length - 1);
  const vertices = Array.from({ length: Math.max(end - first, 0) }, (_, i) =>
    terminal(distance[first + i], ordinate[first + i]),
  );
  // Corners are added as in the Douglas–Peucker algorithm: each is the vertex furthest from the polygon so far.
  let corners = [polygon[index - 1], polygon[index + count]];
  const missOf = (vertex: Bend): number => {
    const after = corners.findIndex((corner) => corner.distance > vertex.distance);
    const side = clamp(after, 1, corners.length - 1);
    const from = corners[side - 1];
    return Math.abs(
      vertex.ordinate - from.ordinate - headingOf(from, corners[side]) * (vertex.distance - from.distance),
    );
  };
  while (corners.length - 2 < Math.min(MOST_CORNERS, vertices.length)) {
    const furthest = vertices.reduce((a, b) => (missOf(b) > missOf(a) ? b : a));
    corners = [...corners, furthest].sort((a, b) => a.distance - b.distance);
    const bends = corners.slice(1, -1).map((corner, i) => {
      const [before, after] = [corners[i], corners[i + 2]];
      const room = Math.min(corner.distance - before.distance, after.distance - corner.distance);
      const turn = headingOf(corner, after) - headingOf(before, corner);
      return simpleBend(corner.distance, corner.ordinate, turn, Math.min(room / 2, LONGEST_FIRST_CURVE));
    });
    yield { count, bends };
  }
}
