import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { createRef, ref } from 'lit/directives/ref.js';
import type { Route } from '../../../geometry/curves/route.js';
import { formatNumber } from '../../../geometry/language/phrase.js';
import { isAssumed, measurable } from '../../../geometry/surveys/best-fit/assumed.js';
import { standardErrors, type StandardErrors } from '../../../geometry/surveys/best-fit/errors.js';
import { roundAndRefit } from '../../../geometry/surveys/best-fit/rounding.js';
import { swarmFit } from '../../../geometry/surveys/best-fit/swarm.js';
import { FIXED_LEGS, legFrames, parametersOf, startOf, valueOf } from '../../../geometry/surveys/best-fit/unknowns.js';
import type { Curve, Freedom, Parameter } from '../../../geometry/surveys/best-fit/unknowns.js';
import { fitCurve } from '../../../geometry/surveys/curve-fit.js';
import { button, table } from '../../ui/blocks.js';
import { numberField, selectField } from '../../ui/fields.js';
import { azimuthOf } from '../../ui/format.js';
import { lastResult } from '../../ui/last-result.js';
import { ownStyles } from '../../ui/own-styles.js';
import { WORDS } from '../../ui/words.js';
import type { CurveFitting } from '../fitting.js';
import { nameOf } from './names.js';
import { TEXTS, type SOURCES } from './texts.js';
import { Variants } from './variants.js';

const STYLES = css`
  .best-fit {
    padding-left: 8px;
    border-left: 3px solid var(--accent);
  }
  .best-fit .check {
    margin: 0;
    white-space: normal;
  }
  .best-fit .check input {
    margin: 0 2px 0 0;
  }
  .variants td {
    white-space: normal;
  }
  .variants td:first-child {
    color: var(--muted);
  }
  .variants [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--tint);
    font-weight: 600;
  }
`;

/** The swarm gives way to the page after this many milliseconds. */
const TIME_SLICE = 40;

const idOf = ({ key, parts }: Parameter): string => `${key} ${parts[0]}`;

/** Locks, methods, standard errors and variants of a curve's fit. */
export class BestFit {
  #method: 'squares' | 'swarm' = 'squares';
  #seed = 1;
  #search: { share: number } | undefined;
  /** Standard errors hold for the curve that they were worked out for, and go when it is changed. */
  #measured: { route: Route; freedom: Freedom; errors: StandardErrors } | undefined;
  readonly #locksOfShape = lastResult<Set<string>>();
  readonly #variants: Variants;
  readonly #section = createRef();

  constructor(private readonly fitting: CurveFitting) {
    this.#variants = new Variants(fitting);
  }

