import { asEditable, chainDesignOf } from '../../../formats/project/designs.js';
import type { ChainDesign, RouteDesign } from '../../../formats/project/project.js';
import type { Alignment } from '../../../geometry/alignment.js';
import { endFrame, startFrame, type PlacedShape } from '../../../geometry/elements/element.js';
import { circlePose } from '../../../geometry/elements/path.js';
import { constantShape, isTransition } from '../../../geometry/elements/shape.js';
import { compose, type Point } from '../../../geometry/plane.js';
import { recoverAlignment, type UnexplainedStretch } from '../../../geometry/recovery/recover.js';
import type { Job } from '../../work/serve.js';

export interface Request {
  points: readonly Point[];
  tolerance?: number;
}

export interface Answer {
  /** Their designs are still without an id and a name. */
  sections: { design: ChainDesign | RouteDesign; rms: number }[];
  unexplained: UnexplainedStretch[];
}

/** In metres. A route cannot end inside a transition, so there the line gets this much of an arc to end on. */
const STUB = 1;

function designOf(alignment: Alignment): ChainDesign | RouteDesign {
  const chain = chainDesignOf({ name: '', alignment }, '');
  const [first, last] = [alignment.elements[0], alignment.elements[alignment.elements.length - 1]];
  const elements: PlacedShape[] = [...chain.elements];
  if (isTransition(first) && first.startCurvature !== 0) {
    const start = compose(startFrame(first), circlePose(first.startCurvature, -STUB));
    elements.unshift({ shape: constantShape(first.startCurvature, STUB), start });
  }
  if (isTransition(last) && last.endCurvature !== 0) {
    elements.push({ shape: constantShape(last.endCurvature, STUB), start: endFrame(last) });
  }
  const editable = asEditable({ ...chain, elements });
  return editable.kind === 'route' ? editable : chain;
}

export const recoverJob: Job<Request, Answer> = ({ points, tolerance }, onProgress) => {
  const { sections, unexplained } = recoverAlignment(points, { tolerance, onProgress });
  return { sections: sections.map(({ alignment, rms }) => ({ design: designOf(alignment), rms })), unexplained };
};
