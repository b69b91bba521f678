import source from 'inline-worker:./recover.worker.js';
import { html, nothing, type TemplateResult } from 'lit';
import type { SurveyItem } from '../../../formats/project/project.js';
import { AlignmentError } from '../../../geometry/language/error.js';
import { thinned } from '../../../geometry/surveys/curve-fit.js';
import type { Pointer, Sketch, ToolContext, ToolSession } from '../../tool.js';
import { attempt, button, onKeys } from '../../ui/blocks.js';
import { checkField, numberField, selectField } from '../../ui/fields.js';
import { lastResult } from '../../ui/last-result.js';
import { WORDS } from '../../ui/words.js';
import { runJob } from '../../work/run.js';
import { poorMask } from '../exclusions.js';
import { Outcome } from './outcome.js';
import { sourceAt, sourcesOf, stretchesOf, usableIn } from './sources.js';
import { TEXTS } from './texts.js';

const CODE = { source, fallback: async () => (await import('./job.js')).recoverJob };

/** Each editor's last recovery, which is still there to read when the tool is taken up again. */
const outcomes = new WeakMap<ToolContext, Outcome>();

/** The points that each editor last began to recover. Undo restarts the tool, and must not set it going again. */
const begun = new WeakMap<ToolContext, SurveyItem['points']>();

class RecoverSession implements ToolSession {
  #chosen: SurveyItem | undefined;
  #hovered: SurveyItem | undefined;
  #tolerance: number | undefined;
  #skipPoor = true;
  #run: { share: number; control: AbortController } | undefined;
  #failure: Error | undefined;
  readonly #poorCount = lastResult<number>();

  constructor(private readonly context: ToolContext) {
    const surveys = context.project.surveys.filter(({ hidden }) => !hidden);
    const sources = sourcesOf(context.project);
    this.#chosen = this.#outcome?.source ?? surveys.at(-1) ?? sources.at(-1);
    const isOnlyOne = (surveys.length || sources.length) === 1;
    if (isOnlyOne && !this.#outcome && begun.get(context) !== this.#chosen?.points) void this.#recover();
  }

  get #outcome(): Outcome | undefined {
    const outcome = outcomes.get(this.context);
    return outcome?.stands ? outcome : undefined;
  }

