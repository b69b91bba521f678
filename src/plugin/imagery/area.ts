import { buffer, getHeight, getWidth, intersects, type Extent } from 'ol/extent.js';
import { getUserProjection, transformExtent, type Projection } from 'ol/proj.js';
import { converter, LON_LAT } from '../../formats/crs.js';
import type { ToolContext } from '../../tools/tool.js';

/** In degrees. Wider bounds may reach where a national grid is not defined. */
const WIDEST_REGION = 30;
const STOPS = 8;

export function isRegion(bounds: Extent | undefined): bounds is Extent {
  return !!bounds && Math.max(getWidth(bounds), getHeight(bounds)) < WIDEST_REGION;
}

/** A layer's extent for bounds in degrees, with a margin so that it never cuts the picture's edge. */
export function clipExtent(bounds: Extent | undefined, view: Projection): Extent | undefined {
  if (!isRegion(bounds)) return undefined;
  const extent = transformExtent(buffer(bounds, getHeight(bounds) / 50), LON_LAT, getUserProjection() ?? view, STOPS);
  return extent.every(Number.isFinite) ? extent : undefined;
}

export function isInView({ map }: ToolContext, bounds: Extent | undefined): boolean {
  const view = map.getView();
  const extent = clipExtent(bounds, view.getProjection());
  return !extent || !view.isDef() || intersects(extent, view.calculateExtent(map.getSize()));
}

export function showBounds(context: ToolContext, [west, south, east, north]: Extent): void {
  const toProject = converter(LON_LAT, context.committed.crs);
  context.show([west, east].flatMap((x) => [south, north].map((y) => toProject([x, y]))));
}
