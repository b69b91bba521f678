import { assemble, type Alignment } from '../alignment.js';
import { placeInChain, type PlacedShape } from '../elements/element.js';
import { constantShape } from '../elements/shape.js';
import { checkPoint, geometryError } from '../language/checks.js';
import { AlignmentError, resultOrError, type Remedy } from '../language/error.js';
import type { CAUSES } from '../language/messages.js';
import { legFrame, legLength, LENGTH_TOLERANCE, reverseLeg, toWorld, type Leg } from '../plane.js';
import { cornerOf, isSameLeg } from './corner.js';
import { checkParts, isArc, reverseParts, type CurvePart } from './parts.js';
import { findRemedy, findSubstitute } from './remedy.js';
import type { Room } from './room.js';
import { isObstacle, solveCurve, type Obstacle, type SolvedCurve } from './solver.js';

export interface Route {
  /** They need not touch. */
  legs: readonly Leg[];
  /** `curves[i]` joins legs i and i + 1; an empty list leaves the corner. */
  curves: readonly (readonly CurvePart[])[];
}

/** What an element of a route's alignment was made from: a leg, or a part of a curve. */
interface ElementOrigin {
  leg?: number;
  curve?: number;
  part?: number;
}

const layouts = new WeakMap<Alignment, readonly ElementOrigin[]>();

/** One for each element, or none if the alignment was not made from a route. */
export function originsOf(alignment: Alignment): readonly ElementOrigin[] {
  return layouts.get(alignment) ?? [];
}

function checkLegs({ legs, curves }: Route): void {
  const lists: unknown[] = [legs, curves];
  if (!lists.every(Array.isArray) || curves.length !== legs.length - 1 || !curves.every(Array.isArray)) {
    throw geometryError('route-shape');
  }
  legs.forEach((leg, i) => {
    checkPoint(leg?.from);
    checkPoint(leg.to);
    if (legLength(leg) <= LENGTH_TOLERANCE) throw geometryError('leg-without-length', { leg: i + 1 });
    if (i > 0 && isSameLeg(legs[i - 1], leg)) throw geometryError('same-leg', { leg: i + 1 });
  });
}

/** The room for a curve. A neighbour that cannot be built takes none. */
export function roomFor({ legs, curves }: Route, index: number): Room {
  const neighbour = (i: number): SolvedCurve | undefined => {
    if (!curves[i] || partsError(curves[i], i)) return undefined;
    const curve = solveCurve(cornerOf(legs[i], legs[i + 1]), curves[i]);
    return isObstacle(curve) ? undefined : curve;
  };
  return {
    corner: cornerOf(legs[index], legs[index + 1]),
    earliestStart: (neighbour(index - 1)?.end ?? 0) - legLength(legs[index]),
    latestEnd: legLength(legs[index + 1]) + (neighbour(index + 1)?.start ?? 0),
  };
}

function partsError(parts: readonly CurvePart[], index: number): AlignmentError | undefined {
  return resultOrError(() => checkParts(parts, index + 1)) ?? undefined;
}

function remedyFor(route: Route, curve: number, code: Obstacle['code']): Remedy | undefined {
  if (code === 'open-arcs' || route.curves[curve].length === 0) return undefined;
  const remedy = findRemedy(roomFor(route, curve), route.curves[curve], code === 'angle-used-up');
  return remedy && { ...remedy, curve };
}

function solveCurveAt(route: Route, index: number): SolvedCurve {
  const parts = route.curves[index];
  const error = partsError(parts, index);
  if (error) {
    const remedy = 'quantity' in error.values ? findSubstitute(roomFor(route, index), parts) : undefined;
    throw remedy ? geometryError(error.code as keyof typeof CAUSES, error.values, { ...remedy, curve: index }) : error;
  }
  const curve = solveCurve(cornerOf(route.legs[index], route.legs[index + 1]), parts);
  if (!isObstacle(curve)) return curve;
  throw geometryError(curve.code, { curve: index + 1, ...curve.values }, remedyFor(route, index, curve.code));
}

const solved = new WeakMap<Leg, { next: Leg; parts: readonly CurvePart[]; curve: SolvedCurve }>();

