import { LARGEST_VALUE } from '../../geometry/language/checks.js';
import type { Notice } from '../notice.js';
import { geoJsonError, geoJsonNotice } from './messages.js';

export type Position = [number, number, ...unknown[]];
export type JsonObject = Readonly<Record<string, unknown>>;

export interface Shapes {
  points: Position[];
  /** Alongside the points: those of each one's feature. */
  properties: JsonObject[];
  lines: Position[][];
  notices: Notice[];
}

/** How many arrays deep the positions of each geometry lie. */
const DEPTHS = new Map<unknown, number>(
  Object.entries({ Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 }),
);

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isPosition(value: unknown): value is Position {
  const isCoordinate = (item: unknown): boolean => typeof item === 'number' && Math.abs(item) <= LARGEST_VALUE;
  return Array.isArray(value) && isCoordinate(value[0]) && isCoordinate(value[1]);
}

/** Adds a geometry's points and lines to the lists. False if it is damaged. */
function gather(geometry: unknown, points: Position[], lines: Position[][]): boolean {
  if (!isObject(geometry)) return geometry === null;
  const { type, coordinates, geometries } = geometry;
  if (type === 'GeometryCollection') {
    return Array.isArray(geometries) && geometries.every((member) => gather(member, points, lines));
  }
  const descend = (value: unknown, depth: number): boolean => {
    if (!Array.isArray(value)) return false;
    if (value.length === 0) return true;
    if (depth === 0) return isPosition(value) && points.push(value) > 0;
    if (depth > 1 || type === 'MultiPoint') return value.every((member) => descend(member, depth - 1));
    return value.length > 1 && value.every(isPosition) && lines.push(value) > 0;
  };
  return DEPTHS.has(type) && descend(coordinates, DEPTHS.get(type)!);
}

function featuresOf(root: JsonObject): unknown[] {
  if (root.type === 'FeatureCollection' && Array.isArray(root.features)) return root.features;
  if (root.type === 'Feature') return [root];
  if (root.type === 'GeometryCollection' || DEPTHS.has(root.type)) return [{ geometry: root }];
  throw geoJsonError('not-geojson');
}

/** Every point, line and polygon ring. It checks as it goes, since Turf's iterators trust their input. */
export function shapesOf(root: JsonObject, skipBadFeatures: boolean): Shapes {
  const shapes: Shapes = { points: [], properties: [], lines: [], notices: [] };
  const { points, properties, lines } = shapes;
  const skipped: number[] = [];
  featuresOf(root).forEach((item, i) => {
    const feature = isObject(item) ? item : {};
    const [pointCount, lineCount] = [points.length, lines.length];
    if (!gather(feature.geometry, points, lines)) {
      if (!skipBadFeatures) throw geoJsonError('bad-feature', { feature: i + 1, option: 'skipBadRows' });
      [points.length, lines.length] = [pointCount, lineCount];
    }
    if (points.length === pointCount && lines.length === lineCount) skipped.push(i + 1);
    while (properties.length < points.length) properties.push(isObject(feature.properties) ? feature.properties : {});
  });
  if (points.length + lines.length === 0) throw geoJsonError('no-geometry');
  if (skipped.length > 0)
    shapes.notices.push(geoJsonNotice('features-skipped', { count: skipped.length, feature: skipped[0] }));
  return shapes;
}
