import { css, html, nothing, type TemplateResult } from 'lit';
import type { Project, SurveyItem, TrackDesign } from '../../../formats/project/project.js';
import { formatNumber } from '../../../geometry/language/phrase.js';
import { distanceBetween, type Point } from '../../../geometry/plane.js';
import { thinned } from '../../../geometry/surveys/curve-fit.js';
import { freeName, newId, trackOf, withoutItem, withTrack } from '../../edits/items.js';
import type { Sketch, ToolContext } from '../../tool.js';
import { button, table } from '../../ui/blocks.js';
import { misfit } from '../../ui/format.js';
import { ownStyles } from '../../ui/own-styles.js';
import { WORDS } from '../../ui/words.js';
import type { Answer } from './job.js';
import type { Stretch } from './sources.js';
import { CAUSES, TEXTS } from './texts.js';

/** Only this many stretches, the longest, are listed and marked. */
const MOST_STRETCHES = 100;

const STYLES = css`
  .stretches {
    margin: 0;
    padding: 0;
    list-style: none;
    font-size: 12px;
  }
  .stretches button {
    display: block;
    width: 100%;
    height: auto;
    padding: 2px 6px;
    border: 0;
    border-left: 3px solid var(--rail-warning, #ff8a1f);
    border-radius: 0;
    margin: 2px 0;
    text-align: left;
    overflow-wrap: anywhere;
  }
  .stretches span {
    display: block;
  }
`;

/** The tracks that one recovery made, and what it left out. */
export class Outcome {
  readonly sketch: Sketch[];
  readonly #listed: (Stretch & { line: readonly Point[] })[];
  #made: { design: TrackDesign; rms: number }[] = [];

  constructor(
    private readonly context: ToolContext,
    readonly source: SurveyItem,
    private readonly stretches: readonly Stretch[],
  ) {
    this.#listed = stretches
      .toSorted((a, b) => b.last - b.first - (a.last - a.first))
      .slice(0, MOST_STRETCHES)
      .sort((a, b) => a.first - b.first)
      .map((stretch) => ({ ...stretch, line: thinned(source.points.slice(stretch.first, stretch.last + 1), 40) }));
    this.sketch = this.#listed.flatMap(({ line }): Sketch[] => [
      { line, style: 'warning' },
      { point: line[line.length >> 1], style: 'alert' },
    ]);
  }

  /** False once its tracks have been undone or deleted. */
  get stands(): boolean {
    const { tracks } = this.context.committed;
    return this.#made.some(({ design }) => tracks.includes(design));
  }

  /** The project without those of its tracks that nobody has edited or built on since. */
  withdrawnFrom(project: Project): Project {
    const isBase = (id: string): boolean =>
      project.tracks.some((track) => track.kind === 'parallel' && track.base === id);
    const untouched = this.#made.filter(({ design }) => trackOf(project, design.id) === design && !isBase(design.id));
    return untouched.reduce((rest, { design }) => withoutItem(rest, design.id), project);
  }

  /** The project with a new track for each section. */
  addTo(project: Project, sections: Answer['sections']): Project {
    this.#made = sections.map(({ design, rms }) => {
      const name = freeName(project, (number) => this.context.text(WORDS.trackName, { number }));
      const named = { ...design, id: newId(project), name };
      project = withTrack(project, named);
      return { design: named, rms };
    });
    return project;
  }

  get firstTrack(): string {
    return this.#made[0].design.id;
  }

  #tracks(): TemplateResult {
    const { context } = this;
    const rows = this.#made.flatMap(({ design, rms }) => {
      const alignment = context.tracks.find((track) => track.design === design)?.alignment;
      if (!alignment) return [];
      const length = `${formatNumber(alignment.length, context.locale, 0)} m`;
      return [[design.name, length, alignment.elements.length, misfit(rms, context.locale)]];
    });
    const names = this.#made.flatMap(({ design }) => (design.kind === 'chain' ? [design.name] : [])).join(', ');
    return html`${table(context, [WORDS.track, WORDS.length, TEXTS.elements, 'RMS'], rows)}
    ${names ? html`<p class="caution">${context.text(TEXTS.fixedChain, { names })}</p>` : nothing}`;
  }

  #stretch({ first, last, cause, line }: Stretch & { line: readonly Point[] }): TemplateResult {
    const { context, source } = this;
    const nameOf = (index: number): string => source.names?.[index] || String(index + 1);
    const name = context.text(first === last ? TEXTS.point : TEXTS.points, {
      first: nameOf(first),
      last: nameOf(last),
    });
    const span = distanceBetween(source.points[first], source.points[last]);
    return html`<li>
      <button type="button" @click=${() => context.show(line)}>
        ${name}${first === last ? '' : `, ${formatNumber(span, context.locale, 0)} m`}
        <span class="muted">${context.text(CAUSES[cause])}</span>
      </button>
    </li>`;
  }

  render(): TemplateResult {
    const { context, stretches } = this;
    const count = stretches.reduce((sum, { first, last }) => sum + last - first + 1, 0);
    const unlisted = stretches.length - this.#listed.length;
    const leftOut = html`<h3>${context.text(TEXTS.leftOut, { count, all: this.source.points.length })}</h3>
      <ul class="stretches" ${ownStyles(STYLES)}>
        ${this.#listed.map((stretch) => this.#stretch(stretch))}
      </ul>
      ${unlisted > 0 ? html`<p class="muted">${context.text(TEXTS.more, { count: unlisted })}</p>` : nothing}`;
    return html`<div class="part">
      ${this.#tracks()}
      <div class="buttons">${button(context, TEXTS.diagrams, () => context.openDrawer('diagrams'))}</div>
      ${count > 0 ? leftOut : html`<p>${context.text(TEXTS.allExplained)}</p>`}
    </div>`;
  }
}
