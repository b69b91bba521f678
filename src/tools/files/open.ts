import { html } from 'lit';
import { ZONES } from '../../formats/crs.js';
import type { Project } from '../../formats/project/project.js';
import { readFile, type FileContent } from '../../formats/read-file.js';
import { AlignmentError } from '../../geometry/language/error.js';
import { inCrs } from '../edits/crs.js';
import { newId } from '../edits/items.js';
import type { Tool, ToolContext, ToolSession } from '../tool.js';
import { attempt, button } from '../ui/blocks.js';

const TEXTS = {
  hint: { en: 'Choose a file, or drop one on the map.', pl: 'Wybierz plik albo upuść go na mapę.' },
  about: {
    en: 'A list of points (Nr X Y, as text or CSV) or a GeoJSON of lines or points.',
    pl: 'Wykaz współrzędnych (Nr X Y, tekst lub CSV) albo GeoJSON z liniami lub punktami.',
  },
  choose: { en: 'Choose a file…', pl: 'Wybierz plik…' },
  points: { en: '{name}: {count} points, in {crs}.', pl: '{name}: wczytano punkty ({count}) w {crs}.' },
  lines: { en: '{name}: {count} lines, in {crs}.', pl: '{name}: wczytano linie ({count}) w {crs}.' },
  unreadable: { en: '{name} could not be read from the disk.', pl: 'Nie udało się odczytać z dysku pliku {name}.' },
};

/** A file is read into the project's CRS, or into its own zone while the project is free to move there. */
function read(context: ToolContext, bytes: Uint8Array): FileContent {
  const { crs } = context.committed;
  if (!context.zoneIsOpen) return readFile(bytes, { crs });
  const own = readFile(bytes);
  return ZONES.some((zone) => zone.crs === own.crs) ? own : readFile(bytes, { crs });
}

function withContent(project: Project, name: string, { survey, lines }: FileContent): Project {
  const surveyed = survey
    ? { ...project, surveys: [...project.surveys, { id: newId(project), name, points: survey.points }] }
    : project;
  return lines.length > 0
    ? { ...surveyed, references: [...project.references, { id: newId(surveyed), name, lines }] }
    : surveyed;
}

function add(context: ToolContext, name: string, content: FileContent): void {
  const { survey, lines, notices, crs = context.committed.crs } = content;
  context.activate('curve');
  if (!attempt(context, withContent(inCrs(context.committed, crs), name, content))) return;
  if (survey) context.notify(context.text(TEXTS.points, { name, count: survey.points.length, crs }));
  if (lines.length > 0) context.notify(context.text(TEXTS.lines, { name, count: lines.length, crs }));
  for (const notice of notices) context.notify(notice.messageIn(context.locale), 'warning');
  context.show([survey?.points ?? [], ...lines].flat());
}

async function openFiles(context: ToolContext, files: readonly File[]): Promise<void> {
  for (const file of files) {
    const { name } = file;
    try {
      add(context, name, read(context, new Uint8Array(await file.arrayBuffer())));
    } catch (error) {
      if (error instanceof AlignmentError) context.notify(`${name}: ${error.messageIn(context.locale)}`, 'error');
      else if (error instanceof DOMException) context.notify(context.text(TEXTS.unreadable, { name }), 'error');
      else throw error;
    }
  }
}

function start(context: ToolContext, files: unknown): ToolSession {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, hidden: true });
  input.addEventListener('change', () => {
    void openFiles(context, [...input.files!]);
    input.value = '';
  });
  if (files) void openFiles(context, [...(files as Iterable<File>)]);
  else input.click();
  return {
    hint: () => context.text(TEXTS.hint),
    panel: () =>
      html`<p>${context.text(TEXTS.about)}</p>
        <div class="buttons">${button(context, TEXTS.choose, () => input.click(), { primary: true })}${input}</div>`,
  };
}

export const openTool: Tool = {
  id: 'open',
  label: { en: 'Open', pl: 'Otwórz' },
  icon: 'M3 19V5h6l2 2h8v3M3 19l3-9h16l-3 9z',
  shortcut: 'o',
  start,
};
