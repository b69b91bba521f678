import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { chainageAt } from '../../../../geometry/chainage/chainage.js';
import { formatChainage } from '../../../../geometry/chainage/notation.js';
import { formatNumber } from '../../../../geometry/language/phrase.js';
import { Chart } from './chart.js';
import type { Range } from './columns.js';
import type { Lane } from '../lanes.js';
import type { Diagrams } from '../model.js';
import { firstFrom } from '../profile.js';
import { TEXTS } from '../texts.js';

/** In pixels, of one diagram alone and of two. With these the drawer leaves over half of a small screen to the map. */
const HEIGHTS = [[170], [76, 78]];

/** The diagrams themselves, under one cursor and one marked range. */
export class Plots {
  readonly #charts = [new Chart(), new Chart()];
  readonly #observer: ResizeObserver;
  #isGripping = false;

  constructor(private readonly diagrams: Diagrams) {
    this.#observer = new ResizeObserver(([{ contentRect }]) => {
      diagrams.navigation.width = Math.floor(contentRect.width);
      requestAnimationFrame(() => diagrams.context.update());
    });
  }

  readonly #observe = (element: Element | undefined): void => {
    this.#observer.disconnect();
    if (element) this.#observer.observe(element);
  };

  #onPointer(event: PointerEvent | WheelEvent): void {
    const { context, navigation, profile } = this.diagrams;
    const plots = event.currentTarget as HTMLElement;
    const pixel = event.clientX - plots.getBoundingClientRect().left;
    if (event instanceof WheelEvent) {
      event.preventDefault();
      navigation.wheel(pixel, event);
    } else if (event.type === 'pointerdown' && event.button < 2) {
      plots.setPointerCapture(event.pointerId);
      navigation.press(pixel, event.shiftKey || event.button === 1);
    }
    navigation.move(pixel);
    this.#isGripping = navigation.gripAt(pixel) >= 0;
    if (event.type === 'pointerup' && navigation.release()) context.show([profile.pointAt(navigation.cursor!)]);
    if (event.type === 'pointercancel') navigation.release();
    if (event.type === 'pointerleave') navigation.cursor = undefined;
    context.update();
  }

  #onKey(event: KeyboardEvent): void {
    const { context, navigation } = this.diagrams;
    if (!navigation.key(event)) return;
    event.preventDefault();
    // The map listens for the same keys.
    event.stopPropagation();
    context.update();
  }

  /** The measured value nearest to a place, if there is one within a few pixels. */
  #measuredAt({ measured }: Lane, at: number): number {
    const { profile, navigation } = this.diagrams;
    const { x } = profile;
    const after = Math.min(firstFrom(x, at), x.length - 1);
    const nearest = at - x[after - 1] < x[after] - at ? after - 1 : after;
    return measured && Math.abs(navigation.pixelOf(x[nearest]) - navigation.pixelOf(at)) < 40 ? measured[nearest] : NaN;
  }

  #caption(lane: Lane, isFirst: boolean): TemplateResult {
    const { context, profile, navigation } = this.diagrams;
    const { cursor } = navigation;
    const key = (
      kind: 'survey' | 'design' | 'speed',
      valueAt: (x: number) => number,
      write = lane.write,
    ): TemplateResult => {
      const value = cursor === undefined ? NaN : valueAt(cursor);
      return html`<span class="key ${kind}"
        >${context.text(TEXTS[kind])} <b>${Number.isNaN(value) ? '' : write(value)}</b></span
      >`;
    };
    const place =
      isFirst && cursor !== undefined && formatChainage(chainageAt(profile.chainage, cursor), context.locale, 1);
    return html`<div class="caption">
      <b>${lane.title}</b><span class="note" title=${lane.note ?? nothing}>${lane.note}</span>
      <span class="end" aria-live=${isFirst ? 'polite' : nothing}>
        ${lane.measured ? key('survey', (x) => this.#measuredAt(lane, x)) : nothing}
        ${lane.design && this.diagrams.lowerChoices.length > 0 ? key('design', lane.design) : nothing}
        ${lane.speed ? key('speed', lane.speed, (speed) => formatNumber(speed, context.locale, 0)) : nothing}
        ${place ? html`<b class="place">km ${place}</b>` : nothing}
      </span>
    </div>`;
  }

  /** Placed through the element's own style object, which a strict content security policy allows. */
  #overlay(name: string, range: Range | undefined): TemplateResult | typeof nothing {
    const { navigation } = this.diagrams;
    if (!range || range[1] < navigation.range[0] || range[0] > navigation.range[1]) return nothing;
    const [left, right] = range.map((x) => navigation.pixelOf(x));
    const place = (element: Element | undefined): unknown =>
      element && Object.assign((element as HTMLElement).style, { left: `${left}px`, width: `${right - left}px` });
    return html`<div class=${name} ${ref(place)}></div>`;
  }

  render(): TemplateResult {
    const { context, profile, navigation, lanes, excluded } = this.diagrams;
    const { width, range, cursor } = navigation;
    const heights = HEIGHTS[lanes.length - 1];
    lanes.forEach((lane, i) => {
      const isLowest = i === lanes.length - 1;
      const drawing = {
        lane,
        profile,
        bands: excluded.bands,
        range,
        width,
        height: heights[i],
        isLowest,
        locale: context.locale,
      };
      if (width > 0) this.#charts[i].draw(drawing);
    });
    const onPointer = { handleEvent: (event: PointerEvent) => this.#onPointer(event), passive: false };
    return html`<div
      class="plots ${this.#isGripping ? 'gripping' : ''}"
      role="application"
      tabindex="0"
      aria-label=${context.text(TEXTS.plots)}
      ${ref(this.#observe)}
      @pointerdown=${onPointer}
      @pointermove=${onPointer}
      @pointerup=${onPointer}
      @pointercancel=${onPointer}
      @pointerleave=${onPointer}
      @wheel=${onPointer}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
    >
      ${lanes.map((lane, i) => html`${this.#caption(lane, i === 0)}${this.#charts[i].element}`)}
      ${this.#overlay('marked', navigation.marked)}
      ${this.#overlay('cursor', cursor === undefined ? cursor : [cursor, cursor])}
    </div>`;
  }

  dispose(): void {
    this.#observer.disconnect();
  }
}
