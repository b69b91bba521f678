import { html, nothing, type TemplateResult } from 'lit';
import type { ParallelDesign, Project } from '../../formats/project/project.js';
import type { ArcSettings } from '../../geometry/elements/shape.js';
import { formatShortNumber } from '../../geometry/language/phrase.js';
import { spacingWidening } from '../../geometry/parallels/widening.js';
import { arcSettingsOf, rootOf, withArcSettings } from '../edits/items.js';
import type { ToolContext } from '../tool.js';
import { table } from '../ui/blocks.js';
import { numberField, numberInput, selectField } from '../ui/fields.js';
import { TEXTS } from './texts.js';

export type Spacing = Pick<ParallelDesign, 'base' | 'spacing' | 'widening'>;

/** The published cases that the rule is drawn from go no lower, in metres. */
const LEAST_CONFIRMED_RADIUS = 250;

function arcTable(
  context: ToolContext,
  base: string,
  preview: (project: Project) => void,
): TemplateResult | typeof nothing {
  const arcs = arcSettingsOf(context.project, base);
  if (arcs.length === 0) return nothing;
  const solved = context.tracks.find(({ id }) => id === rootOf(context.project, base).id)!.alignment.elements;
  const radii = solved.filter(({ type }) => type === 'arc').map(({ startCurvature }) => 1 / Math.abs(startCurvature));
  const rows = arcs.map(({ cant, widening }, i) => {
    const set = (change: ArcSettings): void => preview(withArcSettings(context.project, base, i, change));
    const input = (key: 'cant' | 'widening', value: number | undefined, placeholder: string): TemplateResult =>
      numberInput(context, {
        label: context.text(key === 'cant' ? TEXTS.cantAt : TEXTS.wideningAt, { number: i + 1 }),
        value,
        placeholder,
        onInput: (typed) => set({ [key]: typed }),
        onClear: () => set({ [key]: undefined }),
      });
    const rule =
      context.problem?.error.values.quantity === 'cant'
        ? ''
        : formatShortNumber(spacingWidening(radii[i], cant ?? 0), context.locale);
    return [formatShortNumber(radii[i], context.locale), input('cant', cant, '0'), input('widening', widening, rule)];
  });
  const unconfirmed = arcs.some(({ widening }, i) => radii[i] < LEAST_CONFIRMED_RADIUS && widening === undefined);
  return html`${table(context, ['R, m', TEXTS.cantColumn, TEXTS.wideningColumn], rows)}
  ${unconfirmed ? html`<p class="caution">${context.text(TEXTS.unconfirmed)}</p>` : nothing}`;
}

/** The spacing and its widening. A cant or a widening typed for one arc is kept with that arc. */
export function spacingFields(
  context: ToolContext,
  { base, spacing, widening }: Spacing,
  onChange: (change: Partial<Spacing>) => void,
): TemplateResult {
  return html`
    ${numberField(context, { label: TEXTS.spacing, value: spacing, primary: true, onInput: (value) => onChange({ spacing: value }) })}
    ${selectField(context, {
      label: TEXTS.widening,
      value: widening !== undefined,
      options: [
        [false, TEXTS.byRule],
        [true, TEXTS.typed],
      ],
      onChange: (typed) => onChange({ widening: typed ? 0 : undefined }),
    })}
    ${
      widening === undefined
        ? arcTable(context, base, (project) => context.preview(project))
        : numberField(context, {
            label: TEXTS.everyArc,
            value: widening,
            onInput: (value) => onChange({ widening: value }),
          })
    }
  `;
}
