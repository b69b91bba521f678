import type { Project } from '../../../formats/project/project.js';
import type { ElementShape } from '../../../geometry/elements/shape.js';
import type { Phrase } from '../../../geometry/language/phrase.js';
import type { EndCants } from '../../../geometry/ride/cant.js';

/** One type of transition, in the place of the one that is there. */
export interface Candidate {
  type: string;
  /** Absent where the type cannot be had. */
  shape?: ElementShape;
  /** As designers give it, where that is not the shape's. */
  length?: number;
  /** Why it cannot be had, or does not fit: in a few words, and in full. */
  obstacle?: { brief: Phrase; full: Phrase };
}

/** A place between two curvatures for which transitions are compared. */
export interface Subject {
  /** The candidates are worked out again only when one of these is another value. */
  inputs: readonly unknown[];
  candidates(): Candidate[];
  /** The type that is there. */
  current: string;
  /** In km/h. */
  speed: number;
  cants: EndCants;
  take(candidate: Candidate): void;
}

/** A curve of a route, and what to do with the project in which it has another transition. */
export interface ComparedCurve {
  track: string;
  curve: number;
  onAction: (project: Project) => void;
}

/** A curve, of whose joints the operator chooses one, or the one joint of a join. */
export type Compared = ComparedCurve | Subject;
