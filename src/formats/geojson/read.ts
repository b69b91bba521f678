import type { Point } from '../../geometry/plane.js';
import { namedColumn, type Detail } from '../lists/header.js';
import type { Notice } from '../notice.js';
import { placePoints } from '../surveys/placement.js';
import { PREVIEW_ROWS, type PointDetails, type ReadOptions, type Survey } from '../surveys/survey.js';
import { inOrder } from '../surveys/systems.js';
import type { DecodedText } from '../text/decode.js';
import { parseJson } from '../text/json.js';
import { isObject, shapesOf, type JsonObject, type Position } from './features.js';
import { geoJsonError, geoJsonNotice } from './messages.js';
import { detectSource } from './source.js';

export interface GeoJsonContent {
  crs?: string;
  lines: Point[][];
  /** Of the points, or where there are none, of the first line. */
  survey: Survey;
  hasPoints: boolean;
  notices: Notice[];
}

const SAMPLE_SIZE = 500;

/** The position itself where it has no height, which spares a copy of every point. */
function pairOf(position: Position): Point {
  return position.length === 2 ? (position as [number, number]) : [position[0], position[1]];
}

function detailsOf(positions: readonly Position[], properties: readonly JsonObject[]): PointDetails {
  const keys = [...new Set(properties.slice(0, SAMPLE_SIZE).flatMap((values) => Object.keys(values)))];
  const valuesOf = (detail: Detail): unknown[] | undefined => {
    const column = namedColumn(keys, detail, []);
    return column === undefined ? undefined : properties.map((values) => values[keys[column]]);
  };
  const [names, codes, quality] = (['name', 'code', 'quality'] as const).map((detail) =>
    valuesOf(detail)?.map((value) => (typeof value === 'string' || typeof value === 'number' ? String(value) : '')),
  );
  const levels = positions.some((position) => position.length > 2)
    ? positions.map((position) => position[2])
    : valuesOf('height');
  const heights = levels?.map((value) => (Number.isFinite(value) ? (value as number) : undefined));
  return { ...(names && { names }), ...(heights && { heights }), ...(codes && { codes }), ...(quality && { quality }) };
}

export function readGeoJson({ text, encoding, notices: decoding }: DecodedText, options: ReadOptions): GeoJsonContent {
  const root = parseJson(text);
  if (!isObject(root)) throw geoJsonError('not-geojson');
  const shapes = shapesOf(root, options.skipBadRows ?? false);
  const hasPoints = shapes.points.length > 0;
  const surveyed = hasPoints ? shapes.points : shapes.lines[0];

  const sample = surveyed.slice(0, SAMPLE_SIZE).map(([x, y]): Point => [x, y]);
  const { sourceCrs, axisOrder, notices: assumed } = detectSource(root, sample, options);
  const groups = [shapes.points, ...shapes.lines].map((positions) =>
    positions.map((position) => inOrder(pairOf(position), axisOrder)),
  );
  const { crs, notices: placing } = placePoints(groups, sourceCrs, options.crs);

  const notices = [...decoding, ...assumed, ...placing, ...shapes.notices];
  const rows = sample.slice(0, PREVIEW_ROWS).map((pair) => pair.map(String));
  const survey = {
    points: groups[hasPoints ? 0 : 1],
    ...detailsOf(surveyed, shapes.properties),
    crs,
    notices,
    layout: { encoding, sourceCrs, axisOrder, rows },
  };
  return { crs, lines: groups.slice(1), survey, hasPoints, notices };
}

/** The points of a GeoJSON, or the vertices of its only line. */
export function readGeoJsonSurvey(decoded: DecodedText, options: ReadOptions): Survey {
  const { survey, lines, hasPoints, notices } = readGeoJson(decoded, options);
  const count = lines.length;
  if (!hasPoints && count > 1) throw geoJsonError('several-lines', { count });
  return hasPoints && count > 0
    ? { ...survey, notices: [...notices, geoJsonNotice('lines-skipped', { count })] }
    : survey;
}
