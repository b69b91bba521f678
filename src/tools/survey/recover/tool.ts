import source from 'inline-worker:./recover.worker.js';
import { html, nothing, type TemplateResult } from 'lit';
import { extentOf } from '../../../formats/extent.js';
import { thinned } from '../../../geometry/surveys/curve-fit.js';
import type { Pointer, Sketch, ToolContext, ToolSession } from '../../tool.js';
import { button, cancelButton, onKeys } from '../../ui/blocks.js';
import { numberField } from '../../ui/fields.js';
import { misfit } from '../../ui/format.js';
import { ownStyles } from '../../ui/own-styles.js';
import { runJob } from '../../work/run.js';
import { Choice } from './choice.js';
import { causeOf, outcomeView } from './outcome-view.js';
import { Outcome, type MadeTrack } from './outcome.js';
import { sourceAt, type Source } from './sources.js';
import { STYLES } from './styles.js';
import { TEXTS } from './texts.js';

const CODE = { source, fallback: async () => (await import('./job.js')).recoverJob };

/** Each editor's last recovery that made tracks, which is still there to read when the tool is taken up again. */
const outcomes = new WeakMap<ToolContext, Outcome>();

class RecoverSession implements ToolSession {
  readonly #choice = new Choice();
  #hovered: Source | undefined;
  /** The track whose largest offset is marked on the map. */
  #marked: MadeTrack | undefined;
  #tolerance: number | undefined;
  #run: { name: string; share: number; control: AbortController } | undefined;
  /** The last recovery, if it made no track, or the error that kept it from running. */
  #failure: Outcome | Error | undefined;

  constructor(private readonly context: ToolContext) {}

  get #outcome(): Outcome | undefined {
    const outcome = outcomes.get(this.context);
    return outcome?.standsIn(this.context.committed) ? outcome : undefined;
  }

  async #recover(): Promise<void> {
    const { context } = this;
    const [current, parts, tolerance] = [
      this.#choice.current(context),
      this.#choice.parts(context, this.#outcome),
      this.#tolerance,
    ];
    if (this.#run) return;
    if (!current || parts.length === 0) {
      const isCovered = this.#choice.overlaps(context, this.#outcome).length > 0;
      return context.notify(context.text(isCovered ? TEXTS.allCovered : TEXTS.nothingChosen), 'warning');
    }
    if (tolerance !== undefined && !(tolerance > 0)) return context.notify(context.text(TEXTS.badTolerance), 'error');
    const run = (this.#run = { name: current.source.name, share: 0, control: new AbortController() });
    const { signal } = run.control;
    const onProgress = (share: number): void => {
      run.share = share;
      context.update();
    };
    this.#choice.choose(current.source);
    this.#failure = undefined;
    try {
      const results = await runJob(CODE, { lines: parts.map(({ line }) => line), tolerance }, { onProgress, signal });
      signal.throwIfAborted();
      this.#keep(new Outcome(current.source, parts, results));
      if (current.inView.length === 0 && !this.#failure) context.show(extentOf(current.source.lines));
    } catch (error) {
      if (!signal.aborted) this.#failure = error as Error;
    }
    if (this.#run === run) this.#run = undefined;
    context.update();
  }

  #keep(outcome: Outcome): void {
    const { context } = this;
    outcome.commit(context, this.#outcome);
    if (outcome.made.length === 0) this.#failure = outcome;
    else {
      outcomes.set(context, outcome);
      context.selection = { track: outcome.made[0].design.id };
    }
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
    this.#hovered = found && this.#outcome?.covers(found.lines) ? undefined : found;
  }

  click(pointer: Pointer): void {
    this.hover(pointer);
    if (this.#hovered) {
      this.#choice.choose(this.#hovered);
      this.#hovered = undefined;
      void this.#recover();
    } else if (!this.#run && !this.#outcome) this.context.notify(this.context.text(TEXTS.noLine), 'warning');
  }

  key(event: KeyboardEvent): boolean {
    return onKeys(event, { Enter: () => void this.#recover(), Escape: this.#run && (() => this.stop()) });
  }

  #showLargestOffset(track: MadeTrack): void {
    const { context } = this;
    this.#marked = track;
    context.selection = { track: track.design.id };
    context.show([track.farthest]);
    context.update();
  }

  #mark(): Sketch[] {
    const { context } = this;
    if (!this.#marked || !context.committed.tracks.includes(this.#marked.design)) return [];
    const { design, farthest, largestOffset } = this.#marked;
    const text = `${design.name}\n${context.text(TEXTS.largestOffset)}: ${misfit(largestOffset, context.locale)}`;
    return [{ point: farthest, style: 'active', text }];
  }

  sketch(): Sketch[] {
    const hovered: Sketch[] = this.#hovered ? [{ line: thinned(this.#hovered.lines[0], 500), style: 'hover' }] : [];
    return [...hovered, ...(this.#outcome?.sketch ?? []), ...this.#mark()];
  }

  #result(): TemplateResult | typeof nothing {
    const { context } = this;
    const result = this.#failure ?? this.#outcome;
    if (result instanceof Error)
      return html`<div class="problem" role="alert"><p>${causeOf(context, result)}</p></div>`;
    return result ? outcomeView(context, result, (track) => this.#showLargestOffset(track)) : nothing;
  }

  #form(): TemplateResult {
    const { context } = this;
    const choice = this.#choice.render(context, this.#outcome);
    const about = this.#outcome ? nothing : html`<p>${context.text(TEXTS.about)}</p>`;
    if (!choice)
      return html`${about}
        <p>${context.text(TEXTS.nothing)}</p>`;
    const current = this.#choice.current(context);
    const isAgain = !!current && !!this.#outcome?.covers(current.source.lines);
    const tolerance = numberField(context, {
      label: TEXTS.tolerance,
      value: this.#tolerance,
      placeholder: context.text(TEXTS.automatic),
      onInput: (value) => (this.#tolerance = value),
      onClear: () => (this.#tolerance = undefined),
    });
    const options = { primary: !isAgain, disabled: !current };
    return html`${about} ${choice} ${tolerance}
      <div class="buttons">
        ${button(context, isAgain ? TEXTS.again : TEXTS.recover, () => void this.#recover(), options)}
      </div>`;
  }

  panel(): TemplateResult {
    const { context } = this;
    if (!this.#run) return html`<div class="recover" ${ownStyles(STYLES)}>${this.#form()} ${this.#result()}</div>`;
    return html`<p>${this.#run.name}</p>
      <div class="buttons">
        <progress aria-label=${context.text(TEXTS.working)} .value=${this.#run.share}></progress>
        ${cancelButton(context, () => this.stop())}
      </div>`;
  }
}

export function start(context: ToolContext): ToolSession {
  return new RecoverSession(context);
}
