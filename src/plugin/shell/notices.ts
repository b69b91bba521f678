import { html, type TemplateResult } from 'lit';
import type { NoticeAction } from '../../tools/tool.js';
import { CROSS_ICON, iconButton } from '../../tools/ui/blocks.js';

export type Level = 'info' | 'warning' | 'error';

interface Shown {
  message: string;
  level: Level;
  timer: number;
  action?: NoticeAction;
}

const MOST_SHOWN = 4;

/** Long enough to read it twice. An error stays longer. */
function millisecondsFor(message: string, level: Level): number {
  return (level === 'error' ? 12_000 : 4000) + 60 * message.length;
}

/** Messages that float over the map for a while. */
export class Notices {
  #shown: Shown[] = [];

  constructor(private readonly onChange: () => void) {}

  add(message: string, level: Level, action?: NoticeAction): void {
    this.#remove((notice, i) => notice.message === message || i <= this.#shown.length - MOST_SHOWN);
    const timer = window.setTimeout(
      () => this.#remove((notice) => notice.timer === timer),
      millisecondsFor(message, level),
    );
    this.#shown.push({ message, level, timer, action });
  }

  clear(): void {
    this.#remove(() => true);
  }

  #remove(isGone: (notice: Shown, index: number) => boolean): void {
    const gone = this.#shown.filter(isGone);
    for (const { timer } of gone) clearTimeout(timer);
    this.#shown = this.#shown.filter((notice) => !gone.includes(notice));
    this.onChange();
  }

  #button(notice: Shown): TemplateResult | undefined {
    const { action } = notice;
    const applies = (): boolean => action?.applies?.() ?? true;
    if (!action || !applies()) return undefined;
    const run = (): void => {
      this.#remove((other) => other === notice);
      if (applies()) action.run();
    };
    return html`<button type="button" @click=${run}>${action.label}</button>`;
  }

  render(closeLabel: string): TemplateResult[] {
    return this.#shown.map(
      (notice) =>
        html`<div class="notice ${notice.level}" role=${notice.level === 'error' ? 'alert' : 'status'}>
          <p>${notice.message}</p>
          ${this.#button(notice)} ${iconButton(closeLabel, CROSS_ICON, () => this.#remove((other) => other === notice))}
        </div>`,
    );
  }
}
