import { isFair } from '../elements/fairness.js';
import { chainEnd, LARGEST_TURN, turnOf } from '../elements/path.js';
import { sharpestCurvature, type ElementShape } from '../elements/shape.js';
import type { CAUSES } from '../language/messages.js';
import { LENGTH_TOLERANCE, toDegrees, toLocal, type Point } from '../plane.js';
import { findFirstRoot } from '../numerics/roots.js';
import type { Corner } from './corner.js';
import { handOf, isArc, isOpenArc, shapesOf, type ArcPart, type CurvePart } from './parts.js';

/** A curve laid between two legs. */
export interface SolvedCurve {
  /** One for each part. */
  shapes: ElementShape[];
  /** Where it starts, measured along the first leg from that leg's `to`. */
  start: number;
  /** Where it ends, measured along the second leg from that leg's `from`. */
  end: number;
}

/** Why a curve has no solution. A plain value, because searches try thousands of curves. */
export interface Obstacle {
  code: keyof typeof CAUSES;
  values: Record<string, number>;
}

/** A curve whose arcs all have lengths is taken if its heading misses by less: 0.1 mm in 100 m. */
const CLOSING_ANGLE = 1e-6;

export function isObstacle(result: object): result is Obstacle {
  return 'code' in result;
}

export function handsOf(corner: Corner, parts: readonly CurvePart[]): number[] {
  const firstArc = parts.findIndex(isArc);
  // Between parallel legs that run the same way, the curve must turn back.
  const turnsBack = corner.parallel && Math.cos(corner.angle) > 0;
  const hand = (arc: ArcPart, i: number): number => handOf(arc, turnsBack && i > firstArc ? -corner.hand : corner.hand);
  return parts.map((part, i) => (isArc(part) ? hand(part, i) : 0));
}

/** The whole turn of the curve: the long way round where every arc turns against the legs. */
function wholeTurn({ angle, parallel }: Corner, hands: readonly number[], open: readonly number[]): number {
  if (parallel) return Math.cos(angle) > 0 ? 0 : Math.PI * (hands[open[0]] ?? hands.find(Boolean));
  return hands.every((hand) => hand * angle <= 0) ? angle - Math.sign(angle) * 2 * Math.PI : angle;
}

function angleLeft(shapes: readonly ElementShape[], turn: number): number {
  return shapes.reduce((left, shape) => left - turnOf(shape), turn);
}

function withTurn(shapes: readonly ElementShape[], index: number, turn: number): ElementShape[] {
  return shapes.with(index, { ...shapes[index], length: turn / shapes[index].startCurvature });
}

/** Where a chain from the first leg's `to` ends: along the second leg, and to its left. */
function endOnExit(corner: Corner, shapes: readonly ElementShape[]): Point {
  return toLocal(corner.exit, chainEnd(shapes).point);
}

/** Slides a chain that has the right turn along the first leg, until it ends on the second. */
function slide(corner: Corner, shapes: ElementShape[]): SolvedCurve {
  const [along, miss] = endOnExit(corner, shapes);
  const start = miss / Math.sin(corner.angle);
  return { shapes, start, end: along + start * Math.cos(corner.angle) };
}

/** A chain that starts at the first leg's `to`, if it ends on the second leg. */
function pin(corner: Corner, shapes: ElementShape[] | undefined): SolvedCurve | undefined {
  if (!shapes?.every((shape) => shape.length > LENGTH_TOLERANCE)) return undefined;
  const [end, miss] = endOnExit(corner, shapes);
  return Math.abs(miss) <= LENGTH_TOLERANCE ? { shapes, start: 0, end } : undefined;
}

/** Shares the angle between two open arcs so that the chain ends on the second leg. */
function shareAngle(
  corner: Corner,
  shapes: ElementShape[],
  [a, b]: number[],
  left: number,
): ElementShape[] | undefined {
  const [handA, handB] = [a, b].map((i) => Math.sign(shapes[i].startCurvature));
  const shared = (turnA: number): ElementShape[] =>
    withTurn(withTurn(shapes, a, handA * turnA), b, left - handA * turnA);
  const least = handA === handB ? 0 : Math.max(0, handA * left);
  const most = handA === handB ? handA * left : least + Math.PI;
  const turnA = findFirstRoot((turn) => endOnExit(corner, shared(turn))[1], least, most, 16);
  return turnA === undefined ? undefined : shared(turnA);
}

