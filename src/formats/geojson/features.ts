import { LARGEST_VALUE } from '../../geometry/language/checks.js';
import type { Notice } from '../notice.js';
import type { PointDetails } from '../surveys/survey.js';
import { isObject, type ParsedJson } from '../text/json.js';
import { DetailCollector } from './details.js';
import { geoJsonError, geoJsonNotice } from './messages.js';

type Position = [number, number, ...unknown[]];

interface Shapes {
  points: Position[];
  details: PointDetails;
  lines: Position[][];
  /** The indexes of the lines that are exported tracks, or their elements. */
  elements: number[];
  notices: Notice[];
}

/** The points of an exported track. Beside its lines they are only labels. In a file of their own they are read. */
const MARKS: readonly unknown[] = ['main-point', 'hectometre', 'vertex', 'equation'];

/** How many arrays deep the positions of each geometry lie. */
const DEPTHS = new Map<unknown, number>(
  Object.entries({ Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 }),
);

function isPosition(value: unknown): value is Position {
  const isCoordinate = (item: unknown): boolean => typeof item === 'number' && Math.abs(item) <= LARGEST_VALUE;
  return Array.isArray(value) && isCoordinate(value[0]) && isCoordinate(value[1]);
}

/** The position itself where it has no height, which spares a copy of every point. */
export function pairOf(position: Readonly<Position>): [number, number] {
  return position.length === 2 ? (position as [number, number]) : [position[0], position[1]];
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

function featuresOf({ root, features }: ParsedJson): Iterable<unknown> {
  if (!isObject(root)) throw geoJsonError('not-geojson');
  if (root.type === 'FeatureCollection' && Array.isArray(root.features)) return features;
  if (root.type === 'Feature') return [root];
  if (root.type === 'GeometryCollection' || DEPTHS.has(root.type)) return [{ geometry: root }];
  throw geoJsonError('not-geojson');
}

/** Every point, line and polygon ring. It checks as it goes, since Turf's iterators trust their input. */
export function shapesOf(json: ParsedJson, skipBadFeatures: boolean): Shapes {
  const [points, lines, elements]: [Position[], Position[][], number[]] = [[], [], []];
  const collector = new DetailCollector();
  let [number, skipped, firstSkipped] = [0, 0, 0];
  let marks = 0;
  for (const item of featuresOf(json)) {
    number++;
    const feature = isObject(item) ? item : {};
    const properties = isObject(feature.properties) ? feature.properties : {};
    const kind = 'track' in properties ? properties.kind : undefined;
    const isMark = MARKS.includes(kind);
    if (elements.length > 0 && isMark) continue;
    const [pointCount, lineCount] = [points.length, lines.length];
    if (!gather(feature.geometry, points, lines)) {
      if (!skipBadFeatures) throw geoJsonError('bad-feature', { feature: number, option: 'skipBadRows' });
      [points.length, lines.length] = [pointCount, lineCount];
    }
    if (points.length === pointCount && lines.length === lineCount && skipped++ === 0) firstSkipped = number;
    const isTrackLine = kind === 'element' || kind === 'track';
    for (let i = lineCount; isTrackLine && i < lines.length; i++) elements.push(i);
    for (let i = pointCount; i < points.length; i++) {
      if (isMark) marks++;
      collector.add(isMark ? { code: kind, ...properties } : properties, points[i][2]);
      points[i] = pairOf(points[i]);
    }
  }
  if (points.length + lines.length === 0) throw geoJsonError('no-geometry');
  if (points.length === 0) for (const position of lines[0]) collector.add({}, position[2]);
  const notices = skipped > 0 ? [geoJsonNotice('features-skipped', { count: skipped, feature: firstSkipped })] : [];
  if (marks > 0) notices.push(geoJsonNotice('marks-only', { count: marks }));
  return { points, details: collector.finish(), lines, elements, notices };
}
