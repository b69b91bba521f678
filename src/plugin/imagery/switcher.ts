import { html, type TemplateResult } from 'lit';
import { unByKey } from 'ol/Observable.js';
import type { ToolContext, ToolSession } from '../../tools/tool.js';
import { button } from '../../tools/ui/blocks.js';
import { ownStyles } from '../../tools/ui/own-styles.js';
import { isInView } from './area.js';
import { waitingFiles } from './files/questions.js';
import { Inbox } from './files/inbox.js';
import { HostLayers } from './host-layers.js';
import { layerList } from './layer-list.js';
import { AddressForm } from './services/address-form.js';
import { PRESETS } from './services/presets.js';
import { Stack, type Backdrop } from './stack.js';
import { STYLES } from './styles.js';
import { TEXTS } from './texts.js';

/** The imagery of one editor on one map, until `life` ends, and the panel that manages it. */
export class Switcher {
  readonly files: Inbox;
  readonly #stack: Stack;
  readonly #host: HostLayers;
  readonly #address: AddressForm;

  constructor(
    private readonly context: ToolContext,
    life: AbortSignal,
  ) {
    this.#stack = new Stack(context, life);
    this.#host = new HostLayers(context.map, life);
    this.files = new Inbox(context, life, this.#stack);
    this.#address = new AddressForm(context, life, this.files, (backdrop) => this.#add(backdrop));
  }

  #add(backdrop: Backdrop): void {
    const { context } = this;
    this.#stack.add(backdrop);
    if (!isInView(context, backdrop.bounds))
      context.notify(context.text(TEXTS.elsewhere, { name: backdrop.name }), 'warning');
  }

  #panel(chooser: HTMLInputElement): TemplateResult {
    const { context } = this;
    return html`<div class="sources" ${ownStyles(STYLES)}>
        ${PRESETS.map((preset) => button(context, preset.name, () => this.#add(preset)))}
        ${button(context, TEXTS.openImage, () => chooser.click())}${chooser}
      </div>
      ${this.#address.render()}${waitingFiles(context, this.files)}${layerList(context, this.#stack, this.#host)}`;
  }

  start(): ToolSession {
    const { context } = this;
    const chooser = Object.assign(document.createElement('input'), { type: 'file', multiple: true, hidden: true });
    chooser.addEventListener('change', () => {
      this.files.open([...chooser.files!]);
      chooser.value = '';
    });
    const key = context.map.getLayerGroup().on('change', () => context.update());
    return {
      hint: () => context.text(this.files.isBusy ? TEXTS.reading : TEXTS.hint),
      panel: () => this.#panel(chooser),
      stop: () => unByKey(key),
    };
  }
}
