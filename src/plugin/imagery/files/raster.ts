import { applyTransform, boundingExtent, getCenter, getHeight, getWidth, type Extent } from 'ol/extent.js';
import { getTransform } from 'ol/proj.js';
import TileImage from 'ol/source/TileImage.js';
import TileGrid from 'ol/tilegrid/TileGrid.js';
import { apply, makeInverse } from 'ol/transform.js';
import { LON_LAT } from '../../../formats/crs.js';
import type { Window } from '../../../formats/rasters/colours.js';
import type { Affine } from '../../../formats/rasters/world-file.js';
import { isLonLat } from '../../../formats/surveys/systems.js';
import { errorFactory } from '../../../geometry/language/error.js';
import type { Point } from '../../../geometry/plane.js';
import type { Backdrop } from '../stack.js';
import { tileLoader } from '../tiles.js';
import { blankCanvas, CHUNK, Pyramid, type Level } from './pyramid.js';

// OpenLayers' own GeoTIFF source needs WebGL and overviews, and its static images cannot be rotated. So any image is
// cut into north-up tiles of its own system here, and OpenLayers reprojects those.

export interface Raster {
  /** From the finest to the coarsest. */
  levels: readonly Level[];
  affine?: Affine;
  crs?: string;
  credit?: string;
  /** Whether a view of all of it has to decode a great many pixels. */
  isSlow?: boolean;
  close?(): void;
}

/** Smoothing looks at a pixel's neighbours, and would leave seams without them. */
const MARGIN = 2;

const rasterError = errorFactory({
  'raster-outside-crs': {
    en: 'The image’s coordinates {x}, {y} have no place in {crs}.',
    pl: 'Współrzędne obrazu ({x}; {y}) nie mieszczą się w układzie {crs}.',
  },
});

function imageOf([left, top, right, bottom]: Extent, transform: number[]): Extent {
  return boundingExtent([left, right].flatMap((x) => [top, bottom].map((y) => apply(transform, [x, y]))));
}

function extentOf({ levels: [{ width, height }] }: Raster, affine: Affine): Extent {
  return imageOf([0, 0, width, height], affine);
}

export function middleOf(raster: Raster, affine: Affine): Point {
  const [x, y] = getCenter(extentOf(raster, affine));
  return [x, y];
}

function pixelSize([a, b, c, d]: Affine): number {
  return Math.min(Math.hypot(a, b), Math.hypot(c, d));
}

async function drawTile(pyramid: Pyramid, affine: Affine, extent: Extent): Promise<HTMLCanvasElement> {
  const [a, b, c, d, e, f] = affine;
  const resolution = getWidth(extent) / CHUNK;
  const wanted = resolution / pixelSize(affine);
  const index = pyramid.levels.findLastIndex(({ scale }) => scale[0] < 1.2 * wanted);
  const [across, down] = pyramid.levels[index].scale;
  const toTile = [a * across, -b * across, c * down, -d * down, e - extent[0], extent[3] - f].map(
    (term) => term / resolution,
  ) as Affine;
  const [left, top, right, bottom] = imageOf([0, 0, CHUNK, CHUNK], makeInverse([], toTile));
  const window = [left - MARGIN, top - MARGIN, right + MARGIN, bottom + MARGIN].map(Math.round) as Window;
  const part = await pyramid.read(index, window);
  const canvas = blankCanvas(CHUNK, CHUNK);
  const [x, y] = apply(toTile, [window[0], window[1]]);
  canvas.setTransform(toTile[0], toTile[1], toTile[2], toTile[3], x, y);
  canvas.drawImage(part, 0, 0);
  return canvas.canvas;
}

export function rasterBackdrop(
  name: string,
  raster: Raster,
  affine: Affine,
  crs: string,
): Backdrop & { bounds: Extent } {
  const extent = extentOf(raster, affine);
  const bounds = applyTransform(extent, getTransform(crs, LON_LAT)!, undefined, 4);
  if (!isLonLat([bounds[0], bounds[1]]) || !isLonLat([bounds[2], bounds[3]]) || !(getHeight(bounds) > 0)) {
    const [x, y] = getCenter(extent);
    throw rasterError('raster-outside-crs', { x, y, crs });
  }
  const pyramid = new Pyramid(raster.levels);
  const resolutions = [pixelSize(affine)];
  while (resolutions[0] * CHUNK < Math.max(getWidth(extent), getHeight(extent)))
    resolutions.unshift(2 * resolutions[0]);
  const tileGrid = new TileGrid({ extent, resolutions, tileSize: CHUNK });
  return {
    name,
    bounds,
    credit: raster.credit,
    source: (_view, _signal, fail) =>
      new TileImage({
        projection: crs,
        tileGrid,
        tileUrlFunction: String,
        tileLoadFunction: tileLoader(
          (_, tile) => drawTile(pyramid, affine, tileGrid.getTileCoordExtent(tile)),
          (error) => fail(() => Promise.resolve(error)),
        ),
      }),
    dispose() {
      pyramid.close();
      raster.close?.();
    },
  };
}
