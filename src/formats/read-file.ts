import type { Point } from '../geometry/plane.js';
import { readGeoJson, readGeoJsonSurvey } from './geojson/read.js';
import { readPointList } from './lists/read.js';
import type { Notice } from './notice.js';
import { checkReadOptions, type ReadOptions, type Survey } from './surveys/survey.js';
import { decodeText } from './text/decode.js';
import { formatOf, type FileFormat } from './text/format.js';

export interface FileContent {
  format: FileFormat;
  /** Of the survey and the lines. Missing when the system cannot be told and none was asked for. */
  crs?: string;
  /** The file's points, if it has any. */
  survey?: Survey;
  lines: Point[][];
  /** All of them, the survey's included. */
  notices: Notice[];
}

/** Reads a point list, or the points or the only line of a GeoJSON. */
export function readSurvey(bytes: Uint8Array, options: ReadOptions = {}): Survey {
  checkReadOptions(options);
  const decoded = decodeText(bytes, options.encoding);
  return formatOf(decoded.text) === 'geojson' ? readGeoJsonSurvey(decoded, options) : readPointList(decoded, options);
}

/** Reads whatever a file holds. Its format is told by its content. */
export function readFile(bytes: Uint8Array, options: ReadOptions = {}): FileContent {
  checkReadOptions(options);
  const decoded = decodeText(bytes, options.encoding);
  const format = formatOf(decoded.text);
  switch (format) {
    case 'geojson': {
      const { crs, survey, hasPoints, lines, notices } = readGeoJson(decoded, options);
      return { format, crs, ...(hasPoints && { survey }), lines, notices };
    }
    case 'point-list': {
      const survey = readPointList(decoded, options);
      return { format, crs: survey.crs, survey, lines: [], notices: survey.notices };
    }
  }
}