  /** Locks go by position, so they are dropped when the curve gains or loses a part. */
  get #locks(): Set<string> {
    return this.#locksOfShape([this.fitting.curve.parts.length], () => new Set());
  }

  get #parameters(): Parameter[] {
    return parametersOf(this.fitting.curve.parts, this.fitting.kind === 'symmetric');
  }

  /** What is neither locked nor an assumed length that the points cannot measure. Nothing, with a notice, if all is. */
  #freedom(legs: Freedom['legs']): Freedom | undefined {
    const { context, curve, observations } = this.fitting;
    const parameters = this.#parameters.filter((parameter) => !this.#locks.has(idOf(parameter)));
    const freedom = measurable(curve, observations, { parameters, legs });
    this.#search = undefined;
    if (startOf(freedom).length > 0) return freedom;
    context.notify(context.text(TEXTS.allLocked), 'warning');
    return undefined;
  }

  #take(source: keyof typeof SOURCES, curve: Curve | undefined, freedom: Freedom): void {
    const { fitting } = this;
    if (!fitting.context.problem) this.#variants.add('panel', fitting.route);
    const route = fitting.take(curve, freedom);
    if (!curve || !route) return;
    this.#variants.add(source, route);
    this.#measured = { route, freedom, errors: standardErrors(curve, fitting.observations, freedom) };
  }

  fit(): void {
    const { context, curve, observations, legs } = this.fitting;
    const freedom = this.#freedom(this.#method === 'swarm' ? FIXED_LEGS : legs);
    if (!freedom) return;
    if (this.#method === 'squares') this.#take('squares', fitCurve(curve, observations, freedom), freedom);
    else if (Number.isSafeInteger(this.#seed)) void this.#swarm(freedom);
    else context.notify(context.text(TEXTS.badSeed), 'warning');
  }

  async #swarm(freedom: Freedom): Promise<void> {
    const { fitting } = this;
    const { context, curve } = fitting;
    const { project } = context;
    const search = (this.#search = { share: 0 });
    const steps = swarmFit(curve, fitting.observations, freedom.parameters, this.#seed);
    // An edit meanwhile ends the search, and so does the panel's closing.
    do {
      const until = performance.now() + TIME_SLICE;
      let step = steps.next();
      while (!step.done && performance.now() < until) step = steps.next();
      if (step.done) {
        this.#take('swarm', step.value, freedom);
        break;
      }
      search.share = step.value;
      context.update();
      await new Promise((resume) => setTimeout(resume));
    } while (this.#search === search && context.project === project && this.#section.value?.isConnected);
    if (this.#search === search) this.#search = undefined;
    context.update();
  }

  #round(): void {
    const { curve, observations, legs } = this.fitting;
    const freedom = this.#freedom(legs);
    if (!freedom) return;
    const fitted = fitCurve(curve, observations, freedom);
    this.#take('rounded', fitted && roundAndRefit(fitted, observations, freedom, true), freedom);
  }

  #lockTable(): TemplateResult {
    const { fitting } = this;
    const { context, curve } = fitting;
    const measured = this.#measured?.route === fitting.route ? this.#measured : undefined;
    const lock = (name: string, locked: boolean, toggle: () => unknown, disabled = false): TemplateResult =>
      html`<label class="check"
        ><input
          type="checkbox"
          aria-label=${context.text(TEXTS.lock, { name })}
          .checked=${live(locked)}
          ?disabled=${disabled}
          @change=${toggle}
        />${name}</label
      >`;
    const written = (value: number, decimals: number): string => formatNumber(value, context.locale, decimals);
    const error = (size: number | undefined, decimals: number, isFree: boolean): string =>
      !isFree ? '' : size === undefined ? '?' : `± ${written(size, decimals)}`;
    const values = this.#parameters.map((parameter) => {
      const [id, locks] = [idOf(parameter), this.#locks];
      const at = measured?.freedom.parameters.findIndex((each) => idOf(each) === id) ?? -1;
      return [
        lock(nameOf(context, curve.parts, parameter).name, locks.has(id), () => locks.delete(id) || locks.add(id)),
        `${written(valueOf(curve.parts, parameter), 3)} m`,
        isAssumed(curve.parts[parameter.parts[0]])
          ? context.text(WORDS.assumed)
          : error(measured?.errors.parameters[at], 3, at >= 0),
      ];
    });
    const isFixed = this.#method === 'swarm' || curve.room.corner.parallel;
    const legs = legFrames(curve.room.corner).map(({ heading }, i) => {
      const [entry, exit] = fitting.freeLegs;
      const toggle = (): unknown => (fitting.freeLegs = i === 0 ? [!entry, exit] : [entry, !exit]);
      const radians = measured?.errors.legs[i];
      return [
        lock(context.text(i === 0 ? TEXTS.entryLeg : TEXTS.exitLeg), isFixed || !fitting.freeLegs[i], toggle, isFixed),
        `${written(azimuthOf(heading), 4)} g`,
        error(radians && (radians * 200) / Math.PI, 4, !!measured?.freedom.legs[i]),
      ];
    });
    return table(context, [TEXTS.locked, TEXTS.value, TEXTS.error], [legs[0], ...values, legs[1]]);
  }

  #buttons(): TemplateResult {
    const { context } = this.fitting;
    if (this.#search) {
      return html`<progress aria-label=${context.text(TEXTS.searching)} .value=${this.#search.share}></progress>
        ${button(context, WORDS.cancel, () => (this.#search = undefined))}`;
    }
    const keep = (): void => this.#variants.add('panel', this.fitting.route);
    return html`${button(context, TEXTS.round, () => this.#round())}
    ${button(context, TEXTS.keep, keep, { disabled: !!context.problem })}`;
  }

  render(): TemplateResult {
    const { context } = this.fitting;
    const swarm = html`${numberField(context, { label: TEXTS.seed, value: this.#seed, unit: '', onInput: (seed) => (this.#seed = seed) })}
      <p class="muted">${context.text(TEXTS.swarmLegs)}</p>`;
    return html`<section
      class="best-fit"
      aria-label=${context.text(TEXTS.title)}
      ${ownStyles(STYLES)}
      ${ref(this.#section)}
    >
      ${selectField(context, {
        label: TEXTS.method,
        value: this.#method,
        options: [
          ['squares', TEXTS.squares],
          ['swarm', TEXTS.swarm],
        ] as const,
        onChange: (method) => (this.#method = method),
      })}
      ${this.#method === 'swarm' ? swarm : nothing} ${this.#lockTable()}
      <div class="buttons">${this.#buttons()}</div>
      ${this.#variants.render()}
    </section>`;
  }
}
