import type { Extent } from 'ol/extent.js';
import type { Projection } from 'ol/proj.js';
import WMTS from 'ol/source/WMTS.js';
import WMTSTileGrid from 'ol/tilegrid/WMTS.js';
import type { Backdrop } from '../stack.js';
import { bestSystem, serviceProjection } from '../systems.js';
import { serviceOptions } from './requests.js';

export interface Matrix {
  id: string;
  /** In the system's units. */
  resolution: number;
  /** The top left corner, easting first. */
  origin: number[];
  tileSize: number[];
  /** The first column and row that exist, and the last. */
  limits: Extent;
}

export interface MatrixSet {
  id: string;
  crs: string;
  /** From the coarsest to the finest. */
  matrices: Matrix[];
}

interface WmtsLayer extends Omit<Backdrop, 'source'> {
  /** For key-value requests, or a template. */
  address: string;
  layer: string;
  style: string;
  format: string;
  dimensions?: Record<string, string>;
  sets: readonly MatrixSet[];
}

/** WMTS reckons scales with a pixel of this many metres. */
export const STANDARD_PIXEL = 0.00028;

/** A level of no more tiles than this may be fetched whole. */
const FEW_TILES = 100;

/** The ground that the tiles of a matrix cover. */
export function extentOf({ origin: [x, y], resolution, tileSize, limits: [left, top, right, bottom] }: Matrix): Extent {
  const [width, height] = tileSize.map((pixels) => pixels * resolution);
  return [x + left * width, y - (bottom + 1) * height, x + (right + 1) * width, y - top * height];
}

export function wmtsBackdrop({ address, layer, style, format, dimensions, sets, ...about }: WmtsLayer): Backdrop {
  const setFor = (view: Projection): MatrixSet => {
    const best = bestSystem(
      sets.map(({ crs }) => crs),
      view,
    );
    return sets.find(({ crs }) => crs === best) ?? sets[0];
  };
  return {
    ...about,
    coarsest(view) {
      const { crs, matrices } = setFor(view);
      const [{ resolution, limits }] = matrices;
      const count = (limits[2] - limits[0] + 1) * (limits[3] - limits[1] + 1);
      return count > FEW_TILES ? 4 * resolution * (serviceProjection(crs).getMetersPerUnit() ?? 1) : Infinity;
    },
    source(view, signal, fail) {
      const { id, crs, matrices } = setFor(view);
      const source = new WMTS({
        url: address,
        requestEncoding: /\{TileRow\}/.test(address) ? 'REST' : 'KVP',
        layer,
        style,
        format,
        dimensions,
        matrixSet: id,
        projection: serviceProjection(crs),
        tileGrid: new WMTSTileGrid({
          extent: extentOf(matrices[0]),
          matrixIds: matrices.map((matrix) => matrix.id),
          resolutions: matrices.map((matrix) => matrix.resolution),
          origins: matrices.map((matrix) => matrix.origin),
          tileSizes: matrices.map((matrix) => matrix.tileSize),
        }),
        ...serviceOptions(signal, fail),
      });
      // A tile beyond the limits would be answered with an error, and pass for a failure of the service.
      const addressOf = source.getTileUrlFunction();
      source.setTileUrlFunction((tile, ...more) => {
        const [level, column, row] = tile;
        const [left, top, right, bottom] = matrices[level].limits;
        return column >= left && column <= right && row >= top && row <= bottom ? addressOf(tile, ...more) : undefined;
      });
      return source;
    },
  };
}
