import { chainageAt } from '../../../../geometry/chainage/chainage.js';
import { formatChainage } from '../../../../geometry/chainage/notation.js';
import { formatShortNumber, type Locale } from '../../../../geometry/language/phrase.js';
import { roundStep, ticksBetween } from '../../../ui/ticks.js';
import { envelope, sampled, scaleFor, type Range, type Trace } from './columns.js';
import type { Lane } from '../lanes.js';
import type { Profile } from '../profile.js';

/** The pixels to the left and the right of the plots, which are the same in every diagram. */
export const [LEFT, RIGHT] = [46, 34];

const FONT = '11px system-ui, sans-serif';
const GRID_COLOUR = 'rgb(128 128 128 / 18%)';
const BAND_COLOUR = 'rgb(255 138 31 / 28%)';

/** The least pixels between chainages, and between values. */
const [CHAINAGE_SPACE, VALUE_SPACE] = [70, 15];

/** Boundaries are left out where they would be fewer pixels apart than this, on average. */
const LEAST_BOUNDARY_GAP = 6;

export interface Drawing {
  lane: Lane;
  profile: Profile;
  /** Stretches of the axis whose points are excluded. */
  bands: readonly Range[];
  range: Range;
  width: number;
  height: number;
  /** The lowest diagram has the chainage under it. */
  isLowest: boolean;
  locale: Locale;
}

/** A drawing on its canvas, in CSS pixels. */
interface Sheet extends Drawing {
  pen: CanvasRenderingContext2D;
  top: number;
  bottom: number;
  x: (distance: number) => number;
  colour: (name: 'text' | 'measured' | 'design' | 'speed') => string;
}

function levelOf({ top, bottom }: Sheet, [low, high]: Range, value: number): number {
  return bottom - ((bottom - top) * (value - low)) / (high - low);
}

/** Round chainages, although the axis is of distances. */
function drawChainages({ pen, profile, range: [from, to], x, top, bottom, isLowest, locale, colour }: Sheet): void {
  const middle = (from + to) / 2;
  const shift = chainageAt(profile.chainage, middle) - middle;
  const most = Math.max((x(to) - x(from)) / CHAINAGE_SPACE, 1);
  const decimals = Math.max(-Math.floor(Math.log10(roundStep(to - from, most))), 0);
  for (const distance of ticksBetween(from + shift, to + shift, most).map((tick) => tick - shift)) {
    pen.fillStyle = GRID_COLOUR;
    pen.fillRect(Math.round(x(distance)), top, 1, bottom - top);
    if (!isLowest) continue;
    Object.assign(pen, { fillStyle: colour('text'), textAlign: 'center' });
    pen.fillText(formatChainage(chainageAt(profile.chainage, distance), locale, decimals), x(distance), bottom + 10);
  }
}

/** The lane's own scale, with its grid, is on the left, and the speed's on the right. */
function drawScale(sheet: Sheet, scale: Range, side: 'left' | 'right'): void {
  const { pen, width, top, bottom, locale, colour } = sheet;
  const isLeft = side === 'left';
  for (const value of ticksBetween(...scale, Math.max((bottom - top) / VALUE_SPACE, 2))) {
    const y = Math.round(levelOf(sheet, scale, value));
    pen.fillStyle = GRID_COLOUR;
    if (isLeft) pen.fillRect(LEFT, y, width - LEFT - RIGHT, 1);
    Object.assign(pen, { fillStyle: colour(isLeft ? 'text' : 'speed'), textAlign: isLeft ? 'right' : 'left' });
    pen.fillText(formatShortNumber(value, locale, 5), isLeft ? LEFT - 4 : width - RIGHT + 4, y + 1);
  }
}

