import { assemble, type Alignment } from '../alignment.js';
import { endFrame, placedShapeOf, startFrame, type Element } from '../elements/element.js';
import { pathOf } from '../elements/path.js';
import { isTransition, reverseShape, settingsOf } from '../elements/shape.js';
import { AlignmentError } from '../language/error.js';
import { distanceBetween, legFrame, toWorld, type Leg } from '../plane.js';
import { cornerOf } from './corner.js';
import { turnName, type CurvePart } from './parts.js';
import { alignRoute, type Route } from './route.js';
import { isObstacle, solveCurve } from './solver.js';

/** The length, in metres, given to a leg of which the track uses nothing. */
const STUB = 1;

function partOf(element: Element, isOpen: boolean): CurvePart {
  const { type, length, startCurvature } = element;
  if (type === 'arc') {
    const radius = 1 / Math.abs(startCurvature);
    return { type, radius, ...(!isOpen && { length }), turn: turnName(startCurvature), ...settingsOf(element) };
  }
  const alongTangent = (): number => pathOf(startCurvature === 0 ? element : reverseShape(element))(length).point[0];
  return { type, length: type === 'cubic-parabola' ? alongTangent() : length } as CurvePart;
}

/** The arc that turns most is left open, since a small change of angle matters least to it. */
function partsOf(elements: readonly Element[], first: Leg, second: Leg): CurvePart[] {
  const turn = ({ length, startCurvature }: Element): number => Math.abs(length * startCurvature);
  const arcs = elements.filter(({ type }) => type === 'arc').sort((a, b) => turn(b) - turn(a));
  // Between legs that are all but parallel, sliding cannot close a gap; a second open arc can.
  const isFlat = Math.abs(Math.sin(cornerOf(first, second).angle)) < 0.005;
  const back = isFlat ? arcs.find((arc) => arc.startCurvature * arcs[0].startCurvature < 0) : undefined;
  return elements.map((element) => partOf(element, element === arcs[0] || element === back));
}

/** Splits at each straight. Where the track begins or ends with a curve, its leg is the tangent there. */
function legsAndCurves(elements: readonly Element[]): [Leg[], Element[][]] {
  const [legs, curves]: [Leg[], Element[][]] = [[], []];
  const touch = (element: Element, atEnd: boolean): void => {
    const frame = atEnd ? endFrame(element) : startFrame(element);
    legs.push({ from: toWorld(frame, -STUB), to: frame.point });
    curves.push([]);
  };
  elements.forEach((element, i) => {
    if (element.type === 'straight') {
      legs.push({ from: element.start, to: element.end });
      curves.push([]);
      return;
    }
    if (i === 0) touch(element, false);
    curves[curves.length - 1].push(element);
    if (i === elements.length - 1) touch(element, true);
  });
  return [legs, curves.slice(0, -1)];
}

/** A track that begins or ends with a curve has legs that begin and end exactly there. */
function cutToCurves({ legs, curves }: Route, elements: readonly Element[]): Route {
  const solved = (i: number): ReturnType<typeof solveCurve> => solveCurve(cornerOf(legs[i], legs[i + 1]), curves[i]);
  const cut = [...legs];
  const last = legs.length - 1;
  if (elements[0].type !== 'straight') {
    const curve = solved(0);
    const frame = { ...legFrame(legs[0]), point: legs[0].to };
    if (!isObstacle(curve)) cut[0] = { from: toWorld(frame, curve.start), to: toWorld(frame, curve.start + STUB) };
  }
  if (elements[elements.length - 1].type !== 'straight') {
    const curve = solved(last - 1);
    const frame = legFrame(legs[last]);
    if (!isObstacle(curve)) cut[last] = { from: toWorld(frame, curve.end - STUB), to: toWorld(frame, curve.end) };
  }
  return { legs: cut, curves };
}

function isSameTrack(a: Alignment, b: Alignment, tolerance: number): boolean {
  const isNear = (element: Element): boolean =>
    [0, 0.5, 1].every(
      (share) => Math.abs(b.locate(a.poseAt(element.distance + share * element.length).point).offset) <= tolerance,
    );
  return (
    distanceBetween(a.elements[0].start, b.elements[0].start) + Math.abs(a.length - b.length) <= 10 * tolerance &&
    a.elements.every(isNear)
  );
}

/** The legs and curves that give an alignment again to within `tolerance`, if any do. */
export function routeFromElements(alignment: Alignment, tolerance: number): Route | undefined {
  const [legs, runs] = legsAndCurves(alignment.elements);
  try {
    const curves = runs.map((run, i) => partsOf(run, legs[i], legs[i + 1]));
    if (runs.flat().some(({ parameters }) => parameters)) return undefined;
    const route = cutToCurves({ legs, curves }, alignment.elements);
    return isSameTrack(alignment, alignRoute(route), tolerance) ? route : undefined;
  } catch (error) {
    if (error instanceof AlignmentError) return undefined;
    throw error;
  }
}

/** The alignment without a transition that it starts or ends inside of, which no route can do. */
export function withoutOpenTransitions({ elements }: Alignment): Alignment | undefined {
  const kept = elements.filter((element, i) => {
    const isOpen =
      (i === 0 && element.startCurvature !== 0) || (i === elements.length - 1 && element.endCurvature !== 0);
    return !(isTransition(element) && isOpen);
  });
  return kept.length > 0 ? assemble(kept.map(placedShapeOf)) : undefined;
}
