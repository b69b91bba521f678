import type { Coordinate } from 'ol/coordinate.js';
import Feature, { type FeatureLike } from 'ol/Feature.js';
import type { Geometry, GeometryCollection, SimpleGeometry } from 'ol/geom.js';
import type Layer from 'ol/layer/Layer.js';
import type OlMap from 'ol/Map.js';
import type RenderFeature from 'ol/render/Feature.js';
import VectorSource from 'ol/source/Vector.js';
import { getUid } from 'ol/util.js';
import type { Point } from '../../geometry/plane.js';
import type { Grid } from '../map/grid.js';

export interface Trace {
  points: readonly Point[];
  isSurvey: boolean;
}

type Shape = Geometry | RenderFeature;

/** The coordinates of every line and ring of a shape, or of its points as one list. */
function partsOf(shape: Shape): Coordinate[][] {
  const type = shape.getType();
  if (type === 'GeometryCollection')
    return (shape as GeometryCollection).getGeometriesArray().flatMap((part) => (isPoints(part) ? [] : partsOf(part)));
  if (type === 'Circle') return [];
  const simple = shape as SimpleGeometry & { getEnds?(): number[] | null; getEndss?(): number[][] };
  const [flat, stride] = [simple.getFlatCoordinates(), simple.getStride()];
  const ends = (isPoints(shape) ? undefined : (simple.getEnds?.() ?? simple.getEndss?.().flat())) ?? [flat.length];
  return ends.map((end, i) => {
    const start = ends[i - 1] ?? 0;
    return Array.from({ length: (end - start) / stride }, (_, j) =>
      flat.slice(start + j * stride, start + j * stride + 2),
    );
  });
}

function isPoints(shape: Shape | undefined): boolean {
  return shape?.getType().endsWith('Point') ?? false;
}

/** The lines and points of the host's visible vector layers, in the project's CRS. */
export class HostTraces {
  readonly #known = new WeakMap<object, { revision: number; traces: Trace[] }>();

  constructor(
    private readonly map: OlMap,
    private readonly grid: Grid,
  ) {}

  #traces(owner: object, revision: number, isSurvey: boolean, parts: () => Coordinate[][]): Trace[] {
    let known = this.#known.get(owner);
    if (known?.revision !== revision) {
      const traces = parts().map((part) => ({
        isSurvey,
        points: part.map((point) => this.grid.fromMap(point)).filter(([x]) => !Number.isNaN(x)),
      }));
      this.#known.set(owner, (known = { revision, traces }));
    }
    return known.traces;
  }

  #tracesOf(feature: FeatureLike, layer: Layer): Trace[] {
    const shape = feature.getGeometry();
    const source = layer.getSource();
    if (!shape) return [];
    if (shape.getType() !== 'Point' || !(source instanceof VectorSource)) {
      return this.#traces(feature, feature instanceof Feature ? feature.getRevision() : 0, isPoints(shape), () =>
        partsOf(shape),
      );
    }
    // A layer of single points is one survey, in the order in which its features were made.
    return this.#traces(source, source.getRevision(), true, () => {
      const features = (source.getFeatures() as FeatureLike[]).filter(
        (other) => other.getGeometry()?.getType() === 'Point',
      );
      return [
        features
          .sort((a, b) => Number(getUid(a)) - Number(getUid(b)))
          .map((other) => partsOf(other.getGeometry()!)[0][0]),
      ];
    });
  }

  near(pixel: readonly number[], hitTolerance: number): Trace[] {
    const traces = new Set<Trace>();
    const collect = (feature: FeatureLike, layer: Layer): void => {
      for (const trace of this.#tracesOf(feature, layer)) traces.add(trace);
    };
    // The editor's own layers are not in the map's list.
    const listed = new Set<Layer>(this.map.getAllLayers());
    this.map.forEachFeatureAtPixel([...pixel], collect, { hitTolerance, layerFilter: (layer) => listed.has(layer) });
    return [...traces];
  }
}
