import type { Project, SurveyItem } from '../../../formats/project/project.js';
import type { UnexplainedStretch } from '../../../geometry/recovery/recover.js';
import type { Pointer, ToolContext } from '../../tool.js';
import { excludedMask, keptPoints, poorMask, runsOf } from '../exclusions.js';
import { TEXTS, type CAUSES } from './texts.js';

/** A reference line with fewer vertices is a polygon, and is not offered. */
const LEAST_VERTICES = 10;

/** Points, first to last, that no track explains. */
export interface Stretch {
  first: number;
  last: number;
  cause: keyof typeof CAUSES;
}

/** The visible surveys, and as if they were surveys, the references that are one dense line. */
export function sourcesOf({ surveys, references }: Project): SurveyItem[] {
  const lines = references
    .filter(({ lines: all }) => all.length === 1 && all[0].length >= LEAST_VERTICES)
    .map(({ lines: [points], ...item }) => ({ ...item, points }));
  return [...surveys, ...lines].filter(({ hidden }) => !hidden);
}

/** The survey or the line under the pointer, on the host's layers too. */
export function sourceAt(context: ToolContext, pointer: Pointer): SurveyItem | undefined {
  const sources = sourcesOf(context.project);
  const snapped = context.snap(pointer);
  const survey = snapped && sources.find(({ points }) => points.includes(snapped));
  const points = survey ? undefined : context.pickLeg(pointer)?.along;
  if (!points) return survey;
  return (
    sources.find((source) => keptPoints(source) === points) ?? { id: '', name: context.text(TEXTS.clickedLine), points }
  );
}

/** The numbers of the points to recover from: not the excluded ones, nor with `skipPoor` those with a poor fix. */
export function usableIn(source: SurveyItem, skipPoor: boolean): Uint32Array {
  const [excluded, poor] = [excludedMask(source), poorMask(source)];
  return new Uint32Array(excluded.length).map((_, i) => i).filter((i) => !excluded[i] && !(skipPoor && poor[i]));
}

/** What the recovery left out of the `usable` points, and the poor fixes that it never saw, in the source's numbers. */
export function stretchesOf(
  source: SurveyItem,
  usable: Uint32Array,
  unexplained: readonly UnexplainedStretch[],
): Stretch[] {
  const found = unexplained.map(({ first, last, reason }) => ({
    first: usable[first],
    last: usable[last],
    cause: reason,
  }));
  const unseen = excludedMask(source).map((excluded) => 1 - excluded);
  for (const i of usable) unseen[i] = 0;
  for (const { first, last } of found) unseen.fill(0, first, last + 1);
  const poor = runsOf(unseen).map(([first, last]) => ({ first, last, cause: 'fix' as const }));
  return [...found, ...poor].sort((a, b) => a.first - b.first);
}
