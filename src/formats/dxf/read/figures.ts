import { LARGEST_VALUE } from '../../../geometry/language/checks.js';
import { distanceBetween, headingBetween, toWorld, type Point } from '../../../geometry/plane.js';
import { numberOf, numbersOf, toNumber, type DxfRecord } from './records.js';
import { splineFigure } from './spline.js';

/** What an entity draws, as chords within a tolerance. Its size can be asked before the memory is spent. */
export interface Figure {
  count(tolerance: number): number;
  points(tolerance: number): Point[];
}

export interface Vertex {
  point: Point;
  /** The tangent of a quarter of the turn on the way to the next vertex. */
  bulge: number;
}

/** In radians, so that a small circle still looks round. */
const LARGEST_STEP = Math.PI / 8;

export const isSound = (value: number): boolean => Math.abs(value) <= LARGEST_VALUE;

export function pointOf(record: DxfRecord, code = 10): Point {
  return [numberOf(record, code), numberOf(record, code + 10)];
}

function chordsOf(radius: number, turn: number, tolerance: number): number {
  return Math.max(1, Math.ceil(Math.abs(turn) / Math.min(LARGEST_STEP, Math.sqrt((8 * tolerance) / radius))));
}

export function polylineFigure(open: readonly Vertex[], closed: boolean): Figure | undefined {
  if (open.length === 0 || !open.every(({ point, bulge }) => point.every(isSound) && isSound(bulge))) return undefined;
  const vertices = closed ? [...open, open[0]] : open;
  const spanAt = (i: number, tolerance: number): { radius: number; turn: number; chords: number } => {
    const turn = 4 * Math.atan(vertices[i].bulge);
    const radius = distanceBetween(vertices[i].point, vertices[i + 1].point) / 2 / Math.abs(Math.sin(turn / 2));
    return { radius, turn, chords: turn === 0 || radius === 0 ? 1 : chordsOf(radius, turn, tolerance) };
  };
  return {
    count: (tolerance) => vertices.reduce((sum, _, i) => sum + (i > 0 ? spanAt(i - 1, tolerance).chords : 1), 0),
    points: (tolerance) =>
      vertices.flatMap(({ point }, i) => {
        if (i === vertices.length - 1) return [point];
        const { radius, turn, chords } = spanAt(i, tolerance);
        const start = { point, heading: headingBetween(point, vertices[i + 1].point) - turn / 2 };
        return Array.from({ length: chords }, (_, step) => {
          const angle = (Math.abs(turn) * step) / chords;
          return step === 0
            ? point
            : toWorld(start, radius * Math.sin(angle), Math.sign(turn) * radius * (1 - Math.cos(angle)));
        });
      }),
  };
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
  const [from, to] = degrees.map((angle) => (angle * Math.PI) / 180);
  return ellipseFigure(pointOf(record), [numberOf(record, 40), 0], 1, from, to);
}

function lightPolylineFigure(record: DxfRecord): Figure | undefined {
  const vertices: { point: [number, number]; bulge: number }[] = [];
  record.codes.forEach((code, i) => {
    const [value, last] = [record.values[i], vertices.at(-1)];
    if (code === 10) vertices.push({ point: [toNumber(value), NaN], bulge: 0 });
    else if (code === 20 && last) last.point[1] = toNumber(value);
    else if (code === 42 && last) last.bulge = toNumber(value);
  });
  return polylineFigure(vertices, (numberOf(record, 70, 0) & 1) === 1);
}

const through = (...points: Point[]): Figure | undefined =>
  polylineFigure(
    points.map((point) => ({ point, bulge: 0 })),
    false,
  );

/** By entity. Each gives nothing for one that is damaged. */
export const FIGURES = new Map<string, (record: DxfRecord) => Figure | undefined>([
  ['POINT', (record) => through(pointOf(record))],
  ['LINE', (record) => through(pointOf(record), pointOf(record, 11))],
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
