import { boundingExtent, buffer, type Extent } from 'ol/extent.js';
import type { FrameState } from 'ol/Map.js';
import { apply } from 'ol/transform.js';
import { ElementPoses, type Element } from '../../geometry/elements/element.js';
import { sharpestCurvature } from '../../geometry/elements/shape.js';
import { distanceBetween, midpoint, toWorld, type Point } from '../../geometry/plane.js';
import type { Grid } from '../map/grid.js';

/** In pixels. Things are drawn this far beyond the view, so that labels do not pop in at its edge. */
const MARGIN = 200;

/** In pixels: how far a chord may stray from its curve. */
const TOLERANCE = 0.1;

/** In pixels. Longer lines are halved, to leave out what is not in view and to bend with the projection. */
const LONGEST_STRETCH = 400;

/** In metres per pixel. Further out, the view's corners lie where a zone's projection is of no use. */
const WORLD_SCALE = 500;

export const GAUGE = 1.435;

/** Rails are drawn once they are this many pixels apart. */
const LEAST_GAUGE_PIXELS = 7;

export interface LineStyle {
  colour: string;
  width: number;
  dash?: number[];
}

/** One frame of a canvas, addressed in the project's CRS. What lies out of view costs almost nothing to draw. */
export class Screen {
  /** In metres per pixel. */
  readonly scale: number;
  /** What is in view, with a margin. */
  readonly extent: Extent;

  constructor(
    readonly canvas: CanvasRenderingContext2D,
    private readonly frame: FrameState,
    private readonly grid: Grid,
  ) {
    const [west, south, east, north] = frame.extent!;
    const corners = [west, east].flatMap((x) => [south, north].map((y) => grid.fromView([x, y])));
    const scale = grid.metresPerPixel();
    const isLocal = scale < WORLD_SCALE && corners.every(([x]) => Number.isFinite(x));
    this.scale = scale > 0 ? scale : WORLD_SCALE;
    this.extent = isLocal
      ? buffer(boundingExtent(corners), MARGIN * scale)
      : [-Infinity, -Infinity, Infinity, Infinity];
  }

  get showsRails(): boolean {
    return GAUGE / this.scale >= LEAST_GAUGE_PIXELS;
  }

  /** The middle of the view. */
  get centre(): Point {
    return this.grid.fromView(this.frame.viewState.center);
  }

  /** Whether a point lies in the view itself, at least some pixels from its edges. */
  shows(point: Point, inset: number): boolean {
    return this.pixelOf(point).every((pixel, axis) => pixel >= inset && pixel <= this.frame.size[axis] - inset);
  }

  pixelOf(point: Point): Point {
    return apply(this.frame.coordinateToPixelTransform, this.grid.toView(point)) as [number, number];
  }

  /** Whether anything within `radius` of a point may be in view. */
  sees(point: Point, radius = 0): boolean {
    const { extent } = this;
    return (
      point[0] + radius >= extent[0] &&
      point[1] + radius >= extent[1] &&
      point[0] - radius <= extent[2] &&
      point[1] - radius <= extent[3]
    );
  }

  seesElement({ start, end, length }: Element): boolean {
    return this.sees(midpoint(start, end), length / 2);
  }

  #trace(path: Path2D, length: number, curvature: number, pointAt: (distance: number) => Point): void {
    let reached = NaN;
    const visit = (from: number, to: number): void => {
      const span = to - from;
      if (span > LONGEST_STRETCH * this.scale) {
        const middle = from + span / 2;
        if (!this.sees(pointAt(middle), span / 2)) return;
        visit(from, middle);
        visit(middle, to);
        return;
      }
      if (reached !== from) path.moveTo(...this.pixelOf(pointAt(from)));
      const chords = Math.ceil(span * Math.sqrt(curvature / (8 * TOLERANCE * this.scale))) || 1;
      for (let i = 1; i <= chords; i++) path.lineTo(...this.pixelOf(pointAt(from + (span * i) / chords)));
      reached = to;
    };
    visit(0, length);
  }

  /** Adds an element to a path, or the line that runs `offset` to its left. */
  traceElement(path: Path2D, element: Element, offset = 0): void {
    if (!this.seesElement(element)) return;
    const poses = new ElementPoses(element);
    this.#trace(path, element.length, sharpestCurvature(element), (distance) => toWorld(poses.at(distance), 0, offset));
  }

  traceLine(path: Path2D, points: readonly Point[]): void {
    let isJoined = false;
    let from = points[0];
    for (let i = 1; i < points.length; i++) {
      const to = points[i];
      const length = distanceBetween(from, to);
      if (length < this.scale && i < points.length - 1) continue;
      const [x, y] = from;
      const isShort = length <= LONGEST_STRETCH * this.scale;
      const isSeen = this.sees(from, length);
      if (isSeen && isShort) {
        if (!isJoined) path.moveTo(...this.pixelOf(from));
        path.lineTo(...this.pixelOf(to));
      } else if (isSeen) {
        this.#trace(path, length, 0, (at) => [x + ((to[0] - x) * at) / length, y + ((to[1] - y) * at) / length]);
      }
      isJoined = isSeen && isShort;
      from = to;
    }
  }

  stroke(path: Path2D, { colour, width, dash = [] }: LineStyle): void {
    this.canvas.setLineDash(dash);
    Object.assign(this.canvas, { strokeStyle: colour, lineWidth: width, lineJoin: 'round' }).stroke(path);
  }
}
