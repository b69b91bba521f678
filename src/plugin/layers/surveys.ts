import { boundingExtent, intersects, type Extent } from 'ol/extent.js';
import type { FrameState } from 'ol/Map.js';
import type { SurveyItem } from '../../formats/project/project.js';
import type { Point } from '../../geometry/plane.js';
import { canvasLayer } from './canvas-layer.js';
import type { Look, SceneLayer } from './scene.js';

/** Neighbouring points, in the view's projection. */
interface Batch {
  extent: Extent;
  coordinates: Float64Array;
}

const BATCH_SIZE = 256;

/** Of the points in a square this many pixels wide, one is drawn. */
const CELL = 3;

/** The pixels at which to draw a dot, as x and y in turn. */
function dotsOf(
  batches: readonly Batch[],
  { size, extent, viewState, coordinateToPixelTransform }: FrameState,
): number[] {
  const [a, b, c, d, e, f] = coordinateToPixelTransform;
  const columns = Math.ceil(size[0] / CELL);
  const taken = new Uint8Array(columns * Math.ceil(size[1] / CELL));
  const dots: number[] = [];
  for (const { extent: box, coordinates } of batches) {
    if (!intersects(box, extent!)) continue;
    const isSpeck = Math.max(box[2] - box[0], box[3] - box[1]) < CELL * viewState.resolution;
    for (let i = 0; i < (isSpeck ? 2 : coordinates.length); i += 2) {
      const x = a * coordinates[i] + c * coordinates[i + 1] + e;
      const y = b * coordinates[i] + d * coordinates[i + 1] + f;
      if (!(x >= 0 && y >= 0 && x < size[0] && y < size[1])) continue;
      const cell = Math.floor(y / CELL) * columns + Math.floor(x / CELL);
      if (!taken[cell]) dots.push(x, y);
      taken[cell] = 1;
    }
  }
  return dots;
}

export function surveyLayer({ grid, theme }: Look): SceneLayer {
  const prepared = new WeakMap<readonly Point[], Batch[]>();
  const batchesOf = ({ points }: SurveyItem): Batch[] => {
    const batches =
      prepared.get(points) ??
      Array.from({ length: Math.ceil(points.length / BATCH_SIZE) }, (_, i) => {
        const inView = points.slice(i * BATCH_SIZE, (i + 1) * BATCH_SIZE).map(grid.toView);
        const coordinates = new Float64Array(2 * inView.length);
        inView.forEach((point, j) => coordinates.set(point, 2 * j));
        return { extent: boundingExtent(inView), coordinates };
      });
    prepared.set(points, batches);
    return batches;
  };

  let surveys: readonly SurveyItem[] = [];
  const layer = canvasLayer((canvas, frame) => {
    const dots = dotsOf(surveys.filter(({ hidden }) => !hidden).flatMap(batchesOf), frame);
    for (const [colour, half] of [
      [theme.casing, 3],
      [theme.survey, 2],
    ] as const) {
      canvas.fillStyle = colour;
      for (let i = 0; i < dots.length; i += 2) canvas.fillRect(dots[i] - half, dots[i + 1] - half, 2 * half, 2 * half);
    }
  });
  return {
    layer,
    draw({ project }) {
      if (project.surveys !== surveys) layer.changed();
      surveys = project.surveys;
    },
  };
}
