import { overlaps, type Box } from '../../../geometry/boxes.js';
import { headingBetween, toWorld, type Point } from '../../../geometry/plane.js';
import { LABEL_FONT, type Theme } from '../../map/theme.js';
import { canvasLayer } from '../canvas-layer.js';
import { labelsOf, type Label } from './choice.js';
import type { Look, SceneLayer } from '../scene.js';
import type { Screen } from '../screen.js';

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

interface Placed {
  tick?: [Point, Point];
  text?: { text: string; font: string; box: Box };
}

/** The room that a vertex's handle takes when its track is selected. */
function handleBox([x, y]: Point): Box {
  return { x, y, cos: 1, sin: 0, halfWidth: 4, halfHeight: 4 };
}

function fontOf({ style }: Label): string {
  return style === 'kilometre' || style === 'equation' || style === 'radius' ? `bold ${LABEL_FONT}` : LABEL_FONT;
}

/** Text runs out from the track, as on a railway plan; a radius runs along it. Neither is ever upside down. */
function place(screen: Screen, label: Label, taken: Box[]): Placed {
  const { canvas, scale } = screen;
  const [x, y] = screen.pixelOf(label.point);
  const angle = headingBetween([x, y], screen.pixelOf(toWorld(label, 0, scale)));
  const left = [Math.cos(angle), Math.sin(angle)];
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
  return canvasLayer(
    grid,
    ({ tracks, selection }) => [...tracks, selection?.track],
    (screen, scene) => {
      const labels = labelsOf(scene, screen, locale);
      const taken = labels
        .filter(({ style }) => style === 'vertex')
        .map(({ point }) => handleBox(screen.pixelOf(point)));
      const placed = labels.map((label) => place(screen, label, taken));
      paint(screen.canvas, placed, theme);
    },
  );
}
