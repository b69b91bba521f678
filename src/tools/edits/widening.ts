import type { ParallelDesign, Project } from '../../formats/project/project.js';
import type { ArcSettings } from '../../geometry/elements/shape.js';
import { arcWidening, type Widening } from '../../geometry/parallels/widening.js';
import { DEFAULT_SPEED } from '../../geometry/ride/speed.js';
import { regularCant } from '../../geometry/rules/regular-cant.js';
import { rootOf } from './items.js';

/** The cant that a parallel track is widened for on an arc: the arc's own, or else the regular one, or else none. */
export function cantFor(project: Project, design: ParallelDesign, curvature: number, arc: ArcSettings): number {
  if (arc.cant !== undefined || !design.assumesCant) return arc.cant ?? 0;
  return regularCant(1 / Math.abs(curvature), arc.speed ?? rootOf(project, design.base).speed ?? DEFAULT_SPEED);
}

/** The widening of a parallel track's spacing: the one value typed for it, or else each arc's own. */
export function wideningOf(project: Project, design: ParallelDesign): Widening {
  return (curvature, arc) => {
    if (curvature === 0) return 0;
    return design.widening ?? arcWidening(curvature, arc && { ...arc, cant: cantFor(project, design, curvature, arc) });
  };
}