function drawUnderlay({ pen, bands, profile, range: [from, to], x, top, bottom, colour }: Sheet): void {
  const pixel = (distance: number): number => Math.round(x(Math.min(Math.max(distance, from), to)));
  pen.save();
  pen.beginPath();
  for (const [start, end] of bands) {
    if (end >= from && start <= to) pen.rect(pixel(start), top, Math.max(pixel(end) - pixel(start), 2), bottom - top);
  }
  pen.fillStyle = BAND_COLOUR;
  pen.fill();
  const boundaries = profile.boundaries.filter((at) => at > from && at < to);
  pen.beginPath();
  for (const at of boundaries.length * LEAST_BOUNDARY_GAP < x(to) - x(from) ? boundaries : []) {
    pen.moveTo(pixel(at) + 0.5, top);
    pen.lineTo(pixel(at) + 0.5, bottom);
  }
  pen.setLineDash([3, 3]);
  Object.assign(pen, { strokeStyle: colour('text'), globalAlpha: 0.5 }).stroke();
  pen.restore();
}

function drawTrace(sheet: Sheet, [places, values]: Trace, scale: Range, name: 'measured' | 'design' | 'speed'): void {
  const { pen, x, top, bottom, width, colour } = sheet;
  pen.save();
  pen.beginPath();
  pen.rect(LEFT, top, width - LEFT - RIGHT, bottom - top);
  pen.clip();
  pen.beginPath();
  values.forEach((value, i) => {
    if (value !== null) pen[values[i - 1] === null ? 'moveTo' : 'lineTo'](x(places[i]), levelOf(sheet, scale, value));
  });
  pen.setLineDash(name === 'speed' ? [6, 3] : []);
  Object.assign(pen, {
    strokeStyle: colour(name),
    lineWidth: name === 'measured' ? 1 : 1.5,
    lineJoin: 'round',
  }).stroke();
  pen.restore();
}

/** Draws from no more values than there are pixels. */
function drawLane(sheet: Sheet): void {
  const { lane, profile, range, width } = sheet;
  const columns = Math.max(Math.round(width - LEFT - RIGHT), 1);
  const none: Trace = [[], []];
  const measured = lane.measured ? envelope(profile.x, lane.measured, range, columns) : none;
  const [design, speed] = [lane.design, lane.speed].map((value) =>
    value ? sampled(value, range, columns, profile.boundaries) : none,
  );
  const [from, to] = lane.focus ?? range;
  const inFocus = ([places, values]: Trace): number[] =>
    values.filter((value, i): value is number => value !== null && places[i] >= from && places[i] <= to);
  const scale = scaleFor(inFocus(measured), inFocus(design), lane.leastScale);
  const speeds: Range = [0, 1.15 * Math.max(1, ...inFocus(speed))];
  drawUnderlay(sheet);
  drawChainages(sheet);
  drawScale(sheet, scale, 'left');
  if (lane.speed) drawScale(sheet, speeds, 'right');
  drawTrace(sheet, measured, scale, 'measured');
  drawTrace(sheet, design, scale, 'design');
  drawTrace(sheet, speed, speeds, 'speed');
}

/** One diagram, on a canvas. */
export class Chart {
  readonly element = document.createElement('canvas');
  #drawing: Drawing | undefined;

  draw(drawing: Drawing): void {
    const names = Object.keys(drawing) as (keyof Drawing)[];
    if (names.every((name) => drawing[name] === this.#drawing?.[name])) return;
    this.#drawing = drawing;
    // The canvas has its colours only once the template has put it in its place.
    queueMicrotask(() => this.#paint(drawing));
  }

  #paint(drawing: Drawing): void {
    const { element } = this;
    const {
      width,
      height,
      isLowest,
      range: [from, to],
    } = drawing;
    Object.assign(element, {
      width: Math.round(width * devicePixelRatio),
      height: Math.round(height * devicePixelRatio),
    });
    Object.assign(element.style, { width: `${width}px`, height: `${height}px` });
    const pen = Object.assign(element.getContext('2d')!, { font: FONT, textBaseline: 'middle' });
    pen.scale(devicePixelRatio, devicePixelRatio);
    const style = getComputedStyle(element);
    drawLane({
      ...drawing,
      pen,
      top: 4,
      bottom: height - (isLowest ? 18 : 4),
      x: (distance) => LEFT + ((width - LEFT - RIGHT) * (distance - from)) / (to - from),
      colour: (name) => style.getPropertyValue(`--${name}`),
    });
  }
}
