import type { SurveyItem } from '../../formats/project/project.js';
import type { Point } from '../../geometry/plane.js';
import { poorFixes } from '../../geometry/recovery/points/fix-quality.js';

/** 1 for each point that fits leave out. */
export function excludedMask({ points, excluded = [] }: SurveyItem): Uint8Array {
  const mask = new Uint8Array(points.length);
  for (const [first, last] of excluded) mask.fill(1, Math.max(first, 0), Math.max(last + 1, 0));
  return mask;
}

/** The runs of a mask that are not 0, first to last. */
export function runsOf(mask: Uint8Array): [number, number][] {
  const runs: [number, number][] = [];
  for (let i = 0; i < mask.length; i++) {
    if (mask[i] && mask[i - 1]) runs[runs.length - 1][1] = i;
    else if (mask[i]) runs.push([i, i]);
  }
  return runs;
}

const kept = new WeakMap<readonly Point[], { excluded: SurveyItem['excluded']; points: readonly Point[] }>();

/** The points that are not excluded: the same list for as long as the exclusions are. */
export function keptPoints(survey: SurveyItem): readonly Point[] {
  const { points, excluded } = survey;
  if (!excluded?.length) return points;
  if (kept.get(points)?.excluded !== excluded) {
    const mask = excludedMask(survey);
    kept.set(points, { excluded, points: points.filter((_, i) => !mask[i]) });
  }
  return kept.get(points)!.points;
}

/** 1 for each point that has a poor GNSS fix. */
export function poorMask({ points, quality }: SurveyItem): Uint8Array {
  return quality ? poorFixes(points, quality) : new Uint8Array(points.length);
}
