import { elementPose, endFrame, startFrame, type Element } from '../elements/element.js';
import { totalTurn } from '../elements/path.js';
import { intersect, toLocal, wrapAngle, type Frame, type Point } from '../plane.js';

/** Koc's standard variant starts the frame at the curve's start O, and his modified one at the vertex W. */
export type FrameOrigin = 'O' | 'W';

/** A curve's legs, and the frame whose x axis bisects their headings. Its y axis points to the left. */
export interface LocalFrame extends Frame {
  /** O where W was asked for and there is none. */
  origin: FrameOrigin;
  entry: Frame;
  exit: Frame;
  /** α: positive to the left, and over 180° in a loop. */
  turn: number;
  /** Absent in a loop and between parallel legs. In a reverse curve a length can be negative. */
  tangents?: { vertex: Point; entry: number; exit: number };
}

/** Legs that turn by less, in radians, or come as close to a U-turn, differ from parallel ones by rounding alone. */
export const LEAST_TURN = 1e-6;

/** The frame's `heading` is the papers' β. */
export function localFrame(elements: readonly Element[], origin: FrameOrigin): LocalFrame {
  const [entry, exit] = [startFrame(elements[0]), endFrame(elements[elements.length - 1])];
  const summed = totalTurn(elements);
  // An imported chain may have small kinks, which are part of the angle between its legs.
  const turn = summed + wrapAngle(exit.heading - entry.heading - summed);
  const heading = wrapAngle(entry.heading + turn / 2);
  const meets = Math.abs(turn) > LEAST_TURN && Math.abs(turn) < Math.PI - LEAST_TURN;
  const vertex = meets ? intersect(entry, exit) : undefined;
  if (!vertex) return { origin: 'O', point: entry.point, heading, entry, exit, turn };
  const tangents = { vertex, entry: toLocal(entry, vertex)[0], exit: -toLocal(exit, vertex)[0] };
  return { origin, point: origin === 'W' ? vertex : entry.point, heading, entry, exit, turn, tangents };
}

/** A place and a heading as the frame sees them. */
export function inFrame(frame: Frame, { point, heading }: Frame): Frame {
  return { point: toLocal(frame, point), heading: wrapAngle(heading - frame.heading) };
}

/** An element's start, middle and end in the frame. An arc's middle is S; L_KP and L_ŁK are differences of their x. */
export function localPoints(frame: Frame, element: Element): Point[] {
  const middle = elementPose(element, element.length / 2).point;
  return [element.start, middle, element.end].map((point) => toLocal(frame, point));
}
