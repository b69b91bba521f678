import { html } from 'lit';
import { DRAWER_VIEWS } from '../tools/built-in.js';
import type { Tool } from '../tools/tool.js';
import { figures } from '../tools/ui/blocks.js';
import type { Label } from '../tools/ui/fields.js';
import type { ToolRegistry } from './registry.js';
import { TEXTS as SHELL_TEXTS } from './shell/texts.js';

const TEXTS = {
  help: { en: 'Help', pl: 'Pomoc' },
  job: {
    en: 'Choose Curve, click one straight and then the next, and press Enter. With Select you can then drag a vertex, a leg, the middle of an arc or the end of a transition.',
    pl: 'Wybierz Łuk, kliknij jedną prostą, potem następną, i naciśnij Enter. Narzędziem Wybór przeciągniesz potem wierzchołek, bok, środek łuku lub koniec krzywej przejściowej.',
  },
  legend: {
    en: 'Straights are green, transitions violet and broken, arcs red and bold. X is north and Y is east; azimuths are in grads.',
    pl: 'Proste są zielone, krzywe przejściowe fioletowe i przerywane, łuki czerwone i pogrubione. X wskazuje północ, Y wschód; azymuty są w gradach.',
  },
  close: { en: 'Esc closes the help.', pl: 'Esc zamyka pomoc.' },
};

const KEYS: [Label, Label][] = [
  [SHELL_TEXTS.undo, 'Ctrl+Z'],
  [SHELL_TEXTS.redo, 'Ctrl+Y, Ctrl+Shift+Z'],
  [{ en: 'Save a project file', pl: 'Zapisz plik projektu' }, 'Ctrl+S'],
  [{ en: 'Keep what is shown', pl: 'Zatwierdź podgląd' }, 'Enter'],
  [{ en: 'Drop it, or leave the tool', pl: 'Odrzuć lub opuść narzędzie' }, 'Esc'],
  [{ en: 'Delete the selection', pl: 'Usuń zaznaczenie' }, 'Delete'],
  [
    { en: 'Insert a vertex in a leg', pl: 'Wstaw wierzchołek w bok' },
    { en: 'Double click', pl: 'Dwuklik' },
  ],
  [
    { en: 'No snapping', pl: 'Bez przyciągania' },
    { en: 'Hold Alt', pl: 'Przytrzymaj Alt' },
  ],
];

export function helpTool(registry: ToolRegistry): Tool {
  return {
    id: 'help',
    label: TEXTS.help,
    icon: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M9.5 9.5a2.5 2.5 0 1 1 3.6 2.25c-.7.4-1.1.9-1.1 1.75M12 17v.01',
    shortcut: '?',
    start: (context) => ({
      hint: () => context.text(TEXTS.close),
      panel() {
        const tools = [...registry.all, ...DRAWER_VIEWS].flatMap(({ label, shortcut }): [Label, Label][] =>
          shortcut ? [[label, shortcut.toUpperCase()]] : [],
        );
        return html`<div tabindex="0">
          <p>${context.text(TEXTS.job)}</p>
          <p>${context.text(TEXTS.legend)}</p>
          ${figures(
            context,
            [...tools, ...KEYS].map(([action, keys]) => [action, context.text(keys)]),
          )}
        </div>`;
      },
    }),
  };
}
