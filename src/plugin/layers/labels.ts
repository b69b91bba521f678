import { boundingExtent, buffer, containsXY } from 'ol/extent.js';
import type { FrameState } from 'ol/Map.js';
import { apply } from 'ol/transform.js';
import { toWorld, type Point } from '../../geometry/plane.js';
import { LABEL_FONT, type Theme } from '../map/theme.js';
import { canvasLayer } from './canvas-layer.js';
import { overlaps, type Box } from './label-boxes.js';
import { LabelChoice, type Label } from './label-choice.js';
import type { Look, Scene, SceneLayer } from './scene.js';

/** In pixels: how far a tick reaches beyond the outermost track. */
const TICKS: Record<Label['style'], number> = {
  equation: 26,
  kilometre: 18,
  hectometre: 10,
  'main-point': 20,
  vertex: 7,
  radius: 7,
};
const BARE_TICK = 7;
const HALF_TEXT_HEIGHT = 8;

/** Labels are placed this many pixels beyond the view, so that they do not pop in at its edge. */
const MARGIN = 200;

interface Placed {
  tick?: [Point, Point];
  text?: { text: string; font: string; box: Box };
}

function fontOf({ style }: Label): string {
  return style === 'kilometre' || style === 'equation' || style === 'radius' ? `bold ${LABEL_FONT}` : LABEL_FONT;
}

/** Text runs out from the track, as on a railway plan; a radius runs along it. Neither is ever upside down. */
function place(
  canvas: CanvasRenderingContext2D,
  label: Label,
  [x, y]: number[],
  left: number[],
  scale: number,
  taken: Box[],
): Placed {
  const font = (canvas.font = fontOf(label));
  const halfWidth = label.text ? canvas.measureText(label.text).width / 2 + 3 : 0;
  const hasTick = label.style !== 'radius' && label.style !== 'vertex';
  const out = (side: number, pixels: number): Point => [x + side * left[0] * pixels, y + side * left[1] * pixels];
  for (const { side, clearance } of label.text ? label.sides : []) {
    const reach = clearance / scale + TICKS[label.style] + (hasTick ? 0 : 1 / scale);
    const [cos, sin] = hasTick ? left : [-left[1], left[0]];
    const upright = cos < 0 ? -1 : 1;
    const [boxX, boxY] = out(side, reach + (hasTick ? halfWidth : HALF_TEXT_HEIGHT));
    const box = { x: boxX, y: boxY, cos: cos * upright, sin: sin * upright, halfWidth, halfHeight: HALF_TEXT_HEIGHT };
    if (taken.some((other) => overlaps(box, other))) continue;
    taken.push(box);
    return { tick: hasTick ? [out(side, -4), out(side, reach)] : undefined, text: { text: label.text!, font, box } };
  }
  return { tick: hasTick ? [out(label.sides[0].side, -4), out(label.sides[0].side, BARE_TICK)] : undefined };
}

function paint(canvas: CanvasRenderingContext2D, placed: readonly Placed[], theme: Theme): void {
  canvas.beginPath();
  for (const [from, to] of placed.flatMap(({ tick }) => (tick ? [tick] : []))) {
    canvas.moveTo(...from);
    canvas.lineTo(...to);
  }
  Object.assign(canvas, { strokeStyle: theme.casing, lineWidth: 3 }).stroke();
  Object.assign(canvas, { strokeStyle: theme.label, lineWidth: 1.25 }).stroke();

  Object.assign(canvas, { strokeStyle: theme.casing, fillStyle: theme.label, lineWidth: 4, lineJoin: 'round' });
  Object.assign(canvas, { textAlign: 'center', textBaseline: 'middle' });
  for (const { text, font, box } of placed.flatMap((item) => item.text ?? [])) {
    canvas.save();
    canvas.transform(box.cos, box.sin, -box.sin, box.cos, box.x, box.y);
    canvas.font = font;
    canvas.strokeText(text, 0, 0);
    canvas.fillText(text, 0, 0);
    canvas.restore();
  }
}

/** Ticks, chainage and the names of main points. */
export function labelLayer({ grid, theme, locale }: Look): SceneLayer {
  const choice = new LabelChoice(locale);
  let scene: Scene | undefined;
  let scale = NaN;

  const placeAll = (canvas: CanvasRenderingContext2D, frame: FrameState, labels: Label[]): Placed[] => {
    const [west, south, east, north] = frame.extent!;
    const corners = [
      [west, south],
      [west, north],
      [east, south],
      [east, north],
    ].map(grid.fromView);
    const extent = buffer(boundingExtent(corners), MARGIN * scale);
    const toPixel = (point: Point): number[] => apply(frame.coordinateToPixelTransform, grid.toView(point));
    const taken: Box[] = [];
    return labels
      .filter(({ point }) => containsXY(extent, ...point))
      .map((label) => {
        const [pixel, beside] = [toPixel(label.point), toPixel(toWorld(label, 0, scale))];
        const length = Math.hypot(beside[0] - pixel[0], beside[1] - pixel[1]);
        return place(
          canvas,
          label,
          pixel,
          [(beside[0] - pixel[0]) / length, (beside[1] - pixel[1]) / length],
          scale,
          taken,
        );
      });
  };
  const layer = canvasLayer((canvas, frame) => {
    if (scene && scale > 0) paint(canvas, placeAll(canvas, frame, choice.labels(scene, scale)), theme);
  });

  return {
    layer,
    rescale: (metresPerPixel) => (scale = metresPerPixel),
    draw(next) {
      if (next.tracks !== scene?.tracks || next.selection?.track !== scene.selection?.track) layer.changed();
      scene = next;
    },
  };
}
