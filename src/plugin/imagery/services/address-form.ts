import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { errorFactory } from '../../../geometry/language/error.js';
import type { ToolContext } from '../../../tools/tool.js';
import { button } from '../../../tools/ui/blocks.js';
import { numberField, selectField } from '../../../tools/ui/fields.js';
import { WORDS } from '../../../tools/ui/words.js';
import type { Inbox } from '../files/inbox.js';
import type { Backdrop } from '../stack.js';
import { bestSystem } from '../systems.js';
import { reasonOf } from '../texts.js';
import type { Offer } from './offer.js';
import { USUAL_MAX_ZOOM, xyzBackdrop } from './xyz.js';

const TEXTS = {
  address: { en: 'WMS, WMTS, XYZ or COG address', pl: 'Adres WMS, WMTS, XYZ lub COG' },
  connect: { en: 'Connect', pl: 'Połącz' },
  connecting: { en: 'Asking the server…', pl: 'Łączenie z serwerem…' },
  layer: { en: 'Layer', pl: 'Warstwa' },
  add: { en: 'Add the layer', pl: 'Dodaj warstwę' },
  maxZoom: { en: 'Highest zoom level', pl: 'Najwyższy poziom kafelków' },
};

const HIGHEST_ZOOM = 25;

const addressError = errorFactory({
  'bad-address': {
    en: 'Give a whole address, such as https://example.org/wms.',
    pl: 'Podaj pełny adres, np. https://example.org/wms.',
  },
  'bad-zoom': {
    en: 'The highest zoom level is a whole number from 0 to {most}, usually {usual}.',
    pl: 'Najwyższy poziom kafelków to liczba całkowita od 0 do {most}, zwykle {usual}.',
  },
  'foreign-layer': {
    en: 'The layer is offered only in systems that this map does not know ({systems}).',
    pl: 'Warstwa jest dostępna tylko w układach, których ta mapa nie zna ({systems}).',
  },
});

/** In the spelling of OpenLayers, if the address is one of XYZ tiles. */
function templateIn(address: string): string | undefined {
  const template = address
    .replace(/%7B([\w-]+)%7D/gi, '{$1}')
    .replace(/\$?\{(z|x|-?y)\}/gi, (_, name: string) => `{${name.toLowerCase()}}`)
    .replace('{s}', '{a-c}')
    .replace('{r}', '');
  return [/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(template)) ? template : undefined;
}

function urlOf(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw addressError('bad-address');
  return url;
}

/** The part of the panel that adds any service, or a COG, by its address. */
export class AddressForm {
  #address = '';
  #maxZoom = USUAL_MAX_ZOOM;
  #offers: readonly Offer[] = [];
  #chosen: Offer | undefined;
  #error: unknown;
  #asking: AbortController | undefined;

  constructor(
    private readonly context: ToolContext,
    life: AbortSignal,
    private readonly files: Inbox,
    private readonly add: (backdrop: Backdrop) => void,
  ) {
    life.addEventListener('abort', () => this.#reset(''));
  }

  #reset(address: string): void {
    this.#asking?.abort();
    this.#address = address;
    this.#offers = [];
    this.#asking = this.#chosen = this.#error = undefined;
    this.context.update();
  }

  #addTiles(template: string): void {
    const maxZoom = this.#maxZoom;
    if (!Number.isInteger(maxZoom) || maxZoom < 0 || maxZoom > HIGHEST_ZOOM)
      throw addressError('bad-zoom', { most: HIGHEST_ZOOM, usual: USUAL_MAX_ZOOM });
    const { host } = urlOf(template.replace(/\{\w+-\w+\}\.?/, ''));
    this.add(xyzBackdrop({ name: `${host} (XYZ)`, credit: host, template, maxZoom }));
    this.#reset('');
  }

  #addOffer({ systems, backdrop }: Offer): void {
    const isShown = bestSystem(systems, this.context.map.getView().getProjection());
    this.#error = isShown ? undefined : addressError('foreign-layer', { systems: systems.slice(0, 5).join(', ') });
    if (isShown) this.add(backdrop);
  }

  async #ask(url: URL, signal: AbortSignal): Promise<void> {
    const { discover } = await import('./discovery.js');
    const found = await discover(url.href, signal);
    signal.throwIfAborted();
    if (found === 'tiff') this.files.openAddress(url);
    else if (found.length === 1) this.#addOffer(found[0]);
    else {
      [this.#offers, this.#chosen] = [found, found[0]];
      return;
    }
    if (!this.#error) this.#reset('');
  }

  async #connect(): Promise<void> {
    const address = this.#address.trim();
    this.#reset(address);
    const { signal } = (this.#asking = new AbortController());
    try {
      const template = templateIn(address);
      if (template) this.#addTiles(template);
      else await this.#ask(urlOf(address), signal);
    } catch (error) {
      if (!signal.aborted) this.#error = error;
    }
    if (!signal.aborted) this.#asking = undefined;
    this.context.update();
  }

  #choice(chosen: Offer): TemplateResult {
    const { context } = this;
    const options = this.#offers.map((offer) => {
      const name = context.text(offer.backdrop.name);
      return [offer, name === offer.id ? name : `${name} (${offer.id})`] as const;
    });
    return html`${selectField(context, { label: TEXTS.layer, value: chosen, options, onChange: (offer) => (this.#chosen = offer) })}
      <div class="buttons">
        ${button(context, TEXTS.add, () => this.#addOffer(chosen), { primary: true })}
        ${button(context, WORDS.cancel, () => this.#reset(''))}
      </div>`;
  }

  render(): TemplateResult {
    const { context } = this;
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
      event.preventDefault();
      void this.#connect();
    };
    const zoom = {
      label: TEXTS.maxZoom,
      value: this.#maxZoom,
      unit: '',
      onInput: (value: number) => (this.#maxZoom = value),
    };
    return html`<div class="address" @keydown=${onKey}>
      <label>
        <span class="muted">${context.text(TEXTS.address)}</span>
        <input
          inputmode="url"
          spellcheck="false"
          placeholder="https://"
          .value=${live(this.#address)}
          @input=${({ target }: Event) => this.#reset((target as HTMLInputElement).value)}
        />
      </label>
      ${button(context, TEXTS.connect, () => void this.#connect())}
      <div>
        ${templateIn(this.#address) ? numberField(context, zoom) : nothing}
        ${this.#asking ? html`<p role="status">${context.text(TEXTS.connecting)}</p>` : nothing}
        ${this.#chosen ? this.#choice(this.#chosen) : nothing}
        ${this.#error ? html`<div class="problem" role="alert"><p>${reasonOf(this.#error, context.locale)}</p></div>` : nothing}
      </div>
    </div>`;
  }
}
