import { AlignmentError } from '../../geometry/language/error.js';
import type { Point } from '../../geometry/plane.js';
import type { Content } from '../content.js';
import type { Notice } from '../notice.js';
import { projectFrom } from '../project/file.js';
import type { Project } from '../project/project.js';
import { placePoints } from '../surveys/placement.js';
import { previewOf, type ReadOptions, type Survey } from '../surveys/survey.js';
import { inOrder } from '../surveys/systems.js';
import type { DecodedText } from '../text/decode.js';
import type { JsonObject, ParsedJson } from '../text/json.js';
import { pairOf, shapesOf } from './features.js';
import { geoJsonError, geoJsonNotice } from './messages.js';
import { detectSource } from './source.js';

const SAMPLE_SIZE = 500;

/** The design that an export carries. A bad one must not keep the lines from opening. */
function designOf({ design }: JsonObject, notices: Notice[]): Project | undefined {
  try {
    if (design !== undefined) return projectFrom(design);
    notices.push(geoJsonNotice('design-missing'));
  } catch (error) {
    if (!(error instanceof AlignmentError)) throw error;
    notices.push(geoJsonNotice('design-unusable', { cause: { en: error.message, pl: error.messageIn('pl') } }));
  }
  return undefined;
}

/** The survey is of the points, or where there are none, of the first line. */
function read(json: ParsedJson, decoded: DecodedText, options: ReadOptions): [Content, Survey] {
  const shapes = shapesOf(json, options.skipBadRows ?? false);
  const root = json.root as JsonObject;
  const hasPoints = shapes.points.length > 0;

  const sample = (hasPoints ? shapes.points : shapes.lines[0]).slice(0, SAMPLE_SIZE).map(([x, y]): Point => [x, y]);
  const { sourceCrs, axisOrder, notices: assumed } = detectSource(root, sample, options);
  const groups: Point[][] = [shapes.points, ...shapes.lines] as [number, number][][];
  for (const group of groups) group.forEach((position, i) => (group[i] = inOrder(pairOf(position), axisOrder)));
  const { crs, notices: placing } = placePoints(groups, sourceCrs, options);
  const lines = groups.slice(1);

  const notices = [...decoded.notices, ...assumed, ...placing, ...shapes.notices];
  const rows = previewOf(sample);
  const layout = { encoding: decoded.encoding, sourceCrs, axisOrder, rows };
  const surveyed = { points: groups[hasPoints ? 0 : 1], ...shapes.details, crs, notices, layout };

  const project = shapes.elements.length > 0 ? designOf(root, notices) : undefined;
  const design = project && { project, lines: shapes.elements };
  return [{ crs, lines, layout, notices, ...(hasPoints && { survey: surveyed }), ...(design && { design }) }, surveyed];
}

export function readGeoJson(json: ParsedJson, decoded: DecodedText, options: ReadOptions): Content {
  return read(json, decoded, options)[0];
}

/** The points of a GeoJSON, or the vertices of its only line. */
export function readGeoJsonSurvey(json: ParsedJson, decoded: DecodedText, options: ReadOptions): Survey {
  const [{ survey, lines = [], notices }, surveyed] = read(json, decoded, options);
  const count = lines.length;
  if (!survey && count > 1) throw geoJsonError('several-lines', { count });
  return survey && count > 0
    ? { ...survey, notices: [...notices, geoJsonNotice('lines-skipped', { count })] }
    : surveyed;
}
