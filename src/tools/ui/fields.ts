import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formatChainage, parseChainage, parseNumber } from '../../geometry/chainage/notation.js';
import { formatShortNumber, type Phrase } from '../../geometry/language/phrase.js';
import type { ToolContext } from '../tool.js';
import { typedText } from './typed-text.js';

export type Label = Phrase | string;

const CHAINAGE_TEXTS = {
  forms: { en: 'Write 12+345.6, 12.3456 or 345 m.', pl: 'Wpisz 12+345,6 albo 12,3456, albo 345 m.' },
  understood: { en: 'Read as km {chainage}, or {metres} m.', pl: 'Odczytano km {chainage}, czyli {metres} m.' },
};

/** Keeps a slip of the finger out of the project. */
export interface Plausibility {
  /** Why a value cannot be what was meant, or nothing if it can. */
  objection: (value: number) => string | undefined;
  /** Takes back what earlier keystrokes have previewed. */
  revert: () => void;
}

export interface NumberField {
  label: Label;
  value: number | undefined;
  /** Called at each keystroke, with NaN for text that is no number. */
  onInput: (value: number) => void;
  /** Makes the field optional: it shows `placeholder` while empty. */
  onClear?: () => void;
  placeholder?: string;
  /** `km` reads and writes chainage. */
  unit?: string;
  decimals?: number;
  /** Where the keyboard goes when the panel asks for it. */
  primary?: boolean;
  disabled?: boolean;
  plausibility?: Plausibility;
}

/** The input alone, for a table or a row of several. */
export function numberInput(context: ToolContext, field: NumberField): TemplateResult {
  const { value, unit, decimals = 3 } = field;
  const isChainage = unit === 'km';
  const write = (number: number): string =>
    isChainage ? formatChainage(number, context.locale) : formatShortNumber(number, context.locale, decimals);
  const onInput = ({ target }: InputEvent): void => {
    const input = target as HTMLInputElement;
    const typed = isChainage ? parseChainage(input.value) : parseNumber(input.value);
    const objection = field.plausibility?.objection(typed);
    input.setCustomValidity(objection ?? '');
    if (objection) field.plausibility!.revert();
    else if (field.onClear && input.value.trim() === '') field.onClear();
    else field.onInput(typed);
    context.update();
  };
  // A number is often implausible while it is half typed, so the objection waits for Enter or for the field to be left.
  const object = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (!input.validity.customError) return;
    context.notify(input.validationMessage, 'error');
    event.preventDefault();
  };
  const onBlur = (event: Event): void => {
    object(event);
    (event.target as HTMLInputElement).setCustomValidity('');
  };
  return html`<input
    class="number"
    inputmode=${isChainage ? 'text' : 'decimal'}
    autocomplete="off"
    aria-label=${context.text(field.label)}
    aria-invalid=${Number.isNaN(value)}
    placeholder=${field.placeholder ?? nothing}
    ?data-primary=${field.primary}
    ?disabled=${field.disabled}
    ${typedText(value === undefined ? '' : Number.isNaN(value) ? undefined : write(value))}
    @input=${onInput}
    @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && object(event)}
    @blur=${onBlur}
  />`;
}

export function row(context: ToolContext, label: Label, control: unknown, unit = ''): TemplateResult {
  return html`<label class="row"
    ><span>${context.text(label)}</span>${control}<span class="unit">${unit}</span></label
  >`;
}

/** How a typed chainage was understood, or how to write one. */
function chainageNote(context: ToolContext, metres = NaN): TemplateResult {
  const text = Number.isNaN(metres)
    ? context.text(CHAINAGE_TEXTS.forms)
    : context.text(CHAINAGE_TEXTS.understood, { chainage: formatChainage(metres, context.locale), metres });
  return html`<p class="field-note" aria-live="polite">${text}</p>`;
}

export function numberField(context: ToolContext, field: NumberField): TemplateResult {
  const note = field.unit === 'km' ? chainageNote(context, field.value) : nothing;
  return html`${row(context, field.label, numberInput(context, field), field.unit ?? 'm')}${note}`;
}

export interface Choice<T> {
  label: Label;
  value: T;
  options: readonly (readonly [T, Label])[];
  onChange: (value: T) => void;
}

export function selectInput<T>(context: ToolContext, { label, value, options, onChange }: Choice<T>): TemplateResult {
  return html`<select
    aria-label=${context.text(label)}
    @change=${({ target }: Event) => onChange(options[(target as HTMLSelectElement).selectedIndex][0])}
  >
    ${options.map(([option, name]) => html`<option .selected=${live(option === value)}>${context.text(name)}</option>`)}
  </select>`;
}

export function selectField<T>(context: ToolContext, choice: Choice<T>): TemplateResult {
  return row(context, choice.label, selectInput(context, choice));
}

/** A few choices side by side, as radio buttons. */
export function segments<T>(context: ToolContext, { label, value, options, onChange }: Choice<T>): TemplateResult {
  const name = context.text(label);
  return html`<div class="segments" role="radiogroup" aria-label=${name}>
    ${options.map(
      ([option, text]) =>
        html`<label>
          <input type="radio" name=${name} .checked=${live(option === value)} @change=${() => onChange(option)} />
          <span>${context.text(text)}</span>
        </label>`,
    )}
  </div>`;
}

export function checkField(
  context: ToolContext,
  label: Label,
  checked: boolean,
  onChange: (checked: boolean) => void,
): TemplateResult {
  return html`<label class="check">
    <input type="checkbox" .checked=${live(checked)} @change=${() => onChange(!checked)} />
    <span>${context.text(label)}</span>
  </label>`;
}
