import { ElementPoses, type Element } from './element.js';
import { sharpestCurvature, type Pose } from './shape.js';

/** How many equal chords keep within `tolerance` of an element: a chord c lies at most k·c²/8 from its curve. */
export function chordCount(element: Element, tolerance: number): number {
  return Math.max(1, Math.ceil(element.length * Math.sqrt(sharpestCurvature(element) / (8 * tolerance))));
}

/** The poses at the ends of `count` equal stretches of an element. */
export function samplePoses(element: Element, count: number): Pose[] {
  const poses = new ElementPoses(element);
  return Array.from({ length: count + 1 }, (_, i) => poses.at((element.length * i) / count));
}
