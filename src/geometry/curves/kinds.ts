import { isTransition, type ElementShape } from '../elements/shape.js';
import { isArc, isOpenArc, turnName, type ArcPart, type CurvePart } from './parts.js';
import { proposeCurve } from './proposal.js';
import { madeToFit } from './remedy.js';
import { solveInRoom, type Room } from './room.js';

export const CURVE_KINDS = ['symmetric', 'asymmetric', 'compound', 'reverse'] as const;
export type CurveKind = (typeof CURVE_KINDS)[number];

export function kindOf(parts: readonly CurvePart[], hand: number): CurveKind {
  const arcs = parts.filter(isArc);
  if (arcs.length > 1) return new Set(arcs.map((arc) => arc.turn ?? turnName(hand))).size > 1 ? 'reverse' : 'compound';
  const [first, last] = [parts[0], parts[parts.length - 1]];
  return first?.type === last?.type && first?.length === last?.length ? 'symmetric' : 'asymmetric';
}

/** A value to two significant digits. */
function tidy(value: number): number {
  return Number(value.toPrecision(2));
}

/** A transition like `model` for between two arcs, where a cubic parabola cannot go. */
function middleTransition(model: CurvePart[], length: number): CurvePart[] {
  return model.map(({ type }) => ({ type: type === 'cubic-parabola' ? 'clothoid' : type, length }) as CurvePart);
}

function splitOpenArc(parts: readonly CurvePart[], shapes: readonly ElementShape[]): CurvePart[] {
  const index = Math.max(parts.findLastIndex(isOpenArc), 0);
  const arc = parts[index] as ArcPart;
  const { length } = shapes[index];
  const added: ArcPart = { ...arc, radius: tidy(arc.radius * 1.25), length: tidy(length / 3) };
  const between = middleTransition(parts.filter(isTransition).slice(0, 1), tidy(Math.min(60, length / 5)));
  return parts.toSpliced(index, 0, added, ...between);
}

/** The curve with one more arc, taken out of its open one. */
export function withExtraArc(room: Room, parts: readonly CurvePart[]): CurvePart[] | undefined {
  const shapes = solveInRoom(room, parts)?.shapes;
  return shapes && parts.some(isOpenArc) ? madeToFit(room, splitOpenArc(parts, shapes)) : undefined;
}

/** A curve of another kind that fits the room, with the main radius and the transitions of `parts`. */
export function convertCurve(room: Room, parts: readonly CurvePart[], kind: CurveKind): CurvePart[] | undefined {
  const { hand } = room.corner;
  const arcs = parts.filter(isArc);
  const main = arcs.findLast(isOpenArc) ?? arcs[0];
  const [entry, exit] = [parts.slice(0, 1).filter(isTransition), parts.slice(-1).filter(isTransition)];
  const arc: ArcPart = { ...main, length: undefined, turn: kindOf(parts, hand) === 'reverse' ? undefined : main.turn };

  if (kind === 'reverse') {
    const proposed = proposeCurve(room);
    if (proposed && kindOf(proposed, hand) === 'reverse') return proposed;
    const length = entry[0]?.length ?? 60;
    const away: ArcPart = { ...arc, length: tidy(length / 2), turn: turnName(-hand) };
    const between = middleTransition(entry, 2 * length);
    return madeToFit(room, [...entry, away, ...between, { ...arc, turn: turnName(hand) }, ...exit]);
  }
  const simple = madeToFit(room, [...entry, arc, ...(kind === 'symmetric' ? entry : exit)]);
  return simple && kind === 'compound' ? withExtraArc(room, simple) : simple;
}
