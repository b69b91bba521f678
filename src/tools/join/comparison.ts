import { html, nothing, type TemplateResult } from 'lit';
import type { Project } from '../../formats/project/project.js';
import { isTransition } from '../../geometry/elements/shape.js';
import { routeOf } from '../edits/items.js';
import type { ToolContext } from '../tool.js';
import { button } from '../ui/blocks.js';
import type { Subject } from './compare/subject.js';

export const COMPARISON = {
  id: 'transitions',
  label: { en: 'Compare transitions', pl: 'Porównaj krzywe przejściowe' },
};

/** A curve of a route, or a join that makes its own subject. */
export type Comparable = TransitionComparison | (() => Subject);

// The editor draws the panel before the drawer. So a panel offers what it shows each time it is drawn and the drawer
// takes that away, and the comparison follows the panel without ever outliving it.
const offers = new WeakMap<ToolContext, Comparable>();

export function takeOffer(context: ToolContext): Comparable | undefined {
  const offer = offers.get(context);
  offers.delete(context);
  return offer;
}

export function compareButton(context: ToolContext, offer: Comparable): TemplateResult {
  offers.set(context, offer);
  return html`<div class="buttons">${button(context, COMPARISON.label, () => context.openDrawer(COMPARISON.id))}</div>`;
}

/** The way from a curve's panel to the comparison of its transitions. */
export class TransitionComparison {
  constructor(
    private readonly context: ToolContext,
    readonly track: string,
    readonly curve: number,
    readonly onAction: (project: Project) => void,
  ) {}

  render(): TemplateResult | typeof nothing {
    const parts = routeOf(this.context.project, this.track).route.curves[this.curve];
    return parts.some(isTransition) ? compareButton(this.context, this) : nothing;
  }
}
