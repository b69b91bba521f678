import { html, type TemplateResult } from 'lit';
import type { ParallelDesign } from '../../formats/project/project.js';
import { rootOf, trackOf, withItem, withRoute, withTrack } from '../edits/items.js';
import { reversed, withTidyCurves } from '../edits/route.js';
import { spacingFields } from '../parallel/fields.js';
import type { SolvedTrack, ToolContext } from '../tool.js';
import { attempt, button } from '../ui/blocks.js';
import { row, selectField } from '../ui/fields.js';
import { typedText } from '../ui/typed-text.js';
import { TEXTS } from './texts.js';

const STEPS = [
  { radius: 1, length: 1 },
  { radius: 10, length: 5 },
  { radius: 50, length: 10 },
  { radius: 100, length: 10 },
];

/** Rounding to the steps that the operator has chosen. */
export class Tidying {
  #steps = STEPS[1];

  constructor(private readonly context: ToolContext) {}

  apply(track: string, curves: readonly number[]): void {
    const { committed } = this.context;
    const route = withTidyCurves(rootOf(committed, track).route, curves, this.#steps.radius, this.#steps.length);
    attempt(this.context, withRoute(committed, track, route));
  }

  field(): TemplateResult {
    return selectField(this.context, {
      label: TEXTS.tidyTo,
      value: this.#steps,
      options: STEPS.map((steps) => [steps, this.context.text(TEXTS.steps, steps)]),
      onChange: (steps) => (this.#steps = steps),
    });
  }
}

export function nameField(context: ToolContext, { id, name }: SolvedTrack): TemplateResult {
  const rename = ({ target }: Event): void => {
    const typed = (target as HTMLInputElement).value.trim();
    if (typed) context.preview(withItem(context.committed, id, { name: typed }));
    else context.discard();
  };
  return row(context, TEXTS.name, html`<input autocomplete="off" ${typedText(name)} @input=${rename} />`);
}

function parallelPanel(context: ToolContext, design: ParallelDesign): TemplateResult {
  // Tracks that were laid together keep one spacing and one widening.
  const { base, spacing } = trackOf(context.committed, design.id) as ParallelDesign;
  const together = context.committed.tracks.filter(
    (other) => other.kind === 'parallel' && other.base === base && other.spacing === spacing,
  );
  return html`
    ${spacingFields(context, design, (change) =>
      context.preview(
        together.reduce(
          (project, { id }) => withTrack(project, { ...(trackOf(project, id) as ParallelDesign), ...change }),
          context.project,
        ),
      ),
    )}
    <div class="buttons">${button(context, TEXTS.base, () => (context.selection = { track: base }))}</div>
  `;
}

/** What can be done to a track as a whole. */
export function trackPanel(context: ToolContext, { id }: SolvedTrack, tidying: Tidying): TemplateResult {
  const design = trackOf(context.project, id)!;
  if (design.kind === 'parallel') return parallelPanel(context, design);
  const curves = design.route.curves.flatMap((parts, i) => (parts.length > 0 ? [i] : []));
  return html`${tidying.field()}
    <div class="buttons">
      ${button(context, TEXTS.tidyTrack, () => tidying.apply(id, curves), { disabled: curves.length === 0 })}
      ${button(context, TEXTS.reverse, () => attempt(context, reversed(context.committed, context.tracks, id)))}
    </div>`;
}
