import type { Coordinate } from 'ol/coordinate.js';
import Feature, { type FeatureLike } from 'ol/Feature.js';
import type { Geometry } from 'ol/geom.js';
import GeometryCollection from 'ol/geom/GeometryCollection.js';
import LineString from 'ol/geom/LineString.js';
import MultiLineString from 'ol/geom/MultiLineString.js';
import type OlMap from 'ol/Map.js';
import { toGeometry } from 'ol/render/Feature.js';
import VectorSource from 'ol/source/Vector.js';
import { getUid } from 'ol/util.js';
import type { HostLayer } from '../../tools/tool.js';
import type { Grid } from './grid.js';

function linesOf(geometry: Geometry | undefined): Coordinate[][] {
  if (geometry instanceof GeometryCollection) return geometry.getGeometriesArray().flatMap(linesOf);
  if (geometry instanceof MultiLineString) return geometry.getCoordinates();
  return geometry instanceof LineString ? [geometry.getCoordinates()] : [];
}

/** Lists the host's visible vector layers that hold lines. The lines are transformed again only after a change. */
export class HostLayers {
  readonly #known = new WeakMap<VectorSource, { revision: number; grid: Grid; lines: HostLayer['lines'] }>();

  constructor(private readonly map: OlMap) {}

  #linesIn(source: VectorSource, grid: Grid): HostLayer['lines'] {
    const known = this.#known.get(source);
    const revision = source.getRevision();
    if (known?.revision === revision && known.grid === grid) return known.lines;
    // A source lists its features in the order of its spatial index, which would number the lines at random.
    const lines = (source.getFeatures() as FeatureLike[])
      .sort((a, b) => Number(getUid(a)) - Number(getUid(b)))
      .flatMap((feature) => linesOf(feature instanceof Feature ? feature.getGeometry() : toGeometry(feature)))
      .map((line) => line.map(([x, y]) => grid.fromMap([x, y])));
    this.#known.set(source, { revision, grid, lines });
    return lines;
  }

  list(grid: Grid): HostLayer[] {
    return this.map.getAllLayers().flatMap((layer) => {
      const source = layer.getSource();
      const isShown = layer.getVisible() && layer.isVisible(this.map.getView());
      const lines = source instanceof VectorSource && isShown ? this.#linesIn(source as VectorSource, grid) : [];
      const name = [layer.get('title'), layer.get('name')].find((text): text is string => typeof text === 'string');
      return lines.length > 0 ? [{ id: getUid(layer), name, lines }] : [];
    });
  }
}
