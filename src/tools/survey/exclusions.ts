import type { SurveyItem } from '../../formats/project/project.js';

/** 1 for each point that fits leave out. */
export function excludedMask({ points, excluded = [] }: SurveyItem): Uint8Array {
  const mask = new Uint8Array(points.length);
  for (const [first, last] of excluded) mask.fill(1, Math.max(first, 0), Math.max(last + 1, 0));
  return mask;
}
