import { html } from 'lit';
import { lazyTool } from '../lazy.js';
import type { Tool, ToolContext, ToolSession } from '../tool.js';
import { button } from '../ui/blocks.js';

const TEXTS = {
  hint: { en: 'Choose a file, or drop one on the map.', pl: 'Wybierz plik albo upuść go na mapę.' },
  about: {
    en: 'A point list (Nr X Y, as text or CSV), GPX, NMEA, GeoJSON, LandXML, DXF, an orthophoto or a saved project.',
    pl: 'Wykaz współrzędnych (Nr X Y, tekst lub CSV), GPX, NMEA, GeoJSON, LandXML, DXF, ortofotomapa albo zapisany projekt.',
  },
  choose: { en: 'Choose a file…', pl: 'Wybierz plik…' },
  correct: { en: 'Correct how “{name}” was read', pl: 'Popraw odczyt pliku „{name}”' },
};

/** Of each editor: the last file that it opened, which can be read again with other settings. */
export const lastOpened = new WeakMap<ToolContext, { file: File }>();

const reader = lazyTool(
  { id: 'open', label: { en: 'Open', pl: 'Otwórz' }, icon: 'M3 19V5h6l2 2h8v3M3 19l3-9h16l-3 9z', shortcut: 'o' },
  () => import('./opening/session.js'),
);

/** A browser opens its chooser only straight after a click, so this much cannot wait for the reader to load. */
function chooser(context: ToolContext, atOnce: boolean): ToolSession {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, hidden: true });
  input.addEventListener('change', () => context.activate('open', [...input.files!]));
  if (atOnce) input.click();
  const last = lastOpened.get(context);
  return {
    hint: () => context.text(TEXTS.hint),
    panel: () =>
      html`<p>${context.text(TEXTS.about)}</p>
        <div class="buttons">
          ${button(context, TEXTS.choose, () => input.click(), { primary: true })}${input}
          ${last && button(context, context.text(TEXTS.correct, { name: last.file.name.slice(0, 24) }), () => context.activate('open', last))}
        </div>`,
  };
}

/** Takes files to open. Without any it asks for some, and with an empty list it only shows its panel. */
export const openTool: Tool = {
  ...reader,
  start: (context, input) =>
    !input || (input as File[]).length === 0 ? chooser(context, !input) : reader.start(context, input),
};