  /** As the project has it now, with the latest exclusions. */
  get #source(): SurveyItem | undefined {
    const chosen = this.#chosen;
    const sources = sourcesOf(this.context.project);
    return chosen?.id === '' ? chosen : (sources.find(({ id }) => id === chosen?.id) ?? sources.at(0));
  }

  /** A new recovery of the same points takes this one's place. */
  get #earlier(): Outcome | undefined {
    return this.#outcome?.source.points === this.#source?.points ? this.#outcome : undefined;
  }

  async #recover(): Promise<void> {
    const { context } = this;
    const [survey, tolerance] = [this.#source, this.#tolerance];
    if (!survey || this.#run) return;
    if (tolerance !== undefined && !(tolerance > 0)) return context.notify(context.text(TEXTS.badTolerance), 'error');
    const run = (this.#run = { share: 0, control: new AbortController() });
    const { signal } = run.control;
    const onProgress = (share: number): void => {
      run.share = share;
      context.update();
    };
    begun.set(context, survey.points);
    this.#failure = undefined;
    try {
      const usable = usableIn(survey, this.#skipPoor);
      const points = usable.length < survey.points.length ? Array.from(usable, (i) => survey.points[i]) : survey.points;
      const { sections, unexplained } = await runJob(CODE, { points, tolerance }, { onProgress, signal });
      signal.throwIfAborted();
      const outcome = new Outcome(context, survey, stretchesOf(survey, usable, unexplained));
      const project = this.#earlier?.withdrawnFrom(context.committed) ?? context.committed;
      if (attempt(context, outcome.addTo(project, sections))) {
        outcomes.set(context, outcome);
        context.selection = { track: outcome.firstTrack };
      }
    } catch (error) {
      if (!signal.aborted) this.#failure = error as Error;
    }
    if (this.#run === run) this.#run = undefined;
    context.update();
  }

  stop(): void {
    this.#run?.control.abort();
    this.#run = undefined;
  }

  hint(): string {
    return this.context.text(this.#run ? TEXTS.working : this.#outcome ? TEXTS.done : TEXTS.hint);
  }

  cursor(): string {
    return this.#run ? 'progress' : this.#hovered ? 'pointer' : '';
  }

  /** What has just been recovered is not offered again: clicks on it are for looking. */
  hover(pointer: Pointer): void {
    const found = this.#run ? undefined : sourceAt(this.context, pointer);
    this.#hovered = found?.points === this.#outcome?.source.points ? undefined : found;
  }

  click(pointer: Pointer): void {
    this.hover(pointer);
    if (this.#hovered) {
      [this.#chosen, this.#hovered] = [this.#hovered, undefined];
      void this.#recover();
    } else if (!this.#run && !this.#outcome) this.context.notify(this.context.text(TEXTS.noLine), 'warning');
  }

  key(event: KeyboardEvent): boolean {
    return onKeys(event, this.#run ? { Escape: () => this.stop() } : { Enter: () => void this.#recover() });
  }

  sketch(): Sketch[] {
    const hovered: Sketch[] = this.#hovered ? [{ line: thinned(this.#hovered.points, 500), style: 'hover' }] : [];
    return [...hovered, ...(this.#outcome?.sketch ?? [])];
  }

  #settings(survey: SurveyItem): TemplateResult {
    const { context } = this;
    const sources = [...sourcesOf(context.project), ...(survey.id === '' ? [survey] : [])];
    const count = this.#poorCount([survey.points], () => poorMask(survey).reduce((sum, each) => sum + each, 0));
    const setSkip = (skip: boolean): unknown => (this.#skipPoor = skip);
    return html`${selectField(context, {
      label: TEXTS.source,
      value: survey.id,
      options: sources.map(({ id, name }) => [id, name]),
      onChange: (id) => (this.#chosen = sources.find((each) => each.id === id)),
    })}
    ${numberField(context, {
      label: TEXTS.tolerance,
      value: this.#tolerance,
      placeholder: context.text(TEXTS.automatic),
      onInput: (value) => (this.#tolerance = value),
      onClear: () => (this.#tolerance = undefined),
    })}
    ${count > 0 ? checkField(context, context.text(TEXTS.skipPoor, { count }), this.#skipPoor, setSkip) : nothing}`;
  }

  #problem(): TemplateResult | typeof nothing {
    const { context } = this;
    const error = this.#failure;
    if (!error) return nothing;
    const text =
      error instanceof AlignmentError
        ? error.messageIn(context.locale)
        : context.text(TEXTS.failed, { cause: error.message });
    return html`<div class="problem" role="alert"><p>${text}</p></div>`;
  }

  panel(): TemplateResult {
    const { context } = this;
    const survey = this.#source;
    if (!survey)
      return html`<p>${context.text(TEXTS.about)}</p>
        <p>${context.text(TEXTS.nothing)}</p>`;
    if (this.#run) {
      return html`<p>${survey.name}</p>
        <div class="buttons">
          <progress aria-label=${context.text(TEXTS.working)} .value=${this.#run.share}></progress>
          ${button(context, WORDS.cancel, () => this.stop())}
        </div>`;
    }
    const outcome = this.#outcome;
    return html`${outcome ? nothing : html`<p>${context.text(TEXTS.about)}</p>`} ${this.#settings(survey)}
      ${this.#problem()}
      <div class="buttons">
        ${button(context, this.#earlier ? TEXTS.again : TEXTS.recover, () => void this.#recover(), { primary: !this.#earlier })}
      </div>
      ${outcome?.render()}`;
  }
}

export function start(context: ToolContext): ToolSession {
  return new RecoverSession(context);
}
