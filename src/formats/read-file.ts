import { errorFactory } from '../geometry/language/error.js';
import type { Point } from '../geometry/plane.js';
import type { Content } from './content.js';
import { readDrawing } from './dxf/read/drawing.js';
import { readGeoJson, readGeoJsonSurvey } from './geojson/read.js';
import { readGpx } from './gnss/gpx.js';
import { readNmea } from './gnss/nmea.js';
import { landXmlError } from './landxml/messages.js';
import { readLandXmlText } from './landxml/read.js';
import { readPointList } from './lists/read.js';
import type { Notice } from './notice.js';
import { isProjectDocument, projectFrom } from './project/file.js';
import { checkReadOptions, type ReadOptions, type Survey } from './surveys/survey.js';
import { decodeText, type DecodedText } from './text/decode.js';
import { formatOf, type FileFormat } from './text/format.js';
import { parseJson } from './text/json.js';
import type { Track } from './track.js';

export interface FileContent extends Content {
  format: FileFormat;
  lines: Point[][];
  tracks: Track[];
}

const contentError = errorFactory({
  'no-survey': {
    en: 'The file holds no survey points. Read it with “readFile” to get its tracks or lines.',
    pl: 'Plik nie zawiera punktów pomiaru. Odczytaj go funkcją „readFile”, aby otrzymać tory lub linie.',
  },
});

const SURVEY_READERS = { 'point-list': readPointList, gpx: readGpx, nmea: readNmea };

function decode(bytes: Uint8Array | ArrayBuffer, options: ReadOptions): [DecodedText, FileFormat] {
  checkReadOptions(options);
  const decoded = decodeText(bytes, options.encoding);
  return [decoded, formatOf(decoded.text)];
}

function contentOf(decoded: DecodedText, format: FileFormat, options: ReadOptions): Content & { format: FileFormat } {
  if (format === 'landxml') return { format, ...readLandXmlText(decoded, options) };
  if (format === 'dxf') return { format, ...readDrawing(decoded, options) };
  if (format === 'geojson' || format === 'project') {
    const json = parseJson(decoded.text, options.onProgress);
    if (!isProjectDocument(json.root)) return { format: 'geojson', ...readGeoJson(json, decoded, options) };
    const project = projectFrom(json.root);
    return { format: 'project', crs: project.crs, project, notices: decoded.notices };
  }
  const survey = SURVEY_READERS[format](decoded, options);
  return { format, crs: survey.crs, survey, layout: survey.layout, notices: survey.notices };
}

/** As `readFile`, for a caller that lets a large file's bytes go once they are text. */
export function readText(decoded: DecodedText, options: ReadOptions): FileContent {
  checkReadOptions(options);
  return { lines: [], tracks: [], ...contentOf(decoded, formatOf(decoded.text), options) };
}

/** Reads whatever a file holds. Its format is told by its content. */
export function readFile(bytes: Uint8Array | ArrayBuffer, options: ReadOptions = {}): FileContent {
  return readText(decodeText(bytes, options.encoding), options);
}

/** Reads the points of a file in any format, or the only line of a GeoJSON. */
export function readSurvey(bytes: Uint8Array | ArrayBuffer, options: ReadOptions = {}): Survey {
  const [decoded, format] = decode(bytes, options);
  if (format === 'geojson') return readGeoJsonSurvey(parseJson(decoded.text, options.onProgress), decoded, options);
  const { survey } = contentOf(decoded, format, options);
  if (!survey) throw contentError('no-survey');
  return survey;
}

/** Reads the alignments of a LandXML or Inframodel file. Each element keeps its own start. */
export function readLandXML(
  bytes: Uint8Array | ArrayBuffer,
  options: ReadOptions = {},
): { tracks: Track[]; crs?: string; notices: Notice[] } {
  const [decoded, format] = decode(bytes, options);
  if (format !== 'landxml') throw landXmlError('not-landxml');
  const { tracks, crs, notices } = readLandXmlText(decoded, options);
  if (!tracks) throw landXmlError('no-alignments');
  return { tracks, crs, notices };
}
