import { distanceBetween, type Frame, type Point } from '../../plane.js';
import { eliminate, substitute } from '../elimination.js';
import { SHARP_RADIUS, SHORTEST, stiffnessOf, type Level } from '../level.js';
import type { Station } from '../points/stations.js';
import { CURVATURE, EAST, HEADING, LENGTH, NEXT_CURVATURE, NORTH, RAMP, VARIABLES, Walker } from './walker.js';

/** Levels on the map, each with the frame in which it starts. */
export interface Chain {
  levels: Level[];
  frames: Frame[];
}

/** What a chain is fitted to. It starts abeam of `origin`. */
interface Target {
  stations: readonly Station[];
  weights: Float64Array;
  origin: Point;
}

/** A level's share of the normal equations, and how its end depends on its variables. */
interface Stage {
  matrix: Float64Array;
  end: Walker;
}

export interface MeasuredChain extends Chain {
  /** Each station's, to the left. */
  offsets: Float64Array;
  misfit: number;
  stages: Stage[];
}

const SIZE = VARIABLES + 1;
const MOST_STEPS = 25;

/** A step that gains less χ² than this for each level is the last. */
const LEAST_GAIN = 0.002;

/** Levels are joined once they lie this near, in metres. Until then their lengths are all but held. */
const JOINABLE_GAP = 0.001;
const JOINING_DAMPING = 1e5;

/** Holds the start abeam of the origin to a millimetre. */
const ANCHOR_WEIGHT = 1e6;

function addRow(matrix: Float64Array, row: Float64Array, weight: number): void {
  for (let i = 0; i < SIZE; i++) {
    const factor = weight * row[i];
    if (factor !== 0) for (let j = i; j < SIZE; j++) matrix[i * SIZE + j] += factor * row[j];
  }
}

/** Walks along a chain, level by level from its own frame, and gathers the stations' offsets. */
function measure({ levels, frames }: Chain, { stations, weights, origin }: Target): MeasuredChain {
  const offsets = new Float64Array(stations.length);
  const row = new Float64Array(SIZE);
  let station = 0;
  const stages = levels.map(({ length, ramp, curvature }, i) => {
    const matrix = new Float64Array(SIZE * SIZE);
    const walker = new Walker(frames[i], curvature);
    const pass = (most: number): void => {
      for (; station < stations.length; station++) {
        const offset = walker.approach(stations[station].x, stations[station].y, -length - 100, most);
        if (offset === undefined) return;
        walker.sway(walker.heading, row);
        offsets[station] = row[VARIABLES] = offset;
        addRow(matrix, row, weights[station]);
      }
    };
    if (i === 0) {
      const [cos, sin] = [Math.cos(walker.heading), Math.sin(walker.heading)];
      const ahead = (origin[0] - walker.x) * cos + (origin[1] - walker.y) * sin;
      addRow(matrix, Float64Array.of(0, 0, 0, cos, sin, 0, 0, ahead), ANCHOR_WEIGHT);
    }
    addRow(matrix, Float64Array.of(0, 0, 0, 0, 0, 0, 1, -curvature), SHARP_RADIUS ** 2);
    pass(i === levels.length - 1 ? Infinity : length);
    walker.finish(length, LENGTH);
    if (ramp > 0) {
      walker.enterRamp(ramp, levels[i + 1].curvature);
      pass(ramp);
      walker.finish(ramp, RAMP);
    }
    return { matrix, end: walker };
  });
  const misfit = stages.reduce((sum, { matrix }) => sum + matrix[SIZE * SIZE - 1], 0);
  return { levels, frames, offsets, misfit, stages };
}

/** Adds to a level's matrix the least χ² of all later levels, as a function of where this one ends. */
function addLater(matrix: Float64Array, later: Float64Array, end: Walker, next: Frame): void {
  const gaps = [next.point[0] - end.x, next.point[1] - end.y, next.heading - end.heading];
  const rows = [
    ...end.slopes.map((slopes, i) => [...slopes, gaps[i]]),
    [0, 0, 1, 0, 0, 0, 0, 0],
    [0, 0, 0, 0, 0, 0, 0, 1],
  ];
  rows.forEach((a, p) =>
    rows.forEach((b, q) => {
      const factor = later[(EAST + Math.min(p, q)) * SIZE + EAST + Math.max(p, q)];
      // The last column is the residual's, which the gap between the levels feeds.
      for (let i = 0; i < SIZE; i++) for (let j = i; j < SIZE; j++) matrix[i * SIZE + j] += factor * a[i] * b[j];
    }),
  );
}

