import { buffer, createEmpty, extendCoordinate, getCenter, getSize, isEmpty } from 'ol/extent.js';
import Polygon from 'ol/geom/Polygon.js';
import type OlMap from 'ol/Map.js';
import type { Point } from '../../geometry/plane.js';
import type { Grid } from './grid.js';

/** In metres. Smaller things are shown with their surroundings. */
const LEAST_SPAN = 150;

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
