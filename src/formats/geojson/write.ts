import { lineString, point as pointFeature, round } from '@turf/turf';
import type { Feature } from 'geojson';
import { chainageAt, FROM_ZERO } from '../../geometry/chainage/chainage.js';
import { trackMarks, type Mark } from '../../geometry/chainage/marks.js';
import type { Element } from '../../geometry/elements/element.js';
import { chordCount, samplePoses } from '../../geometry/elements/polyline.js';
import { sharpestCurvature } from '../../geometry/elements/shape.js';
import { distanceBetween, toRadians, type Point } from '../../geometry/plane.js';
import { cantAtEnds } from '../../geometry/ride/cant.js';
import { converter, EARTH_RADIUS, LON_LAT } from '../crs.js';
import { checkExportSize, checkZone, exportSettings, LEAST_TOLERANCE, type WriteOptions } from '../writing/settings.js';
import { checkChoice, checkOption } from '../options.js';
import { designsOf } from '../project/designs.js';
import { projectDocument } from '../project/file.js';
import { emptyProject } from '../project/project.js';
import type { Track } from '../track.js';

export interface GeoJSONOptions extends WriteOptions {
  /** Keeps the tracks' own coordinates and names their system, instead of writing longitude and latitude. */
  projected?: boolean;
  /** Whether there is a line for each `element`, which is the default, or one for each whole `track`. */
  linePer?: 'element' | 'track';
  /** Writes only the `lines` or only the `points`, so that a GIS gets a layer of one geometry. Both by default. */
  only?: 'lines' | 'points';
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

function positionsOf(element: Element, grid: Grid): number[][] {
  return samplePoses(element, grid.chordCount(element)).map(({ point }) => grid.position(point));
}

function elementFeature({ name, alignment, chainage = FROM_ZERO }: Track, index: number, grid: Grid): Feature {
  const element = alignment.elements[index];
  const [startCant, endCant] = cantAtEnds(alignment.elements, index).map((cant) => round(Math.abs(cant), 3));
  const { type, distance, length, startCurvature, endCurvature } = element;
  return lineString(positionsOf(element, grid), {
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
    ...(element.assumed && { assumed: true }),
  });
}

/** The elements of an imported track may not quite meet. The line then runs through the end of one and the start of the next. */
function trackFeature({ name, alignment, chainage = FROM_ZERO }: Track, grid: Grid): Feature {
  const { elements, length } = alignment;
  const positions = elements.flatMap((element, i) => {
    const isJoined = i > 0 && distanceBetween(elements[i - 1].end, element.start) <= LEAST_TOLERANCE;
    return positionsOf(element, grid).slice(isJoined ? 1 : 0);
  });
  return lineString(positions, {
    kind: 'track',
    track: name,
    chainage: metres(chainageAt(chainage, 0)),
    endChainage: metres(chainageAt(chainage, length, 'back')),
    length: metres(length),
    minRadius: radiusOf(elements.reduce((most, element) => Math.max(most, sharpestCurvature(element)), 0)),
    assumedTransitions: elements.filter(({ assumed }) => assumed).length,
  });
}

function lineFeatures(track: Track, linePer: GeoJSONOptions['linePer'], grid: Grid): Feature[] {
  if (linePer === 'track') return [trackFeature(track, grid)];
  return track.alignment.elements.map((_, index) => elementFeature(track, index, grid));
}

function markFeature({ kind, point, chainage, name, label }: Mark, track: Track, grid: Grid): Feature {
  return pointFeature(grid.position(point), { kind, track: track.name, chainage: metres(chainage), name, label });
}

/** Lines for the tracks and a point for every mark, with one feature on each line of the text. */
export function writeGeoJSON(tracks: readonly Track[], options: GeoJSONOptions): string {
  const { crs, locale, labels, tolerance } = exportSettings(tracks, options);
  const { linePer, only } = options;
  checkChoice('linePer', linePer, ['element', 'track']);
  checkChoice('only', only, ['lines', 'points']);
  checkOption('labels', labels || only !== 'points', 'true (only: "points")');
  const [hasLines, hasPoints] = [only !== 'points', labels && only !== 'lines'];
  if (!options.projected) checkZone(tracks, crs);
  const grid = options.projected ? projectedGrid(tolerance) : lonLatGrid(crs, tolerance);
  checkExportSize(tracks, hasPoints, (element) => (hasLines ? grid.chordCount(element) : 0));

  const features = tracks.flatMap((track) => [
    ...(hasLines ? lineFeatures(track, linePer, grid) : []).map((line) => JSON.stringify(line)),
    ...(hasPoints ? trackMarks(track.alignment, track.chainage, locale) : []).map((mark) =>
      JSON.stringify(markFeature(mark, track, grid)),
    ),
  ]);
  const system = { type: 'name', properties: { name: `urn:ogc:def:crs:${crs.replace(':', '::')}` } };
  const member = options.projected ? `"crs":${JSON.stringify(system)},` : '';
  // The design goes with the lines alone, so that opening both files gives each track once.
  const design = hasLines && JSON.stringify(projectDocument({ ...emptyProject(crs), tracks: designsOf(tracks) }));
  const end = design ? `,\n"design":${design}` : '';
  return `{"type":"FeatureCollection",${member}"features":[\n${features.join(',\n')}\n]${end}}\n`;
}
