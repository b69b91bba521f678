import { html, nothing, type TemplateResult } from 'lit';
import type { Project } from '../../formats/project/project.js';
import { mended } from '../edits/remedy.js';
import { isWideningProblem } from '../edits/widening-remedy.js';
import type { ToolContext } from '../tool.js';
import type { Label } from './fields.js';
import { applyAndTell } from './outcome.js';
import { applyRemedy, remediesFor, REMEDY_NAMES } from './widening-remedies.js';
import { WORDS } from './words.js';

const USE_IT = { en: 'Use this value', pl: 'Użyj tej wartości' };
const CRAMPED = {
  en: 'The widening leaves a parallel track with a transition or an arc that is too short.',
  pl: 'Poszerzenie zostawia na torze równoległym zbyt krótką krzywą przejściową albo zbyt krótki łuk kołowy.',
};

export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;
}

export function button(
  context: ToolContext,
  label: Label,
  onClick: (event: MouseEvent) => void,
  { primary = false, disabled = false } = {},
): TemplateResult {
  return html`<button type="button" class=${primary ? 'primary' : ''} ?disabled=${disabled} @click=${onClick}>
    ${context.text(label)}
  </button>`;
}

export function iconButton(label: string, path: string, onClick: (event: MouseEvent) => void): TemplateResult {
  return html`<button type="button" class="plain" title=${label} aria-label=${label} @click=${onClick}>
    ${icon(path)}
  </button>`;
}

export const CROSS_ICON = 'M6 6l12 12M18 6L6 18';
export const ZOOM_ICON = 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5';

/** Computed values, each after its name. */
export function figures(context: ToolContext, rows: readonly (readonly [Label, string])[]): TemplateResult {
  return html`<dl>
    ${rows.map(
      ([name, value]) =>
        html`<dt>${context.text(name)}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}

export function table(
  context: ToolContext,
  headings: readonly Label[],
  rows: readonly (readonly unknown[])[],
): TemplateResult {
  return html`<table>
    <thead>
      <tr>
        ${headings.map((heading) => html`<th scope="col">${context.text(heading)}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (cells) =>
          html`<tr>
            ${cells.map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** The problem in words, after its track's name where there are several tracks. */
export function problemText({ problem, project, locale }: ToolContext): string {
  if (!problem) return '';
  const track = project.tracks.length > 1 ? project.tracks.find(({ id }) => id === problem.track) : undefined;
  return `${track ? `${track.name}: ` : ''}${problem.error.messageIn(locale)}`;
}

function remedyButtons(context: ToolContext, track: string, use: (project: Project) => unknown): TemplateResult[] {
  return remediesFor(context.project, track).map((remedy) =>
    button(context, REMEDY_NAMES[remedy], () => applyRemedy(context, track, remedy, use)),
  );
}

/** For a track whose parallels can be built, but only with a token element. It offers to mend all such curves. */
export function crampedBox(context: ToolContext, track: string, use: (project: Project) => unknown): TemplateResult {
  return html`<div class="caution">
    <p>${context.text(CRAMPED)}</p>
    ${remedyButtons(context, track, use)}
  </div>`;
}

/** Why the preview cannot be built, with a button for the value that works, or for the remedies of a widening. */
export function problemBox(context: ToolContext, use: (project: Project) => void): TemplateResult | typeof nothing {
  if (!context.problem) return nothing;
  const project = mended(context.project, context.problem);
  return html`<div class="problem" role="alert">
    <p>${problemText(context)}</p>
    ${project ? button(context, USE_IT, () => applyAndTell(context, project, use)) : nothing}
    ${isWideningProblem(context.problem) ? remedyButtons(context, context.problem.track, use) : nothing}
  </div>`;
}

export function applyButton(context: ToolContext, apply: () => void, disabled: boolean): TemplateResult {
  return button(context, `${context.text(WORDS.apply)} (Enter)`, apply, { primary: true, disabled });
}

export function cancelButton(context: ToolContext, cancel: () => void): TemplateResult {
  return button(context, `${context.text(WORDS.cancel)} (Esc)`, cancel);
}

/** As Esc does. The preview goes first, because a tool that is left may keep it. */
function leave(context: ToolContext): void {
  context.discard();
  context.activate();
}

/** The foot of a panel whose preview is taken with Enter or dropped with Esc. */
export function confirmation(
  context: ToolContext,
  apply: () => void,
  cancel = (): void => leave(context),
): TemplateResult {
  const use = (project: Project): void => {
    context.preview(project);
    context.update({ focus: true });
  };
  return html`<footer>
    ${problemBox(context, use)}
    <div class="buttons">${applyButton(context, apply, !!context.problem)} ${cancelButton(context, cancel)}</div>
  </footer>`;
}

/** A key handler from a table of keys and what they do. */
export function onKeys(event: KeyboardEvent, actions: Readonly<Record<string, (() => void) | undefined>>): boolean {
  actions[event.key]?.();
  return actions[event.key] !== undefined;
}

/** Commits an edit that has no fields to correct, or says why it cannot be made. */
export function attempt(context: ToolContext, project: Project): boolean {
  if (context.commit(project)) return true;
  context.notify(problemText(context), 'error');
  context.discard();
  return false;
}

/** As `attempt`, for an edit that deletes or moves something: says that it is `done`, at what cost, and offers Undo. */
export function attemptAndTell(context: ToolContext, project: Project, done?: string): boolean {
  applyAndTell(context, project, () => attempt(context, project), done);
  return context.committed === project;
}

/** For a button that deletes. The second click of a double click would hit whatever has taken the button's place. */
export function onSingleClick(action: () => unknown): (event: MouseEvent) => void {
  return ({ detail }) => void (detail < 2 && action());
}
