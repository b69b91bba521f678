import { html, nothing, type TemplateResult } from 'lit';
import type { TrackDesign } from '../../formats/project/project.js';
import { shapeRangeOf } from '../../geometry/joins/bezier.js';
import { centreDistance, type DirectedArc, type Join } from '../../geometry/joins/pair.js';
import type { AlignmentError } from '../../geometry/language/error.js';
import { formatShortNumber } from '../../geometry/language/phrase.js';
import type { ToolContext } from '../tool.js';
import { applyButton, button, cancelButton, figures, iconButton } from '../ui/blocks.js';
import { checkField, numberField, selectField, type Label } from '../ui/fields.js';
import { metres } from '../ui/format.js';
import { ELEMENT_NAMES } from '../ui/words.js';
import { compareButton } from './comparison.js';
import { JOIN_TYPES, withArcTurned, type Draft, type JoinType } from './draft.js';
import { TEXTS } from './texts.js';

const TURN_ICON = 'M4 8h15l-4-4M20 16H5l4 4';

/** A draft, and what came of it. */
export type Outcome = { draft: Draft } & (
  { join: Join; track: TrackDesign } | { error: AlignmentError; otherType?: JoinType }
);

interface JoinActions {
  change: (draft: Draft) => void;
  apply: () => void;
  cancel: () => void;
}

export function describeArc(context: ToolContext, { curvature }: Pick<DirectedArc, 'curvature'>): string {
  return context.text(curvature > 0 ? TEXTS.left : TEXTS.right, { radius: 1 / Math.abs(curvature) });
}

function arcHeading(context: ToolContext, draft: Draft, index: number, actions: JoinActions): TemplateResult {
  const number = index + 1;
  const turn = (): void => actions.change(withArcTurned(draft, index));
  return html`<section class="arc">
    <h3>
      ${context.text(TEXTS.arc, { number })}: ${describeArc(context, draft.pair[index])}
      ${iconButton(context.text(TEXTS.turnRound, { number }), TURN_ICON, turn)}
    </h3>
    <span class="muted">${draft.tracks[index].name}</span>
  </section>`;
}

function shapeField(context: ToolContext, draft: Draft, actions: JoinActions): TemplateResult {
  const range = shapeRangeOf(draft.pair);
  return html`${numberField(context, {
    label: TEXTS.m,
    value: draft.m,
    unit: '',
    primary: true,
    placeholder: range && formatShortNumber(range.usual, context.locale),
    onInput: (m) => actions.change({ ...draft, m }),
    onClear: () => actions.change({ ...draft, m: undefined }),
  })}
  ${range ? html`<p class="muted">${context.text(TEXTS.mRange, { ...range })}</p>` : nothing}`;
}

function results(context: ToolContext, outcome: Outcome): TemplateResult {
  const { locale } = context;
  const { pair } = outcome.draft;
  const centres: [Label, string] = [TEXTS.centres, metres(centreDistance(pair), locale)];
  if ('error' in outcome) return figures(context, [centres]);
  const { join, track } = outcome;
  const changes = join.lengths.map((length, i): [Label, string] => {
    const change = length - pair[i].length;
    return [
      context.text(change > 0 ? TEXTS.longer : TEXTS.shorter, { number: i + 1 }),
      metres(Math.abs(change), locale),
    ];
  });
  return figures(context, [
    centres,
    [TEXTS.length, metres(join.transition.shape.length, locale)],
    ...changes,
    [TEXTS.result, context.text(track.kind === 'route' ? TEXTS.route : TEXTS.chain, { name: track.name })],
  ]);
}

function problem(context: ToolContext, outcome: Outcome, actions: JoinActions): TemplateResult | typeof nothing {
  if (!('error' in outcome)) return nothing;
  const { draft, error, otherType } = outcome;
  const use = (label: Label, change: Partial<Draft>): TemplateResult =>
    button(context, label, () => actions.change({ ...draft, ...change }));
  const remedy = error.remedy
    ? use(TEXTS.useM, { m: error.remedy.value })
    : otherType &&
      use(context.text(TEXTS.useType, { type: ELEMENT_NAMES[otherType] }), { type: otherType, m: undefined });
  return html`<div class="problem" role="alert">
    <p>${error.messageIn(context.locale)}</p>
    ${remedy}
  </div>`;
}

export function joinPanel(context: ToolContext, outcome: Outcome, actions: JoinActions): TemplateResult {
  const { draft } = outcome;
  return html`
    ${draft.pair.map((_, i) => arcHeading(context, draft, i, actions))}
    ${selectField(context, {
      label: TEXTS.type,
      value: draft.type,
      options: JOIN_TYPES.map((type) => [type, ELEMENT_NAMES[type]]),
      onChange: (type) => actions.change({ ...draft, type }),
    })}
    ${draft.type === 'c-bezier' ? shapeField(context, draft, actions) : nothing}
    ${checkField(context, TEXTS.whole, draft.whole, (whole) => actions.change({ ...draft, whole }))}
    ${results(context, outcome)} ${compareButton(context)}
    <footer>
      ${problem(context, outcome, actions)}
      <div class="buttons">
        ${applyButton(context, actions.apply, 'error' in outcome)} ${cancelButton(context, actions.cancel)}
      </div>
    </footer>
  `;
}
