import { html, render } from 'lit';
import Bar from 'ol-ext/control/Bar.js';
import Button from 'ol-ext/control/Button.js';
import type OlMap from 'ol/Map.js';
import { icon } from '../../tools/ui/blocks.js';

export interface Command {
  id: string;
  label: string;
  icon: string;
  shortcut?: string;
  /** For a button that stays down. */
  pressed?: boolean;
  disabled?: boolean;
  run(): void;
}

export class Toolbar {
  #groups: readonly (readonly Command[])[] = [];
  #bars: Bar[] = [];

  constructor(
    private readonly map: OlMap,
    private readonly target: HTMLElement,
  ) {}

  update(groups: readonly (readonly Command[])[]): void {
    const ids = (all: typeof groups): string =>
      all
        .flat()
        .map(({ id }) => id)
        .join();
    const isNew = ids(groups) !== ids(this.#groups);
    this.#groups = groups;
    if (isNew) this.#build();
    this.#bars.forEach((bar, group) =>
      bar.getControls().forEach((control, i) => show(control as Button, groups[group][i])),
    );
  }

  #build(): void {
    this.dispose();
    this.#bars = this.#groups.map((commands, group) => {
      const controls = commands.map((_, i) => new Button({ handleClick: () => this.#groups[group][i].run() }));
      const bar = new Bar({ target: this.target, controls });
      // Set directly, the bar and its buttons stay out of the host's list of controls.
      bar.setMap(this.map);
      return bar;
    });
  }

  dispose(): void {
    for (const bar of this.#bars) (bar as { setMap(map: OlMap | null): void }).setMap(null);
  }
}

function show(button: Button, { label, icon: path, shortcut, pressed, disabled = false }: Command): void {
  const element = button.getButtonElement() as HTMLButtonElement;
  const key = shortcut?.length === 1 ? html`<kbd aria-hidden="true">${shortcut.toUpperCase()}</kbd>` : '';
  render(html`${icon(path)}<span>${label}</span>${key}`, element);
  button.setTitle(shortcut ? `${label} (${shortcut.length === 1 ? shortcut.toUpperCase() : shortcut})` : label);
  button.setDisable(disabled);
  if (pressed !== undefined) element.setAttribute('aria-pressed', String(pressed));
}
