import { LEFT, RIGHT } from './chart.js';
import type { Range } from './columns.js';

/** The diagrams never show fewer metres than this. */
const LEAST_SPAN = 5;

/** An end of the marked range is taken from this many pixels away, and a shorter drag is a click. */
const GRIP = 5;

/** Each press of an arrow key moves the cursor by this share of what is shown. */
const KEY_STEP = 0.01;

/** What part of the axis is shown, pointed at and marked; and the mouse and the keys that change that. */
export class Navigation {
  range: Range = [0, 1];
  cursor: number | undefined;
  /** The end that stays put, and then the one that was moved last. */
  ends: Range | undefined;
  /** Of the plots with their axes, in pixels. */
  width = 0;
  #length = 0;
  #drag: { pixel: number; move(pixel: number): void; isClick: boolean; unmarks: boolean } | undefined;

  get marked(): Range | undefined {
    return this.ends && [Math.min(...this.ends), Math.max(...this.ends)];
  }

  /** Keeps the zoom while the track under it grows or shrinks. */
  set length(length: number) {
    if (length === this.#length) return;
    const wasWhole = this.range[1] - this.range[0] >= this.#length;
    this.#length = length;
    this.show(wasWhole ? [0, length] : this.range);
  }

  show([from, to]: Range): void {
    const span = Math.min(Math.max(to - from, LEAST_SPAN), this.#length);
    const start = Math.min(Math.max((from + to - span) / 2, 0), this.#length - span);
    this.range = [start, start + span];
  }

  zoom(factor: number, about = (this.range[0] + this.range[1]) / 2): void {
    const [from, to] = this.range;
    const allowed = Math.max(factor, LEAST_SPAN / (to - from));
    this.show([about + (from - about) * allowed, about + (to - about) * allowed]);
  }

  showAll(): void {
    this.show([0, this.#length]);
  }

  /** Puts the cursor somewhere, and brings that into view. */
  point(x: number | undefined): void {
    const [from, to] = this.range;
    this.cursor = x === undefined ? x : Math.min(Math.max(x, 0), this.#length);
    if (x !== undefined && (x < from || x > to)) this.show([x - (to - from) / 2, x + (to - from) / 2]);
  }

  get #metresPerPixel(): number {
    return (this.range[1] - this.range[0]) / Math.max(this.width - LEFT - RIGHT, 1);
  }

  /** Places that are out of view are at the edge. */
  pixelOf(x: number): number {
    const [from, to] = this.range;
    return LEFT + (Math.min(Math.max(x, from), to) - from) / this.#metresPerPixel;
  }

  #placeAt(pixel: number): number {
    const [from, to] = this.range;
    return Math.min(Math.max(from + (pixel - LEFT) * this.#metresPerPixel, from), to);
  }

  /** Which end of the marked range is under a pixel, or −1. */
  gripAt(pixel: number): number {
    return this.ends?.findIndex((end) => Math.abs(this.pixelOf(end) - pixel) <= GRIP) ?? -1;
  }

  press(pixel: number, pans: boolean): void {
    const [range, scale, grip] = [this.range, this.#metresPerPixel, this.gripAt(pixel)];
    const fixed = grip < 0 ? this.#placeAt(pixel) : this.ends![1 - grip];
    const pan = (to: number): void => this.show([range[0] - (to - pixel) * scale, range[1] - (to - pixel) * scale]);
    const mark = (to: number): void => void (this.ends = [fixed, this.#placeAt(to)]);
    this.#drag = { pixel, move: pans ? pan : mark, isClick: !pans && grip < 0, unmarks: !!this.ends };
    if (this.#drag.isClick) this.ends = undefined;
  }

  move(pixel: number): void {
    const drag = this.#drag;
    if (drag) drag.isClick &&= Math.abs(pixel - drag.pixel) < GRIP;
    if (drag && !drag.isClick) drag.move(pixel);
    this.cursor = this.#placeAt(pixel);
  }

  /** True if the press was a click, and not one that only cleared the marked range. */
  release(): boolean {
    const isClick = !!this.#drag?.isClick && !this.#drag.unmarks;
    this.#drag = undefined;
    return isClick;
  }

  wheel(pixel: number, { deltaX, deltaY, deltaMode }: WheelEvent): void {
    const [across, down] = [deltaX, deltaY].map((delta) => delta * (deltaMode === 0 ? 1 : 30));
    const shift = across * this.#metresPerPixel;
    if (Math.abs(across) > Math.abs(down)) this.show([this.range[0] + shift, this.range[1] + shift]);
    else this.zoom(2 ** (down / 240), this.#placeAt(pixel));
  }

  /** True if the key was used. */
  key({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    if (ctrlKey || metaKey || altKey) return false;
    const [from, to] = this.range;
    const here = this.cursor ?? from;
    const step = (to - from) * KEY_STEP;
    const target = { ArrowLeft: here - step, ArrowRight: here + step, Home: 0, End: this.#length }[key];
    if (target !== undefined) {
      this.point(target);
      if (shiftKey) this.ends = [this.ends?.[1] === here ? this.ends[0] : here, this.cursor!];
    } else if (['+', '=', '-'].includes(key)) this.zoom(key === '-' ? 2 : 0.5, this.cursor);
    else if (key === 'Escape' && this.ends) this.ends = undefined;
    else return false;
    return true;
  }
}
