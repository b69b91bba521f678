import { lineString, point as pointFeature, round } from '@turf/turf';
import type { Feature } from 'geojson';
import { chainageAt, FROM_ZERO } from '../../geometry/chainage/chainage.js';
import { trackMarks, type Mark } from '../../geometry/chainage/marks.js';
import type { Element } from '../../geometry/elements/element.js';
import { chordCount, samplePoses } from '../../geometry/elements/polyline.js';
import { sharpestCurvature } from '../../geometry/elements/shape.js';
import { toRadians, type Point } from '../../geometry/plane.js';
import { cantAtEnds } from '../../geometry/ride/cant.js';
import { converter, EARTH_RADIUS, LON_LAT } from '../crs.js';
import { checkExportSize, checkZone, exportSettings, type WriteOptions } from '../writing/settings.js';
import { designsOf } from '../project/designs.js';
import { projectDocument } from '../project/file.js';
import { emptyProject } from '../project/project.js';
import type { Track } from '../track.js';

export interface GeoJSONOptions extends WriteOptions {
  /** Keeps the tracks' own coordinates and names their system, instead of writing longitude and latitude. */
  projected?: boolean;
}

/** How the coordinates are written. */
interface Grid {
  position(point: Point): number[];
  chordCount(element: Element): number;
}

/** Micrometres. */
const METRE_DECIMALS = 6;
const DEGREE_DECIMALS = 9;

/** How far the rounding can move a point, in metres. It comes off the tolerance. */
const ROUNDING = { metres: 1e-6, degrees: 8e-5 };

function projectedGrid(tolerance: number): Grid {
  return {
    position: (point) => point.map((value) => round(value, METRE_DECIMALS)),
    chordCount: (element) => chordCount(element, tolerance - ROUNDING.metres),
  };
}

function lonLatGrid(crs: string, tolerance: number): Grid {
  const toLonLat = converter(crs, LON_LAT);
  return {
    position: (point) => toLonLat(point).map((value) => round(value, DEGREE_DECIMALS)),
    chordCount(element) {
      // A chord that is straight in degrees bends on the ground by up to 1.09·tan φ/R, and a grid adds less than 1/R.
      const latitude = toRadians(Math.abs(toLonLat(element.start)[1])) + element.length / EARTH_RADIUS;
      const bend = (1.09 * Math.tan(Math.min(latitude, 1.57)) + 1) / EARTH_RADIUS;
      const curvature = sharpestCurvature(element) + bend;
      return chordCount(
        { ...element, startCurvature: curvature, endCurvature: curvature },
        tolerance - ROUNDING.degrees,
      );
    },
  };
}

const metres = (value: number): number => round(value, METRE_DECIMALS);

/** JSON has no infinity. */
const radiusOf = (curvature: number): number | null => (curvature === 0 ? null : metres(1 / curvature));

function elementFeature({ name, alignment, chainage = FROM_ZERO }: Track, index: number, grid: Grid): Feature {
  const element = alignment.elements[index];
  const [startCant, endCant] = cantAtEnds(alignment.elements, index).map((cant) => round(Math.abs(cant), 3));
  const { type, distance, length, startCurvature, endCurvature } = element;
  const positions = samplePoses(element, grid.chordCount(element)).map(({ point }) => grid.position(point));
  return lineString(positions, {
    kind: 'element',
    track: name,
    chainage: metres(chainageAt(chainage, distance)),
    endChainage: metres(chainageAt(chainage, distance + length, 'back')),
    type,
    length: metres(length),
    ...(type === 'arc' && { radius: radiusOf(startCurvature) }),
    startRadius: radiusOf(startCurvature),
    endRadius: radiusOf(endCurvature),
    ...(element.cant !== undefined && { cant: element.cant }),
    startCant,
    endCant,
  });
}

function markFeature({ kind, point, chainage, name, label }: Mark, track: Track, grid: Grid): Feature {
  return pointFeature(grid.position(point), { kind, track: track.name, chainage: metres(chainage), name, label });
}

/** A line for every element and a point for every mark, one feature on each line of the text. */
export function writeGeoJSON(tracks: readonly Track[], options: GeoJSONOptions): string {
  const { crs, locale, labels, tolerance } = exportSettings(tracks, options);
  if (!options.projected) checkZone(tracks, crs);
  const grid = options.projected ? projectedGrid(tolerance) : lonLatGrid(crs, tolerance);
  checkExportSize(tracks, labels, (element) => grid.chordCount(element));

  const features = tracks.flatMap((track) => [
    ...track.alignment.elements.map((_, index) => JSON.stringify(elementFeature(track, index, grid))),
    ...(labels ? trackMarks(track.alignment, track.chainage, locale) : []).map((mark) =>
      JSON.stringify(markFeature(mark, track, grid)),
    ),
  ]);
  const system = { type: 'name', properties: { name: `urn:ogc:def:crs:${crs.replace(':', '::')}` } };
  const member = options.projected ? `"crs":${JSON.stringify(system)},` : '';
  const design = JSON.stringify(projectDocument({ ...emptyProject(crs), tracks: designsOf(tracks) }));
  return `{"type":"FeatureCollection",${member}"features":[\n${features.join(',\n')}\n],\n"design":${design}}\n`;
}
