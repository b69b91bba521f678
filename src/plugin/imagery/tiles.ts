import type ImageTile from 'ol/ImageTile.js';
import type { LoadFunction } from 'ol/Tile.js';
import TileState from 'ol/TileState.js';

/** A tile load function from one that promises the picture. A tile always ends, since the map's queue waits for it. */
export function tileLoader(
  load: (address: string, tileCoord: number[]) => Promise<HTMLImageElement | HTMLCanvasElement>,
  fail: (error: unknown, address: string) => void,
): LoadFunction {
  return (tile, address) => {
    load(address, tile.getTileCoord()).then(
      (image) => (tile as ImageTile).setImage(image),
      (error) => {
        // A tile that has left the cache meanwhile is empty, and must stay so.
        if (tile.getState() === TileState.LOADING) tile.setState(TileState.ERROR);
        fail(error, address);
      },
    );
  };
}
