import { assemble, isAlignment, type Alignment } from '../alignment.js';
import { checkArgument, checkNotNegative, checkNumber, geometryError } from '../language/checks.js';
import type { AlignmentError, Remedy } from '../language/error.js';
import { findLimit, roundWorking } from '../numerics/roots.js';
import { anchorsOf, widenedAs, type Anchor } from './anchors.js';
import { leastBaseLength } from './link.js';
import { offsetAnchors, type OffsetFailure } from './offset.js';

export interface ParallelOptions {
  /** From the base's straights, positive to the left. */
  offset: number;
  /** How much further from the base the arcs lie: one value for all, or one for each arc. */
  widening?: number | readonly number[];
}

/** How far each anchor is to be moved. */
function offsetsOf(anchors: readonly Anchor[], { offset, widening = 0 }: ParallelOptions): number[] {
  return anchors.map(({ curvature }, i) => {
    const { arc } = widenedAs(anchors, i);
    const further = typeof widening === 'number' ? widening : arc === undefined ? 0 : widening[arc];
    return curvature === 0 ? offset : offset + Math.sign(offset) * further;
  });
}

function failureOf(anchors: readonly Anchor[], options: ParallelOptions): OffsetFailure | undefined {
  const result = offsetAnchors(anchors, offsetsOf(anchors, options));
  return Array.isArray(result) ? undefined : result;
}

function offsetError(anchors: readonly Anchor[], offset: number, failure: OffsetFailure): AlignmentError {
  const works = (value: number): boolean => value * offset > 0 && !failureOf(anchors, { offset: value });
  const value = roundWorking(works, findLimit(works, 0, offset), [1, 3]);
  const { element, length } = anchors[failure.anchor];
  // An anchor with a length is the element after its link.
  const values = { offset, element: failure.inLink && length > 0 ? element : element + 1 };
  const code = failure.inLink ? 'offset-without-transition' : 'offset-too-large';
  return geometryError(code, values, value === undefined ? undefined : { quantity: 'offset', value });
}

/** The anchors of the curve in which a link or an arc fails, or of the curves at both ends of a straight that does. */
function curvesAround(anchors: readonly Anchor[], { anchor, inLink }: OffsetFailure): [number, number] {
  let [first, last] = [anchor - 1, inLink ? anchor : anchor + 1];
  while (anchors[first]?.curvature) first--;
  while (anchors[last]?.curvature) last++;
  return [first, last];
}

/** The largest widening that gets past the failure: for the whole track, or with a list for the curve at fault. */
function wideningRemedy(
  anchors: readonly Anchor[],
  options: ParallelOptions,
  failure: OffsetFailure,
): Remedy | undefined {
  const { widening = 0 } = options;
  const [first, last] = curvesAround(anchors, failure);
  const arcs = anchors.slice(Math.max(first, 0), last + 1).flatMap(({ arc }) => (arc === undefined ? [] : [arc]));
  const works = (value: number): boolean => {
    if (typeof widening === 'number') return !failureOf(anchors, { ...options, widening: value });
    const next = failureOf(anchors, {
      ...options,
      widening: widening.map((own, arc) => (arcs.includes(arc) ? value : own)),
    });
    return !next || next.anchor > last || (next.anchor === last && !next.inLink && failure.anchor < last);
  };
  const most = typeof widening === 'number' ? widening : Math.max(...arcs.map((arc) => widening[arc]));
  const value = works(most) ? most : roundWorking(works, findLimit(works, 0, most), [3]);
  return value === undefined
    ? undefined
    : { quantity: 'widening', value, ...(typeof widening !== 'number' && { arcs }) };
}

function wideningError(anchors: readonly Anchor[], options: ParallelOptions, failure: OffsetFailure): AlignmentError {
  const offsets = offsetsOf(anchors, options);
  const { anchor, inLink } = failure;
  const widened = (i: number): number => Math.abs(offsets[i] - options.offset) || 0;
  const near = inLink ? [anchor, anchor - 1] : [anchor, anchor - 1, anchor + 1];
  const arc = near.reduce((a, b) => (widened(b) > widened(a) ? b : a));
  const values = { radius: 1 / Math.abs(anchors[arc].curvature), widening: widened(arc) };
  const remedy = wideningRemedy(anchors, options, failure);
  if (!inLink) return geometryError('widening-without-room', values, remedy);

  const { link } = anchors[anchor];
  const [from, to] = [offsets[anchor - 1], offsets[anchor]];
  if (link.length === 0) {
    return geometryError('widening-needs-transition', { ...values, widening: Math.abs(to - from) }, remedy);
  }
  const least = leastBaseLength(link, from, to);
  if (least === undefined) return geometryError('widening-without-room', values, remedy);
  return geometryError('widening-too-large', { ...values, minimumLength: Math.floor(least) + 1 }, remedy);
}

/**
 * A track beside another, with parallel straights and concentric arcs. Its transitions are true ones of the same
 * types, with their lengths solved to join those: shorter on the outside of a curve, longer on the inside.
 */
export function parallelTrack(base: Alignment, options: ParallelOptions): Alignment {
  checkArgument(isAlignment(base), 'base', 'alignRoute(…), chainElements(…)');
  const { offset, widening = 0 } = { ...options };
  checkNumber(offset, 'offset');
  if (offset === 0) throw geometryError('zero-offset');
  const widenings = [widening].flat();
  widenings.forEach((value) => checkNotNegative(value, 'widening'));
  const arcs = base.elements.filter((element) => element.type === 'arc').length;
  if (typeof widening !== 'number' && widenings.length !== arcs) {
    throw geometryError('widening-count', { arcs, count: widenings.length });
  }

  const anchors = anchorsOf(base.elements);
  const result = offsetAnchors(anchors, offsetsOf(anchors, options));
  if (Array.isArray(result)) return assemble(result);
  const withoutWidening = failureOf(anchors, { offset });
  throw withoutWidening ? offsetError(anchors, offset, withoutWidening) : wideningError(anchors, options, result);
}
