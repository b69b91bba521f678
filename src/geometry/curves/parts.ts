import { checkSettings, checkType } from '../alignment.js';
import { parabolaLength } from '../elements/transitions/cubic-parabola.js';
import {
  constantShape,
  isTransition,
  settingsOf,
  type ArcSettings,
  type ElementShape,
  type TransitionType,
} from '../elements/shape.js';
import { checkPositive, geometryError } from '../language/checks.js';

export interface ArcPart extends ArcSettings {
  type: 'arc';
  radius: number;
  /** Without it, the arc is open: it takes the angle that is left. */
  length?: number;
  /** Defaults to the way the legs turn. */
  turn?: 'left' | 'right';
  /**
   * As the first or the last part of a route, the arc is not laid: the track starts or ends where its transition meets
   * it. That is how a track ends inside a transition. Anywhere else it is an arc like any other.
   */
  cutOff?: boolean;
}

/** Takes its curvatures from its neighbours. A cubic parabola's length is measured along the tangent. */
export interface TransitionPart {
  type: TransitionType;
  length: number;
  /** True if the points could not measure its length, so that it is the usual one for its radius. */
  assumed?: boolean;
}

export type CurvePart = ArcPart | TransitionPart | { type: 'straight'; length: number };

export function isArc(part: CurvePart | undefined): part is ArcPart {
  return part?.type === 'arc';
}

export function isOpenArc(part: CurvePart): boolean {
  return isArc(part) && part.length === undefined;
}

/** 1 for left, −1 for right. */
export function handOf(arc: ArcPart, fallback: number): number {
  return arc.turn === undefined ? fallback : arc.turn === 'left' ? 1 : -1;
}

export function turnName(hand: number): 'left' | 'right' {
  return hand < 0 ? 'right' : 'left';
}

/** The name that errors and remedies give to a part's length. */
export function lengthQuantity(part: CurvePart): 'arc-length' | 'straight' | 'transition' {
  return isArc(part) ? 'arc-length' : part.type === 'straight' ? 'straight' : 'transition';
}

export function checkParts(parts: readonly CurvePart[], curve: number): void {
  parts.forEach((part, i) => {
    checkType(part);
    if (!isOpenArc(part)) checkPositive(part.length!, lengthQuantity(part));
    if (isArc(part)) {
      checkPositive(part.radius, 'radius');
      checkSettings(part);
      if (![undefined, 'left', 'right'].includes(part.turn))
        throw geometryError('unknown-turn', { turn: `${part.turn}` });
    } else if (isTransition(part)) {
      const arcs = [parts[i - 1], parts[i + 1]].filter(isArc).length;
      if (arcs === 0) throw geometryError('transition-without-arc', { curve });
      if (arcs === 2 && part.type === 'cubic-parabola') throw geometryError('parabola-between-arcs', { curve });
    }
  });
}

/** One shape for each part. An open arc has no length yet. */
export function shapesOf(parts: readonly CurvePart[], hands: readonly number[]): ElementShape[] {
  const curvatures = parts.map((part, i) => (isArc(part) ? hands[i] / part.radius : 0));
  return parts.map((part, i) => {
    if (isArc(part))
      return {
        ...constantShape(curvatures[i], part.length ?? 0),
        ...settingsOf(part),
        ...(part.cutOff && { cutOff: true }),
      };
    if (part.type === 'straight') return constantShape(0, part.length);
    const startCurvature = curvatures[i - 1] ?? 0;
    const endCurvature = curvatures[i + 1] ?? 0;
    const length =
      part.type === 'cubic-parabola' ? parabolaLength(part.length, startCurvature + endCurvature) : part.length;
    return { type: part.type, length, startCurvature, endCurvature, ...(part.assumed && { assumed: true }) };
  });
}

/** The same curve, travelled the other way. */
export function reverseParts(parts: readonly CurvePart[]): CurvePart[] {
  return parts
    .map((part) => (isArc(part) && part.turn ? { ...part, turn: turnName(-handOf(part, 0)) } : part))
    .reverse();
}

/** The same curve, larger or smaller. */
export function scaleParts(parts: readonly CurvePart[], factor: number): CurvePart[] {
  return parts.map((part) => ({
    ...part,
    ...(isArc(part) && { radius: part.radius * factor }),
    ...(part.length !== undefined && { length: part.length * factor }),
  }));
}
