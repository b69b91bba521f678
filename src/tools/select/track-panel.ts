import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { asEditable } from '../../formats/project/designs.js';
import type { ChainDesign, ParallelDesign } from '../../formats/project/project.js';
import { layOutRoute, roomFor } from '../../geometry/curves/route.js';
import { isRoundedTo } from '../../geometry/surveys/best-fit/steps.js';
import { routeOf, trackOf, withItem, withRoute, withTrack } from '../edits/items.js';
import { pointsAtCurves } from '../edits/points-beside.js';
import { reversed, withRoundedCurves } from '../edits/route.js';
import { hasCrampedCurve } from '../edits/widening-remedy.js';
import { spacingField, wideningFields, type SpacingForm } from '../parallel/fields.js';
import { trackRide } from '../ride/index.js';
import type { SolvedTrack, ToolContext } from '../tool.js';
import { attempt, attemptAndTell, button, crampedBox } from '../ui/blocks.js';
import { row, selectField } from '../ui/fields.js';
import { typedText } from '../ui/typed-text.js';
import { TEXTS } from './texts.js';

const STEPS = [
  { radius: 1, length: 1 },
  { radius: 10, length: 5 },
  { radius: 50, length: 10 },
  { radius: 100, length: 10 },
];

/** How far, in metres, closing a chain's gaps and kinks may move it when the operator asks for that. */
const LARGEST_CONVERSION_SHIFT = 0.05;

/** Rounding to the steps that the operator has chosen. */
export class Tidying {
  #steps = STEPS[1];

  constructor(private readonly context: ToolContext) {}

  apply(track: string, curves: readonly number[]): void {
    const { context } = this;
    const { committed } = context;
    const before = routeOf(committed, track).route;
    const route = withRoundedCurves(before, curves, this.#steps, pointsAtCurves(committed, layOutRoute(before)));
    const values = { steps: context.text(TEXTS.steps, { ...this.#steps }) };
    const left = curves.filter((i) => !isRoundedTo({ room: roomFor(route, i), parts: route.curves[i] }, this.#steps));
    const numbers = left.map((i) => i + 1).join(', ');
    const rest =
      left.length > 0 ? context.text(TEXTS.notRounded, { count: left.length, total: curves.length, numbers }) : '';
    const message = `${context.text(route === before ? TEXTS.nothingToRound : TEXTS.rounded, values)} ${rest}`.trim();
    if (route === before) context.notify(message);
    else attemptAndTell(context, withRoute(committed, track, route), message);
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
  const { project, problem, locale } = context;
  const form: SpacingForm = {
    project,
    design,
    onChange: (change) =>
      context.preview(
        together.reduce(
          (next, { id }) => withTrack(next, { ...(trackOf(next, id) as ParallelDesign), ...change }),
          project,
        ),
      ),
    onArcChange: (next) => context.preview(next),
    revert: () => context.discard(),
  };
  const caution = (): unknown =>
    !problem && hasCrampedCurve(project, design.id)
      ? crampedBox(context, design.id, (next) => attempt(context, next))
      : nothing;
  return html`
    ${spacingField(context, form)}${guard([project, locale], caution)}${wideningFields(context, form)}
    <div class="buttons">${button(context, TEXTS.base, () => (context.selection = { track: base }))}</div>
  `;
}

function makeEditable(context: ToolContext, design: ChainDesign): void {
  const editable = asEditable(design, LARGEST_CONVERSION_SHIFT);
  if (editable.kind === 'route') attemptAndTell(context, withTrack(context.committed, editable));
  else context.notify(context.text(TEXTS.notConvertible, { shift: LARGEST_CONVERSION_SHIFT }), 'error');
}

function shapePanel(context: ToolContext, track: SolvedTrack, tidying: Tidying): TemplateResult {
  const { id } = track;
  const design = trackOf(context.project, id)!;
  if (design.kind === 'parallel') return parallelPanel(context, design);
  const reverse = button(context, TEXTS.reverse, () =>
    attempt(context, reversed(context.committed, context.tracks, id)),
  );
  if (design.kind === 'chain') {
    return html`<p>${context.text(TEXTS.fixed)}</p>
      <div class="buttons">${button(context, TEXTS.makeEditable, () => makeEditable(context, design))}${reverse}</div>`;
  }
  const curves = design.route.curves.flatMap((parts, i) => (parts.length > 0 ? [i] : []));
  return html`${tidying.field()}
    <div class="buttons">
      ${button(context, TEXTS.tidyTrack, () => tidying.apply(id, curves), { disabled: curves.length === 0 })} ${reverse}
    </div>`;
}

/** What can be done to a track as a whole. */
export function trackPanel(context: ToolContext, track: SolvedTrack, tidying: Tidying): TemplateResult {
  return html`${shapePanel(context, track, tidying)}${trackRide(context, track)}`;
}
