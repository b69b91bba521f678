import { html, nothing, type TemplateResult } from 'lit';
import { parseNumber } from '../../../geometry/chainage/notation.js';
import { formatShortNumber } from '../../../geometry/language/phrase.js';
import { iconButton } from '../../ui/blocks.js';
import { segments, selectInput } from '../../ui/fields.js';
import type { ToolContext } from '../../tool.js';
import { typedText } from '../../ui/typed-text.js';
import type { Diagrams } from './model.js';
import { TEXTS } from './texts.js';

/** In metres: no antenna clears the wires above this, and a larger number is most likely in centimetres. */
const HIGHEST_ANTENNA = 10;

const LENS = 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14M15 15l6 6M7 10h6';

interface Setting {
  caption: string;
  label: string;
  value: number | undefined;
  placeholder: number;
  /** With nothing for an empty field, and NaN for text that is no number. */
  onChange(value: number | undefined): void;
}

/** A length that is taken with Enter or on leaving the field, since each value is an undo step or a long computation. */
function setting({ locale }: ToolContext, field: Setting): TemplateResult {
  const take = ({ target }: Event): void => {
    const text = (target as HTMLInputElement).value;
    field.onChange(text.trim() === '' ? undefined : parseNumber(text));
  };
  const { value = 1 } = field;
  return html`<label title=${field.label}
    >${field.caption}<input
      class="number"
      inputmode="decimal"
      autocomplete="off"
      aria-label=${field.label}
      aria-invalid=${!(value > 0)}
      placeholder=${formatShortNumber(field.placeholder, locale)}
      ${typedText(field.value === undefined ? '' : value > 0 ? formatShortNumber(value, locale) : undefined)}
      @change=${take}
    /><span class="unit">m</span></label
  >`;
}

function setAntenna(diagrams: Diagrams, height = 0): void {
  const { context } = diagrams;
  if (!(height >= 0 && height <= HIGHEST_ANTENNA)) {
    return context.notify(context.text(TEXTS.badHeight, { most: HIGHEST_ANTENNA }), 'error');
  }
  diagrams.editSurvey({ antennaHeight: height || undefined });
  const hasCant = context.tracks.some(({ alignment }) => alignment.elements.some(({ cant }) => cant));
  if (height > 0 && !hasCant) context.notify(context.text(TEXTS.noCant));
}

/** The row above the diagrams. */
export function settingsRow(diagrams: Diagrams): TemplateResult {
  const { context, navigation, upper, lowerChoices } = diagrams;
  const { survey } = diagrams.profile;
  const chord = setting(context, {
    caption: context.text(TEXTS.chord),
    label: context.text(TEXTS.chord),
    value: diagrams.chords[upper],
    placeholder: diagrams.usualChord,
    onChange: (value) => (diagrams.chords[upper] = value),
  });
  const antenna = setting(context, {
    caption: context.text(TEXTS.antenna),
    label: context.text(TEXTS.antennaHeight),
    value: survey?.antennaHeight,
    placeholder: 0,
    onChange: (height) => setAntenna(diagrams, height),
  });
  const lower = segments(context, {
    label: TEXTS.lower,
    value: diagrams.lower,
    options: lowerChoices.map((choice) => [choice, TEXTS[choice]]),
    onChange: (choice) => (diagrams.lower = choice),
  });
  return html`<div class="bar">
    ${selectInput(context, {
      label: TEXTS.along,
      value: diagrams.along!.id,
      options: diagrams.choices.map(({ id, name }) => [id, name]),
      onChange: (id) => diagrams.choose(id),
    })}
    ${segments(context, {
      label: TEXTS.upper,
      value: upper,
      options: (['curvature', 'versines'] as const).map((choice) => [choice, TEXTS[choice]]),
      onChange: (choice) => (diagrams.upper = choice),
    })}
    ${survey || upper === 'versines' ? chord : nothing} ${lowerChoices.length > 1 ? lower : nothing}
    ${survey ? antenna : nothing}
    <span class="end">
      ${iconButton(context.text(TEXTS.zoomIn), `${LENS}M10 7v6`, () => navigation.zoom(0.5))}${iconButton(context.text(TEXTS.zoomOut), LENS, () => navigation.zoom(2))}${iconButton(context.text(TEXTS.zoomAll), 'M3 5v14M21 5v14M6 12h12M9 9l-3 3 3 3M15 9l3 3-3 3', () => navigation.showAll())}
    </span>
  </div>`;
}
