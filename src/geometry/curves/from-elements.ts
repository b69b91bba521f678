import { assemble, type Alignment } from '../alignment.js';
import { endFrame, placedShapeOf, placeInChain, startFrame, type Element } from '../elements/element.js';
import { circlePose, designLength, totalTurn } from '../elements/path.js';
import { constantShape, isTransition, settingsOf, shapeOf } from '../elements/shape.js';
import { AlignmentError, resultOrError } from '../language/error.js';
import { compose, distanceBetween, legFrame, toWorld, type Frame, type Leg } from '../plane.js';
import { cornerOf } from './corner.js';
import { isOpenArc, turnName, type CurvePart } from './parts.js';
import { alignRoute, type Route } from './route.js';
import { isObstacle, solveCurve } from './solver.js';

/**
 * The length, in metres, given to a leg of which the track uses nothing. Much shorter, and the rounding of its
 * coordinates would turn it enough to slide a long curve off its end.
 */
const STUB = 50;

/** A straight, in metres, left before or after a curve that cannot be made to start or end exactly with its leg. */
const MARGIN = 0.01;

/** The length, in metres, of the arc that is cut off where a track ends inside a transition. */
const OUTER_ARC = 20;

function partOf(element: Element, isOpen: boolean): CurvePart {
  const { type, length, startCurvature } = element;
  if (type === 'arc') {
    const radius = 1 / Math.abs(startCurvature);
    return { type, radius, ...(!isOpen && { length }), turn: turnName(startCurvature), ...settingsOf(element) };
  }
  return { type, length: designLength(element), ...(element.assumed && { assumed: true }) } as CurvePart;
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

/** The leg that ends at a frame. */
function stubTo(frame: Frame, length = STUB): Leg {
  return { from: toWorld(frame, -length), to: frame.point };
}

/** Whether one curve can stand for some elements: the solver takes no more than half a turn, or a whole one all one way. */
function isOneCurve(run: readonly Element[]): boolean {
  const turn = Math.abs(totalTurn(run));
  const isOneWay = [1, -1].some((hand) => run.every(({ startCurvature }) => hand * startCurvature >= 0));
  const corner = cornerOf(stubTo(startFrame(run[0])), stubTo(endFrame(run[run.length - 1])));
  return turn < (isOneWay ? 2 : 1) * Math.PI && !corner.inLine;
}

/** Elements as one curve or, cut in the middle of their longest arc, as several. */
function curvesOf(run: Element[]): Element[][] {
  const arc = run.filter(({ type }) => type === 'arc').sort((a, b) => b.length - a.length)[0];
  if (!arc || arc.length < 2 * MARGIN || isOneCurve(run)) return [run];
  const shape = { ...shapeOf(arc), length: arc.length / 2 };
  const [head, tail] = assemble(placeInChain(startFrame(arc), [shape, shape])).elements;
  const index = run.indexOf(arc);
  return [...curvesOf([...run.slice(0, index), head]), ...curvesOf([tail, ...run.slice(index + 1)])];
}

/** Splits at each straight. Where the track begins or ends with a curve, or two curves meet, the leg is the tangent. */
function legsAndCurves(elements: readonly Element[]): [Leg[], Element[][]] {
  const [legs, curves]: [Leg[], Element[][]] = [[], []];
  if (elements[0].type !== 'straight') legs.push(stubTo(startFrame(elements[0])));
  let run: Element[] = [];
  const close = (leg: Leg): void => {
    if (legs.length > 0) {
      const parts = run.length > 0 ? curvesOf(run) : [[]];
      legs.push(...parts.slice(1).map(([first]) => stubTo(startFrame(first))));
      curves.push(...parts);
    }
    legs.push(leg);
    run = [];
  };
  for (const element of elements) {
    if (element.type === 'straight') close({ from: element.start, to: element.end });
    else run.push(element);
  }
  if (run.length > 0) close(stubTo(endFrame(run[run.length - 1])));
  return [legs, curves];
}

/** A track that begins or ends with a curve has legs that begin and end there, or `margin` further out. */
function cutToCurves({ legs, curves }: Route, elements: readonly Element[], margin: number): Route {
  const solved = (i: number): ReturnType<typeof solveCurve> => solveCurve(cornerOf(legs[i], legs[i + 1]), curves[i]);
  const cut = [...legs];
  const last = legs.length - 1;
  if (elements[0].type !== 'straight') {
    const curve = solved(0);
    const frame = { ...legFrame(legs[0]), point: legs[0].to };
    // A curve with two open arcs starts at its leg's `to`, so that leg cannot reach into it.
    if (curves[0].filter(isOpenArc).length === 2) cut[0] = stubTo(frame, MARGIN);
    else if (!isObstacle(curve)) {
      cut[0] = { from: toWorld(frame, curve.start - margin), to: toWorld(frame, curve.start + STUB) };
    }
  }
  if (elements[elements.length - 1].type !== 'straight') {
    const curve = solved(last - 1);
    const frame = legFrame(legs[last]);
    if (!isObstacle(curve)) {
      cut[last] = { from: toWorld(frame, curve.end - STUB), to: toWorld(frame, curve.end + margin) };
    }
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

/** The elements with an arc beyond each end that lies inside a transition, and which ends those are. */
function withOuterArcs({ elements }: Alignment): [readonly Element[], boolean[]] {
  const [first, last] = [elements[0], elements[elements.length - 1]];
  const isOpen = [isTransition(first) && first.startCurvature !== 0, isTransition(last) && last.endCurvature !== 0];
  if (!isOpen.includes(true)) return [elements, isOpen];
  const placed = elements.map(placedShapeOf);
  if (isOpen[0]) {
    const start = compose(startFrame(first), circlePose(first.startCurvature, -OUTER_ARC));
    placed.unshift({ shape: constantShape(first.startCurvature, OUTER_ARC), start });
  }
  if (isOpen[1]) placed.push({ shape: constantShape(last.endCurvature, OUTER_ARC), start: endFrame(last) });
  return [assemble(placed).elements, isOpen];
}

/** The legs and curves that give an alignment again to within `tolerance`, if any do. */
export function routeFromElements(alignment: Alignment, tolerance: number): Route | undefined {
  if (alignment.elements.some(({ parameters }) => parameters)) return undefined;
  const [elements, isOpen] = withOuterArcs(alignment);
  const [legs, runs] = legsAndCurves(elements);
  const outer = [elements[0], elements[elements.length - 1]].filter((_, end) => isOpen[end]);
  for (const margin of [0, MARGIN]) {
    const route = resultOrError(() => {
      const curves = runs.map((run, i) =>
        partsOf(run, legs[i], legs[i + 1]).map((part, j) =>
          outer.includes(run[j]) ? { ...part, cutOff: true } : part,
        ),
      );
      const cut = cutToCurves({ legs, curves }, elements, margin);
      return isSameTrack(alignment, alignRoute(cut), tolerance) ? cut : undefined;
    });
    if (route && !(route instanceof AlignmentError)) return route;
  }
  return undefined;
}
