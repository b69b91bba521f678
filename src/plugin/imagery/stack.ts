import Attribution from 'ol/control/Attribution.js';
import type { Extent } from 'ol/extent.js';
import LayerGroup from 'ol/layer/Group.js';
import TileLayer from 'ol/layer/Tile.js';
import { unByKey } from 'ol/Observable.js';
import type { Projection } from 'ol/proj.js';
import type TileImage from 'ol/source/TileImage.js';
import { escapeMarkup } from '../../formats/text/escape.js';
import type { Phrase } from '../../geometry/language/phrase.js';
import type { ToolContext } from '../../tools/tool.js';
import { connectPolishProjections } from '../map/projections.js';
import { clipExtent } from './area.js';
import { aboveBaseLayers } from './host-layers.js';
import { reasonOf, TEXTS } from './texts.js';

/** A service's layer or an image, which can be shown in any view. */
export interface Backdrop {
  name: Phrase | string;
  /** Plain text. */
  credit?: string;
  /** In degrees. */
  bounds?: Extent;
  /** In metres a pixel: the farthest view that a service without coarse levels can fill with a sane number of tiles. */
  coarsest?(view: Projection): number;
  /** `fail` is called for a tile that cannot be had, with a way to learn why. */
  source(view: Projection, signal: AbortSignal, fail: (diagnose: () => Promise<unknown>) => void): TileImage;
  dispose?(): void;
}

export interface Sheet {
  readonly backdrop: Backdrop;
  readonly layer: TileLayer<TileImage>;
  /** Ends the requests of the layer's present source. */
  requests: AbortController;
  /** How many tiles are on their way. */
  loading: number;
  /** Why tiles are missing. */
  failure?: { cause?: unknown };
}

/** The imagery on a map: one group of layers, which is there only while it holds some. */
export class Stack {
  /** From the top down. */
  sheets: readonly Sheet[] = [];
  readonly #group = new LayerGroup({ properties: { displayInLayerSwitcher: false } });
  /** For a map whose host shows no credits. */
  readonly #credits = new Attribution({ collapsible: false });

  constructor(
    private readonly context: ToolContext,
    private readonly life: AbortSignal,
  ) {
    const key = context.map.on('change:view', () => this.sheets.forEach((sheet) => this.reload(sheet)));
    life.addEventListener('abort', () => {
      unByKey(key);
      for (const sheet of this.sheets) this.remove(sheet);
    });
  }

  /** Puts it on top, also where it is on the map already. */
  add(backdrop: Backdrop): void {
    if (this.life.aborted) return backdrop.dispose?.();
    const sheet = this.sheets.find((other) => other.backdrop === backdrop) ?? {
      backdrop,
      // A class of its own gives it a canvas of its own, so another site's tiles cannot taint the host's.
      layer: new TileLayer<TileImage>({ className: 'ol-layer ol-rail-imagery', cacheSize: 128 }),
      requests: new AbortController(),
      loading: 0,
    };
    if (sheet.failure || !sheet.layer.getSource()) this.reload(sheet);
    sheet.layer.setVisible(true);
    this.#arrange([sheet, ...this.sheets.filter((other) => other !== sheet)]);
  }

  remove(sheet: Sheet): void {
    this.#arrange(this.sheets.filter((other) => other !== sheet));
    sheet.requests.abort();
    sheet.layer.dispose();
    sheet.backdrop.dispose?.();
  }

  /** Up for −1, down for 1. */
  move(sheet: Sheet, step: number): void {
    const others = this.sheets.filter((other) => other !== sheet);
    others.splice(Math.max(0, this.sheets.indexOf(sheet) + step), 0, sheet);
    this.#arrange(others);
  }

  /** Gives the layer a fresh source, for the present view. */
  reload(sheet: Sheet): void {
    const { backdrop, layer } = sheet;
    const view = this.context.map.getView().getProjection();
    connectPolishProjections(view);
    sheet.requests.abort();
    Object.assign(sheet, { requests: new AbortController(), loading: 0, failure: undefined });
    const { signal } = sheet.requests;
    const source = backdrop.source(view, signal, (diagnose) => void this.#fail(sheet, signal, diagnose));
    // OpenLayers takes an attribution for HTML.
    if (backdrop.credit) source.setAttributions(escapeMarkup(backdrop.credit));
    source.on(['tileloadstart', 'tileloadend', 'tileloaderror'], ({ type }) => {
      if (signal.aborted) return;
      const wasLoading = sheet.loading > 0;
      sheet.loading += type === 'tileloadstart' ? 1 : -1;
      if (wasLoading !== sheet.loading > 0) this.context.update();
    });
    layer.setExtent(clipExtent(backdrop.bounds, view));
    layer.setMaxResolution((backdrop.coarsest?.(view) ?? Infinity) / (view.getMetersPerUnit() ?? 1));
    layer.setSource(source);
    this.context.update();
  }

  /** One notice for a layer, however many of its tiles fail. Its row keeps the reason. */
  async #fail(sheet: Sheet, signal: AbortSignal, diagnose: () => Promise<unknown>): Promise<void> {
    if (sheet.failure || signal.aborted) return;
    const failure: Sheet['failure'] = (sheet.failure = {});
    failure.cause = await diagnose();
    if (signal.aborted) return;
    const { context } = this;
    const values = { name: sheet.backdrop.name, reason: reasonOf(failure.cause, context.locale) };
    const retry = { label: context.text(TEXTS.retry), run: () => void (signal.aborted || this.reload(sheet)) };
    context.notify(context.text(TEXTS.failed, values), 'error', retry);
  }

  #arrange(sheets: readonly Sheet[]): void {
    const { map } = this.context;
    this.sheets = sheets;
    map.getLayers().remove(this.#group);
    this.#group.getLayers().clear();
    this.#group.getLayers().extend(sheets.map(({ layer }) => layer).reverse());
    if (sheets.length > 0) {
      const { index, zIndex } = aboveBaseLayers(map);
      this.#group.setZIndex(zIndex);
      map.getLayers().insertAt(index, this.#group);
    }
    const hostCredits = map
      .getControls()
      .getArray()
      .some((control) => control instanceof Attribution);
    this.#credits.setMap(!hostCredits && sheets.some(({ backdrop }) => backdrop.credit) ? map : null);
    this.context.update();
  }
}
