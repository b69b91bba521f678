import type { Alignment } from '../../../geometry/alignment.js';
import { mainPoints, type Mark } from '../../../geometry/chainage/marks.js';
import type { Element } from '../../../geometry/elements/element.js';
import { AlignmentError } from '../../../geometry/language/error.js';
import type { Locale } from '../../../geometry/language/phrase.js';
import { parallelTrack } from '../../../geometry/parallels/parallel-track.js';
import { curveStretches, type CurveStretch } from '../../../geometry/reports/curve-stretches.js';
import type { Speeds } from '../../../geometry/ride/speed.js';
import { offsetFromRoot, familyOf, speedsOf } from '../../edits/items.js';
import type { SolvedTrack } from '../../tool.js';
import { rootTrack, type Subject } from '../content/subject.js';
import { SHEET_TEXTS } from './texts.js';

/** One of the tracks that run side by side, or the axis between them. */
export interface Member {
  /** Absent for an axis that is worked out for the sheet alone. */
  track?: SolvedTrack;
  alignment: Alignment;
  /** From the root's straights, positive to the left. */
  offset: number;
  isAxis: boolean;
  speeds: Speeds;
  curves: ReadonlyMap<number, CurveStretch>;
  marks: readonly Mark[];
}

/** A member at one curve. */
export interface Strand extends Member {
  curve: CurveStretch;
  /** Outer, axis or inner, with the track's name. */
  label: string;
}

export function arcsOf({ elements }: { elements: readonly Element[] }): Element[] {
  return elements.filter(({ type }) => type === 'arc');
}

export function radiusOf(arc: Element): number {
  return 1 / Math.abs(arc.startCurvature);
}

/** How much further apart two members are on each arc than on the straights. */
export function wideningsBetween(a: readonly Element[], b: readonly Element[], spacing: number): number[] | undefined {
  if (a.length !== b.length) return undefined;
  return a.map((arc, i) => Math.max(0, Math.abs(radiusOf(arc) - radiusOf(b[i])) - Math.abs(spacing)));
}

/** Half the spacing and half the widening from the base, if that can be built. */
function axisBetween(base: Alignment, other: Alignment, spacing: number): Alignment | undefined {
  const widening = wideningsBetween(arcsOf(base), arcsOf(other), spacing)?.map((whole) => whole / 2);
  try {
    return widening && parallelTrack(base, { offset: spacing / 2, widening });
  } catch (error) {
    if (error instanceof AlignmentError) return undefined;
    throw error;
  }
}

/** The subject's track and all that run beside it, from left to right. A double track always comes with its axis. */
export function membersOf(subject: Subject): Member[] {
  const { project, locale } = subject;
  const root = rootTrack(subject);
  const family = familyOf(project, root.id);
  const tracks = subject.tracks.filter(({ id }) => family.has(id));
  const rootIsAxis = tracks.some(
    ({ design }) => design.kind === 'parallel' && design.base === root.id && !Number.isInteger(design.position),
  );
  const member = (alignment: Alignment, offset: number, track?: SolvedTrack): Member => ({
    track,
    alignment,
    offset,
    isAxis: !track || (track === root && rootIsAxis),
    speeds: speedsOf(project, (track ?? root).id),
    curves: new Map(curveStretches(alignment, root.alignment).map((curve) => [curve.number, curve])),
    marks: track ? mainPoints(alignment, track.chainage, locale) : [],
  });
  const members = tracks.map((track) => member(track.alignment, offsetFromRoot(project, track.id), track));
  const second = members.length === 2 && !rootIsAxis ? members[1] : undefined;
  const axis = second && axisBetween(root.alignment, second.alignment, second.offset);
  if (axis) members.push(member(axis, second.offset / 2));
  return members.sort((a, b) => b.offset - a.offset);
}

/** From the outer to the inner. A curve that turns both ways has neither, and goes from left to right. */
export function strandsOf(members: readonly Member[], curve: CurveStretch, locale: Locale): Strand[] {
  const hands = new Set(
    curve.elements
      .flatMap((e) => [e.startCurvature, e.endCurvature])
      .filter(Boolean)
      .map(Math.sign),
  );
  const [first, last] =
    hands.size === 1 ? [SHEET_TEXTS.outer, SHEET_TEXTS.inner] : [SHEET_TEXTS.left, SHEET_TEXTS.right];
  const present = members.filter(({ curves }) => curves.has(curve.number));
  if (hands.size === 1 && hands.has(1)) present.reverse();
  return present.map((member, i) => {
    const edge = present.length === 1 ? undefined : i === 0 ? first : i === present.length - 1 ? last : undefined;
    const role = member.isAxis ? SHEET_TEXTS.axis : edge;
    const label = [role?.[locale], member.track?.name].filter(Boolean).join(': ');
    return { ...member, curve: member.curves.get(curve.number)!, label };
  });
}
