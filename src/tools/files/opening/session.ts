import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Project } from '../../../formats/project/project.js';
import { rastersAmong } from '../../../formats/rasters/kind.js';
import type { ReadOptions } from '../../../formats/surveys/survey.js';
import { AlignmentError } from '../../../geometry/language/error.js';
import type { ToolContext, ToolSession } from '../../tool.js';
import { applyButton, cancelButton, onKeys, problemText } from '../../ui/blocks.js';
import { lastOpened } from '../open.js';
import { withDesign, withoutPart, withPart } from './additions.js';
import type { Reading } from './job.js';
import { questionBox } from './question.js';
import { readInWorker } from './read.js';
import { settingsForm, type Form } from './settings.js';
import { noticeTexts, showPart, summaryOf, warningOf } from './summary.js';
import { TEXTS } from './texts.js';

/** A file on its way into the project, or one that is in it and may be corrected. */
interface Opening extends Form {
  file: File;
  /** What it brought, if it has been opened. */
  part?: Project;
  /** Whether the project may move to its zone. */
  ownZone?: boolean;
}

/** Opens files one after another. It shows its form only for one that needs an answer or is being corrected. */
class OpenSession implements ToolSession {
  #queue: Opening[] = [];
  #reading: Reading | undefined;
  #error: AlignmentError | undefined;
  #asks = false;
  #work: { controller: AbortController; share?: number } | undefined;
  /** The tool to go on with when the queue is empty. */
  #then: Parameters<ToolContext['activate']> = ['open', []];
  /** Images and their world files, which the Imagery tool takes after the other files. */
  #rasters: File[] = [];
  #isStopped = false;

  constructor(private readonly context: ToolContext) {}

