import { translate, type Locale } from '../../geometry/language/phrase.js';
import { distanceBetween, headingBetween, toDegrees, type Point } from '../../geometry/plane.js';
import { extentOf } from '../extent.js';
import { escapeMarkup } from '../text/escape.js';
import type { CurveSketch } from './report.js';

// In the drawing's own units, which are about a screen's pixels.
const WIDTH = 680;
const MOST_HEIGHT = 130;
const LEAST_HEIGHT = 45;
const MARGIN = [70, 36];
const LETTER = [6.6, 11];

/** The directions that a label tries, in radians from its own side. */
const SWINGS = [0, 0.6, -0.6, Math.PI, Math.PI + 0.6, Math.PI - 0.6];

/** The colours of the map, and widths that tell the kinds apart without them. */
const STROKES = {
  straight: 'stroke="#15803d" stroke-width="1.5"',
  transition: 'stroke="#7c3aed" stroke-width="2.5" stroke-dasharray="5 1.5"',
  arc: 'stroke="#c81e1e" stroke-width="3"',
  tangent: 'stroke="#000" stroke-width="0.6" stroke-dasharray="6 3"',
};

const STRETCHED = { en: 'y is drawn {times} times larger than x', pl: 'skala y jest {times} razy większa niż x' };

/** From the local frame to the drawing, whose y runs down. */
interface View {
  height: number;
  /** How many times y is enlarged, so that a flat curve still shows its shape. */
  times: number;
  place(point: Point): Point;
  turn(direction: number): number;
}

function viewOf({ lines }: CurveSketch): View {
  const [[west, south], [east, north]] = extentOf(lines.map(({ points }) => points));
  const scale = Math.min((WIDTH - 2 * MARGIN[0]) / (east - west), MOST_HEIGHT / (north - south));
  const depth = scale * (north - south);
  const times = [1, 2, 5, 10, 20, 50].find((factor) => factor * depth >= LEAST_HEIGHT) ?? 100;
  return {
    height: times * depth + 2 * MARGIN[1],
    times,
    place: ([x, y]) => [WIDTH / 2 + scale * (x - (west + east) / 2), MARGIN[1] + times * scale * (north - y)],
    turn: (direction) => Math.atan2(-Math.sin(direction), Math.cos(direction)),
  };
}

function pair([x, y]: Point): string {
  return `${x.toFixed(1)},${y.toFixed(1)}`;
}

function text(point: Point, content: string, anchor = 'middle'): string {
  return `<text transform="translate(${pair(point)})" dy="3.5" text-anchor="${anchor}">${escapeMarkup(content)}</text>`;
}

function step([x, y]: Point, direction: number, length: number): Point {
  return [x + length * Math.cos(direction), y + length * Math.sin(direction)];
}

function arrow(from: Point, direction: number, length: number, name: string): string {
  const place = `translate(${pair(from)}) rotate(${toDegrees(direction).toFixed(1)})`;
  const shaft = `<path transform="${place}" d="M0,0H${length}l-6,-2v4l6,-2" stroke="#000" stroke-width="0.6"/>`;
  return shaft + text(step(from, direction, length + 7), name);
}

/** A box that labels keep out of, by its middle and its size. */
type Box = readonly [middle: Point, width: number, height: number];

function overlap([a, widthA, heightA]: Box, [b, widthB, heightB]: Box): boolean {
  return Math.abs(a[0] - b[0]) < (widthA + widthB) / 2 && Math.abs(a[1] - b[1]) < (heightA + heightB) / 2;
}

/** Small boxes all along a line. */
function boxesAlong(points: readonly Point[]): Box[] {
  return points.slice(1).flatMap((to, i) => {
    const [direction, length] = [headingBetween(points[i], to), distanceBetween(points[i], to)];
    return Array.from({ length: Math.ceil(length / 4) }, (_, n): Box => [step(points[i], direction, 4 * n), 2, 2]);
  });
}

/** Each label takes the nearest free place, on its own side if it can. One that finds none is left out. */
function marksSvg({ marks }: CurveSketch, view: View, taken: Box[]): string[] {
  return marks.map(({ point, name, side }) => {
    const from = view.place(point);
    const [width, height] = [LETTER[0] * name.length + 3, LETTER[1]];
    const dot = `<circle transform="translate(${pair(from)})" r="2.2" fill="#fff" stroke="#000"/>`;
    for (const reach of [6, 16, 28]) {
      for (const direction of SWINGS.map((swing) => view.turn(side) + swing)) {
        const end = step(from, direction, reach);
        const toEdge = Math.min(width / Math.abs(Math.cos(direction)), height / Math.abs(Math.sin(direction))) / 2;
        const box: Box = [step(end, direction, toEdge), width, height];
        const isOnPage = Math.abs(box[0][1] - view.height / 2) < (view.height - height) / 2;
        if (!isOnPage || taken.some((other) => overlap(box, other))) continue;
        taken.push(box, ...boxesAlong([from, end]));
        return `<path d="M${pair(from)}L${pair(end)}" stroke="#000" stroke-width="0.5"/>${dot}${text(box[0], name)}`;
      }
    }
    return dot;
  });
}

/** The curve with its tangents and main points, the frame's axes at its origin, and north. */
export function sketchSvg(sketch: CurveSketch, locale: Locale): string {
  const view = viewOf(sketch);
  const lines = sketch.lines.map(({ points, kind }) => ({ kind, points: points.map((point) => view.place(point)) }));
  const origin = view.place([0, 0]);
  const axes = [
    { name: 'x', direction: 0, length: 40 },
    { name: 'y', direction: -Math.PI / 2, length: 20 },
  ];
  const taken = [
    ...lines.flatMap(({ points }) => boxesAlong(points)),
    ...axes.flatMap(({ direction, length }) => boxesAlong([origin, step(origin, direction, length + 14)])),
  ];
  const north = view.turn(sketch.north);
  const parts = [
    ...lines.map(
      ({ points, kind }) => `<polyline points="${points.map(pair).join(' ')}" fill="none" ${STROKES[kind]}/>`,
    ),
    ...axes.map(({ name, direction, length }) => arrow(origin, direction, length, name)),
    arrow(step([WIDTH - 30, 30], north, -14), north, 28, 'N'),
    ...marksSvg(sketch, view, taken),
    view.times > 1 ? text([0, view.height - 6], translate(STRETCHED, locale, { times: view.times }), 'start') : '',
  ];
  const name = escapeMarkup(sketch.description);
  return `<svg viewBox="0 0 ${WIDTH} ${Math.ceil(view.height)}" font-size="10" role="img" aria-label="${name}">${parts.join('')}</svg>\n`;
}
