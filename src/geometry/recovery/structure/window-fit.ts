import { eliminate, substitute } from '../elimination.js';
import { SHORTEST, stiffnessOf, type Level } from '../level.js';
import { linearise, type Unknowns, type Window } from './normal-equations.js';

export interface Fit {
  levels: Level[];
  /** χ². */
  misfit: number;
}

const MOST_STEPS = 30;

/** A step that promises less χ² than this is not taken. */
const LEAST_GAIN = 0.05;

/** A fit is given up when this many times the gain that its next step promises would still not reach its goal. */
const OPTIMISM = 3;

let [current, trial, reduced, step] = [0, 0, 0, 0].map(() => new Float64Array(0));

function lengthOf(levels: readonly Level[], element: number): number {
  return element % 2 === 0 ? levels[element >> 1].length : levels[element >> 1].ramp;
}

function grow(levels: Level[], element: number, by: number): void {
  if (element % 2 === 0) levels[element >> 1].length += by;
  else levels[element >> 1].ramp += by;
}

function unknownsOf(levels: readonly Level[]): Unknowns {
  const [arcs, free]: number[][] = [[], []];
  levels.forEach(({ straight, pinned, ramp }, i) => {
    if (!straight) arcs.push(i);
    if (!pinned) free.push(2 * i);
    if (ramp > 0 && i < levels.length - 1) free.push(2 * i + 1);
  });
  const slack = free.reduce((a, b) => (lengthOf(levels, b) > lengthOf(levels, a) ? b : a), free[0] ?? 0);
  return { arcs, elements: free.filter((element) => element !== slack), slack };
}

function stepped(levels: readonly Level[], { arcs, elements, slack }: Unknowns): Level[] {
  const next = levels.map((level) => ({ ...level }));
  next[0].ordinate += step[0];
  next[0].heading += step[1];
  arcs.forEach((arc, i) => (next[arc].curvature += step[2 + i]));
  elements.forEach((element, i) => {
    grow(next, element, step[2 + arcs.length + i]);
    grow(next, slack, -step[2 + arcs.length + i]);
  });
  return next;
}

/** Solves for a damped step in which no element gets too short, and returns the χ² that it promises. */
function planStep(levels: readonly Level[], { arcs, elements }: Unknowns, damping: number): number {
  const linear = 2 + arcs.length;
  const size = linear + elements.length + 1;
  const last = size - 1;
  const held = new Map<number, number>();
  for (;;) {
    for (let i = 0; i < size * size; i++) reduced[i] = current[i];
    for (let p = linear; p < last; p++)
      reduced[p * size + p] += damping * stiffnessOf(lengthOf(levels, elements[p - linear]));
    for (const [p, value] of held) {
      reduced[last * size + last] += value * (value * reduced[p * size + p] - 2 * reduced[p * size + last]);
      for (let q = linear; q < last; q++) {
        if (q !== p) reduced[q * size + last] -= value * reduced[Math.min(p, q) * size + Math.max(p, q)];
      }
      for (let q = linear; q <= last; q++) reduced[Math.min(p, q) * size + Math.max(p, q)] = 0;
    }
    eliminate(reduced, size, linear, last);
    substitute(reduced, size, last, step);

    let [worst, excess] = [-1, 0];
    for (let p = linear; p < last; p++) {
      const length = lengthOf(levels, elements[p - linear]);
      const over = (Math.min(SHORTEST, length) - length - step[p]) / length;
      if (over > excess) [worst, excess] = [p, over];
    }
    if (worst < 0) break;
    const length = lengthOf(levels, elements[worst - linear]);
    held.set(worst, Math.min(length, Math.max(SHORTEST, length / 4)) - length);
  }
  for (const [p, value] of held) step[p] = value;
  substitute(reduced, size, linear, step);
  return reduced[size * size - 1];
}

/** Linearises, and solves for what is linear with the lengths as they are. Returns the χ² after that. */
function project(window: Window, levels: Level[], unknowns: Unknowns, matrix: Float64Array): number {
  const linear = 2 + unknowns.arcs.length;
  const size = linear + unknowns.elements.length + 1;
  linearise(window, levels, unknowns, matrix);
  eliminate(matrix, size, 0, linear);
  return matrix[size * size - 1];
}

/** The levels with the best curvatures for their lengths. */
function settled(window: Window, levels: Level[], { arcs, slack }: Unknowns): Level[] {
  const linear: Unknowns = { arcs, elements: [], slack };
  project(window, levels, linear, trial);
  substitute(trial, 3 + arcs.length, 2 + arcs.length, step);
  return stepped(levels, linear);
}

/**
 * Fits the curvatures and lengths of a few levels to a window, by Levenberg–Marquardt on the lengths with the rest
 * projected out. With a `goal`, gives up as soon as that χ² is out of reach.
 */
export function fitWindow(window: Window, start: Level[], goal = Infinity): Fit {
  const room = (3 * start.length + 2) ** 2;
  if (current.length < room) [current, trial, reduced, step] = [0, 0, 0, 0].map(() => new Float64Array(room));
  const unknowns = unknownsOf(start);
  let levels = settled(window, start, unknowns);
  let misfit = project(window, levels, unknowns, current);
  let damping = 1 + misfit / 100;
  for (let i = 0; i < MOST_STEPS; i++) {
    if (misfit > goal && misfit - OPTIMISM * (misfit - planStep(levels, unknowns, 0.1)) > goal) break;
    const promised = misfit - planStep(levels, unknowns, damping);
    if (promised >= 0 && promised < LEAST_GAIN) {
      if (damping <= 1 || i > 8) break;
      damping = 1;
      continue;
    }
    const next = stepped(levels, unknowns);
    const isPossible = promised > 0 && lengthOf(next, unknowns.slack) >= SHORTEST;
    const reached = isPossible ? project(window, next, unknowns, trial) : Infinity;
    if (reached < misfit) {
      damping *= misfit - reached > promised / 2 ? 0.2 : 1.5;
      [levels, misfit, current, trial] = [next, reached, trial, current];
    } else damping = Math.max(8 * damping, promised);
  }
  if (misfit > goal) return { levels, misfit };
  levels = settled(window, levels, unknowns);
  return { levels, misfit: project(window, levels, { ...unknowns, elements: [] }, trial) };
}
