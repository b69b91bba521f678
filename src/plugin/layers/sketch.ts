import { distanceBetween, type Point } from '../../geometry/plane.js';
import type { Sketch } from '../../tools/tool.js';
import { LABEL_FONT, type Theme } from '../map/theme.js';
import { canvasLayer } from './canvas-layer.js';
import type { Look, Scene, SceneLayer } from './scene.js';
import type { LineStyle, Screen } from './screen.js';

type Marker = Extract<Sketch, { point: Point }>;
type Line = Exclude<Sketch, Marker>;

/** In pixels. A handle nearer to the one before is left out, so that a track seen from afar is not buried. */
const LEAST_HANDLE_GAP = 9;

function paintLines(screen: Screen, lines: readonly Line[], theme: Theme): void {
  // Close up, a wide highlight would hide the photograph's rails, on which the design is being laid.
  const glow = [{ colour: theme.highlight, width: screen.showsRails ? 5 : 14 }];
  const strokes: Record<Line['style'], LineStyle[]> = {
    hover: glow,
    chosen: glow,
    warning: [{ colour: theme.warning, width: 12 }],
    guide: [
      { colour: theme.casing, width: 3.5 },
      { colour: theme.label, width: 1.5, dash: [6, 4] },
    ],
  };
  for (const item of lines) {
    const path = new Path2D();
    if ('line' in item) screen.traceLine(path, item.line);
    else for (const element of item.elements) screen.traceElement(path, element);
    screen.canvas.globalAlpha = item.style === 'hover' ? 0.75 : 1;
    for (const stroke of strokes[item.style] ?? []) screen.stroke(path, stroke);
  }
}

function paintMarker(screen: Screen, style: Marker['style'], [x, y]: Point, theme: Theme): void {
  const path = new Path2D();
  if (style === 'vertex') path.rect(x - 5, y - 5, 10, 10);
  else if (style === 'snap') path.rect(x - 8, y - 8, 16, 16);
  else if (style === 'alert') path.addPath(new Path2D(`M${x} ${y - 10}l8.7 15h-17.4z`));
  else path.arc(x, y, style === 'active' ? 7 : 4.5, 0, 2 * Math.PI);
  screen.canvas.fillStyle = style === 'active' ? theme.highlight : style === 'alert' ? theme.warning : theme.casing;
  if (style === 'snap') screen.stroke(path, { colour: theme.highlight, width: 4 });
  else screen.canvas.fill(path);
  screen.stroke(path, { colour: theme.label, width: 1.5 });
}

function paintNote({ canvas }: Screen, text: string, [x, y]: Point, theme: Theme): void {
  Object.assign(canvas, { font: LABEL_FONT, textBaseline: 'middle', fillStyle: theme.label });
  const lines = text.split('\n');
  const width = Math.max(...lines.map((line) => canvas.measureText(line).width));
  canvas.fillRect(x + 16, y + 16, width + 12, 15 * lines.length + 5);
  canvas.fillStyle = theme.casing;
  lines.forEach((line, i) => canvas.fillText(line, x + 22, y + 27 + 15 * i));
}

function paintMarkers(screen: Screen, markers: readonly Marker[], theme: Theme): void {
  const seen = markers
    .filter(({ point }) => screen.sees(point))
    .map((marker) => ({ ...marker, point: screen.pixelOf(marker.point) }));
  let lastHandle: Point | undefined;
  for (const { style, point } of seen) {
    if (style === 'handle' && lastHandle && distanceBetween(lastHandle, point) < LEAST_HANDLE_GAP) continue;
    if (style === 'handle') lastHandle = point;
    if (style !== 'note') paintMarker(screen, style, point, theme);
  }
  for (const { text, point } of seen) if (text) paintNote(screen, text, point, theme);
}

/** The lines of a tool's sketch, which go under the tracks. */
export function sketchLineLayer({ grid, theme }: Look): SceneLayer {
  const linesOf = ({ sketch }: Scene): Line[] => sketch.filter((item): item is Line => !('point' in item));
  return canvasLayer(grid, linesOf, (screen, scene) => paintLines(screen, linesOf(scene), theme));
}

/** Its points and notes, which go over the labels. */
export function sketchMarkerLayer({ grid, theme }: Look): SceneLayer {
  const markersOf = ({ sketch }: Scene): Marker[] => sketch.filter((item) => 'point' in item);
  return canvasLayer(grid, markersOf, (screen, scene) => paintMarkers(screen, markersOf(scene), theme));
}
