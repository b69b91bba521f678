import { html, nothing, type TemplateResult } from 'lit';
import type { SurveyItem } from '../../../formats/project/project.js';
import type { ToolContext } from '../../tool.js';
import { checkField, selectField, type Label } from '../../ui/fields.js';
import { lastResult } from '../../ui/last-result.js';
import { poorMask } from '../exclusions.js';
import { codeGroupsOf, type CodeGroup } from './codes.js';
import type { Outcome } from './outcome.js';
import { overlapFields, overlapsOf, type Overlap } from './overlaps.js';
import { lineParts, surveyParts, type Part } from './parts.js';
import { linesWithin, sourcesOf, type Source } from './sources.js';
import { TEXTS } from './texts.js';

/** What is to be recovered. Until the operator chooses, it is the likeliest source that the map shows. */
export class Choice {
  #chosen: Source | undefined;
  /** The codes that the operator has ticked or unticked. */
  #ticks = new Map<string, boolean>();
  #skipsPoor = true;
  #isLimitedToView = false;
  #includesCovered = false;
  readonly #overlaps = lastResult<Overlap[]>();
  readonly #inView = lastResult<Source['lines'][]>();
  readonly #groups = lastResult<CodeGroup[]>();
  readonly #poorCount = lastResult<number>();

  choose(source: Source | undefined): void {
    // Whatever is clicked on the map has an empty id.
    const isSame = source?.id === '' ? source === this.#chosen : source?.id === this.#chosen?.id;
    if (!isSame) [this.#ticks, this.#includesCovered] = [new Map<string, boolean>(), false];
    this.#chosen = source;
  }

  /** The sources as the project has them now, each with those of its lines that are in view. */
  #offers(context: ToolContext): { source: Source; inView: Source['lines'] }[] {
    const sources = [...sourcesOf(context), ...(this.#chosen?.id === '' ? [this.#chosen] : [])];
    const extent = context.viewExtent();
    const contents = sources.map(({ lines, survey }) => survey?.points ?? lines);
    const inView = this.#inView([...extent, sources.length, ...contents], () =>
      sources.map((source) => linesWithin(source, extent)),
    );
    return sources.map((source, i) => ({ source, inView: inView[i] }));
  }

  current(context: ToolContext): { source: Source; inView: Source['lines'] } | undefined {
    const offers = this.#offers(context);
    return (
      offers.find(({ source }) => source.id === this.#chosen?.id) ?? offers.find(({ inView }) => inView.length > 0)
    );
  }

  #groupsOf(survey: SurveyItem): CodeGroup[] {
    return this.#groups([survey.points, survey.codes], () => codeGroupsOf(survey));
  }

  #isTicked({ code, isTrack }: CodeGroup): boolean {
    return this.#ticks.get(code) ?? isTrack;
  }

  #partsOf(context: ToolContext, source: Source): Part[] {
    const { survey } = source;
    if (!survey) return lineParts(context, source);
    const groups = this.#groupsOf(survey);
    const ticked = groups.length > 0 ? groups.filter((group) => this.#isTicked(group)) : undefined;
    return surveyParts(survey, ticked, this.#skipsPoor);
  }

  /** The parts that are chosen, whether or not they have a track already. */
  overlaps(context: ToolContext, earlier: Outcome | undefined): Overlap[] {
    const current = this.current(context);
    if (!current) return [];
    const { source, inView } = current;
    const settings = [context.locale, this.#skipsPoor, ...[...this.#ticks].flat()];
    const all = this.#overlaps([source.survey ?? source.lines, context.tracks, earlier, ...settings], () =>
      overlapsOf(context, this.#partsOf(context, source), earlier),
    );
    if (!this.#isLimitedToView || source.lines.length === 1) return all;
    const shown = new Set(inView);
    return all.filter(({ part }) => shown.has(part.origin));
  }

  /** The parts to recover. `earlier` is the recovery whose tracks may be replaced. */
  parts(context: ToolContext, earlier: Outcome | undefined): Part[] {
    return this.overlaps(context, earlier)
      .filter(({ isCovered }) => this.#includesCovered || !isCovered)
      .map(({ part }) => part);
  }

  #surveyFields(context: ToolContext, source: Source, survey: SurveyItem): TemplateResult {
    const count = this.#poorCount([survey.points], () => poorMask(survey).reduce((sum, each) => sum + each, 0));
    const codes = this.#groupsOf(survey).map((group) => {
      const label = `${group.code || context.text(TEXTS.noCode)} (${group.indexes.length})`;
      return checkField(context, label, this.#isTicked(group), (isTicked) => {
        this.choose(source);
        this.#ticks.set(group.code, isTicked);
      });
    });
    const setSkips = (skips: boolean): unknown => (this.#skipsPoor = skips);
    return html`${
      codes.length > 0
        ? html`<fieldset class="codes">
            <legend>${context.text(TEXTS.codes)}</legend>
            ${codes}
          </fieldset>`
        : nothing
    }
    ${count > 0 ? checkField(context, context.text(TEXTS.skipPoor, { count }), this.#skipsPoor, setSkips) : nothing}`;
  }

  #lineFields(context: ToolContext, { lines }: Source, inView: Source['lines']): TemplateResult | typeof nothing {
    if (lines.length === 1) return nothing;
    const label = context.text(TEXTS.onlyInView, { count: inView.length, all: lines.length });
    return checkField(context, label, this.#isLimitedToView, (isLimited) => (this.#isLimitedToView = isLimited));
  }

  /** Nothing, if there is no source to choose. */
  render(context: ToolContext, earlier: Outcome | undefined): TemplateResult | undefined {
    const offers = this.#offers(context);
    if (offers.length === 0) return undefined;
    const current = this.current(context);
    const options = offers.map(({ source: { id, name }, inView }): [string | undefined, Label] => [
      id,
      inView.length > 0 ? name : context.text(TEXTS.outOfView, { name }),
    ]);
    const select = selectField(context, {
      label: TEXTS.source,
      value: current?.source.id,
      options: current ? options : [[undefined, TEXTS.choose], ...options],
      onChange: (id) => this.choose(offers.find(({ source }) => source.id === id)?.source),
    });
    if (!current) return select;
    const { source, inView } = current;
    const overlaps = overlapFields(context, this.overlaps(context, earlier), this.#includesCovered, (isIncluded) => {
      this.choose(source);
      this.#includesCovered = isIncluded;
    });
    return html`${select}
    ${source.survey ? this.#surveyFields(context, source, source.survey) : this.#lineFields(context, source, inView)}
    ${overlaps}`;
  }
}
