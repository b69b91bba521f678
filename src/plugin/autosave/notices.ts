import { html, type TemplateResult } from 'lit';
import type { AlignmentError } from '../../geometry/language/error.js';
import type { ToolContext } from '../../tools/tool.js';
import { button, CROSS_ICON, iconButton } from '../../tools/ui/blocks.js';
import { TEXTS as SHELL_TEXTS } from '../shell/texts.js';
import type { AutosaveFault } from './autosave.js';

const TEXTS = {
  restored: { en: 'Your work of {time} is restored.', pl: 'Przywrócono pracę z {time}.' },
  refused: {
    en: 'The autosaved work was not restored, and is kept as it was. {cause}',
    pl: 'Nie przywrócono automatycznie zapisanej pracy; zapis pozostaje bez zmian. {cause}',
  },
  full: {
    en: 'The browser’s storage is full, so your work is not being autosaved.',
    pl: 'Pamięć przeglądarki jest pełna, więc praca nie jest zapisywana automatycznie.',
  },
  unavailable: {
    en: 'The browser’s storage is not available, so your work is not being autosaved.',
    pl: 'Pamięć przeglądarki jest niedostępna, więc praca nie jest zapisywana automatycznie.',
  },
  save: { en: 'Save a project file', pl: 'Zapisz plik projektu' },
};

export function tellRestored(context: ToolContext, savedAt: Date): void {
  const language = context.locale === 'pl' ? 'pl' : 'en-GB';
  const time = savedAt.toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' });
  context.notify(context.text(TEXTS.restored, { time }));
}

export function tellRefused(context: ToolContext, error: AlignmentError): void {
  context.notify(context.text(TEXTS.refused, { cause: error.messageIn(context.locale) }), 'error');
}

/** Stands for as long as autosaving fails, unless it is closed. */
export class FaultNotice {
  #dismissed: AutosaveFault | undefined;

  constructor(private readonly context: ToolContext) {}

  render(fault: AutosaveFault | undefined): TemplateResult | undefined {
    const { context } = this;
    if (!fault) this.#dismissed = undefined;
    if (!fault || fault === this.#dismissed) return undefined;
    return html`<div class="notice error" role="alert">
      <p>${context.text(TEXTS[fault])}</p>
      ${button(context, TEXTS.save, () => context.activate('export', 'project'))}
      ${iconButton(context.text(SHELL_TEXTS.close), CROSS_ICON, () => (this.#dismissed = fault))}
    </div>`;
  }
}
