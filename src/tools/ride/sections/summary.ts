import type { Project } from '../../../formats/project/project.js';
import { baseAlone, stretchesAt, withStraights } from '../../../geometry/rules/design/site.js';
import { measuresOf, type Measure } from '../../../geometry/rules/measures.js';
import { permittedSpeed, type PermittedSpeed } from '../../../geometry/rules/permitted-speed.js';
import { trackOf } from '../../edits/items.js';
import type { ToolContext } from '../../tool.js';
import { placeOfCurve, type CurvePlace } from '../places.js';

export interface CurveRide {
  place: CurvePlace;
  /** For each of the place's tracks; for the base alone while its parallels cannot be built. */
  tracks: { measures: Measure[]; permitted: PermittedSpeed }[];
}

const rides = new WeakMap<Project, Map<string, CurveRide | undefined>>();

function rideAt(place: CurvePlace): CurveRide {
  const { site } = place;
  const stretches = stretchesAt(site, site.parts) ?? stretchesAt(baseAlone(site), site.parts) ?? [];
  const tracks = stretches.map((stretch) => ({
    measures: measuresOf(withStraights(stretch), site.limits),
    permitted: permittedSpeed([stretch], site.limits),
  }));
  return { place, tracks };
}

/**
 * The ride on a curve of the project as it is shown, worked out once for each project and `key`. Nothing while a
 * typed value is unusable; but a parallel that has no room is no obstacle, since a proposal may be its cure.
 */
export function curveRide(
  context: ToolContext,
  key: string,
  find: () => CurvePlace | undefined,
): CurveRide | undefined {
  const { project, problem } = context;
  if (problem && ('quantity' in problem.error.values || trackOf(project, problem.track)?.kind !== 'parallel'))
    return undefined;
  if (!rides.has(project)) rides.set(project, new Map());
  const known = rides.get(project)!;
  if (!known.has(key)) {
    const place = find();
    known.set(key, place && rideAt(place));
  }
  return known.get(key);
}

export function rideOfCurve(context: ToolContext, track: string, curve: number): CurveRide | undefined {
  return curveRide(context, `${track} curve ${curve}`, () => placeOfCurve(context.project, track, curve));
}

/** Whether neither the curve nor its track has a speed. */
export function assumesSpeed({ tracks }: CurveRide): boolean {
  return tracks[0].measures.some(({ rule, isSpeedAssumed }) => rule === 'speed' && isSpeedAssumed);
}
