import { distanceBetween, headingBetween, toLocal, wrapAngle, type Point } from '../plane.js';
import { LONGEST_SEGMENT } from '../railway.js';

/** Vertices that are closer together, in metres, say no more than one of them does. */
const LEAST_SPACING = 5;

/** A vertex this near to a segment, in metres, was interpolated on it, and never lay on the track. */
const ON_SEGMENT = 0.01;

/** No more vertices in a row than this are looked at for that, which keeps the work linear. */
const MOST_INTERPOLATED = 200;

/** A line that turns by more than this at one vertex, in radians, has a corner there. */
const CORNER = 1.2;

/** A corner is mended by leaving out this many vertices at most. */
const MOST_MENDED = 3;

/** A spike stands this many metres out, and only curves sharper than this radius could follow it. */
const SPIKE = { height: 2, radius: 250 };

/** A lone segment beyond a corner is a slip if it is shorter than this, in metres. */
const LONE_SEGMENT = 30;

/** The indexes of the vertices that tell something: not repeats, nor close neighbours, nor those interpolated on a segment. */
export function tellingVertices(points: ArrayLike<Point>, indexes: readonly number[]): number[] {
  const last = indexes[indexes.length - 1];
  const apart = (a: number, b: number): number => distanceBetween(points[a], points[b]);
  const spaced = [indexes[0]];
  for (const i of indexes) if (apart(spaced[spaced.length - 1], i) >= LEAST_SPACING) spaced.push(i);
  if (spaced.length > 1 && apart(spaced[spaced.length - 2], last) >= LEAST_SPACING) spaced[spaced.length - 1] = last;
  else if (spaced.length === 1 && apart(spaced[0], last) > ON_SEGMENT) spaced.push(last);

  const isSegment = (from: number, to: number): boolean => {
    const frame = { point: points[spaced[from]], heading: headingBetween(points[spaced[from]], points[spaced[to]]) };
    const length = apart(spaced[from], spaced[to]);
    return spaced.slice(from + 1, to).every((i) => {
      const [along, offset] = toLocal(frame, points[i]);
      return Math.abs(offset) <= ON_SEGMENT && along > 0 && along < length;
    });
  };
  const kept = [0];
  for (let i = 1; i < spaced.length; i++) {
    const from = kept[kept.length - 1];
    if (i === spaced.length - 1 || i - from >= MOST_INTERPOLATED || !isSegment(from, i + 1)) kept.push(i);
  }
  return kept.map((i) => spaced[i]);
}

/** How far a row of vertices turns at each but the first and the last. */
function turnsOf(points: ArrayLike<Point>, row: readonly number[]): number[] {
  const headings = row.slice(1).map((to, i) => headingBetween(points[row[i]], points[to]));
  return headings.slice(1).map((heading, i) => wrapAngle(heading - headings[i]));
}

function totalTurning(turns: readonly number[]): number {
  return turns.reduce((sum, turn) => sum + Math.abs(turn), 0);
}

/** Whether the line turns sharply out to the middle one of five vertices, and straight back. */
function isSpike(points: ArrayLike<Point>, five: readonly number[]): boolean {
  const turns = turnsOf(points, five);
  const turn = Math.abs(turns[1]);
  const [before, tip, after] = five.slice(1, 4).map((i) => points[i]);
  const height = Math.abs(toLocal({ point: before, heading: headingBetween(before, after) }, tip)[1]);
  const isSharp = distanceBetween(before, after) / 2 < SPIKE.radius * turn;
  // Without a pure spike the line turns less by twice the angle at its tip.
  const saved = totalTurning(turns) - totalTurning(turnsOf(points, five.toSpliced(2, 1)));
  return height > SPIKE.height && isSharp && saved > 1.6 * turn;
}

/**
 * The vertices to leave out so that the corner at `at` goes: as few as will do, and of those the smoothest choice.
 * A segment must be left on each side, to show that the line goes on as before.
 */
function mendingOf(
  points: ArrayLike<Point>,
  row: readonly number[],
  at: number,
): { from: number; count: number } | undefined {
  for (let count = 1; count <= MOST_MENDED; count++) {
    const choices = Array.from({ length: count + 2 }, (_, i) => at - count + i)
      .filter((from) => from > 1 && from + count < row.length - 1)
      .map((from) => {
        const around = row.slice(Math.max(at - count - 2, 0), at + count + 3);
        const rest = around.filter((vertex) => vertex < row[from] || vertex >= row[from + count]);
        const joined = rest.indexOf(row[from + count]);
        const turns = turnsOf(points, rest);
        const isApart = distanceBetween(points[row[from - 1]], points[row[from + count]]) >= LEAST_SPACING;
        // Cutting a real corner off would also leave two lesser ones, but no less turning.
        const saved = totalTurning(turnsOf(points, around)) - totalTurning(turns);
        const isSmooth = turns.slice(0, joined).every((turn) => Math.abs(turn) < CORNER);
        return { from, count, saved: isApart && isSmooth ? saved : 0 };
      });
    const best = choices.sort((a, b) => b.saved - a.saved).at(0);
    if (best && best.saved > CORNER) return best;
  }
  return undefined;
}

/** Splits a line's vertices at its corners into runs that a track could follow, and leaves out the slips of the mouse. */
export function smoothRuns(points: ArrayLike<Point>, vertices: readonly number[]): number[][] {
  const row = [...vertices];
  const runs: number[][] = [];
  let start = 0;
  for (let at = 1; at < row.length - 1; at++) {
    if (Math.abs(turnsOf(points, row.slice(at - 1, at + 2))[0]) < CORNER) continue;
    const mending = mendingOf(points, row, at);
    if (mending && mending.from > start) {
      row.splice(mending.from, mending.count);
      at = Math.max(mending.from - 2, start);
    } else runs.push(row.slice(start, (start = at) + 1));
  }
  runs.push(row.slice(start));
  const isBelieved = (run: readonly number[], i: number): boolean => {
    if (run.length > 2 || runs.length === 1) return true;
    const length = distanceBetween(points[run[0]], points[run[1]]);
    return (i === 0 || i === runs.length - 1) && length > LONE_SEGMENT;
  };
  const withoutSpikes = (run: number[]): number[] =>
    run.filter((_, i) => i < 2 || i > run.length - 3 || !isSpike(points, run.slice(i - 2, i + 3)));
  const cutAtLeaps = (run: number[]): number[][] => {
    const isStart = (i: number): boolean =>
      i === 0 || distanceBetween(points[run[i - 1]], points[run[i]]) > LONGEST_SEGMENT;
    const starts = [...run.keys()].filter(isStart);
    return starts.map((from, i) => run.slice(from, starts[i + 1]));
  };
  return runs
    .filter(isBelieved)
    .flatMap(cutAtLeaps)
    .filter(({ length }) => length > 1)
    .map(withoutSpikes);
}
