import { html, nothing, type TemplateResult } from 'lit';
import { chainageAt } from '../../geometry/chainage/chainage.js';
import { formatChainage } from '../../geometry/chainage/notation.js';
import type { CurveStretch } from '../../geometry/reports/curve-stretches.js';
import type { ToolContext } from '../tool.js';
import { numberField, row, segments, selectField } from '../ui/fields.js';
import { kilometres } from '../ui/format.js';
import { typedText } from '../ui/typed-text.js';
import { WORDS } from '../ui/words.js';
import type { Choice } from './choice.js';
import { CREDIT_NAMES } from './content/credits.js';
import { REPORT_NAMES, TEXTS as REPORT_TEXTS } from './content/texts.js';

const TEXTS = {
  report: { en: 'Report', pl: 'Raport' },
  whole: { en: 'The whole track', pl: 'Cały tor' },
  origin: { en: 'Local origin', pl: 'Początek układu' },
  O: { en: 'O, the curve’s start', pl: 'O, początek łuku' },
  W: { en: 'W, the vertex', pl: 'W, wierzchołek' },
  first: { en: 'From', pl: 'Od' },
  last: { en: 'To', pl: 'Do' },
  step: { en: 'Step', pl: 'Krok' },
  everyPoint: { en: 'every point', pl: 'każdy punkt' },
  survey: { en: 'Survey', pl: 'Pomiar' },
  language: { en: 'Language', pl: 'Język' },
};

/** What the operator has set. Items are kept by id, since an undo replaces them. */
export type Settings = Partial<
  Pick<Choice, 'kind' | 'curve' | 'origin' | 'locale' | 'step' | 'slewStep' | 'first' | 'last'> & {
    track: string;
    survey: string;
  }
>;

/** Clears what belongs to one track. */
export const NO_PLACE: Settings = {
  track: undefined,
  curve: undefined,
  first: undefined,
  last: undefined,
  survey: undefined,
};

type Change = (settings: Settings) => void;

function slewFields(context: ToolContext, { project, survey, slewStep }: Choice, change: Change): unknown {
  if (!survey) return nothing;
  const options = project.surveys.map(({ id, name }) => [id, name] as const);
  return [
    selectField(context, { label: TEXTS.survey, value: survey.id, options, onChange: (id) => change({ survey: id }) }),
    numberField(context, {
      label: TEXTS.step,
      value: slewStep,
      placeholder: context.text(TEXTS.everyPoint),
      onInput: (value) => change({ slewStep: value }),
      onClear: () => change({ slewStep: undefined }),
    }),
  ];
}

function rangeFields(context: ToolContext, choice: Choice, change: Change): TemplateResult[] {
  const { alignment, chainage } = choice.track;
  return (['first', 'last'] as const).map((end) =>
    numberField(context, {
      label: TEXTS[end],
      unit: 'km',
      value: choice[end],
      placeholder: formatChainage(chainageAt(chainage, end === 'first' ? 0 : alignment.length), context.locale),
      onInput: (value) => change({ [end]: value }),
      onClear: () => change({ [end]: undefined }),
    }),
  );
}

/** The project's name and author. Typing is a preview, and leaving the field makes it one undo step. */
export function creditFields(context: ToolContext): TemplateResult[] {
  return (['name', 'author'] as const).map((key) => {
    const onInput = ({ target }: Event): void => {
      const typed = (target as HTMLInputElement).value.trim() || undefined;
      const { committed } = context;
      context.preview(typed === committed[key] ? committed : { ...committed, [key]: typed });
    };
    const input = html`<input
      autocomplete="off"
      ${typedText(context.project[key] ?? '')}
      @input=${onInput}
      @change=${() => context.commit()}
    />`;
    return row(context, CREDIT_NAMES[key], input);
  });
}

export function choiceFields(
  context: ToolContext,
  choice: Choice,
  curves: readonly CurveStretch[],
  change: Change,
): TemplateResult {
  const { kind, track } = choice;
  const curveName = ({ number, from }: CurveStretch): string =>
    `${number}: ${kilometres(chainageAt(track.chainage, from), context.locale)}`;
  const origin = selectField(context, {
    label: TEXTS.origin,
    value: choice.origin,
    options: [
      ['O', TEXTS.O],
      ['W', TEXTS.W],
    ] as const,
    onChange: (value) => change({ origin: value }),
  });
  const step = numberField(context, {
    label: TEXTS.step,
    value: choice.step,
    onInput: (value) => change({ step: value }),
  });
  return html`
    ${segments(context, {
      label: TEXTS.report,
      value: kind,
      options: Object.entries(REPORT_NAMES),
      onChange: (value) => change({ kind: value as Choice['kind'] }),
    })}
    ${selectField(context, {
      label: WORDS.track,
      value: track.id,
      options: choice.tracks.map(({ id, name }) => [id, name] as const),
      onChange: (id) => change({ ...NO_PLACE, track: id, curve: choice.curve }),
    })}
    ${selectField<number | undefined>(context, {
      label: REPORT_TEXTS.curve,
      value: choice.curve,
      options: [[undefined, TEXTS.whole], ...curves.map((curve) => [curve.number, curveName(curve)] as const)],
      onChange: (curve) => change({ curve }),
    })}
    ${kind !== 'sheet' && choice.curve === undefined ? rangeFields(context, choice, change) : nothing}
    ${kind === 'slews' ? slewFields(context, choice, change) : origin} ${kind === 'settingOut' ? step : nothing}
    ${selectField(context, {
      label: TEXTS.language,
      value: choice.locale,
      options: [
        ['pl', 'Polski'],
        ['en', 'English'],
      ] as const,
      onChange: (locale) => change({ locale }),
    })}
  `;
}
