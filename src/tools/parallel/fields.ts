import { html, nothing, type TemplateResult } from 'lit';
import type { ParallelDesign, Project } from '../../formats/project/project.js';
import type { ArcSettings } from '../../geometry/elements/shape.js';
import { formatShortNumber } from '../../geometry/language/phrase.js';
import { DEFAULT_SPEED } from '../../geometry/ride/speed.js';
import { arcSettingsOf, rootOf, withArcSettings, withTrack } from '../edits/items.js';
import { cantFor, wideningOf } from '../edits/widening.js';
import type { ToolContext } from '../tool.js';
import { table } from '../ui/blocks.js';
import { checkField, numberField, numberInput, selectField } from '../ui/fields.js';
import { WORDS } from '../ui/words.js';
import { TEXTS } from './texts.js';

export type Spacing = Pick<ParallelDesign, 'spacing' | 'widening' | 'assumesCant'>;

/** A parallel track as its fields show it, and where what is typed in them goes. */
export interface SpacingForm {
  project: Project;
  design: ParallelDesign;
  onChange: (change: Partial<Spacing>) => void;
  /** Takes the project in which one arc has another cant or widening. */
  onArcChange: (project: Project) => void;
  /** Takes back a spacing that has turned out to be a slip. */
  revert: () => void;
}

/** The published cases that the rule is drawn from go no lower, in metres. */
const LEAST_CONFIRMED_RADIUS = 250;

/** A wider spacing, in metres, is taken for a slip such as millimetres. */
const LARGEST_SPACING = 200;

/** What is taken for the arcs whose cant is unknown, if there are any. */
function unknownCant(
  context: ToolContext,
  { project, design, onChange }: SpacingForm,
): TemplateResult | typeof nothing {
  const arcs = arcSettingsOf(project, design.base);
  const count = arcs.filter(({ cant, widening }) => cant === undefined && widening === undefined).length;
  if (count === 0) return nothing;
  const { speed } = rootOf(project, design.base);
  const note = context.text(speed === undefined ? TEXTS.atAssumedSpeed : TEXTS.atSpeed, {
    count,
    speed: speed || DEFAULT_SPEED,
  });
  return html`${checkField(context, TEXTS.assumeCant, !!design.assumesCant, (assumesCant) => onChange({ assumesCant }))}
  ${design.assumesCant ? html`<p class="muted">${note}</p>` : html`<p class="caution">${context.text(TEXTS.uncanted, { count })}</p>`}`;
}

/** An empty field shows the value that the track on the map is built with. */
function arcTable(
  context: ToolContext,
  { project, design, onArcChange }: SpacingForm,
): TemplateResult | typeof nothing {
  const { locale } = context;
  const arcs = arcSettingsOf(project, design.base);
  if (arcs.length === 0) return nothing;
  const root = context.tracks.find(({ id }) => id === rootOf(project, design.base).id)!;
  const solved = root.alignment.elements.filter(({ type }) => type === 'arc');
  // The project can hold a speed that is still being typed; the root on the map holds the last that made sense.
  const built = withTrack(project, root.design);
  const radii = solved.map(({ startCurvature }) => 1 / Math.abs(startCurvature));
  const rows = arcs.map(({ cant, widening }, i) => {
    const set = (change: ArcSettings): void => onArcChange(withArcSettings(project, design.base, i, change));
    const input = (key: 'cant' | 'widening', value: number | undefined, placeholder: string): TemplateResult =>
      numberInput(context, {
        label: context.text(key === 'cant' ? TEXTS.cantAt : TEXTS.wideningAt, { number: i + 1 }),
        value,
        placeholder,
        onInput: (typed) => set({ [key]: typed }),
        onClear: () => set({ [key]: undefined }),
      });
    const { startCurvature, speed } = solved[i];
    const assumed = `${context.text(WORDS.assumed)} ${cantFor(built, design, startCurvature, { speed })}`;
    const used = formatShortNumber(wideningOf(built, design)(startCurvature, solved[i]), locale);
    return [formatShortNumber(radii[i], locale), input('cant', cant, assumed), input('widening', widening, used)];
  });
  const unconfirmed = arcs.some(({ widening }, i) => radii[i] < LEAST_CONFIRMED_RADIUS && widening === undefined);
  return html`${table(context, ['R, m', TEXTS.cantColumn, TEXTS.wideningColumn], rows)}
  ${unconfirmed ? html`<p class="caution">${context.text(TEXTS.unconfirmed)}</p>` : nothing}`;
}

export function spacingField(context: ToolContext, { design, onChange, revert }: SpacingForm): TemplateResult {
  const objection = (value: number): string | undefined =>
    value > LARGEST_SPACING ? context.text(TEXTS.tooWide, { value, most: LARGEST_SPACING }) : undefined;
  return numberField(context, {
    label: TEXTS.spacing,
    value: design.spacing,
    primary: true,
    onInput: (spacing) => onChange({ spacing }),
    plausibility: { objection, revert },
  });
}

/** How the spacing is widened. A cant or a widening typed for one arc is kept with that arc. */
export function wideningFields(context: ToolContext, form: SpacingForm): TemplateResult {
  const { design, onChange } = form;
  const { widening } = design;
  return html`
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
        ? [unknownCant(context, form), arcTable(context, form)]
        : numberField(context, {
            label: TEXTS.everyArc,
            value: widening,
            onInput: (value) => onChange({ widening: value }),
          })
    }
  `;
}