/** An edit keeps the legs and parts that it does not change, so their curves need no solving again. */
function rememberedCurve(route: Route, index: number): SolvedCurve {
  const [leg, next, parts] = [route.legs[index], route.legs[index + 1], route.curves[index]];
  const known = solved.get(leg);
  if (known?.next === next && known.parts === parts) return known.curve;
  const curve = solveCurveAt(route, index);
  solved.set(leg, { next, parts, curve });
  return curve;
}

function legTooShort(route: Route, leg: number, shortfall: number, edited?: number): AlignmentError {
  const curves = [leg, leg - 1].filter((i) => route.curves[i]?.length > 0);
  if (curves.length === 0) return geometryError('leg-reversed', { leg: leg + 1 });
  const code = curves.length === 2 ? 'curves-overlap' : 'curve-does-not-fit';
  const values = curves.length === 2 ? { curve: leg, next: leg + 1 } : { curve: curves[0] + 1 };
  if (curves[1] === edited) curves.reverse();
  const remedy = curves.reduce<Remedy | undefined>((found, i) => found ?? remedyFor(route, i, code), undefined);
  return geometryError(code, { leg: leg + 1, shortfall, ...(values as Record<string, number>) }, remedy);
}

/** Whether a leg or a part of a curve lies beyond an end of the track, because the arc at that end is cut off. */
export function isBeyondEnds({ curves }: Route, { leg, curve, part }: ElementOrigin): boolean {
  const isCutOff = (end: CurvePart | undefined): boolean => isArc(end) && !!end.cutOff;
  const last = curves.length - 1;
  if ((leg === 0 || (curve === 0 && part === 0)) && isCutOff(curves[0]?.[0])) return true;
  return (leg === last + 1 || (curve === last && part === curves[last].length - 1)) && isCutOff(curves[last]?.at(-1));
}

/** As `alignRoute`, for routes that are never changed in place. A remedy for an overlap goes to the `edited` curve. */
export function layOutRoute(route: Route, edited?: number): Alignment {
  checkLegs(route ?? {});
  const curves = route.curves.map((_, i) => rememberedCurve(route, i));
  const placed: PlacedShape[] = [];
  const origins: ElementOrigin[] = [];
  route.legs.forEach((leg, i) => {
    const frame = legFrame(leg);
    const from = curves[i - 1]?.end ?? 0;
    const to = legLength(leg) + (curves[i]?.start ?? 0);
    if (to - from < -LENGTH_TOLERANCE) throw legTooShort(route, i, from - to, edited);
    if (to - from > LENGTH_TOLERANCE) {
      placed.push({ shape: constantShape(0, to - from), start: { ...frame, point: toWorld(frame, from) } });
      origins.push({ leg: i });
    }
    const shapes = curves[i]?.shapes ?? [];
    placed.push(...placeInChain({ ...frame, point: toWorld(frame, to) }, shapes));
    origins.push(...shapes.map((_, part) => ({ curve: i, part })));
  });
  const isLaid = (_: unknown, i: number): boolean => !isBeyondEnds(route, origins[i]);
  const alignment = assemble(placed.filter(isLaid));
  layouts.set(alignment, origins.filter(isLaid));
  return alignment;
}

/** The alignment from the first leg's `from` to the last leg's `to`. */
export function alignRoute(route: Route): Alignment {
  checkLegs(route ?? {});
  // A caller may change its own objects and call again.
  return layOutRoute({ legs: route.legs.map((leg) => ({ ...leg })), curves: route.curves });
}

/** The same track, travelled the other way. */
export function reverseRoute({ legs, curves }: Route): Route {
  // A pinned curve starts at its first leg's `to`, so the leg after it must be made to begin where the curve ends.
  const trimmed = legs.map((leg, i) => {
    const curve = i > 0 ? solveCurve(cornerOf(legs[i - 1], leg), curves[i - 1]) : undefined;
    if (!curve || isObstacle(curve) || curve.start !== 0 || curve.shapes.length === 0) return leg;
    return { ...leg, from: toWorld(legFrame(leg), curve.end) };
  });
  return { legs: trimmed.map(reverseLeg).reverse(), curves: curves.map(reverseParts).reverse() };
}
