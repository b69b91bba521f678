import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { AlignmentError } from '../../../geometry/language/error.js';
import { formatNumber } from '../../../geometry/language/phrase.js';
import { checkOscillator, USUAL_OSCILLATOR, type Oscillator } from '../../../geometry/ride/oscillator.js';
import type { ToolContext, ToolSession } from '../../tool.js';
import { CROSS_ICON, iconButton } from '../../ui/blocks.js';
import { numberInput, segments, selectInput } from '../../ui/fields.js';
import { lastResult } from '../../ui/last-result.js';
import { ownStyles } from '../../ui/own-styles.js';
import { ELEMENT_NAMES } from '../../ui/words.js';
import { COMPARISON } from '../comparison.js';
import { chart, swatch, type Line } from './chart.js';
import { curveSubject, type Joint, type Kept } from './curve-subject.js';
import { rowsOf, type Row } from './rows.js';
import { STYLES } from './styles.js';
import type { Subject } from './subject.js';
import { TEXTS } from './texts.js';

const COLUMNS = [
  { label: TEXTS.length, unit: 'm', key: 'length', decimals: 3 },
  { label: TEXTS.shift, unit: 'm', key: 'shift', decimals: 3 },
  { label: TEXTS.startPeak, unit: 'm/s²', key: 'startPeak', decimals: 4 },
  { label: TEXTS.endPeak, unit: 'm/s²', key: 'endPeak', decimals: 4 },
] as const;

/** The constants stay as they were set for as long as the editor is on its map. */
const oscillators = new WeakMap<ToolContext, Oscillator>();

class ComparisonSession implements ToolSession {
  #joint: string | undefined;
  #kept: Kept = 'length';
  #pointed: string | undefined;
  readonly #rows = lastResult<Row[]>();
  /** Constants that cannot be used. The rows keep to the last that could. */
  #mistyped: { oscillator: Oscillator; error: AlignmentError } | undefined;

  constructor(private readonly context: ToolContext) {}

  get #oscillator(): Oscillator {
    return oscillators.get(this.context) ?? USUAL_OSCILLATOR;
  }

  #constant(key: keyof Oscillator, symbol: string, unit: string): TemplateResult {
    const { context } = this;
    const typed = this.#mistyped?.oscillator ?? this.#oscillator;
    const onInput = (value: number): void => {
      const oscillator = { ...typed, [key]: value };
      try {
        checkOscillator(oscillator);
        oscillators.set(context, oscillator);
        this.#mistyped = undefined;
      } catch (error) {
        this.#mistyped = { oscillator, error: error as AlignmentError };
      }
      context.update();
    };
    return html`<label class="constant" title=${context.text(TEXTS[key])}>
      ${symbol}${numberInput(context, { label: TEXTS[key], value: typed[key], onInput })}${unit}
    </label>`;
  }

  #jointFields(joints: readonly Joint[], joint: Joint): TemplateResult {
    return html`${selectInput(this.context, {
      label: TEXTS.joint,
      value: joint.id,
      options: joints.map(({ id, name }) => [id, name]),
      onChange: (id) => (this.#joint = id),
    })}
    ${segments<Kept>(this.context, {
      label: TEXTS.kept,
      value: this.#kept,
      options: [
        ['length', TEXTS.sameLength],
        ['shift', TEXTS.sameShift],
      ],
      onChange: (kept) => (this.#kept = kept),
    })}`;
  }

  #row(subject: Subject, { candidate, measures }: Row): TemplateResult {
    const { context } = this;
    const { type, obstacle } = candidate;
    const point = (at: string | undefined) => (): void => {
      this.#pointed = at;
      context.update();
    };
    const cells = measures
      ? COLUMNS.map(({ key, decimals }) => html`<td>${formatNumber(measures[key], context.locale, decimals)}</td>`)
      : html`<td colspan=${COLUMNS.length} class="muted">${context.text(obstacle!.brief)}</td>`;
    return html`<tr
      aria-current=${type === subject.current}
      title=${obstacle ? context.text(obstacle.full) : nothing}
      @click=${() => subject.take(candidate)}
      @pointerenter=${point(type)}
      @pointerleave=${point(undefined)}
    >
      <td>
        <button type="button" class="link" @focus=${point(type)} @blur=${point(undefined)}>
          ${swatch(type)}${context.text(ELEMENT_NAMES[type])}
        </button>
        ${measures && obstacle ? html`<span class="obstacle">${context.text(obstacle.brief)}</span>` : nothing}
      </td>
      ${cells}
    </tr>`;
  }

  #table(subject: Subject, rows: readonly Row[]): TemplateResult {
    const { context } = this;
    return html`<table>
      <thead>
        <tr>
          <th scope="col">${context.text(TEXTS.type)}</th>
          ${COLUMNS.map(({ label, unit }) => html`<th scope="col">${context.text(label)}<br />${unit}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map((row) => this.#row(subject, row))}
      </tbody>
    </table>`;
  }

  #charts({ current, speed }: Subject, rows: readonly Row[]): TemplateResult | typeof nothing {
    const { context } = this;
    const drawn = rows.flatMap(({ candidate: { type }, measures }) => (measures ? [{ type, ...measures }] : []));
    if (drawn.length === 0) return nothing;
    const pointed = drawn.find(({ type }) => type === this.#pointed)?.type;
    const weightOf = (type: string): Line['weight'] =>
      type === (pointed ?? current) ? 'strong' : pointed && type !== current ? 'faint' : 'plain';
    const reach = Math.max(...drawn.map(({ trace }) => trace[trace.length - 1][0]));
    const curvatures = drawn.map(({ type, curvatures: points }): Line => {
      return { type, weight: weightOf(type), points: [...points, [reach, points[points.length - 1][1]]] };
    });
    const traces = drawn.map(({ type, trace }): Line => ({ type, weight: weightOf(type), points: trace }));
    const title = context.text(TEXTS.acceleration, { speed });
    return html`<div class="charts">
      ${chart({ title: context.text(TEXTS.curvature), lines: curvatures, reach }, context.locale)}
      ${chart({ title, lines: traces, reach, withDistances: true }, context.locale)}
    </div>`;
  }

  panel(): TemplateResult | undefined {
    const { context } = this;
    const { compared } = context;
    const curve =
      compared && 'curve' in compared ? curveSubject(context, compared, this.#joint, this.#kept) : undefined;
    const subject = compared && 'candidates' in compared ? compared : curve;
    if (!subject) return void context.openDrawer();
    const oscillator = this.#oscillator;
    const rows = this.#rows([...subject.inputs, subject.speed, oscillator], () => rowsOf(subject, oscillator));
    const error = this.#mistyped?.error.messageIn(context.locale);
    return html`<div class="comparison" ${ownStyles(STYLES)}>
      <header>
        ${curve ? this.#jointFields(curve.joints, curve.joint) : html`<b>${context.text(COMPARISON.label)}</b>`}
        ${this.#constant('frequency', 'ω', 's⁻¹')}${this.#constant('damping', 'D', '')}
        ${iconButton(context.text(TEXTS.close), CROSS_ICON, () => context.openDrawer())}
      </header>
      ${error ? html`<p class="problem" role="alert">${error}</p>` : nothing} ${this.#table(subject, rows)}
      ${guard([rows, this.#pointed, subject.current, context.locale], () => this.#charts(subject, rows))}
    </div>`;
  }
}

export function start(context: ToolContext): ToolSession {
  return new ComparisonSession(context);
}
