import type { Frame } from '../plane.js';

export type TransitionType =
  'clothoid' | 'bloss' | 'cosine' | 'sine' | 'helmert' | 'koc' | 'cubic-parabola' | 'ph-quintic';

/** What a designer sets on an arc besides its geometry. Parallel tracks take it over. */
export interface ArcSettings {
  /** In millimetres. */
  cant?: number;
  /** In km/h, in place of the track's design speed. */
  speed?: number;
  /** How much wider the spacing of parallel tracks is, in metres, where the editor is not to use the rule. */
  widening?: number;
}

/** An element without a place: a curvature function of its length. Curvature is positive to the left. */
export interface ElementShape extends ArcSettings {
  /** `straight`, `arc`, a transition type, or `c-bezier`, which only a chain can hold. */
  type: string;
  /** Always the true length, along the track. */
  length: number;
  startCurvature: number;
  endCurvature: number;
  /** What else fixes a type that its length and curvatures do not: a C-Bézier's shape parameter m. */
  parameters?: readonly number[];
  /** True on a transition whose length the points could not measure, so that it is the usual one for its radius. */
  assumed?: boolean;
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

export function totalLength(shapes: readonly ElementShape[]): number {
  return shapes.reduce((sum, { length }) => sum + length, 0);
}

export function constantShape(curvature: number, length: number): ElementShape {
  return { type: curvature === 0 ? 'straight' : 'arc', length, startCurvature: curvature, endCurvature: curvature };
}

/** A cut does not leave a piece shorter than this, in metres. */
const LEAST_PIECE = 0.001;

/** The part of a row of straights, arcs and clothoids that lies between two distances along it. */
export function shapesBetween(shapes: readonly ElementShape[], from: number, to: number): ElementShape[] {
  let reached = 0;
  return shapes.flatMap((shape) => {
    const { length, startCurvature, endCurvature } = shape;
    const [start, end] = [Math.max(from - reached, 0), Math.min(to - reached, length)];
    reached += length;
    const curvatureAt = (at: number): number =>
      at === length ? endCurvature : startCurvature + ((endCurvature - startCurvature) * at) / length;
    const piece = { ...shape, length: end - start, startCurvature: curvatureAt(start), endCurvature: curvatureAt(end) };
    return piece.length > LEAST_PIECE ? [piece] : [];
  });
}

/** The settings that are there, and nothing else. */
export function settingsOf({ cant, speed, widening }: ArcSettings): ArcSettings {
  return {
    ...(cant !== undefined && { cant }),
    ...(speed !== undefined && { speed }),
    ...(widening !== undefined && { widening }),
  };
}

/** The shape alone, of anything that has one. */
export function shapeOf(shape: ElementShape): ElementShape {
  const { type, length, startCurvature, endCurvature, parameters, assumed } = shape;
  const extras = { ...(parameters && { parameters }), ...(assumed && { assumed }), ...settingsOf(shape) };
  return { type, length, startCurvature, endCurvature, ...extras };
}

/** The same shape, travelled the other way. */
export function reverseShape(shape: ElementShape): ElementShape {
  return { ...shapeOf(shape), startCurvature: 0 - shape.endCurvature, endCurvature: 0 - shape.startCurvature };
}
