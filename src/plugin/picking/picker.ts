import type OlMap from 'ol/Map.js';
import { asPolygon } from '../../geometry/curves/polygon.js';
import { distanceBetween, legLength, nearestOnLeg, type Leg, type Point } from '../../geometry/plane.js';
import { straightRunAt, type Run } from '../../geometry/surveys/straight-run.js';
import { fitTangent } from '../../geometry/surveys/tangent.js';
import { keptPoints } from '../../tools/survey/exclusions.js';
import type { PickedLeg, PickedTrack, Pointer, SolvedTrack } from '../../tools/tool.js';
import type { Grid } from '../map/grid.js';
import type { State } from '../state/store.js';
import { HostTraces } from './host-traces.js';
import { hitTrace, type TraceHit } from './traces.js';

export const REACH_PIXELS = 10;

/** A line with shorter segments, in metres, is a string of points rather than a polygon of straights. */
const DENSE_SEGMENT = 30;

/** A click between two points of a survey still finds it, if it is no further than this from either, in metres. */
const SURVEY_REACH = 60;

function nearest<T>(items: readonly T[], distanceOf: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => (!best || distanceOf(item) < distanceOf(best) ? item : best),
    undefined,
  );
}

function legsOf({ id, design, alignment }: SolvedTrack): Pick<PickedLeg, 'leg' | 'route'>[] {
  if (design.kind === 'route')
    return asPolygon(design.route).legs.map((leg, index) => ({ leg, route: { track: id, leg: index } }));
  return alignment.elements
    .filter(({ type }) => type === 'straight')
    .map(({ start, end }) => ({ leg: { from: start, to: end } }));
}

/** Finds what lies under the pointer: in the project, and on the host's layers. */
export class Picker {
  readonly #host: HostTraces;
  #lastRun: { points: readonly Point[]; run: Run; leg: Leg & { rms: number } } | undefined;

  constructor(map: OlMap, grid: Grid) {
    this.#host = new HostTraces(map, grid);
  }

  #hits({ project }: State, { point, pixel, reach }: Pointer, surveyReach = reach): TraceHit[] {
    return [
      ...project.surveys.flatMap((survey) =>
        survey.hidden ? [] : hitTrace(keptPoints(survey), true, point, surveyReach),
      ),
      ...project.references.flatMap(({ lines, hidden }) =>
        hidden ? [] : lines.flatMap((line) => hitTrace(line, false, point, reach)),
      ),
      ...this.#host
        .near(pixel, REACH_PIXELS)
        .flatMap(({ points, isSurvey }) => hitTrace(points, isSurvey, point, reach)),
    ];
  }

  #fittedLeg({ points, index, at }: TraceHit): PickedLeg | undefined {
    // Growing a run is too slow to repeat while the pointer moves along it.
    const last = this.#lastRun;
    if (last?.points !== points || index <= last.run.first || index >= last.run.last) {
      const run = straightRunAt(points, index);
      if (!run) return undefined;
      this.#lastRun = { points, run, leg: fitTangent(points.slice(run.first, run.last + 1)) };
    }
    const {
      run,
      leg: { from, to, rms },
    } = this.#lastRun!;
    return {
      leg: { from, to },
      at: nearestOnLeg({ from, to }, at),
      along: points,
      fit: { count: run.last - run.first + 1, rms },
    };
  }

  #legAt(hit: TraceHit, { point, reach }: Pointer): PickedLeg | undefined {
    const { points, index, at, isSurvey, distance } = hit;
    if (isSurvey) {
      const fitted = this.#fittedLeg(hit);
      return fitted && (distance <= reach || distanceBetween(nearestOnLeg(fitted.leg, point), point) <= reach)
        ? fitted
        : undefined;
    }
    const segment = { from: points[index], to: points[index + 1] };
    const fitted = legLength(segment) < DENSE_SEGMENT ? this.#fittedLeg(hit) : undefined;
    return fitted && distanceBetween(fitted.at, at) < legLength(segment) ? fitted : { leg: segment, at, along: points };
  }

  leg(state: State, pointer: Pointer): PickedLeg | undefined {
    const miss = ({ leg }: Pick<PickedLeg, 'leg'>): number =>
      distanceBetween(nearestOnLeg(leg, pointer.point), pointer.point);
    const legs = state.tracks
      .filter(({ design }) => !design.hidden)
      .flatMap(legsOf)
      .filter((leg) => miss(leg) <= pointer.reach);
    // A route's leg wins over the points that it was fitted to, and over its parallels when they are hard to tell apart.
    const own = nearest(legs, (leg) => miss(leg) - (leg.route ? pointer.reach / 2 : 0));
    const hits = this.#hits(state, pointer, Math.max(pointer.reach, SURVEY_REACH));
    const traced = nearest(
      hits.flatMap((hit) => this.#legAt(hit, pointer) ?? []),
      miss,
    );
    if (!own || (traced && miss(traced) + Math.max(pointer.reach / 3, 0.5) < miss(own))) return traced;
    return { ...own, at: nearestOnLeg(own.leg, pointer.point) };
  }

  track({ tracks }: State, { point, reach }: Pointer): PickedTrack | undefined {
    const places = tracks
      .filter(({ design }) => !design.hidden)
      .map((track) => ({ track, ...track.alignment.locate(point) }));
    return nearest(
      places.filter(({ offset }) => Math.abs(offset) <= reach),
      ({ offset }) => Math.abs(offset),
    );
  }

  /** Points and vertices come before the lines between them. */
  snap(state: State, pointer: Pointer): Point | undefined {
    if (pointer.event.altKey) return undefined;
    const miss = (point: Point): number => distanceBetween(point, pointer.point);
    const hits = this.#hits(state, pointer);
    const vertices = hits.flatMap(({ points, index, isSurvey }) => points.slice(index, index + (isSurvey ? 1 : 2)));
    return (
      nearest(
        vertices.filter((point) => miss(point) <= pointer.reach),
        miss,
      ) ??
      nearest(
        hits.map(({ at }) => at),
        miss,
      )
    );
  }
}
