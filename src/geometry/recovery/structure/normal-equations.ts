import { SHARP_RADIUS, type Level } from '../level.js';
import type { Trace } from '../points/trace.js';

/** The stations `from` to `to − 1` of a trace. */
export interface Window extends Trace {
  weights: Float64Array;
  from: number;
  to: number;
}

/**
 * What is solved for, after the first ordinate and heading. Element 2i is level i, and 2i + 1 is its transition.
 * What one element gains in length the element `slack` loses, so that the window keeps its ends.
 */
export interface Unknowns {
  arcs: number[];
  elements: number[];
  slack: number;
}

/** Σw·tⁿ for n up to 6, Σw·r·tⁿ up to 3, and Σw·r², over the stations of one element. */
const sums = new Float64Array(12);
let cubics = new Float64Array(0);

/** Sums the residuals r from a cubic in the distance t from `start`, and returns the first station beyond `end`. */
function sumElement(window: Window, first: number, start: number, end: number, cubic: readonly number[]): number {
  const { distance, ordinate, weights, to } = window;
  const [a, b, c, d] = cubic;
  // prettier-ignore
  let t0 = 0, t1 = 0, t2 = 0, t3 = 0, t4 = 0, t5 = 0, t6 = 0, r0 = 0, r1 = 0, r2 = 0, r3 = 0, rr = 0, i = first;
  for (; i < to && distance[i] < end; i++) {
    const t = distance[i] - start;
    const r = ordinate[i] - a - t * (b + t * (c + t * d));
    const w0 = weights[i];
    const w1 = w0 * t;
    const w2 = w1 * t;
    const w3 = w2 * t;
    t0 += w0;
    t1 += w1;
    t2 += w2;
    t3 += w3;
    t4 += w3 * t;
    t5 += w3 * t * t;
    t6 += w3 * t * t * t;
    r0 += w0 * r;
    r1 += w1 * r;
    r2 += w2 * r;
    r3 += w3 * r;
    rr += w0 * r * r;
  }
  sums.set([t0, t1, t2, t3, t4, t5, t6, r0, r1, r2, r3, rr]);
  return i;
}

/** Adds an element's sums to the matrix. On the element, each unknown changes the ordinate by its cubic. */
function addElement(matrix: Float64Array, size: number): void {
  const count = size - 1;
  for (let p = 0; p < count; p++) {
    const a = cubics[4 * p];
    const b = cubics[4 * p + 1];
    const c = cubics[4 * p + 2];
    const d = cubics[4 * p + 3];
    if (a === 0 && b === 0 && c === 0 && d === 0) continue;
    const g0 = a * sums[0] + b * sums[1] + c * sums[2] + d * sums[3];
    const g1 = a * sums[1] + b * sums[2] + c * sums[3] + d * sums[4];
    const g2 = a * sums[2] + b * sums[3] + c * sums[4] + d * sums[5];
    const g3 = a * sums[3] + b * sums[4] + c * sums[5] + d * sums[6];
    for (let q = p; q < count; q++) {
      matrix[p * size + q] +=
        g0 * cubics[4 * q] + g1 * cubics[4 * q + 1] + g2 * cubics[4 * q + 2] + g3 * cubics[4 * q + 3];
    }
    matrix[p * size + count] += a * sums[7] + b * sums[8] + c * sums[9] + d * sums[10];
  }
  matrix[size * size - 1] += sums[11];
}

/** How fast the start of element `joint` moves as `element` grows. */
function jointRate(joint: number, element: number, slack: number): number {
  return (joint > element ? 1 : 0) - (joint > slack ? 1 : 0);
}

/**
 * Fills `matrix` with the normal equations of some levels on a window, in the form that `eliminate` takes.
 * Also carries the start, ordinate and heading from the first level on to the others.
 */
export function linearise(window: Window, levels: Level[], unknowns: Unknowns, matrix: Float64Array): void {
  const { arcs, elements, slack } = unknowns;
  const linear = 2 + arcs.length;
  const size = linear + elements.length + 1;
  if (cubics.length < 4 * size) cubics = new Float64Array(8 * size);
  matrix.fill(0, 0, size * size);
  cubics.fill(0, 0, 4 * size);
  cubics[0] = cubics[5] = 1;

  let { start, ordinate, heading } = levels[0];
  let station = window.from;
  const lastElement = 2 * levels.length - 2;
  for (let element = 0; element <= lastElement; element++) {
    const [from, to] = [element >> 1, (element + 1) >> 1];
    const level = levels[from];
    if (from === to) [level.start, level.ordinate, level.heading] = [start, ordinate, heading];
    const length = from === to ? level.length : level.ramp;
    const change = levels[to].curvature - level.curvature;
    const inverse = length > 0 ? 1 / length : 0;

    for (let i = 0; i < arcs.length; i++) {
      const before = arcs[i] === from ? 1 : 0;
      cubics[4 * i + 10] = before / 2;
      cubics[4 * i + 11] = (((arcs[i] === to ? 1 : 0) - before) * inverse) / 6;
    }
    for (let i = 0; i < elements.length; i++) {
      const at = 4 * (linear + i);
      const before = jointRate(element, elements[i], slack);
      if (length === 0) cubics[at + 1] -= change * before;
      cubics[at + 2] = (-change * inverse * before) / 2;
      cubics[at + 3] = (-change * inverse * inverse * (jointRate(element + 1, elements[i], slack) - before)) / 6;
    }
    if (length === 0 && element < lastElement) continue;

    const end = element === lastElement ? Infinity : start + length;
    station = sumElement(window, station, start, end, [ordinate, heading, level.curvature / 2, (change * inverse) / 6]);
    addElement(matrix, size);
    for (let at = 0; at < 4 * (size - 1); at += 4) {
      cubics[at] += length * (cubics[at + 1] + length * (cubics[at + 2] + length * cubics[at + 3]));
      cubics[at + 1] += length * (2 * cubics[at + 2] + 3 * length * cubics[at + 3]);
    }
    ordinate += length * (heading + length * (level.curvature / 2 + change / 6));
    heading += length * (level.curvature + change / 2);
    start += length;
  }

  arcs.forEach((arc, i) => {
    const { curvature } = levels[arc];
    matrix[(i + 2) * (size + 1)] += SHARP_RADIUS ** 2;
    matrix[(i + 3) * size - 1] -= SHARP_RADIUS ** 2 * curvature;
    matrix[size * size - 1] += (SHARP_RADIUS * curvature) ** 2;
  });
}
