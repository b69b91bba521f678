// What a railway looks like. Every fit to points takes its limits and its usual values from here.
import { isTransition, type ElementShape } from './elements/shape.js';

/** No designer lays out a shorter arc, in metres. */
export const SHORTEST_ARC = 10;

/** Nor an arc of a larger radius, in metres. */
export const LARGEST_RADIUS = 30_000;

/** Nor a sharper one, even for a tram. */
export const SMALLEST_RADIUS = 10;

/** Nor a longer transition, in metres. */
export const LONGEST_TRANSITION = 400;

/** Two points further apart than this, in metres, are no straight: one of them has a wrong coordinate. */
export const LONGEST_SEGMENT = 50_000;

/** Designers avoid straights, arcs and transitions that are shorter than this, in metres. */
export const SHORT_ELEMENT = 20;

/** Most curves with a radius between these, in metres, have transitions. Trams and very flat curves often have none. */
const TRANSITION_RADII = [100, 4000];

export function usuallyHasTransitions(radius: number): boolean {
  return radius >= TRANSITION_RADII[0] && radius <= TRANSITION_RADII[1];
}

/** The length, in metres, to assume for a transition that cannot be measured: 70 m at R 300, and 100 m from R 625 on. */
export function usualTransition(radius: number): number {
  return Math.min(100, 4 * Math.sqrt(radius), radius / 3);
}

/** Whether a track engineer could have drawn a row of elements. */
export function isRailwaylike(shapes: readonly ElementShape[]): boolean {
  const isOdd = (shape: ElementShape, before: ElementShape | undefined): boolean => {
    if (shape.type !== 'arc') return isTransition(shape) && shape.length > LONGEST_TRANSITION;
    const radius = 1 / Math.abs(shape.startCurvature);
    const touchesOpposite = before?.type === 'arc' && before.startCurvature * shape.startCurvature < 0;
    return shape.length < SHORTEST_ARC || radius > LARGEST_RADIUS || radius < SMALLEST_RADIUS || touchesOpposite;
  };
  return !shapes.some((shape, i) => isOdd(shape, shapes[i - 1]));
}
