import { html, nothing, type TemplateResult } from 'lit';
import type { ToolContext } from '../../tool.js';
import { checkField } from '../../ui/fields.js';
import { coveredShares } from './coverage.js';
import { caution, shortList } from './outcome-view.js';
import type { Outcome } from './outcome.js';
import type { Part } from './parts.js';
import { TEXTS } from './texts.js';

/** With a track along this share of it, a line or a survey counts as recovered. */
const NEARLY_ALL = 0.9;

/** A smaller share than this is not worth a remark. */
const LEAST_SHARE = 0.01;

/** A part, and the share of it that has a track along it already. */
export interface Overlap {
  part: Part;
  share: number;
  /** Whether recovering it would only make a copy. */
  isCovered: boolean;
}

/** The tracks that would be replaced do not count, and a part that has any can always be recovered again. */
export function overlapsOf(context: ToolContext, parts: readonly Part[], earlier: Outcome | undefined): Overlap[] {
  const replaced = earlier?.replaceableIn(context.committed, parts) ?? [];
  const ids = new Set(replaced.map(({ design }) => design.id));
  const origins = new Set(replaced.map(({ part }) => part.origin));
  const shares = coveredShares(
    parts.map(({ line }) => line),
    context.tracks.filter(({ id }) => !ids.has(id)).map(({ alignment }) => alignment),
  );
  return parts.map((part, i) => ({
    part,
    share: shares[i],
    isCovered: shares[i] >= NEARLY_ALL && !origins.has(part.origin),
  }));
}

/** The tick that includes what has a track already, and a remark on what has one along a part. */
export function overlapFields(
  context: ToolContext,
  overlaps: readonly Overlap[],
  isIncluded: boolean,
  onChange: (isIncluded: boolean) => void,
): TemplateResult {
  const isSingle = overlaps.length === 1;
  const count = overlaps.filter(({ isCovered }) => isCovered).length;
  const label = context.text(isSingle ? TEXTS.includeOne : TEXTS.includeCovered, { count, all: overlaps.length });
  const partial = overlaps
    .filter(({ share, isCovered }) => !isCovered && share >= LEAST_SHARE)
    .sort((a, b) => b.share - a.share)
    .map(({ part, share }) => ({ label: part.label, percent: `${Math.round(100 * share)}%` }));
  const remark = isSingle
    ? context.text(TEXTS.partOfOne, { percent: partial[0]?.percent ?? '' })
    : context.text(TEXTS.partlyCovered, {
        count: partial.length,
        names: shortList(partial.map(({ label, percent }) => `${label} (${percent})`)),
      });
  return html`${count > 0 ? checkField(context, label, isIncluded, onChange) : nothing}
  ${partial.length > 0 ? caution(remark) : nothing}`;
}