/** Finds the radius of the open arc with which a U-turn spans the gap. */
function spanGap(
  corner: Corner,
  parts: readonly CurvePart[],
  hands: number[],
  open: number,
  turn: number,
): ElementShape[] | undefined {
  const withRadius = (radius: number): ElementShape[] => {
    const shapes = shapesOf(parts.with(open, { ...(parts[open] as ArcPart), radius }), hands);
    return withTurn(shapes, open, angleLeft(shapes, turn));
  };
  const total = parts.reduce((sum, part) => sum + (part.length ?? 0), Math.abs(corner.gap));
  const radius = findFirstRoot((r) => endOnExit(corner, withRadius(r))[1], total, total / LARGEST_TURN, 32);
  return radius === undefined ? undefined : withRadius(radius);
}

/** A corner without a curve: the legs run on to their vertex. */
function leaveCorner(corner: Corner): SolvedCurve | Obstacle {
  if (corner.inLine && Math.cos(corner.angle) < 0) return { code: 'legs-in-line', values: {} };
  if (corner.inLine) return { shapes: [], start: 0, end: endOnExit(corner, [])[0] };
  return corner.parallel ? { code: 'legs-parallel', values: { gap: Math.abs(corner.gap) } } : slide(corner, []);
}

/**
 * Koc's method in vector form, for every kind of curve: chain the parts, give the open arc the angle that is left,
 * and slide the chain onto the legs. Where sliding cannot help (parallel legs) or is not asked for (two open arcs),
 * the curve starts at the first leg's `to`, and the second open arc or a U-turn's radius closes the gap instead.
 */
function layCurve(corner: Corner, parts: readonly CurvePart[]): SolvedCurve | Obstacle {
  if (parts.length === 0) return leaveCorner(corner);
  if (corner.inLine) return { code: 'legs-in-line', values: {} };

  const open = parts.flatMap((part, i) => (isOpenArc(part) ? [i] : []));
  const openArcs: Obstacle = { code: 'open-arcs', values: { count: open.length } };
  if (open.length > 2 || !parts.some(isArc)) return openArcs;

  const hands = handsOf(corner, parts);
  const turn = wholeTurn(corner, hands, open);
  const gap = { gap: Math.abs(corner.gap) };
  const notClosed: Obstacle = { code: 'gap-not-closed', values: gap };
  if (corner.parallel && turn === 0 && !(hands.includes(1) && hands.includes(-1))) {
    return { code: 'legs-parallel', values: gap };
  }
  if (corner.parallel && turn !== 0 && open.length === 1) {
    return pin(corner, spanGap(corner, parts, hands, open[0], turn)) ?? notClosed;
  }

  const shapes = shapesOf(parts, hands);
  const left = angleLeft(shapes, turn);
  const usedUp: Obstacle = {
    code: 'angle-used-up',
    values: { angle: toDegrees(Math.abs(turn)), used: toDegrees(Math.abs(turn - left)) },
  };
  if (shapes.some((shape) => sharpestCurvature(shape) * shape.length > LARGEST_TURN)) return usedUp;
  if (open.length === 2) {
    const apart = Math.hypot(...corner.exit.point) > LENGTH_TOLERANCE;
    const turnsBack = hands[open[0]] !== hands[open[1]];
    const obstacle = corner.parallel || (apart && turnsBack) ? notClosed : openArcs;
    return pin(corner, shareAngle(corner, shapes, open, left)) ?? obstacle;
  }
  if (open.length === 0 && Math.abs(left) > CLOSING_ANGLE) return openArcs;

  // With no open arc, the first takes up what rounding has left over.
  const closing = open[0] ?? parts.findIndex(isArc);
  const closed = withTurn(shapes, closing, turnOf(shapes[closing]) + left);
  if (!(closed[closing].length > LENGTH_TOLERANCE)) return usedUp;
  return corner.parallel ? (pin(corner, closed) ?? notClosed) : slide(corner, closed);
}

/** The curve that `parts` make between two legs, or why they make none. */
export function solveCurve(corner: Corner, parts: readonly CurvePart[]): SolvedCurve | Obstacle {
  const curve = layCurve(corner, parts);
  const unfair = isObstacle(curve) ? undefined : curve.shapes.find((shape) => !isFair(shape));
  if (!unfair) return curve;
  const [from, to] = [unfair.startCurvature, unfair.endCurvature].map((curvature) => 1 / Math.abs(curvature));
  return { code: 'quintic-not-monotone', values: { from, to, length: unfair.length } };
}
