import type { Project } from '../../formats/project/project.js';
import type { Alignment } from '../../geometry/alignment.js';
import type { Point } from '../../geometry/plane.js';
import { surroundingsOf } from '../../geometry/surveys/best-fit/refit.js';
import type { Curve } from '../../geometry/surveys/best-fit/unknowns.js';
import type { Observations } from '../../geometry/surveys/curve-fit.js';
import { medianSize } from '../../geometry/surveys/robust.js';
import { locateBeside } from '../../geometry/surveys/ruler.js';
import { keptPoints } from '../survey/exclusions.js';

/** Points further from a track than this, in metres, may be of the next track. */
const REACH = 3;

/** Another survey or line is of the same track if it keeps no more than this much further from it, in metres. */
const SAME_TRACK = 0.5;

/** A line that only crosses the track has fewer points beside it. */
const FEWEST_POINTS = 3;

/** The points of one survey or line that lie beside a track. */
interface Source {
  antennaHeight?: number;
  places: { point: Point; distance: number; offset: number }[];
}

function sourceOf(alignment: Alignment, points: readonly Point[], antennaHeight?: number): Source {
  const { distance, offset } = locateBeside(alignment, points, REACH);
  const places: Source['places'] = [];
  points.forEach((point, i) => {
    if (!Number.isNaN(offset[i])) places.push({ point, distance: distance[i], offset: offset[i] });
  });
  return { antennaHeight, places };
}

function nearestAlong(sources: readonly Source[], from: number, to: number): Observations | undefined {
  const ranked = sources
    .map(({ antennaHeight, places }) => {
      const within = places.filter(({ distance }) => distance >= from && distance <= to);
      return { antennaHeight, within, miss: medianSize(within.map(({ offset }) => offset)) };
    })
    .filter(({ within }) => within.length >= FEWEST_POINTS)
    .sort((a, b) => a.miss - b.miss);
  if (ranked.length === 0) return undefined;
  const [{ miss, antennaHeight }] = ranked;
  const points = ranked
    .filter((other) => other.miss < miss + SAME_TRACK && other.antennaHeight === antennaHeight)
    .flatMap(({ within }) => within)
    .sort((a, b) => a.distance - b.distance)
    .map(({ point }) => point);
  return { points, antennaHeight };
}

/** Gives the points along a track between two distances, in the order of travel, if it has any. */
type PointsBeside = (from: number, to: number) => Observations | undefined;

/** Finds the survey that a track lies on, hidden or not, or else the vertices of the reference line. */
export function pointsBeside({ surveys, references }: Project, alignment: Alignment): PointsBeside {
  const measured = surveys.map((survey) => sourceOf(alignment, keptPoints(survey), survey.antennaHeight));
  const drawn = references.flatMap(({ lines }) => lines.map((line) => sourceOf(alignment, line)));
  return (from, to) => nearestAlong(measured, from, to) ?? nearestAlong(drawn, from, to);
}

/** Gives the points along a curve and the nearest parts of its straights, if it has any. */
export type PointsAtCurve = (curve: Curve) => Observations | undefined;

/** As `pointsBeside`, for the curves of one track. */
export function pointsAtCurves(project: Project, alignment: Alignment): PointsAtCurve {
  const between = pointsBeside(project, alignment);
  return (curve) => {
    const samples = surroundingsOf(curve);
    const [from, to] = [samples[0], samples[samples.length - 1]].map((point) => alignment.locate(point).distance);
    return between(from, to);
  };
}