  get #current(): Opening | undefined {
    return this.#queue.at(0);
  }

  async open(files: readonly File[]): Promise<void> {
    this.#queue = files.map((file) => ({ file, settings: {}, layout: {} }));
    const rasters = await rastersAmong(files);
    if (this.#isStopped) return;
    this.#queue = this.#queue.filter(({ file }) => !rasters.includes(file));
    this.#rasters = rasters;
    void this.#read(true);
  }

  correct(opening: Opening): void {
    [this.#queue, this.#asks, this.#then] = [[{ ...opening }], true, ['curve']];
    void this.#read(false);
  }

  #next(): void {
    this.context.discard();
    this.#queue.shift();
    [this.#reading, this.#error, this.#asks] = [undefined, undefined, false];
    void this.#read(true);
  }

  #refuse(message: string): void {
    this.context.notify(`${this.#current!.file.name}: ${message}`, 'error');
    this.#next();
  }

  /** The project without an earlier reading of the file. */
  get #base(): Project {
    const earlier = this.#current!.part;
    return earlier ? withoutPart(this.context.committed, earlier) : this.context.committed;
  }

  #projectWith({ format, part }: Reading): Project {
    return format === 'project' ? part : withPart(this.#base, part);
  }

  /** With `apply`, a file that can be read goes into the project with no further word. */
  async #read(apply: boolean): Promise<void> {
    const { context } = this;
    const opening = this.#current;
    this.#work?.controller.abort();
    if (!opening && this.#rasters.length > 0) return context.activate('imagery', this.#rasters.splice(0));
    if (!opening) return context.activate(...this.#then);
    const work: { controller: AbortController; share?: number } = (this.#work = { controller: new AbortController() });
    const { signal } = work.controller;
    const onProgress = (share: number): void => {
      work.share = share;
      context.update();
    };
    this.#reading = this.#error = undefined;
    const ownZone = (opening.ownZone ??= context.zoneIsOpen) && this.#base.tracks.length === 0;
    context.discard();
    context.update();
    try {
      const options = { ...opening.settings, crs: context.committed.crs, ownZone };
      const result = await readInWorker(opening.file, options, { signal, onProgress });
      this.#work = undefined;
      opening.format = result.format;
      if ('error' in result) {
        [this.#error, this.#asks] = [result.error, true];
        if (result.glance) opening.layout = result.glance;
      } else {
        this.#reading = withDesign(context, result, ownZone);
        opening.layout = result.layout ?? {};
        if (apply) this.#apply();
        else this.#preview(this.#reading);
      }
    } catch (error) {
      if (!signal.aborted) this.#fail(error);
    }
    context.update();
  }

  #fail(error: unknown): void {
    const { context } = this;
    this.#work = this.#reading = undefined;
    // The operator's own setting may be the cause, and can be taken back.
    if (error instanceof AlignmentError && this.#asks) this.#error = error;
    else if (error instanceof AlignmentError) this.#refuse(error.messageIn(context.locale));
    else {
      this.#refuse(context.text(TEXTS.unreadable));
      if (!(error instanceof DOMException)) throw error;
    }
  }

  #preview(reading: Reading): void {
    const { context } = this;
    // The map moves to another zone only with the project.
    if (reading.part.crs === context.committed.crs && context.preview(this.#projectWith(reading)))
      showPart(context, reading.part);
  }

  #apply(): void {
    const { context } = this;
    const [opening, reading] = [this.#current, this.#reading];
    if (!opening || !reading) return;
    try {
      const project = this.#projectWith(reading);
      const isKept = reading.format === 'project' ? context.replaceProject(project) : context.commit(project);
      if (!isKept) return this.#refuse(problemText(context));
    } catch (error) {
      return this.#fail(error);
    }
    const opened = { ...opening, part: reading.part };
    const action = reading.layout && {
      label: context.text(TEXTS.correct),
      run: () => context.activate('open', opened),
    };
    if (action) lastOpened.set(context, opened);
    else lastOpened.delete(context);
    if (reading.format === 'project') context.selection = undefined;
    if (reading.notices.length > 0) context.notify(warningOf(context, reading), 'warning');
    context.notify(summaryOf(context, opening.file.name, reading), 'info', action);
    // Points and lines are opened to lay curves along them, and tracks to be edited.
    this.#then = reading.part.tracks.length > 0 ? [] : ['curve'];
    showPart(context, reading.part);
    this.#next();
  }

  #change(settings: ReadOptions, apply: boolean): void {
    const opening = this.#current!;
    opening.settings = { ...opening.settings, ...settings };
    void this.#read(apply);
  }

  readonly #cancel = (): void => {
    this.#sayCancelled(this.#queue.slice(0, 1));
    this.#next();
  };

  #sayCancelled(openings: readonly Opening[]): void {
    const { context } = this;
    for (const { file, part } of openings)
      if (!part) context.notify(context.text(TEXTS.cancelled, { name: file.name }));
  }

  hint(): string {
    const name = this.#current?.file.name ?? '';
    return this.context.text(this.#error ? TEXTS.question : this.#reading ? TEXTS.hint : TEXTS.reading, { name });
  }

  #outcome(opening: Opening): TemplateResult {
    const { context } = this;
    const [error, reading] = [this.#error, this.#reading];
    if (error) return questionBox(context, error, (settings) => this.#change(settings, true));
    if (!reading)
      return html`<progress
        aria-label=${this.hint()}
        value=${this.#work?.share ?? nothing}
        style=${styleMap({ width: '100%' })}
      ></progress>`;
    const notices = noticeTexts(context, reading);
    return html`<p role="status">${summaryOf(context, opening.file.name, reading)}</p>
      ${notices.length > 0 ? html`<div class="caution">${notices.map((text) => html`<p>${text}</p>`)}</div>` : nothing}`;
  }

  panel(): TemplateResult | undefined {
    const { context } = this;
    const opening = this.#current;
    if (!opening) return undefined;
    const apply = applyButton(context, () => this.#apply(), !this.#reading || !!opening.roles);
    return html`<h3 style=${styleMap({ overflowWrap: 'anywhere' })}>${opening.file.name}</h3>
      ${this.#asks ? settingsForm(context, opening, (settings) => this.#change(settings, false)) : nothing}
      ${this.#reading ? this.#outcome(opening) : nothing}
      <footer>
        ${this.#reading ? nothing : this.#outcome(opening)}
        <div class="buttons">${this.#asks ? apply : nothing} ${cancelButton(context, this.#cancel)}</div>
      </footer>`;
  }

  key(event: KeyboardEvent): boolean {
    return onKeys(event, { Enter: () => this.#apply(), Escape: this.#cancel });
  }

  stop(): void {
    this.#isStopped = true;
    for (const { name } of this.#rasters) this.context.notify(this.context.text(TEXTS.cancelled, { name }));
    this.#work?.controller.abort();
    this.#sayCancelled(this.#queue.splice(0));
  }
}

/** `input` is some files, or a file that was opened before and is to be corrected. */
export function start(context: ToolContext, input: unknown): ToolSession {
  const session = new OpenSession(context);
  if (Symbol.iterator in (input as object)) void session.open([...(input as Iterable<File>)]);
  else session.correct(input as Opening);
  return session;
}
