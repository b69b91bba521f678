import { html, nothing, type TemplateResult } from 'lit';
import { isTransition } from '../../geometry/elements/shape.js';
import { trackOf } from '../edits/items.js';
import type { ToolContext } from '../tool.js';
import { TEXTS } from './texts.js';

/** Tells the shortest transition on the previewed tracks, which widening can make far shorter than that of the `root`. */
export function shortestTransitionNote(context: ToolContext, root: string): TemplateResult | typeof nothing {
  const { tracks, committed, problem } = context;
  const [shortest] = tracks
    .filter(({ id }) => !trackOf(committed, id))
    // A transition at either end of a track may be cut short by that end.
    .flatMap(({ alignment }) =>
      alignment.elements
        .slice(1, -1)
        .filter(isTransition)
        .map((element) => ({ alignment, element })),
    )
    .sort((a, b) => a.element.length - b.element.length);
  if (problem || !shortest) return nothing;
  const { distance, length } = shortest.element;
  const first = tracks.find(({ id }) => id === root)!.alignment;
  const middle = first.locate(shortest.alignment.poseAt(distance + length / 2).point).distance;
  const beside = first.elements.findLast((element) => isTransition(element) && element.distance <= middle);
  if (!beside) return nothing;
  return html`<p>
    ${context.text(TEXTS.shortest, { length: Math.round(length), beside: Math.round(beside.length) })}
  </p>`;
}