/** From the last level to the first, finds each one's best choices for whatever start it is handed (a Riccati sweep). */
function planStep({ levels, frames, stages }: MeasuredChain, damping: number, held: Set<number>): Float64Array[] {
  const plans: Float64Array[] = [];
  for (let i = levels.length - 1; i >= 0; i--) {
    const { length, ramp, pinned, straight } = levels[i];
    const matrix = stages[i].matrix.slice();
    const next = levels[i + 1] as Level | undefined;
    if (next) addLater(matrix, plans[0], stages[i].end, frames[i + 1]);
    const damp = (variable: number, by: number): number => (matrix[variable * (SIZE + 1)] += by);
    damp(LENGTH, pinned || !next || held.has(2 * i) ? Infinity : damping * stiffnessOf(length));
    damp(RAMP, ramp === 0 || held.has(2 * i + 1) ? Infinity : damping * stiffnessOf(ramp));
    if (!next || next.straight) damp(NEXT_CURVATURE, Infinity);
    if (i === 0 && straight) damp(CURVATURE, Infinity);
    eliminate(matrix, SIZE, 0, i === 0 ? VARIABLES : EAST);
    plans.unshift(matrix);
  }
  return plans;
}

/** Where a level ends after a step, to first order. */
function predictedEnd({ end }: Stage, step: Float64Array): Frame {
  const [east, north, turn] = end.slopes.map((slopes) => slopes.reduce((sum, slope, i) => sum + slope * step[i], 0));
  return { point: [end.x + east, end.y + north], heading: end.heading + turn };
}

function trueEnd({ curvature, length, ramp }: Level, start: Frame, nextCurvature: number): Frame {
  const walker = new Walker(start, curvature);
  walker.finish(length, LENGTH);
  if (ramp > 0) {
    walker.enterRamp(ramp, nextCurvature);
    walker.finish(ramp, RAMP);
  }
  return walker.frame;
}

/**
 * Lays a new chain. If it is `joined`, each level answers to where the one before really ended, so that errors do not
 * build up along the line; if not, the gaps between levels only shrink. Elements that would get too short are `held`.
 */
function takeStep(chain: MeasuredChain, plans: readonly Float64Array[], held: Set<number>, joined: boolean): Chain {
  const step = new Float64Array(VARIABLES);
  substitute(plans[0], SIZE, VARIABLES, step);
  const { point, heading } = chain.frames[0];
  let frame: Frame = { point: [point[0] + step[EAST], point[1] + step[NORTH]], heading: heading + step[HEADING] };
  let curvature = chain.levels[0].curvature + step[CURVATURE];
  const frames: Frame[] = [];
  const levels = chain.levels.map((old, i) => {
    const from = chain.frames[i];
    step.set([frame.point[0] - from.point[0], frame.point[1] - from.point[1], frame.heading - from.heading], EAST);
    step[CURVATURE] = curvature - old.curvature;
    substitute(plans[i], SIZE, EAST, step);
    const [length, ramp] = [old.length, old.ramp].map((value, variable) => {
      const least = Math.min(value, SHORTEST);
      if (value + step[variable] < least) held.add(2 * i + variable);
      return Math.max(value + step[variable], least);
    });
    const level = { ...old, curvature, length, ramp };
    curvature = (chain.levels[i + 1]?.curvature ?? 0) + step[NEXT_CURVATURE];
    frames.push(frame);
    frame = joined ? trueEnd(level, frame, curvature) : predictedEnd(chain.stages[i], step);
    return level;
  });
  return { levels, frames };
}

function advance(chain: MeasuredChain, target: Target, damping: number, joined = true): MeasuredChain {
  const held = new Set<number>();
  for (let tries = 0; ; tries++) {
    const before = held.size;
    const next = takeStep(chain, planStep(chain, damping, held), held, joined);
    if (held.size === before || tries === 3) return measure(next, target);
  }
}

function widestGap({ frames, stages }: MeasuredChain): number {
  return frames
    .slice(1)
    .reduce((most, { point }, i) => Math.max(most, distanceBetween(point, stages[i].end.frame.point)), 0);
}

/**
 * Fits all radii and lengths of a chain together, by least squares on the true offsets. The levels of `start` need not
 * meet; those of the result do.
 */
export function fitChain(start: Chain, target: Target): MeasuredChain {
  let chain = measure(start, target);
  for (let i = 0; i < MOST_STEPS && widestGap(chain) > JOINABLE_GAP; i++) {
    chain = advance(chain, target, JOINING_DAMPING, false);
  }
  chain = advance(chain, target, JOINING_DAMPING);
  let damping = 100;
  for (let i = 0; i < MOST_STEPS; i++) {
    const next = advance(chain, target, damping);
    const gain = chain.misfit - next.misfit;
    if (gain > 0) chain = next;
    if (Math.abs(gain) < LEAST_GAIN * chain.levels.length) break;
    damping = gain > 0 ? damping / 5 : damping * 20;
  }
  return chain;
}
