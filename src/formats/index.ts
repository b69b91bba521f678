export { AlignmentError } from '../geometry/language/error.js';
export { writeDXF } from './dxf/write.js';
export type { WriteOptions } from './export.js';
export { writeGeoJSON, type GeoJSONOptions } from './geojson/write.js';
export type { Notice } from './notice.js';
export { readFile, readSurvey, type FileContent } from './read-file.js';
export type { Columns, ReadOptions, Survey, SurveyLayout } from './surveys/survey.js';
export type { Track } from './track.js';
