import { adoptStyles, html, nothing, render } from 'lit';
import ScaleLine from 'ol/control/ScaleLine.js';
import type OlMap from 'ol/Map.js';
import type { ToolContext } from '../../tools/tool.js';
import { iconButton } from '../../tools/ui/blocks.js';
import { CONTROL_STYLES } from './control-styles.js';
import { LAYOUT_STYLES } from './layout-styles.js';
import { Notices } from './notices.js';
import { TEXTS } from './texts.js';
import { Toolbar, type Command } from './toolbar.js';

interface ShellContent {
  commands: readonly (readonly Command[])[];
  title: string;
  panel: unknown;
  drawer: { title: string; content: unknown } | undefined;
  /** A standing notice above the passing ones. */
  banner: unknown;
  hint: string;
  /** Takes the hint's place. */
  problem: string;
  readout: unknown;
}

const CLEAR_MARGIN = 40;

/** The frame around the map: toolbar, panel, drawer, notices and status line. Its shadow root keeps its styles in. */
export class Shell {
  readonly notices: Notices;
  readonly #root: ShadowRoot;
  readonly #tools = document.createElement('div');
  readonly #scale = document.createElement('div');
  readonly #toolbar: Toolbar;
  readonly #scaleLine = new ScaleLine({ target: this.#scale, maxWidth: 110 });
  #folded = false;
  #dropping = false;
  /** The button that has the focus because the pointer went down on it. */
  #clicked: Element | null = null;
  /** The field that has the focus because a tool asked for it, until someone types or clicks. */
  #offered: HTMLInputElement | null = null;

  constructor(
    map: OlMap,
    element: HTMLElement,
    private readonly context: ToolContext,
  ) {
    this.#root = element.shadowRoot ?? element.attachShadow({ mode: 'open' });
    adoptStyles(this.#root, [LAYOUT_STYLES, CONTROL_STYLES]);
    this.notices = new Notices(() => context.update());
    this.#toolbar = new Toolbar(map, this.#tools);
    this.#scaleLine.setMap(map);
  }

  set dropping(dropping: boolean) {
    if (dropping !== this.#dropping) this.context.update();
    this.#dropping = dropping;
  }

  readonly #pressed = ({ target }: Event): void => {
    this.#clicked = (target as Element).closest('button, summary');
    this.#offered = null;
  };

  readonly #left = ({ target }: Event): void => {
    if (target === this.#clicked) this.#clicked = null;
    if (target === this.#offered) this.#offered = null;
  };

  #panel({ title, panel }: ShellContent): unknown {
    if (!panel) return nothing;
    const folded = this.#folded;
    const toggle = (): void => {
      this.#folded = !folded;
      this.context.update();
    };
    return html`<aside class="panel" aria-label=${title}>
      <h2>
        ${title}${iconButton(this.context.text(folded ? TEXTS.unfold : TEXTS.fold), folded ? 'M6 9l6 6 6-6' : 'M6 15l6-6 6 6', toggle)}
      </h2>
      <div class="body" ?hidden=${folded}>${panel}</div>
    </aside>`;
  }

  render(content: ShellContent): void {
    const { context } = this;
    const { commands, drawer, banner, hint, problem, readout } = content;
    // A checkbox's click comes before its change, and drawing in between would take the tick back.
    const afterClick = ({ target }: Event): void =>
      void ((target as Element).closest('label, input') ?? context.update());
    this.#toolbar.update(commands);
    const frame = html`<div
      class="frame"
      lang=${context.locale}
      @pointerdown=${this.#pressed}
      @focusout=${this.#left}
      @input=${this.#left}
      @click=${afterClick}
      @change=${() => context.update()}
    >
      <div class="toolbar" role="toolbar" aria-label=${context.text(TEXTS.tools)}>${this.#tools}</div>
      <div class="stage">${banner}${this.notices.render(context.text(TEXTS.close))}</div>
      ${this.#panel(content)}
      ${drawer ? html`<section class="drawer" tabindex="0" aria-label=${drawer.title}>${drawer.content}</section>` : nothing}
      <div class="status">
        <span class=${problem ? 'hint failing' : 'hint'} role="status" title=${problem || hint}
          >${problem || hint}</span
        >
        ${readout}${this.#scale}
      </div>
      ${this.#dropping ? html`<div class="drop">${context.text(TEXTS.drop)}</div>` : nothing}
    </div>`;
    render(frame, this.#root);
  }

  wasClicked(control: Element): boolean {
    return control === this.#clicked;
  }

  /** Whether this is a number that the panel has selected for typing over, and that nobody has touched. */
  isOffered(target: EventTarget): boolean {
    return target === this.#offered && this.#offered.matches('.number');
  }

  /** Puts the keyboard in the panel's main field, so that typing replaces its value. */
  focusPanel(): void {
    const field = this.#root.querySelector<HTMLInputElement>('.panel [data-primary]:enabled');
    field?.focus({ preventScroll: true });
    field?.select();
    this.#offered = field;
  }

  /** Ends the typing in a field, and leaves the keys to the map. */
  blur(): void {
    (this.#root.activeElement as HTMLElement | null)?.blur();
  }

  /** The pixels at the top, right, bottom and left of a map that the frame covers. */
  padding(viewport: HTMLElement): number[] {
    const [outer, clear] = [viewport, this.#root.querySelector('.stage')!].map((element) =>
      element.getBoundingClientRect(),
    );
    if (Math.min(clear.width, clear.height) < 4 * CLEAR_MARGIN) return [0, 0, 0, 0];
    const covered = [
      clear.top - outer.top,
      outer.right - clear.right,
      outer.bottom - clear.bottom,
      clear.left - outer.left,
    ];
    return covered.map((pixels) => pixels + CLEAR_MARGIN);
  }

  dispose(): void {
    this.notices.clear();
    this.#toolbar.dispose();
    this.#scaleLine.setMap(null);
    render(nothing, this.#root);
  }
}
