import { circlePose } from '../../../geometry/elements/path.js';
import { LARGEST_VALUE } from '../../../geometry/language/checks.js';
import { distanceBetween, headingBetween, toRadians, toWorld, type Point } from '../../../geometry/plane.js';
import { numberOf, numbersOf, toNumber, type DxfRecord } from './records.js';
import { splineFigure } from './spline.js';

/** What an entity draws, as chords within a tolerance. Its size can be asked before the memory is spent. */
export interface Figure {
  count(tolerance: number): number;
  points(tolerance: number): Point[];
}

/** In radians, so that a small circle still looks round. */
const LARGEST_STEP = Math.PI / 8;

/** The drawing may be in millimetres. */
export const isSound = (value: number): boolean => Math.abs(value) <= 1000 * LARGEST_VALUE;

export function pointOf(record: DxfRecord, code = 10): Point {
  return [numberOf(record, code), numberOf(record, code + 10)];
}

function chordsOf(radius: number, turn: number, tolerance: number): number {
  return Math.max(1, Math.ceil(Math.abs(turn) / Math.min(LARGEST_STEP, Math.sqrt((8 * tolerance) / radius))));
}

/** A class over one flat list, because a drawing may hold a million. */
class Polyline implements Figure {
  /** The x, the y and the bulge of each vertex in turn. */
  constructor(private readonly numbers: readonly number[]) {}

  #pointAt(at: number): Point {
    return [this.numbers[at], this.numbers[at + 1]];
  }

  #bendAt(at: number, tolerance: number): { radius: number; turn: number; chords: number } | undefined {
    const turn = 4 * Math.atan(this.numbers[at + 2]);
    if (turn === 0 || at + 3 === this.numbers.length) return undefined;
    const radius = distanceBetween(this.#pointAt(at), this.#pointAt(at + 3)) / 2 / Math.abs(Math.sin(turn / 2));
    return radius > 0 ? { radius, turn, chords: chordsOf(radius, turn, tolerance) } : undefined;
  }

  count(tolerance: number): number {
    let count = 0;
    for (let at = 0; at < this.numbers.length; at += 3) count += this.#bendAt(at, tolerance)?.chords ?? 1;
    return count;
  }

  points(tolerance: number): Point[] {
    const points: Point[] = [];
    for (let at = 0; at < this.numbers.length; at += 3) {
      const [point, bend] = [this.#pointAt(at), this.#bendAt(at, tolerance)];
      points.push(point);
      if (!bend) continue;
      const { radius, turn, chords } = bend;
      const start = { point, heading: headingBetween(point, this.#pointAt(at + 3)) - turn / 2 };
      for (let step = 1; step < chords; step++)
        points.push(
          toWorld(start, ...circlePose(Math.sign(turn) / radius, (radius * Math.abs(turn) * step) / chords).point),
        );
    }
    return points;
  }
}

/** From the x, the y and the bulge of each vertex in turn. A bulge is the tangent of a quarter of the turn to the next. */
export function polylineFigure(numbers: readonly number[], closed = false): Figure | undefined {
  if (numbers.length === 0 || !numbers.every(isSound)) return undefined;
  return new Polyline(closed ? numbers.concat(numbers.slice(0, 3)) : numbers);
}

/** A circle is an ellipse too. Both run anticlockwise from the angle `from`, unless `ratio` is negative. */
function ellipseFigure(centre: Point, axis: Point, ratio: number, from: number, to: number): Figure | undefined {
  const radius = Math.hypot(...axis);
  if (![...centre, radius, from, to].every(isSound) || !(Math.abs(ratio) <= 1.001)) return undefined;
  const full = 2 * Math.PI;
  const rest = (((to - from) % full) + full) % full;
  const turn = rest < 1e-9 && Math.abs(to - from) > 1 ? full : rest;
  const frame = { point: centre, heading: Math.atan2(axis[1], axis[0]) };
  const count = (tolerance: number): number => chordsOf(radius, turn, tolerance) + 1;
  return {
    count,
    points(tolerance) {
      const length = count(tolerance);
      return Array.from({ length }, (_, i) => {
        const angle = from + (turn * i) / (length - 1);
        return toWorld(frame, radius * Math.cos(angle), ratio * radius * Math.sin(angle));
      });
    },
  };
}

function arcFigure(record: DxfRecord, ...degrees: number[]): Figure | undefined {
  const [from, to] = degrees.map(toRadians);
  return ellipseFigure(pointOf(record), [numberOf(record, 40), 0], 1, from, to);
}

function lightPolylineFigure(record: DxfRecord): Figure | undefined {
  const numbers: number[] = [];
  record.codes.forEach((code, i) => {
    const value = record.values[i];
    if (code === 10) numbers.push(toNumber(value), NaN, 0);
    else if (numbers.length > 0 && (code === 20 || code === 42))
      numbers[numbers.length - (code === 20 ? 2 : 1)] = toNumber(value);
  });
  return polylineFigure(numbers, (numberOf(record, 70, 0) & 1) === 1);
}

/** By entity. Each gives nothing for one that is damaged. */
export const FIGURES = new Map<string, (record: DxfRecord) => Figure | undefined>([
  ['POINT', (record) => polylineFigure([numberOf(record, 10), numberOf(record, 20), 0])],
  ['LINE', (record) => polylineFigure(pointOf(record).concat(0, pointOf(record, 11), 0))],
  ['LWPOLYLINE', lightPolylineFigure],
  ['CIRCLE', (record) => arcFigure(record, 0, 360)],
  ['ARC', (record) => arcFigure(record, numberOf(record, 50), numberOf(record, 51))],
  [
    'ELLIPSE',
    (record) => {
      const ratio = numberOf(record, 40) * Math.sign(numberOf(record, 230, 1));
      return ellipseFigure(
        pointOf(record),
        pointOf(record, 11),
        ratio,
        numberOf(record, 41, 0),
        numberOf(record, 42, 2 * Math.PI),
      );
    },
  ],
  [
    'SPLINE',
    (record) => {
      const [east, north, knots, weights] = [10, 20, 40, 41].map((code) => numbersOf(record, code));
      const controls = east.map((x, i): Point => [x, north[i]]);
      const isWhole = [controls.flat(), knots, weights].every((values) => values.every(isSound));
      return isWhole ? splineFigure(numberOf(record, 71), controls, knots, weights) : undefined;
    },
  ],
]);
