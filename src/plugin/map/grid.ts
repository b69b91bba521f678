import type { Coordinate } from 'ol/coordinate.js';
import LineString from 'ol/geom/LineString.js';
import type OlMap from 'ol/Map.js';
import { fromUserCoordinate, toUserCoordinate, type Projection } from 'ol/proj.js';
import { distanceBetween, type Point } from '../../geometry/plane.js';
import { transformsBetween, type Transform } from './projections.js';

/** A straight of this length, in metres, bends by under a millimetre in any usual projection. */
const LONGEST_CHORD = 100;
const MOST_CHORDS = 1000;

/** A project's CRS as one view of a map shows it. Geometry stays in the CRS; only what is drawn passes through here. */
export class Grid {
  readonly projection: Projection;
  readonly toView: Transform;
  readonly fromView: Transform;

  constructor(
    private readonly map: OlMap,
    readonly crs: string,
  ) {
    this.projection = map.getView().getProjection();
    [this.toView, this.fromView] = transformsBetween(crs, this.projection);
  }

  /** To the coordinates of features and events, which a host may have set apart from the view's. */
  toMap(point: Point): Coordinate {
    return toUserCoordinate(this.toView(point), this.projection);
  }

  fromMap(coordinate: Coordinate): Point {
    return this.fromView(fromUserCoordinate(coordinate, this.projection));
  }

  lineOnMap(points: readonly Point[]): LineString {
    const coordinates = points.flatMap((to, i) => {
      const from = points[i - 1] ?? to;
      const count = Math.min(MOST_CHORDS, Math.ceil(distanceBetween(from, to) / LONGEST_CHORD)) || 1;
      const at = (share: number): Point => [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
      return Array.from({ length: count }, (_, step) => this.toMap(at((step + 1) / count)));
    });
    return new LineString(coordinates);
  }

  /** At the middle of the view. NaN where that lies outside the CRS. */
  metresPerPixel(): number {
    const view = this.map.getView();
    const [x, y] = fromUserCoordinate(view.getCenter() ?? [NaN, NaN], this.projection);
    return distanceBetween(this.fromView([x, y]), this.fromView([x + (view.getResolution() ?? NaN), y]));
  }
}
