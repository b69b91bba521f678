import {
  boundingExtent,
  buffer,
  containsCoordinate,
  createEmpty,
  extendCoordinate,
  getCenter,
  getSize,
  isEmpty,
  type Extent,
} from 'ol/extent.js';
import Polygon from 'ol/geom/Polygon.js';
import type OlMap from 'ol/Map.js';
import type { Point } from '../../geometry/plane.js';
import type { State } from '../state/store.js';
import { batchesOf } from './batches.js';
import type { Grid } from './grid.js';

/** In metres. Smaller things are shown with their surroundings. */
const LEAST_SPAN = 150;

/** A few points of every track, or where there are none of the surveys and lines. */
export function outlineOf({ project, tracks }: State): Point[] {
  if (tracks.length > 0)
    return tracks.flatMap(({ alignment }) => alignment.elements.flatMap(({ start, end }) => [start, end]));
  const traces = [...project.surveys.map(({ points }) => points), ...project.references.flatMap(({ lines }) => lines)];
  return traces.flatMap((points) => batchesOf(points).flatMap(({ first, end }) => [points[first], points[end - 1]]));
}

function extentOnMap(map: OlMap): Extent {
  const view = map.getView();
  return view.getCenter() && view.getResolution() ? view.calculateExtent(map.getSize()) : createEmpty();
}

/** What the map shows, in the project's CRS. Where a corner lies beyond the reach of that CRS, it shows everything. */
export function viewExtent(map: OlMap, grid: Grid): Extent {
  const [west, south, east, north] = extentOnMap(map);
  if (west > east) return createEmpty();
  const corners = [west, east].flatMap((x) => [south, north].map((y) => [...grid.fromMap([x, y])]));
  return corners.flat().every(Number.isFinite) ? boundingExtent(corners) : [-1e9, -1e9, 1e9, 1e9];
}

export function isAnyInView(map: OlMap, grid: Grid, points: readonly Point[]): boolean {
  const extent = extentOnMap(map);
  return points.some((point) => containsCoordinate(extent, grid.toMap(point)));
}

/** Brings points into the part of the map that `padding` leaves clear. A single point keeps a close scale as it is. */
export function frame(map: OlMap, grid: Grid, points: readonly Point[], padding: number[]): void {
  const extent = createEmpty();
  for (const point of points) extendCoordinate(extent, point as [number, number]);
  const size = map.getSize();
  if (isEmpty(extent) || !size) return;

  const [x, y] = getCenter(extent);
  const span = Math.max(...getSize(extent));
  const [west, south, east, north] = span < LEAST_SPAN ? buffer([x, y, x, y], LEAST_SPAN / 2) : extent;
  const corners: Point[] = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
  const view = map.getView();
  const resolution = view.getResolution() ?? Infinity;
  view.fit(new Polygon([corners.map((corner) => grid.toMap(corner))]), { padding, size });
  if (span > 0) return;
  view.setResolution(Math.min(resolution, view.getResolution()!));
  view.centerOn(grid.toMap([x, y]), size, [
    (size[0] - padding[1] + padding[3]) / 2,
    (size[1] + padding[0] - padding[2]) / 2,
  ]);
}
