import { asEditable, chainDesignOf } from '../../../formats/project/designs.js';
import type { ChainDesign, RouteDesign } from '../../../formats/project/project.js';
import type { Point } from '../../../geometry/plane.js';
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

export const recoverJob: Job<Request, Answer> = ({ points, tolerance }, onProgress) => {
  const { sections, unexplained } = recoverAlignment(points, { tolerance, onProgress });
  return {
    sections: sections.map(({ alignment, rms }) => ({
      design: asEditable(chainDesignOf({ name: '', alignment }, '')),
      rms,
    })),
    unexplained,
  };
};
