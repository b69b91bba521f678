import { html, type TemplateResult } from 'lit';
import { LON_LAT } from '../../../formats/crs.js';
import type { ReadOptions } from '../../../formats/surveys/survey.js';
import type { AlignmentError } from '../../../geometry/language/error.js';
import type { ToolContext } from '../../tool.js';
import { button } from '../../ui/blocks.js';
import type { Label } from '../../ui/fields.js';
import { CHOICES, SETTINGS, TEXTS } from './texts.js';

/** The settings that would get past an error. */
function answersTo(context: ToolContext, { code, values }: AlignmentError): [Label, ReadOptions][] {
  const keep: [Label, ReadOptions] = [TEXTS.keep, { sourceCrs: context.committed.crs }];
  const rivals = [values.first, values.second] as string[];
  if (values.option === 'skipBadRows') return [[TEXTS.skipRows, { skipBadRows: true }]];
  switch (code) {
    case 'foreign-crs':
      return [keep];
    case 'ambiguous-crs':
      return [[TEXTS.degrees, { sourceCrs: LON_LAT }], keep];
    case 'ambiguous-decimal-mark':
      return CHOICES.decimalMark.map(([decimalMark, label]) => [label, { decimalMark }]);
    case 'ambiguous-axis-order':
      return CHOICES.axisOrder.map(([axisOrder], i) => [
        context.text(TEXTS.isNorth, { value: rivals[i] }),
        { axisOrder },
      ]);
    case 'ambiguous-columns':
      return rivals.map((columns) => {
        const [first, second] = columns.split(',').map((number) => Number(number) - 1);
        return [context.text(TEXTS.useColumns, { columns }), { columns: { coordinates: [first, second] } }];
      });
    default:
      return [];
  }
}

/** The reader names its options as a programmer passes them, and the panel by the labels of their fields. */
function messageOf(context: ToolContext, error: AlignmentError): string {
  if (error.code === 'ambiguous-axis-order') return context.text(TEXTS.whichNorth, error.values);
  const option = error.values.option as keyof typeof SETTINGS | undefined;
  const message = error.messageIn(context.locale);
  return option ? message.replace(`${option}”`, `${context.text(SETTINGS[option])}”`) : message;
}

/** Why a file cannot be read yet, with a button for each likely answer. */
export function questionBox(
  context: ToolContext,
  error: AlignmentError,
  answer: (settings: ReadOptions) => void,
): TemplateResult {
  return html`<div class="problem" role="alert">
    <p>${messageOf(context, error)}</p>
    ${answersTo(context, error).map(([label, settings]) => html`${button(context, label, () => answer(settings))} `)}
  </div>`;
}
