import { html, nothing, type TemplateResult } from 'lit';
import type { Corner } from '../../geometry/curves/corner.js';
import type { CurveKind } from '../../geometry/curves/kinds.js';
import { turnName, type ArcPart, type TransitionPart } from '../../geometry/curves/parts.js';
import { TRANSITION_TYPES } from '../../geometry/elements/path.js';
import type { ElementShape, TransitionType } from '../../geometry/elements/shape.js';
import { formatShortNumber } from '../../geometry/language/phrase.js';
import type { ToolContext } from '../tool.js';
import { CROSS_ICON, iconButton } from '../ui/blocks.js';
import { checkField, numberField, numberInput, row, selectField, selectInput } from '../ui/fields.js';
import { ELEMENT_NAMES, WORDS } from '../ui/words.js';
import { withoutArc, type CurveForm, type Joint } from './form.js';
import { TEXTS } from './texts.js';

interface CurveFields {
  context: ToolContext;
  form: CurveForm;
  kind: CurveKind;
  corner: Corner;
  /** The arcs as they came out, if the curve could be solved. */
  solvedArcs: readonly ElementShape[] | undefined;
  onChange: (form: CurveForm) => void;
}

/** For a transition or a straight that has just been switched on. */
const FIRST_LENGTH = 60;

function transitionField(
  context: ToolContext,
  name: string,
  part: TransitionPart | undefined,
  betweenArcs: boolean,
  onChange: (part: TransitionPart | undefined) => void,
): TemplateResult {
  const types = TRANSITION_TYPES.filter((type) => !betweenArcs || type !== 'cubic-parabola');
  return html`<div class="transition">
      <span>${name}</span>
      ${selectInput<TransitionType | undefined>(context, {
        label: context.text(TEXTS.typeOf, { name }),
        value: part?.type,
        options: [...types.map((type) => [type, ELEMENT_NAMES[type]] as const), [undefined, TEXTS.none]],
        onChange: (type) => onChange(type && { type, length: part?.length ?? FIRST_LENGTH }),
      })}
      ${numberInput(context, {
        label: context.text(TEXTS.lengthOf, { name }),
        value: part?.length,
        disabled: !part,
        onInput: (length) => onChange({ type: part!.type, length }),
      })}
      <span class="unit">m</span>
    </div>
    ${part?.assumed ? html`<p class="field-note">${context.text(TEXTS.assumed)}</p>` : nothing}`;
}

function jointFields({ context, form, kind, onChange }: CurveFields, index: number): TemplateResult | typeof nothing {
  const joint = form.joints[index];
  const set = (change: Joint): void => onChange({ ...form, joints: form.joints.with(index, { ...joint, ...change }) });
  if (kind === 'symmetric') {
    const setBoth = (first?: TransitionPart): void => onChange({ ...form, joints: [{ first }, { first }] });
    const shown = form.joints[0].first?.assumed ? form.joints[0].first : joint.first;
    return index === 0 ? nothing : transitionField(context, context.text(TEXTS.both), shown, false, setBoth);
  }
  if (index === 0 || index === form.arcs.length) {
    return transitionField(context, context.text(index === 0 ? TEXTS.entry : TEXTS.exit), joint.first, false, (first) =>
      set({ first }),
    );
  }

  const hasStraight = joint.straight !== undefined;
  const isSplit = hasStraight || !!joint.second;
  const name = (suffix: string): string => context.text(TEXTS.middle, { number: `${index}–${index + 1}${suffix}` });
  const setStraight = (on: boolean): void => {
    const first = joint.first && {
      ...joint.first,
      length: on ? joint.first.length / 2 : joint.first.length + (joint.second?.length ?? 0),
    };
    set({ first, straight: on ? FIRST_LENGTH / 2 : undefined, second: on ? first : undefined });
  };
  return html`
    ${transitionField(context, name(isSplit ? 'a' : ''), joint.first, !isSplit, (first) => set({ first }))}
    ${kind === 'reverse' || hasStraight ? checkField(context, TEXTS.withStraight, hasStraight, setStraight) : nothing}
    ${hasStraight ? numberField(context, { label: TEXTS.straight, value: joint.straight, onInput: (straight) => set({ straight }) }) : nothing}
    ${isSplit ? transitionField(context, name('b'), joint.second, false, (second) => set({ second })) : nothing}
  `;
}

