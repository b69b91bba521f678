import { html, nothing, type TemplateResult } from 'lit';
import type { ParallelDesign, Project } from '../../formats/project/project.js';
import { isTransition } from '../../geometry/elements/shape.js';
import { costsOf, type Cost } from '../edits/cost.js';
import { arcSettingsOf, rootOf, trackOf } from '../edits/items.js';
import { pointsBeside } from '../edits/points-beside.js';
import {
  hasCrampedCurve,
  isWideningProblem,
  withRoomForWidening,
  type Remedied,
  type WideningRemedy,
} from '../edits/widening-remedy.js';
import type { SolvedTrack, ToolContext } from '../tool.js';
import { crampedBox } from '../ui/blocks.js';
import { segments } from '../ui/fields.js';
import { misfit } from '../ui/format.js';
import { lastResult } from '../ui/last-result.js';
import { costText, undoOf } from '../ui/outcome.js';
import { remediedSentences, remediesFor, REMEDY_NAMES, remedyWarnings } from '../ui/widening-remedies.js';
import { TEXTS } from './texts.js';

/** What is on the map in place of the tracks as they were asked for. */
interface Mended extends Remedied {
  asked: Project;
  /** One of the new tracks. */
  id: string;
  remedy: WideningRemedy;
  costs: Cost[];
  /** A later change, which waits for a pause in the typing. */
  waiting?: { asked: Project; id: string };
}

/** In milliseconds. Mending a long track takes too long to do it at every keystroke. */
const PAUSE = 300;

/** Previews new parallel tracks. Where curves have no room for the widening, it previews a remedy and its cost too. */
export class Offer {
  #chosen: WideningRemedy | undefined;
  #mended: Mended | undefined;
  #timer = 0;
  /** The tracks as they were before any preview. */
  readonly #before: readonly SolvedTrack[];
  readonly #isCramped = lastResult<boolean>();

  constructor(private readonly context: ToolContext) {
    this.#before = context.tracks;
  }

  get #shown(): Mended | undefined {
    return this.#mended?.project === this.context.project ? this.#mended : undefined;
  }

  /** The project as the operator has set it up. Each change starts from this, so that remedies do not pile up. */
  get asked(): Project {
    return this.#shown?.waiting?.asked ?? this.#shown?.asked ?? this.context.project;
  }

  /** A track whose transitions were measured by a survey is not moved unless the operator chooses that. */
  #remedyFor(project: Project, id: string): WideningRemedy {
    const root = rootOf(project, id);
    if (root.kind === 'chain') return 'narrow';
    if (this.#chosen) return this.#chosen;
    const { alignment } = this.#before.find((track) => track.id === root.id)!;
    const surveyed = { ...project, references: [], surveys: project.surveys.filter(({ clicked }) => !clicked) };
    const between = pointsBeside(surveyed, alignment);
    const isMeasured = alignment.elements.some(
      (element) =>
        isTransition(element) && !element.assumed && between(element.distance, element.distance + element.length),
    );
    return isMeasured ? 'narrow' : 'lengthen';
  }

  /** Whether a remedy would give less than a widening that has just been typed. That is the operator's to decide. */
  #overrules(asked: Project, id: string, { project, narrowed }: Remedied): boolean {
    const { base, widening } = trackOf(asked, id) as ParallelDesign;
    if (widening !== undefined) return narrowed.length > 0;
    const [kept, typed, given] = [this.context.committed, asked, project].map((each) =>
      arcSettingsOf(each, rootOf(asked, base).id).map((arc) => arc.widening),
    );
    return typed.some((value, i) => value !== undefined && value !== kept[i] && given[i]! < value);
  }

  /** `id` is that of one of the new tracks. */
  preview(asked: Project, id: string): void {
    const shown = this.#shown;
    if (!shown) return this.#build(asked, id);
    shown.waiting = { asked, id };
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(this.#catchUp, PAUSE);
    this.context.update();
  }

  readonly #catchUp = (): void => {
    const waiting = this.#shown?.waiting;
    if (waiting) this.#build(waiting.asked, waiting.id);
  };

  #build(asked: Project, id: string): void {
    const { context } = this;
    this.#mended = undefined;
    if (!context.preview(asked) && !isWideningProblem(context.problem)) return;
    const remedy = this.#remedyFor(asked, id);
    const remedied = withRoomForWidening(asked, id, remedy);
    if (!remedied || this.#overrules(asked, id, remedied)) return;
    if (!context.preview(remedied.project)) return void context.preview(asked);
    this.#mended = { ...remedied, asked, id, remedy, costs: costsOf(asked, this.#before, context.tracks) };
  }

  /** Keeps the preview, and sums up its remedy in a short notice that offers Undo. */
  commit(): boolean {
    const { context } = this;
    this.#catchUp();
    const mended = this.#shown;
    if (!mended) return context.commit();
    this.#mended = undefined;
    context.discard();
    const undo = undoOf(context);
    if (!context.commit(mended.project)) return false;
    const [cost] = mended.costs;
    const shift = cost
      ? context.text(TEXTS.moved, { shift: misfit(cost.shift, context.locale) })
      : context.text(TEXTS.stayed);
    context.notify([shift, ...remedyWarnings(context, mended)].join(' '), 'info', undo());
    return true;
  }

  render(id: string): TemplateResult | typeof nothing {
    const { context } = this;
    const { project } = context;
    const mended = this.#shown;
    if (!mended) {
      const isCramped = !context.problem && this.#isCramped([project], () => hasCrampedCurve(project, id));
      return isCramped ? crampedBox(context, id, (next) => context.preview(next)) : nothing;
    }
    const remedies = remediesFor(project, id);
    const choice = segments(context, {
      label: TEXTS.remedy,
      value: mended.remedy,
      options: remedies.map((remedy) => [remedy, REMEDY_NAMES[remedy]]),
      onChange: (remedy) => {
        this.#chosen = remedy;
        this.#build(this.asked, id);
      },
    });
    const cost = costText(context, mended.costs) || context.text(TEXTS.stays, { name: rootOf(project, id).name });
    return html`<div class="caution">
      <p>${context.text(remedies.length > 1 ? TEXTS.cramped : TEXTS.crampedChain)}</p>
      ${remedies.length > 1 ? choice : nothing}
      <p>${remediedSentences(context, mended).join(' ')}</p>
      <p>${cost}</p>
    </div>`;
  }
}
