import { courseOf } from '../../../geometry/elements/course.js';
import type { ElementShape } from '../../../geometry/elements/shape.js';
import { shiftOf } from '../../../geometry/joins/shift.js';
import { responseOf, type Oscillator, type Response } from '../../../geometry/ride/oscillator.js';
import type { Candidate, Subject } from './subject.js';

/** A candidate, and what it does if it can be had. */
export interface Row {
  candidate: Candidate;
  measures?: Response & {
    length: number;
    shift: number;
    /** Distance, and curvature per kilometre. */
    curvatures: [number, number][];
  };
}

const CURVATURE_STEPS = 100;

function curvaturesOf(shape: ElementShape): [number, number][] {
  const { pieces } = courseOf(shape);
  const along = Array.from({ length: CURVATURE_STEPS + 1 }, (_, i): [number, number] => {
    const distance = shape.length * (i / CURVATURE_STEPS);
    return [distance, 1000 * pieces.poseAt(distance).curvature];
  });
  // A cubic parabola stops short of its arc's curvature, and steps up to it.
  return [...along, [shape.length, 1000 * shape.endCurvature]];
}

export function rowsOf(subject: Subject, oscillator: Oscillator): Row[] {
  return subject.candidates().map((candidate) => {
    const { shape } = candidate;
    const measures = shape && {
      ...responseOf(shape, subject.cants, subject.speed, oscillator),
      length: candidate.length ?? shape.length,
      shift: shiftOf(shape),
      curvatures: curvaturesOf(shape),
    };
    return { candidate, measures };
  });
}
