import { html, nothing, type TemplateResult } from 'lit';
import { roomFor, type Route } from '../../../geometry/curves/route.js';
import { isTransition } from '../../../geometry/elements/shape.js';
import { formatShortNumber } from '../../../geometry/language/phrase.js';
import { parametersOf, valueOf } from '../../../geometry/surveys/best-fit/unknowns.js';
import { slewsFrom } from '../../../geometry/surveys/curve-fit.js';
import { slewsOf, type Slews } from '../../../geometry/surveys/slews.js';
import type { Label } from '../../ui/fields.js';
import { misfit } from '../../ui/format.js';
import { lastResult } from '../../ui/last-result.js';
import { ELEMENT_NAMES } from '../../ui/words.js';
import type { CurveFitting } from '../fitting.js';
import { TEXTS as CURVE_TEXTS } from '../texts.js';
import { nameOf } from './names.js';
import { SOURCES, TEXTS } from './texts.js';

interface Variant {
  number: number;
  source: keyof typeof SOURCES;
  legs: Route['legs'];
  parts: Route['curves'][number];
}

/** As many as fit side by side. A new one pushes out the oldest. */
const MOST_VARIANTS = 3;

/** Curves that have been tried between two legs, measured on the same points. */
export class Variants {
  #list: readonly Variant[] = [];
  readonly #slews = lastResult<(Slews | undefined)[]>();

  constructor(private readonly fitting: CurveFitting) {}

  #isIn({ legs, parts }: Variant, route: Route): boolean {
    const { index } = this.fitting;
    return JSON.stringify([legs, parts]) === JSON.stringify([route.legs.slice(index, index + 2), route.curves[index]]);
  }

  #routeWith({ legs, parts }: Variant): Route {
    const { route, index } = this.fitting;
    return { legs: route.legs.toSpliced(index, 2, ...legs), curves: route.curves.with(index, parts) };
  }

  add(source: Variant['source'], route: Route): void {
    const { index } = this.fitting;
    if (this.#list.some((variant) => this.#isIn(variant, route))) return;
    const number = (this.#list.at(-1)?.number ?? 0) + 1;
    const variant = { number, source, legs: route.legs.slice(index, index + 2), parts: route.curves[index] };
    this.#list = [...this.#list, variant].slice(-MOST_VARIANTS);
  }

  #parameterRows(): [string, string[]][] {
    const { context } = this.fitting;
    const rows = new Map<number, [string, string[]]>();
    this.#list.forEach(({ parts }, column) => {
      for (const parameter of parametersOf(parts, false)) {
        const { name, order } = nameOf(context, parts, parameter);
        const cells = rows.get(order)?.[1] ?? this.#list.map(() => '–');
        rows.set(order, [name, cells.with(column, formatShortNumber(valueOf(parts, parameter), context.locale, 2))]);
      }
    });
    return [...rows].sort(([a], [b]) => a - b).map(([, row]) => row);
  }

  #slewRows(): [Label, string[]][] {
    const { context, observations, index } = this.fitting;
    const slews = this.#slews([this.#list, observations], () =>
      this.#list.map((variant) => {
        const located = slewsFrom(
          { room: roomFor(this.#routeWith(variant), index), parts: variant.parts },
          observations,
        );
        return located && slewsOf(located);
      }),
    );
    const cells = (size: (of: Slews) => number | undefined): string[] =>
      slews.map((each) => (each ? misfit(Math.abs(size(each) ?? 0), context.locale) : '–'));
    return [
      ['RMS', cells(({ rms }) => rms)],
      [TEXTS.left, cells(({ left }) => left?.offset)],
      [TEXTS.right, cells(({ right }) => right?.offset)],
    ];
  }

  render(): TemplateResult | typeof nothing {
    const { fitting } = this;
    const { context } = fitting;
    const list = this.#list;
    if (list.length === 0) return nothing;
    const typesOf = ({ parts }: Variant): string =>
      [...new Set(parts.filter(isTransition).map(({ type }) => context.text(ELEMENT_NAMES[type])))].join(', ') ||
      context.text(CURVE_TEXTS.none);
    const use = (variant: Variant): TemplateResult =>
      html`<button
        type="button"
        aria-label=${context.text(TEXTS.useVariant, { number: variant.number })}
        aria-pressed=${this.#isIn(variant, fitting.route)}
        @click=${() => fitting.show(this.#routeWith(variant))}
      >
        ${context.text(TEXTS.use)}
      </button>`;
    const rows: [Label, unknown[]][] = [
      [TEXTS.source, list.map(({ source }) => context.text(SOURCES[source]))],
      [TEXTS.type, list.map(typesOf)],
      ...this.#parameterRows(),
      ...this.#slewRows(),
      ['', list.map(use)],
    ];
    return html`<table class="variants">
      <thead>
        <tr>
          <th scope="col">${context.text(TEXTS.variant)}</th>
          ${list.map(({ number }) => html`<th scope="col">${number}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ([name, cells]) =>
            html`<tr>
              <td>${context.text(name)}</td>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>`;
  }
}
