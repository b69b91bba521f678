/** A level of the curvature diagram, which is a straight or an arc, with the clothoid that leads on to the next. */
export interface Level {
  straight: boolean;
  curvature: number;
  length: number;
  /** Held at its shortest: two transitions meet here, or the survey ends in one. */
  pinned: boolean;
  /** The length of the transition after it, or 0. */
  ramp: number;
  /** Where it starts on the trace, with the ordinate and the heading there. */
  start: number;
  ordinate: number;
  heading: number;
}

/** The shortest element, in metres. A curve needs an arc between two transitions, so a pinned arc is this long. */
export const SHORTEST = 1;

/** An arc of this radius costs one unit of χ²: of curves that the points cannot tell apart, the gentlest wins. */
export const SHARP_RADIUS = 100;

export function pinnedLength(straight: boolean): number {
  return straight ? 0 : SHORTEST;
}

export function endOf(level: Level): number {
  return level.start + level.length;
}

/** The χ² that damping of 1 charges per square metre of change: long elements may move further in one step. */
export function stiffnessOf(length: number): number {
  return 1 / Math.min(length + 5, 200) ** 2;
}
