import type { Frame } from '../plane.js';

export type TransitionType = 'clothoid' | 'bloss' | 'cosine' | 'sine' | 'helmert' | 'koc' | 'cubic-parabola';

/** An element without a place: a curvature function of its length. Curvature is positive to the left. */
export interface ElementShape {
  /** `straight`, `arc` or a transition type. */
  type: string;
  /** Always the true length, along the track. */
  length: number;
  startCurvature: number;
  endCurvature: number;
}

export interface Pose extends Frame {
  curvature: number;
}

/** The pose at a distance along an element that starts at the origin, heading east. */
export type Path = (distance: number) => Pose;

export function isTransition({ type }: { type: string }): boolean {
  return type !== 'straight' && type !== 'arc';
}

/** The larger of an element's two curvatures, without its sign. */
export function sharpestCurvature(shape: ElementShape): number {
  return Math.max(Math.abs(shape.startCurvature), Math.abs(shape.endCurvature));
}

export function constantShape(curvature: number, length: number): ElementShape {
  return { type: curvature === 0 ? 'straight' : 'arc', length, startCurvature: curvature, endCurvature: curvature };
}
