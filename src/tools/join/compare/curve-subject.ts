import type { CurvePart } from '../../../geometry/curves/parts.js';
import { solveInRoom } from '../../../geometry/curves/room.js';
import { originsOf, roomFor, type Route } from '../../../geometry/curves/route.js';
import { isFair } from '../../../geometry/elements/fairness.js';
import { TRANSITION_TYPES } from '../../../geometry/elements/path.js';
import { isTransition, type ElementShape } from '../../../geometry/elements/shape.js';
import { lengthForShift, shiftOf, withLength } from '../../../geometry/joins/shift.js';
import type { Phrase } from '../../../geometry/language/phrase.js';
import { cantAtEnds } from '../../../geometry/ride/cant.js';
import { speedOn } from '../../../geometry/ride/speed.js';
import { withCurve } from '../../edits/items.js';
import type { ToolContext } from '../../tool.js';
import type { Label } from '../../ui/fields.js';
import { applyAndTell } from '../../ui/outcome.js';
import type { Candidate, ComparedCurve, Subject } from './subject.js';
import { TEXTS } from './texts.js';

/** What the candidates share with the transition that is there. With its shift, the arcs stay as far from the legs. */
export type Kept = 'length' | 'shift';

/** One transition of a curve, or both of a symmetric one. */
export interface Joint {
  /** The same while the curve keeps its parts. */
  id: string;
  name: Label;
  parts: number[];
}

function jointsOf(context: ToolContext, parts: readonly CurvePart[]): Joint[] {
  const last = parts.length - 1;
  const nameOf = (i: number): Label => {
    if (i === 0 || i === last) return i === 0 ? TEXTS.entry : TEXTS.exit;
    const arc = parts.slice(0, i).filter(({ type }) => type === 'arc').length;
    const half = parts[i + 1].type !== 'arc' ? 'a' : parts[i - 1].type !== 'arc' ? 'b' : '';
    return context.text(TEXTS.middle, { number: `${arc}–${arc + 1}${half}` });
  };
  const joints = parts.flatMap((part, i) => (isTransition(part) ? [{ id: `${i}`, name: nameOf(i), parts: [i] }] : []));
  const isSymmetric = last === 2 && parts[0].type === parts[2].type && parts[0].length === parts[2].length;
  return isSymmetric && joints.length === 2 ? [{ id: 'both', name: TEXTS.both, parts: [0, 2] }, ...joints] : joints;
}

function withCandidate(parts: readonly CurvePart[], joint: Joint, { type, length }: Candidate): CurvePart[] {
  return parts.map((part, i) => (joint.parts.includes(i) ? ({ type, length } as CurvePart) : part));
}

function candidatesOf(route: Route, curve: number, joint: Joint, present: ElementShape, kept: Kept): Candidate[] {
  const parts = route.curves[curve];
  const room = roomFor(route, curve);
  const { startCurvature, endCurvature } = present;
  const given = parts[joint.parts[0]].length!;
  const shift = shiftOf(present);
  const types = TRANSITION_TYPES.filter((type) => type !== 'cubic-parabola' || startCurvature * endCurvature === 0);
  return types.map((type) => {
    const open = { type, startCurvature, endCurvature };
    const keepsLength = kept === 'length' || type === present.type || startCurvature === endCurvature;
    const length = keepsLength ? given : Number(lengthForShift(open, shift)?.toFixed(3));
    const refused = (brief: Phrase, full: Phrase): Candidate => ({
      type,
      length: length || given,
      obstacle: { brief, full },
    });
    if (!length) return refused(TEXTS.noSuchShift, TEXTS.noSuchShift);
    const shape = withLength(open, length);
    if (!isFair(shape)) return refused(TEXTS.notMonotone, TEXTS.takeForRemedy);
    const fits = solveInRoom(room, withCandidate(parts, joint, { type, length }));
    return fits ? { type, length, shape } : { ...refused(TEXTS.doesNotFit, TEXTS.takeForRemedy), shape };
  });
}

/** The curve as it is on the map, with its joints. The subject is the `chosen` joint, or else the first. */
export function curveSubject(
  context: ToolContext,
  { track, curve, onAction }: ComparedCurve,
  chosen: string | undefined,
  kept: Kept,
): (Subject & { joints: Joint[]; joint: Joint }) | undefined {
  const solved = context.tracks.find(({ id }) => id === track);
  if (solved?.design.kind !== 'route') return undefined;
  const { route } = solved.design;
  const parts = route.curves[curve] ?? [];
  const joints = jointsOf(context, parts);
  const joint = joints.find(({ id }) => id === chosen) ?? joints.at(0);
  if (!joint) return undefined;
  const { elements } = solved.alignment;
  const index = originsOf(solved.alignment).findIndex((at) => at.curve === curve && at.part === joint.parts[0]);
  return {
    joints,
    joint,
    inputs: [route, curve, joint.id, kept],
    candidates: () => candidatesOf(route, curve, joint, elements[index], kept),
    current: elements[index].type,
    speed: speedOn(elements, index, solved.design),
    cants: cantAtEnds(elements, index),
    take: (candidate) =>
      applyAndTell(context, withCurve(context.project, track, curve, withCandidate(parts, joint, candidate)), onAction),
  };
}
