import { elementIndexAt, type Alignment } from '../alignment.js';
import { isTransition, type ElementShape } from '../elements/shape.js';

/** A track's speeds, in km/h. */
export interface Speeds {
  /** The design speed. */
  speed?: number;
  /** Of the slowest trains. */
  slowestSpeed?: number;
}

/** Assumed for a track that has no design speed. */
export const DEFAULT_SPEED = 120;

/** A transition is looked along for its arc over this many pieces at most, which keeps the work linear. */
const MOST_PIECES = 200;

/** The arc that a transition leads to, one way, before the track straightens. */
function arcBeyond(shapes: readonly ElementShape[], index: number, step: 1 | -1): ElementShape | undefined {
  for (let i = index; shapes[i] && Math.abs(i - index) <= MOST_PIECES; i += step) {
    if (!isTransition(shapes[i])) return shapes[i].type === 'arc' ? shapes[i] : undefined;
    if (shapes[i][step > 0 ? 'endCurvature' : 'startCurvature'] === 0) break;
  }
  return undefined;
}

/** An arc has its own speed or the track's. A transition has its arc's, or the lower of two. */
export function speedOn(shapes: readonly ElementShape[], index: number, { speed = DEFAULT_SPEED }: Speeds): number {
  const arcs = [arcBeyond(shapes, index, -1), arcBeyond(shapes, index, 1)].filter((arc) => arc !== undefined);
  return arcs.length === 0 ? speed : Math.min(...arcs.map((arc) => arc.speed ?? speed));
}

/** The design speed at a distance along a track. */
export function speedAt({ elements }: Alignment, distance: number, speeds: Speeds): number {
  return speedOn(elements, elementIndexAt(elements, distance), speeds);
}
