import { formatNumber } from '../../../geometry/language/phrase.js';
import {
  distanceBetween,
  legFrame,
  legLength,
  LENGTH_TOLERANCE,
  midpoint,
  toLocal,
  type Point,
} from '../../../geometry/plane.js';
import { straightRunAt } from '../../../geometry/surveys/straight-run.js';
import { fitTangent } from '../../../geometry/surveys/tangent.js';
import type { PickedLeg, ToolContext } from '../../tool.js';
import { azimuthOf, misfit } from '../../ui/format.js';
import type { Range } from './plots/columns.js';
import type { Lane } from './lanes.js';
import { firstFrom, type Profile } from './profile.js';
import { TEXTS } from './texts.js';

/** A straight fitted to the points in a range. */
export interface Tangent extends PickedLeg {
  fit: { count: number; rms: number };
  largest: number;
  range: Range;
}

/** The profile's points in a range, by their places in its lists, less the excluded ones. */
export function samplesIn({ x }: Profile, [from, to]: Range, excluded?: Uint8Array): number[] {
  const samples: number[] = [];
  for (let i = firstFrom(x, from); x[i] <= to; i++) if (!excluded?.[i]) samples.push(i);
  return samples;
}

function pointsOf({ survey, index }: Profile, samples: readonly number[]): Point[] {
  return samples.map((i) => survey!.points[index[i]]);
}

/** Nothing, without two different points. */
export function tangentIn(profile: Profile, range: Range, excluded: Uint8Array): Tangent | undefined {
  const points = pointsOf(profile, samplesIn(profile, range, excluded));
  if (!points.some((point) => distanceBetween(points[0], point) > 10 * LENGTH_TOLERANCE)) return undefined;
  const { from, to, rms } = fitTangent(points);
  const frame = legFrame({ from, to });
  const largest = points.reduce((most, point) => Math.max(most, Math.abs(toLocal(frame, point)[1])), 0);
  const fit = { count: points.length, rms };
  return { leg: { from, to }, at: midpoint(from, to), along: profile.survey!.points, fit, largest, range };
}

/** The range without the ends that bend away from the straight in its middle, if there is one. */
export function trimmed(profile: Profile, range: Range, excluded: Uint8Array): Range | undefined {
  const samples = samplesIn(profile, range, excluded);
  const middle = samples.findIndex((i) => profile.x[i] >= (range[0] + range[1]) / 2);
  const run = straightRunAt(pointsOf(profile, samples), Math.max(middle, 0));
  return run && [profile.x[samples[run.first]], profile.x[samples[run.last]]];
}

/** Every point's offset from a tangent, with the quality of the fit, and that of the fit `before` it was trimmed. */
export function deviationLane(
  context: ToolContext,
  profile: Profile,
  excluded: Uint8Array,
  tangent: Tangent,
  before: Tangent,
): Lane {
  const { locale } = context;
  const { survey, index, x } = profile;
  const frame = legFrame(tangent.leg);
  const quality = ({ fit, largest }: Tangent): string =>
    context.text(TEXTS.quality, { rms: misfit(fit.rms, locale), largest: misfit(largest, locale), count: fit.count });
  const [cos, sin, [east, north]] = [Math.cos(frame.heading), Math.sin(frame.heading), frame.point];
  const deviation = ([e, n]: Point): number => (n - north) * cos - (e - east) * sin;
  return {
    title: `${context.text(TEXTS.deviations)}, mm`,
    note:
      quality(before) === quality(tangent)
        ? quality(tangent)
        : context.text(TEXTS.trimmed, { before: quality(before), after: quality(tangent) }),
    measured: x.map((_, i) => (excluded[i] ? NaN : 1000 * deviation(survey!.points[index[i]]))),
    focus: tangent.range,
    leastScale: Math.max(5, 1500 * tangent.largest),
    write: (value) => `${formatNumber(value, locale, 0)} mm`,
  };
}

export function describeTangent(context: ToolContext, { leg }: Tangent): string {
  const azimuth = formatNumber(azimuthOf(legFrame(leg).heading), context.locale, 4);
  return context.text(TEXTS.line, { length: Math.round(legLength(leg)), azimuth });
}
