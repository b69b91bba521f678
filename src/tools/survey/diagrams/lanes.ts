import { AlignmentError } from '../../../geometry/language/error.js';
import { formatNumber } from '../../../geometry/language/phrase.js';
import { headingBetween, toLocal } from '../../../geometry/plane.js';
import { cantAt } from '../../../geometry/ride/cant.js';
import { speedAt } from '../../../geometry/ride/speed.js';
import { versineOf } from '../../../geometry/surveys/chord-choice.js';
import { slewsOf } from '../../../geometry/surveys/slews.js';
import { speedsOf } from '../../edits/items.js';
import type { ToolContext } from '../../tool.js';
import { misfit } from '../../ui/format.js';
import { WORDS } from '../../ui/words.js';
import type { DesignPlace, Profile } from './profile.js';
import { TEXTS } from './texts.js';

/** What one diagram shows, in the units of its title. NaN leaves a gap. */
export interface Lane {
  title: string;
  /** Figures or a complaint, for beside the title. */
  note?: string;
  /** One for each of the profile's points. */
  measured?: Float64Array;
  design?: (x: number) => number;
  /** On an axis of its own. */
  speed?: (x: number) => number;
  /** Only the values between these places set the scale. */
  focus?: readonly [number, number];
  /** The scale never shows less than this either way. */
  leastScale: number;
  write: (value: number) => string;
}

/** A curvature in 1/km that is read as a straight: R 100 km. */
const STRAIGHT = 0.01;

function onDesign(profile: Profile, value: (place: DesignPlace) => number): (x: number) => number {
  return (x) => {
    const place = profile.designAt(x);
    return place ? value(place) : NaN;
  };
}

function inMillimetres({ locale }: ToolContext): Lane['write'] {
  return (value) => `${formatNumber(value, locale, 0)} mm`;
}

function fromCurvature(
  context: ToolContext,
  { index, sense }: Profile,
  curvature: Float64Array | AlignmentError | undefined,
  convert: (curvature: number) => number,
): Partial<Lane> {
  if (curvature instanceof AlignmentError) return { note: curvature.messageIn(context.locale) };
  return {
    measured: curvature && new Float64Array(index.length).map((_, i) => convert(sense[i] * curvature[index[i]])),
  };
}

export function curvatureLane(context: ToolContext, profile: Profile, curvature?: Float64Array | AlignmentError): Lane {
  return {
    title: `${context.text(TEXTS.curvature)}, 1/km`,
    ...fromCurvature(context, profile, curvature, (value) => 1000 * value),
    design: onDesign(
      profile,
      ({ track, distance, sense }) => 1000 * sense * track.alignment.poseAt(distance).curvature,
    ),
    leastScale: 0.05,
    write: (value) => `R ${Math.abs(value) < STRAIGHT ? '∞' : formatNumber(1000 / Math.abs(value), context.locale, 0)}`,
  };
}

/** `curvature` is as two chords of half the length measure it. */
export function versineLane(
  context: ToolContext,
  profile: Profile,
  chord: number,
  curvature?: Float64Array | AlignmentError,
): Lane {
  const designed = ({ track: { alignment }, distance, sense }: DesignPlace): number => {
    if (distance < chord / 2 || distance > alignment.length - chord / 2) return NaN;
    const [from, middle, to] = [-0.5, 0, 0.5].map((share) => alignment.poseAt(distance + share * chord).point);
    return -1000 * sense * toLocal({ point: from, heading: headingBetween(from, to) }, middle)[1];
  };
  return {
    title: `${context.text(TEXTS.versines)}, mm`,
    ...fromCurvature(context, profile, curvature, (value) => 1000 * versineOf(value, chord)),
    design: onDesign(profile, designed),
    leastScale: 2,
    write: inMillimetres(context),
  };
}

/** `excluded` runs alongside the profile's points. */
export function slewLane(context: ToolContext, { x, offset }: Profile, excluded: Uint8Array): Lane {
  const { index, rms, left, right } = slewsOf({ distance: x, offset }, excluded);
  const size = (value = 0): string => misfit(Math.abs(value), context.locale);
  return {
    title: `${context.text(TEXTS.slews)}, mm`,
    note: context.text(TEXTS.slewFigures, {
      rms: size(rms),
      left: size(left?.offset),
      right: size(right?.offset),
      count: index.length,
    }),
    measured: offset.map((value, i) => (excluded[i] ? NaN : 1000 * value)),
    leastScale: 5,
    write: inMillimetres(context),
  };
}

export function rideLane(context: ToolContext, profile: Profile, tracks: ToolContext['tracks']): Lane {
  const designs = { ...context.project, tracks: tracks.map(({ design }) => design) };
  const speeds = new Map(tracks.map(({ id }) => [id, speedsOf(designs, id)]));
  return {
    title: `${context.text(WORDS.cant)}, mm`,
    design: onDesign(profile, ({ track, distance, sense }) => sense * cantAt(track.alignment, distance)),
    speed: onDesign(profile, ({ track, distance }) => speedAt(track.alignment, distance, speeds.get(track.id) ?? {})),
    leastScale: 20,
    write: (value) => inMillimetres(context)(Math.abs(value)),
  };
}
