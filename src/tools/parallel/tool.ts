import { html, nothing, type TemplateResult } from 'lit';
import type { ParallelDesign, Project } from '../../formats/project/project.js';
import { newId, rootOf, trackOf, withTrack } from '../edits/items.js';
import { speedField } from '../ride/fields.js';
import type { Tool, ToolContext, ToolSession } from '../tool.js';
import { confirmation, onKeys } from '../ui/blocks.js';
import { numberField, segments, selectField } from '../ui/fields.js';
import { WORDS } from '../ui/words.js';
import { spacingField, wideningFields, type Spacing, type SpacingForm } from './fields.js';
import { parallelName } from './name.js';
import { Offer } from './offer.js';
import { shortestTransitionNote } from './shortest-transition.js';
import { TEXTS } from './texts.js';

/** The nominal spacing of running lines, in metres. */
const USUAL_SPACING = 4;
const MOST_TRACKS = 50;

interface Layout {
  base: string;
  /** 1 for left, −1 for right, 0 for both sides of an axis. */
  side: number;
  /** With the base, where that is a track. */
  count: number;
}

function isCount(count: number): boolean {
  return Number.isInteger(count) && count >= 2 && count <= MOST_TRACKS;
}

/** New tracks go beyond those that the base has already. */
function placesFor(project: Project, { base, side, count }: Layout): { base: string; position: number }[] {
  if (side === 0) {
    return Array.from({ length: count }, (_, i) => ({ base, position: (count - 1) / 2 - i })).filter(
      ({ position }) => position !== 0,
    );
  }
  const outermost = project.tracks
    .filter(
      (track): track is ParallelDesign => track.kind === 'parallel' && track.base === base && track.position * side > 0,
    )
    .sort((a, b) => Math.abs(b.position * b.spacing) - Math.abs(a.position * a.spacing));
  if (outermost.length > 0) return placesFor(project, { base: outermost[0].id, side, count });
  return Array.from({ length: count - 1 }, (_, i) => ({ base, position: side * (i + 1) }));
}

class ParallelSession implements ToolSession {
  #layout: Layout | undefined;
  /** What the tool showed of itself, before anything was set. */
  readonly #offered: Project;
  readonly #offer: Offer;

  constructor(private readonly context: ToolContext) {
    this.#offer = new Offer(context);
    const base = context.selection?.track ?? context.tracks.findLast(({ design }) => !design.hidden)?.id;
    if (base) this.#lay({ base });
    this.#offered = this.#offer.asked;
    context.update({ focus: true });
  }

  get #added(): ParallelDesign[] {
    const { committed } = this.context;
    return this.#offer.asked.tracks.filter((track): track is ParallelDesign => !trackOf(committed, track.id));
  }

  #lay(change: Partial<Layout>, spacingChange: Partial<Spacing> = {}): void {
    const { context } = this;
    const layout = (this.#layout = { side: 1, count: 2, ...this.#layout, ...change } as Layout);
    if (!isCount(layout.count)) return context.update();
    const { spacing = USUAL_SPACING, widening, assumesCant = true } = { ...this.#added[0], ...spacingChange };
    // The preview is kept, because cants typed for the base's arcs are in it.
    const { asked } = this.#offer;
    let project: Project = { ...asked, tracks: asked.tracks.filter(({ id }) => trackOf(context.committed, id)) };
    // An even number of tracks about an axis leaves the axis as no track of its own.
    const isAxis = layout.side === 0 && layout.count % 2 === 0;
    const usualName = (number: number): string => context.text(WORDS.trackName, { number });
    for (const place of placesFor(project, layout)) {
      const name = parallelName(project, trackOf(project, layout.base)!.name, usualName, isAxis);
      project = withTrack(project, {
        kind: 'parallel',
        id: newId(project),
        name,
        ...place,
        spacing,
        widening,
        assumesCant,
      });
    }
    this.#preview(project);
  }

  readonly #preview = (project: Project): void => this.#offer.preview(project, project.tracks.at(-1)!.id);

  #spacingFields(): TemplateResult {
    const { context } = this;
    const [project, [design]] = [this.#offer.asked, this.#added];
    const form: SpacingForm = {
      project,
      design,
      onChange: (change) => this.#lay({}, change),
      onArcChange: this.#preview,
      revert: () => this.#lay({}, { spacing: USUAL_SPACING }),
    };
    const root = rootOf(project, design.id);
    const setSpeed = (speed?: number): void => this.#preview(withTrack(project, { ...root, speed }));
    const speed = { ...speedField(context, root.id, 'speed'), value: root.speed, onInput: setSpeed, onClear: setSpeed };
    const usesSpeed = design.assumesCant && design.widening === undefined;
    return html`${spacingField(context, form)}${usesSpeed ? numberField(context, speed) : nothing}
    ${this.#offer.render(design.id)}${shortestTransitionNote(context, root.id)}${wideningFields(context, form)}`;
  }

  readonly #apply = (): void => {
    if (isCount(this.#layout!.count) && this.#offer.commit()) this.context.activate();
  };

  hint(): string {
    return this.context.text(
      this.#layout ? TEXTS.adjust : this.context.tracks.length > 0 ? TEXTS.pick : WORDS.noTracks,
    );
  }

  panel(): TemplateResult {
    const { context } = this;
    if (!this.#layout) return html`<p>${this.hint()}</p>`;
    const { base, side, count } = this.#layout;
    const countError = html`<p class="problem" role="alert">${context.text(TEXTS.badCount, { most: MOST_TRACKS })}</p>`;
    return html`
      ${selectField(context, {
        label: TEXTS.base,
        value: base,
        options: context.committed.tracks.map(({ id, name }) => [id, name]),
        onChange: (id) => this.#lay({ base: id }),
      })}
      ${segments(context, {
        label: TEXTS.side,
        value: side,
        options: [
          [1, TEXTS.left],
          [0, TEXTS.axis],
          [-1, TEXTS.right],
        ],
        onChange: (value) => this.#lay({ side: value }),
      })}
      ${numberField(context, { label: TEXTS.count, value: count, unit: '', onInput: (value) => this.#lay({ count: value }) })}
      ${isCount(count) ? nothing : countError} ${this.#spacingFields()} ${confirmation(context, this.#apply)}
    `;
  }

  click: ToolSession['click'] = (pointer) => {
    const { tracks, committed } = this.context;
    const nearest = tracks
      .filter(({ id, design }) => trackOf(committed, id) && !design.hidden)
      .map(({ id, alignment }) => ({ id, offset: alignment.locate(pointer.point).offset }))
      .sort((a, b) => Math.abs(a.offset) - Math.abs(b.offset))
      .at(0);
    if (!nearest) return;
    this.#lay({ base: nearest.id, side: this.#layout?.side === 0 ? 0 : nearest.offset < 0 ? -1 : 1 });
    this.context.update({ focus: true });
  };

  key(event: KeyboardEvent): boolean {
    return !!this.#layout && onKeys(event, { Enter: this.#apply });
  }

  /** Tracks that the operator has set up should not vanish with the next tool; a mere look adds none. */
  stop(): void {
    if (this.#offer.asked !== this.#offered) this.#offer.commit();
  }
}

export const parallelTool: Tool = {
  id: 'parallel',
  label: { en: 'Parallel', pl: 'Równoległy' },
  icon: 'M3 21v-4A14 14 0 0 1 17 3h4M9 21v-4a8 8 0 0 1 8-8h4',
  shortcut: 'r',
  start: (context) => new ParallelSession(context),
};
