import { getWidth } from 'ol/extent.js';
import TileWMS from 'ol/source/TileWMS.js';
import { createXYZ } from 'ol/tilegrid.js';
import type { Backdrop } from '../stack.js';
import { bestSystem, serviceProjection } from '../systems.js';
import { serviceOptions } from './requests.js';

interface WmsLayer extends Omit<Backdrop, 'source'> {
  address: string;
  version: string;
  layer: string;
  format: string;
  systems: readonly string[];
}

/** Within any server's limit, and a quarter of the requests that the usual 256 would make. */
const TILE_SIZE = 512;
/** In metres: finer than any orthophoto. Closer views enlarge these tiles. */
const FINEST_PIXEL = 0.02;
/** Half the equator, in metres: the reach of a grid that states none. */
const REACH = 2e7;

export function wmsBackdrop({ address, version, layer, format, systems, ...about }: WmsLayer): Backdrop {
  return {
    ...about,
    source(view, signal, fail) {
      const projection = serviceProjection(bestSystem(systems, view) ?? view.getCode());
      const metres = projection.getMetersPerUnit() ?? 1;
      const extent = projection.getExtent() ?? [-1, -1, 1, 1].map((side) => (side * REACH) / metres);
      const maxZoom = Math.ceil(Math.log2((getWidth(extent) * metres) / TILE_SIZE / FINEST_PIXEL));
      return new TileWMS({
        url: address,
        params: {
          VERSION: version,
          LAYERS: layer,
          FORMAT: format,
          TRANSPARENT: format === 'image/jpeg' ? 'FALSE' : 'TRUE',
        },
        projection,
        tileGrid: createXYZ({ extent, maxZoom, tileSize: TILE_SIZE }),
        ...serviceOptions(signal, fail),
      });
    },
  };
}
