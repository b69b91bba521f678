import { endOf, pinnedLength, SHORTEST, type Level } from '../level.js';

/** A level by its ends alone. The transitions are the gaps between levels. */
interface Mark {
  from: number;
  to: number;
  curvature: number;
  straight: boolean;
  pinned: boolean;
}

/** Gaps under this, in metres, are rounding. */
const TOUCHING = 1e-6;

/** Half the length, in metres, from which a new transition is fitted. */
const EASING = 30;

function markOf(level: Level): Mark {
  const { start, curvature, straight, pinned } = level;
  return { from: start, to: endOf(level), curvature, straight, pinned };
}

function spanning({ curvature, straight }: Mark, from: number, to: number): Mark {
  return { from, to, curvature, straight, pinned: false };
}

function straightOn(from: number, to: number): Mark {
  return { from, to, curvature: 0, straight: true, pinned: false };
}

function arcOn(from: number, to: number, curvature: number): Mark {
  return { from, to, curvature, straight: false, pinned: false };
}

/** The levels of some marks, unless they are impossible. Straights that have become neighbours merge. */
function levelsOf(marks: readonly Mark[], { ordinate, heading }: Level): Level[] | undefined {
  const merged: Mark[] = [];
  for (const mark of marks) {
    const merges = mark.straight && merged[merged.length - 1]?.straight;
    merged.push(merges ? straightOn(merged.pop()!.from, mark.to) : mark);
  }
  const levels = merged.map(({ from, to, curvature, straight, pinned }, i) => {
    const gap = (merged[i + 1]?.from ?? to) - to;
    const ramp = Math.abs(gap) < TOUCHING ? 0 : gap;
    return { straight, curvature, length: to - from, pinned, ramp, start: from, ordinate, heading };
  });
  const isPossible = ({ length, ramp, pinned }: Level, i: number): boolean =>
    ramp >= 0 && (pinned ? (ramp > 0 || i === levels.length - 1) && levels[i - 1]?.ramp !== 0 : length > 0);
  return levels.every(isPossible) ? levels : undefined;
}

/** Ways to do without a level, or with less of it. */
function* simplifications(marks: readonly Mark[], i: number): Generator<Mark[]> {
  const [before, mark, after]: (Mark | undefined)[] = [marks[i - 1], marks[i], marks[i + 1]];
  const { from, to, curvature } = marks[i];
  if (!mark.straight) yield marks.with(i, straightOn(from, to));
  if (before && after) {
    yield marks.toSpliced(i, 1);
    if (!before.straight && before.curvature * after.curvature > 0) {
      yield marks.toSpliced(i - 1, 3, spanning(before, before.from, after.to));
    }
  }
  if (before) yield marks.toSpliced(i - 1, 2, spanning(before, before.from, to));
  if (after) yield marks.toSpliced(i, 2, spanning(after, from, after.to));
  if (after && after.from - to > TOUCHING) {
    const joint = (to + after.from) / 2;
    yield marks.toSpliced(i, 2, spanning(mark, from, joint), spanning(after, joint, after.to));
  }
  for (const straight of mark.straight || (before && after) ? [mark.straight] : [true, false]) {
    if ((mark.pinned && straight === mark.straight) || !(before ?? after)) continue;
    const length = pinnedLength(straight);
    const start = !before ? from : !after ? to - length : (from + to - length) / 2;
    yield marks.with(i, {
      from: start,
      to: start + length,
      curvature: straight ? 0 : curvature,
      straight,
      pinned: true,
    });
  }
}

/** Ways to make more of a level. */
function* splits(marks: readonly Mark[], i: number): Generator<Mark[]> {
  const mark = marks[i];
  const { from, to, curvature } = mark;
  const at = (share: number): number => from + share * (to - from);
  if (mark.pinned) {
    const start = i === 0 ? from : from - (from - marks[i - 1].to) / 5;
    yield marks.with(i, spanning(mark, start, to + ((marks[i + 1]?.from ?? to) - to) / 5));
    return;
  }
  if (mark.straight) yield marks.with(i, arcOn(from, to, 0));
  if (to - from < 10 * SHORTEST) return;
  for (const share of [0.15, 0.5, 0.85]) {
    const [head, tail] = [spanning(mark, from, at(share - 0.05)), spanning(mark, at(share + 0.05), to)];
    if (mark.straight) yield marks.toSpliced(i, 1, head, arcOn(head.to, tail.from, 0), tail);
    else yield marks.toSpliced(i, 1, spanning(mark, from, at(share)), spanning(mark, at(share), to));
  }
  yield marks.toSpliced(i, 1, arcOn(from, at(0.25), curvature), spanning(mark, at(0.35), to));
  yield marks.toSpliced(i, 1, spanning(mark, from, at(0.65)), arcOn(at(0.75), to, curvature));
  if (!mark.straight) {
    yield marks.toSpliced(i, 1, straightOn(from, at(0.3)), spanning(mark, at(0.3), to));
    yield marks.toSpliced(i, 1, spanning(mark, from, at(0.7)), straightOn(at(0.7), to));
  }
}

/** Ways to make more of the joint after a level. */
function* insertions(marks: readonly Mark[], i: number): Generator<Mark[]> {
  const [mark, after] = [marks[i], marks[i + 1]];
  if (!after) return;
  const hasRamp = after.from - mark.to > TOUCHING;
  const margin = hasRamp ? 0 : Math.min((mark.to - mark.from) / 3, (after.to - after.from) / 3, EASING);
  const [from, to] = [mark.to - margin, after.from + margin];
  const at = (share: number): number => from + share * (to - from);
  const putting = (...inner: Mark[]): Mark[] =>
    marks.toSpliced(i, 2, { ...mark, to: from }, ...inner, { ...after, from: to });
  const mean = (mark.curvature + after.curvature) / 2;
  yield hasRamp ? putting(arcOn(at(0.35), at(0.65), mean)) : putting();
  yield putting(arcOn(from, to, mean));
  if (mark.straight || after.straight) return;
  const share = Math.abs(mark.curvature) / (Math.abs(mark.curvature) + Math.abs(after.curvature));
  yield putting(straightOn(at(0.7 * share), at(0.7 * share + 0.3)));
  yield putting(straightOn(from, to));
}

/** The marks with a transition at each abrupt joint near `i`, if there is one: many a change pays only with them. */
function eased(marks: readonly Mark[], i: number): Mark[] | undefined {
  const margins = marks.map((mark, j) => {
    const after = marks[j + 1] as Mark | undefined;
    if (!after || j < i - 1 || j > i || after.from - mark.to > TOUCHING) return 0;
    return Math.min((mark.to - mark.from) / 3, (after.to - after.from) / 3, EASING);
  });
  if (!margins.some(Boolean)) return undefined;
  return marks.map((mark, j) => ({ ...mark, from: mark.from + (margins[j - 1] ?? 0), to: mark.to - margins[j] }));
}

/** The chains that differ from some levels by one change at level `i`, with the same ends. */
export function* neighboursOf(levels: readonly Level[], i: number, mayGrow: boolean): Generator<Level[]> {
  const marks = levels.map(markOf);
  for (const moves of mayGrow ? [simplifications, splits, insertions] : [simplifications]) {
    for (const changed of moves(marks, i)) {
      for (const variant of [changed, mayGrow && moves === simplifications && eased(changed, i)]) {
        const neighbour = variant && levelsOf(variant, levels[0]);
        if (neighbour) yield neighbour;
      }
    }
  }
}