/** Typing the open arc's length opens another arc in its place, and the other way round. */
function withArcLength(
  { form, solvedArcs, corner }: CurveFields,
  index: number,
  length: number | undefined,
): CurveForm {
  const arcs = form.arcs.with(index, { ...form.arcs[index], length });
  const open = arcs.flatMap((arc, i) => (arc.length === undefined && i !== index ? [i] : []));
  if (length !== undefined && open.length === 0) {
    const next = index === arcs.length - 1 ? index - 1 : arcs.length - 1;
    return { ...form, arcs: arcs.with(next, { ...arcs[next], length: undefined }) };
  }
  if (length !== undefined || open.length === 0 || corner.parallel || !solvedArcs) return { ...form, arcs };
  return {
    ...form,
    arcs: arcs.with(open[0], { ...arcs[open[0]], length: Number(solvedArcs[open[0]].length.toFixed(3)) }),
  };
}

function arcFields(fields: CurveFields, index: number): TemplateResult {
  const { context, form, kind, corner, solvedArcs, onChange } = fields;
  const arc = form.arcs[index];
  const solved = solvedArcs?.[index];
  const number = index + 1;
  const set = (change: Partial<ArcPart>): void =>
    onChange({ ...form, arcs: form.arcs.with(index, { ...arc, ...change }) });
  const isUTurn =
    corner.parallel &&
    Math.cos(corner.angle) < 0 &&
    arc.length === undefined &&
    form.arcs.filter(({ length }) => !length).length === 1;
  const radius = numberInput(context, {
    label: form.arcs.length > 1 ? context.text(TEXTS.radiusOf, { number }) : WORDS.radius,
    value: isUTurn && solved ? 1 / Math.abs(solved.startCurvature) : arc.radius,
    primary: true,
    disabled: isUTurn,
    onInput: (value) => set({ radius: value }),
  });
  const radiusRow = html`${row(context, WORDS.radius, radius, 'm')}${isUTurn ? html`<p>${context.text(TEXTS.uTurn)}</p>` : nothing}`;
  if (form.arcs.length === 1) return radiusRow;

  const length = numberInput(context, {
    label: context.text(TEXTS.lengthOf, { name: context.text(TEXTS.arc, { number }) }),
    value: arc.length,
    placeholder: solved && formatShortNumber(solved.length, context.locale),
    onInput: (value) => onChange(withArcLength(fields, index, value)),
    onClear: () => onChange(withArcLength(fields, index, undefined)),
  });
  const remove = iconButton(context.text(TEXTS.removeArc, { number }), CROSS_ICON, () =>
    onChange(withoutArc(form, index)),
  );
  const turn = selectField(context, {
    label: TEXTS.turn,
    value: arc.turn ?? turnName(corner.hand),
    options: [
      ['left', WORDS.left],
      ['right', WORDS.right],
    ] as const,
    onChange: (value) => set({ turn: value }),
  });
  return html`<section class="arc">
    <h3>${context.text(TEXTS.arc, { number })}${form.arcs.length > 2 ? remove : nothing}</h3>
    ${radiusRow}${row(context, WORDS.length, length, 'm')}${kind === 'reverse' ? turn : nothing}
  </section>`;
}

/** The fields of every arc and joint, in the order of travel. */
export function curveFields(fields: CurveFields): TemplateResult {
  const { arcs } = fields.form;
  return html`${arcs.map((_, i) => html`${jointFields(fields, i)}${arcFields(fields, i)}`)}${jointFields(fields, arcs.length)}`;
}
