import { html, type TemplateResult } from 'lit';
import type { AlignmentError } from '../../geometry/language/error.js';
import type { ToolContext } from '../../tools/tool.js';
import { button, CROSS_ICON, iconButton } from '../../tools/ui/blocks.js';
import { TEXTS as SHELL_TEXTS } from '../shell/texts.js';
import { titleOf } from './title.js';
import type { AutosaveFault } from './writer.js';

const TEXTS = {
  restored: {
    en: 'The project “{name}”, last edited {time}, is restored.',
    pl: 'Przywrócono projekt „{name}” (ostatnia zmiana: {time}).',
  },
  lost: {
    en: 'The tab was closed while these were being saved, so they are missing or as they were before: {names}.',
    pl: 'Kartę zamknięto w trakcie zapisywania tych danych, więc ich brakuje albo są w poprzednim stanie: {names}.',
  },
  setAside: {
    en: 'The earlier project is kept in the list of projects.',
    pl: 'Poprzedni projekt pozostaje na liście projektów.',
  },
  showList: { en: 'Show the list', pl: 'Pokaż listę' },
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

export function timeText({ locale }: ToolContext, time: Date): string {
  return time.toLocaleString(locale === 'pl' ? 'pl' : 'en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}

export function tellRestored(context: ToolContext, savedAt: Date, lost: readonly string[]): void {
  context.notify(
    context.text(TEXTS.restored, { name: titleOf(context, context.committed), time: timeText(context, savedAt) }),
  );
  if (lost.length > 0) context.notify(context.text(TEXTS.lost, { names: lost.join(', ') }), 'error');
}

export function tellSetAside(context: ToolContext): void {
  const action = { label: context.text(TEXTS.showList), run: () => context.activate('projects') };
  context.notify(context.text(TEXTS.setAside), 'info', action);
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
