import { cornerOf, type Corner } from '../../curves/corner.js';
import { isArc, type CurvePart } from '../../curves/parts.js';
import type { Room } from '../../curves/room.js';
import type { Route } from '../../curves/route.js';
import { compose, legLength, toWorld, type Frame, type Leg } from '../../plane.js';

/** A curve and the legs that it joins. */
export interface Curve {
  room: Room;
  parts: readonly CurvePart[];
}

/** A radius or a length, and the parts that have it: both transitions, in a symmetric curve. */
export interface Parameter {
  key: 'radius' | 'length';
  parts: readonly number[];
}

/** What a fit may change. */
export interface Freedom {
  parameters: readonly Parameter[];
  /** Whether the entry leg may move, and the exit leg. */
  legs: readonly [boolean, boolean];
}

export const FIXED_LEGS = [false, false] as const;

/** Keeps a search among curves that a railway could have. */
const [LEAST_VALUE, LARGEST_VALUE] = [1, 1e6];

/** A leg's turn is counted in metres at this distance, which gives it the scale of the leg's shift. */
export const LEVER = 1000;

export function parametersOf(parts: readonly CurvePart[], symmetric: boolean): Parameter[] {
  const last = parts.length - 1;
  return parts.flatMap((part, i) => {
    const radius: Parameter[] = isArc(part) ? [{ key: 'radius', parts: [i] }] : [];
    if (part.length === undefined || (symmetric && i === last)) return radius;
    return [...radius, { key: 'length', parts: symmetric ? [i, last] : [i] }];
  });
}

export function valueOf(parts: readonly CurvePart[], { key, parts: [index] }: Parameter): number {
  return (parts[index] as Record<Parameter['key'], number>)[key];
}

export function withValue(parts: readonly CurvePart[], parameter: Parameter, value: number): CurvePart[] {
  return parts.map((part, i) => (parameter.parts.includes(i) ? { ...part, [parameter.key]: value } : part));
}

/** The entry leg's end and the exit leg's start, on the map. */
export function legFrames({ entry, exit }: Corner): [Frame, Frame] {
  return [entry, compose(entry, exit)];
}

function legsOn([entry, exit]: readonly Frame[], lengths: readonly number[]): [Leg, Leg] {
  return [
    { from: toWorld(entry, -lengths[0]), to: entry.point },
    { from: exit.point, to: toWorld(exit, lengths[1]) },
  ];
}

/** The unknowns at which a search starts: one for each parameter, then a shift and a turn for each free leg. */
export function startOf({ parameters, legs }: Freedom): number[] {
  return new Array<number>(parameters.length + 2 * legs.filter(Boolean).length).fill(0);
}

/** Parameters go by their logarithms, which keeps them positive and gives radii and lengths one scale. */
export function curveAt(start: Curve, { parameters, legs }: Freedom, unknowns: readonly number[]): Curve {
  const parts = parameters.reduce((changed, parameter, i) => {
    const value = valueOf(start.parts, parameter);
    const [least, most] = [Math.min(LEAST_VALUE, value), Math.max(LARGEST_VALUE, value)];
    return withValue(changed, parameter, Math.min(Math.max(value * Math.exp(unknowns[i]), least), most));
  }, start.parts);
  if (!legs.includes(true)) return { room: start.room, parts };
  const moves = unknowns.slice(parameters.length);
  const frames = legFrames(start.room.corner).map((frame, i) => {
    const [shift, turn] = legs[i] ? moves.splice(0, 2) : [0, 0];
    return compose(frame, { point: [0, shift], heading: turn / LEVER });
  });
  return { room: { ...start.room, corner: cornerOf(...legsOn(frames, [LEVER, LEVER])) }, parts };
}

/** The route with a fitted curve in it, and with those of its legs that were free where the fit has put them. */
export function routeWith(route: Route, index: number, { room, parts }: Curve, free: Freedom['legs']): Route {
  const moved = legsOn(legFrames(room.corner), route.legs.slice(index, index + 2).map(legLength));
  return {
    legs: route.legs.map((leg, i) => (free[i - index] ? moved[i - index] : leg)),
    curves: route.curves.with(index, parts),
  };
}
