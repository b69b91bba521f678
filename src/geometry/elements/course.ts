import { pathOf } from './path.js';
import { fitPieces, type Pieces } from './pieces.js';
import type { ElementShape, Path, Pose } from './shape.js';

/** A shape worked out from the origin. Elements that an edit leaves alone, or only moves, go on sharing theirs. */
export class Course {
  readonly end: Pose;
  readonly #path: Path;
  #pieces: Pieces | undefined;

  constructor(private readonly shape: ElementShape) {
    this.#path = pathOf(shape);
    this.end = this.#path(shape.length);
  }

  /** Prepared on the first query, because most shapes that a solver tries are never asked. */
  get pieces(): Pieces {
    return (this.#pieces ??= fitPieces(this.#path, this.shape));
  }
}

const courses = new WeakMap<ElementShape, Course>();

/** A shape must not be changed once it has a course. */
export function courseOf(shape: ElementShape): Course {
  let course = courses.get(shape);
  if (!course) courses.set(shape, (course = new Course(shape)));
  return course;
}

export function shareCourse(shape: ElementShape, course: Course): void {
  courses.set(shape, course);
}
