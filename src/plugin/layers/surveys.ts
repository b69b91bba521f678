import { createEmpty, extend, getIntersection, getSize, intersects } from 'ol/extent.js';
import type { SurveyItem } from '../../formats/project/project.js';
import type { Point } from '../../geometry/plane.js';
import { batchesOf } from '../map/batches.js';
import { canvasLayer } from './canvas-layer.js';
import type { Look, Scene, SceneLayer } from './scene.js';
import type { Screen } from './screen.js';

/** Of the points in a square this many pixels wide, one is drawn. */
const CELL = 3;

/** Where points cover the view, squares grow until no more are left than can be drawn in a frame. */
const MOST_DOTS = 8000;
const MOST_COLUMNS = 2000;

/** The points in view, one for each square of `size` metres. */
function thinned(points: readonly Point[], screen: Screen, size: number): Point[] {
  const batches = batchesOf(points).filter(({ extent }) => intersects(extent, screen.extent));
  if (batches.length === 0) return [];
  const covered = batches.reduce((all, { extent }) => extend(all, extent), createEmpty());
  const area = getIntersection(covered, screen.extent);
  const cell = Math.max(size, Math.max(...getSize(area)) / MOST_COLUMNS);
  const [columns, rows] = getSize(area).map((length) => Math.floor(length / cell) + 1);
  const [west, south] = area;
  const taken = new Uint8Array(columns * rows);
  const dots: Point[] = [];
  for (const { first, end, extent } of batches) {
    const last = Math.max(...getSize(extent)) < cell ? first : end - 1;
    for (let i = first; i <= last; i++) {
      const point = points[i];
      const column = (point[0] - west) / cell;
      const row = (point[1] - south) / cell;
      if (column < 0 || row < 0 || column >= columns || row >= rows) continue;
      const square = (row | 0) * columns + (column | 0);
      if (taken[square]) continue;
      taken[square] = 1;
      // Points that cover the view show it early, so starting again costs little.
      if (dots.push(point) > MOST_DOTS) return thinned(points, screen, 1.5 * cell);
    }
  }
  return dots;
}

export function surveyLayer({ grid, theme }: Look): SceneLayer {
  const visible = ({ project }: Scene): SurveyItem[] => project.surveys.filter(({ hidden }) => !hidden);
  return canvasLayer(grid, visible, (screen, scene) => {
    const dots = visible(scene)
      .flatMap(({ points }) => thinned(points, screen, CELL * screen.scale))
      .map((point) => screen.pixelOf(point));
    for (const [colour, half] of [
      [theme.casing, 3],
      [theme.survey, 2],
    ] as const) {
      screen.canvas.fillStyle = colour;
      for (const [x, y] of dots) screen.canvas.fillRect(x - half, y - half, 2 * half, 2 * half);
    }
  });
}
