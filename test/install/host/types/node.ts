// Compiled without the DOM's types. A line that expects an error fails if what it uses has become `any`.
import { readSurvey, writeDXF, writeGeoJSON, type Track } from 'ol-rail-alignment/formats';
import { alignRoute, parallelTrack, type Alignment, type Leg, type Point } from 'ol-rail-alignment/geometry';

declare const legs: Leg[];

const alignment: Alignment = alignRoute({ legs, curves: [[{ type: 'arc', radius: 500 }]] });
const tracks: Track[] = [{ name: 'A', alignment: parallelTrack(alignment, { offset: 4 }) }];

export const text: string = writeGeoJSON(tracks, { crs: 'EPSG:2177' });
export const point: Point = readSurvey(writeDXF(tracks, { crs: 'EPSG:2177' })).points[0];

// @ts-expect-error An arc needs a radius.
alignRoute({ legs, curves: [[{ type: 'arc' }]] });
// @ts-expect-error A writer needs a coordinate system.
writeGeoJSON(tracks, {});
