import { html, nothing, type TemplateResult } from 'lit';
import { listen } from 'ol/events.js';
import { unByKey } from 'ol/Observable.js';
import { emptyProject } from '../../../formats/project/project.js';
import { AlignmentError } from '../../../geometry/language/error.js';
import type { ToolContext, ToolSession } from '../../../tools/tool.js';
import { button, iconButton, onKeys } from '../../../tools/ui/blocks.js';
import { row } from '../../../tools/ui/fields.js';
import { ownStyles } from '../../../tools/ui/own-styles.js';
import { typedText } from '../../../tools/ui/typed-text.js';
import { WORDS } from '../../../tools/ui/words.js';
import { isBlank, type Autosave } from '../autosave.js';
import { timeText } from '../notices.js';
import { ProjectList, type ListedProject } from '../project-list.js';
import { titleOf } from '../title.js';
import { STYLES } from './styles.js';
import { TEXTS } from './texts.js';

const PEN_ICON = 'M4 20l1-5L16 4l4 4L9 19zM14 6l4 4';
const BIN_ICON = 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13';

const nameIn = ({ target }: Event): string | undefined => (target as HTMLInputElement).value.trim() || undefined;

/** The panel that names the current project, and opens, renames and deletes the autosaved ones. */
export class ProjectsSession implements ToolSession {
  readonly #list: ProjectList;
  #projects: ListedProject[] | undefined;
  /** The row that is asking for a new name, or whether to delete its project. */
  #asking: { id: string; action: 'rename' | 'remove'; name?: string } | undefined;
  /** Another tab may have changed the list. */
  readonly #focusKey = listen(window, 'focus', () => void this.#run());

  constructor(
    private readonly context: ToolContext,
    private readonly autosave: Autosave,
  ) {
    this.#list = new ProjectList(autosave);
    void this.#run();
  }

  /** Waits for an action, says why if it fails, and reads the list again. */
  async #run(action?: Promise<void>): Promise<void> {
    const { context } = this;
    const report = (error: unknown): undefined =>
      void context.notify(
        error instanceof AlignmentError ? error.messageIn(context.locale) : context.text(TEXTS.failed),
        'error',
      );
    await action?.catch(report);
    this.#projects = await this.#list.all().catch(report);
    context.update();
  }

  #keepName(): void {
    const { context } = this;
    if (context.project.name === context.committed.name) return context.discard();
    context.commit();
    void this.#run();
  }

  #open({ id, isInAnotherTab }: ListedProject): void {
    const { context } = this;
    if (id === this.autosave.currentId) return;
    const opened = this.#list.open(id);
    void this.#run(opened.then(() => void (isInAnotherTab && context.notify(context.text(TEXTS.copied)))));
  }

  #remove(id: string): void {
    const { context } = this;
    const isCurrent = id === this.autosave.currentId;
    const removed = this.#list.remove(id, context.committed.crs);
    // Putting an empty project in the current one's place closes this panel.
    void this.#run(isCurrent ? removed.then(() => context.activate('projects')) : removed);
  }

  #confirm(): void {
    const { context } = this;
    const { id, action, name } = this.#asking!;
    this.#asking = undefined;
    if (action === 'remove') return this.#remove(id);
    if (id !== this.autosave.currentId) return void this.#run(this.#list.rename(id, name));
    context.preview({ ...context.committed, name });
    this.#keepName();
  }

  #titleOf({ outline }: ListedProject): string {
    return outline ? titleOf(this.context, outline) : this.context.text(TEXTS.damaged);
  }

  #question(project: ListedProject): TemplateResult {
    const { context } = this;
    const asking = this.#asking!;
    const isRenaming = asking.action === 'rename';
    const field = html`<input
      data-primary
      aria-label=${context.text(TEXTS.newName)}
      ${typedText(asking.name ?? '')}
      @input=${(event: Event) => (asking.name = nameIn(event))}
    />`;
    return html`${isRenaming ? field : html`<p role="alert">${context.text(TEXTS.confirm, { name: this.#titleOf(project) })}</p>`}
    ${button(context, isRenaming ? WORDS.apply : WORDS.remove, () => this.#confirm())}
    ${button(context, WORDS.cancel, () => (this.#asking = undefined))}`;
  }

  #entry(project: ListedProject): TemplateResult {
    const { context } = this;
    const { id, outline, savedAt, isInAnotherTab } = project;
    const name = this.#titleOf(project);
    const details = [
      timeText(context, savedAt),
      outline && context.text(TEXTS.tracks, { count: outline.tracks.length }),
      id === this.autosave.currentId ? context.text(TEXTS.current) : isInAnotherTab && context.text(TEXTS.elsewhere),
    ];
    const ask = (action: 'rename' | 'remove') => (): void => {
      this.#asking = { id, action, name: outline?.name };
      context.update({ focus: true });
    };
    const actions = html`${iconButton(context.text(TEXTS.rename, { name }), PEN_ICON, ask('rename'))}
    ${iconButton(context.text(TEXTS.remove, { name }), BIN_ICON, ask('remove'))}`;
    return html`<button type="button" class="project" title=${name} @click=${() => this.#open(project)}>
        <strong>${name}</strong> <span class="muted">${details.filter(Boolean).join(' · ')}</span>
      </button>
      ${isInAnotherTab ? nothing : actions}`;
  }

  #rows(projects: readonly ListedProject[]): TemplateResult {
    if (projects.length === 0) return html`<p>${this.context.text(TEXTS.none)}</p>`;
    return html`<ul class="projects" ${ownStyles(STYLES)}>
      ${projects.map(
        (project) =>
          html`<li aria-current=${project.id === this.autosave.currentId}>
            ${project.id === this.#asking?.id ? this.#question(project) : this.#entry(project)}
          </li>`,
      )}
    </ul>`;
  }

  panel(): TemplateResult {
    const { context } = this;
    const disabled = isBlank(context.committed);
    const nameField = html`<input
      placeholder=${context.text(TEXTS.unnamed)}
      ${typedText(context.project.name ?? '')}
      @input=${(event: Event) => context.preview({ ...context.committed, name: nameIn(event) })}
      @change=${() => this.#keepName()}
    />`;
    const startAnew = (): void => {
      context.replaceProject(emptyProject(context.committed.crs));
      void this.#run();
    };
    return html`${row(context, TEXTS.name, nameField)}
      <div class="buttons">
        ${button(context, TEXTS.fresh, startAnew, { disabled })}
        ${button(context, TEXTS.save, () => context.activate('export', 'project'), { disabled })}
      </div>
      <h3>${context.text(TEXTS.list)}</h3>
      ${this.#projects ? this.#rows(this.#projects) : nothing}
      <p class="muted">${context.text(TEXTS.about)}</p>`;
  }

  hint(): string {
    return this.context.text(TEXTS.hint);
  }

  /** Enter never deletes: that takes its own button. */
  key(event: KeyboardEvent): boolean {
    return onKeys(event, {
      Enter: () => (this.#asking?.action === 'rename' ? this.#confirm() : this.#keepName()),
      Escape: this.#asking && (() => (this.#asking = undefined)),
    });
  }

  stop(): void {
    unByKey(this.#focusKey);
    if (this.context.project.name !== this.context.committed.name) this.context.commit();
  }
}
