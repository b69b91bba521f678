import { html, nothing, type TemplateResult } from 'lit';
import { converter, LON_LAT } from '../../../formats/crs.js';
import { needsChain } from '../../../formats/writing/exchange.js';
import { LEAST_TOLERANCE } from '../../../formats/writing/settings.js';
import { transformedTrack } from '../../../formats/moved.js';
import { writeProject } from '../../../formats/project/file.js';
import { itemsOf } from '../../../formats/project/project.js';
import { AlignmentError } from '../../../geometry/language/error.js';
import type { SolvedTrack, ToolContext, ToolSession } from '../../tool.js';
import { button, onKeys } from '../../ui/blocks.js';
import { checkField, numberField, segments, selectField } from '../../ui/fields.js';
import { ELEMENT_NAMES, WORDS } from '../../ui/words.js';
import { download } from '../download.js';
import { systemChoices } from '../systems.js';
import { ABOUT, TEXTS } from './texts.js';
import { WRITERS } from './writers.js';

type Format = keyof typeof WRITERS;

interface Choices {
  format: Format | 'project';
  /** Without one: degrees for GeoJSON, and the project's own system for the rest. */
  crs?: string;
  labels: boolean;
  /** In millimetres. */
  tolerance: number;
}

/** An editor's dialog opens as it was left. */
const remembered = new WeakMap<ToolContext, Choices>();

/** Says that a file was saved, or why it was not. */
function report(context: ToolContext, save: () => string): void {
  try {
    context.notify(context.text(TEXTS.saved, { name: save() }));
  } catch (error) {
    if (!(error instanceof AlignmentError)) throw error;
    context.notify(error.messageIn(context.locale), 'error');
  }
}

function saveProject(context: ToolContext): void {
  const { committed } = context;
  const name = itemsOf(committed).at(0)?.name || context.text(TEXTS.project);
  report(context, () => download(name, 'rail.json', writeProject(committed), 'application/json'));
}

class ExportSession implements ToolSession {
  readonly #choices: Choices;
  readonly #left: Set<string>;

  constructor(private readonly context: ToolContext) {
    this.#choices = remembered.get(context) ?? { format: 'geojson', labels: true, tolerance: 1 };
    remembered.set(context, this.#choices);
    this.#left = new Set(context.tracks.filter(({ design }) => design.hidden).map(({ id }) => id));
  }

  get #tracks(): SolvedTrack[] {
    return this.context.tracks.filter(({ id }) => !this.#left.has(id));
  }

  /** Only these formats have labels and chords. */
  get #isDrawn(): boolean {
    return this.#choices.format === 'geojson' || this.#choices.format === 'dxf';
  }

  get #hasBadTolerance(): boolean {
    return this.#isDrawn && !(this.#choices.tolerance / 1000 >= LEAST_TOLERANCE);
  }

  get #canSave(): boolean {
    return this.#choices.format === 'project' || (this.#tracks.length > 0 && !this.#hasBadTolerance);
  }

  async #saveTracks(format: Format): Promise<void> {
    const { context } = this;
    const { name, extension, type } = WRITERS[format];
    const [own, chosen, choices] = [context.project.crs, this.#tracks, { ...this.#choices }];
    const { crs = own, labels } = choices;
    const tolerance = this.#isDrawn ? choices.tolerance / 1000 : undefined;
    const options = { crs, labels, tolerance, locale: context.locale, projected: choices.crs !== undefined };
    const write = await WRITERS[format].load().catch(() => undefined);
    if (!write) return context.notify(context.text(TEXTS.notLoaded, { format: name }), 'error');
    report(context, () => {
      const move = converter(own, crs);
      const tracks = crs === own ? chosen : chosen.map((track) => transformedTrack(track, move));
      return download(tracks[0].name, extension, write(tracks, options), type);
    });
  }

  readonly #save = (): void => {
    const { format } = this.#choices;
    if (format === 'project') saveProject(this.context);
    else if (this.#canSave) void this.#saveTracks(format);
  };

  #cautions(format: Format): string[] {
    const { context } = this;
    const { crs = context.project.crs } = this.#choices;
    const elements = this.#tracks.flatMap(({ alignment }) => alignment.elements);
    const lacking =
      format === 'landxml' || format === 'ifc' ? elements.filter((element) => needsChain(element, format)) : [];
    const types = [...new Set(lacking.map(({ type }) => context.text(ELEMENT_NAMES[type] ?? type)))].join(', ');
    return [
      ...(crs === context.project.crs ? [] : [context.text(TEXTS.scaled)]),
      ...(types ? [context.text(TEXTS.chains, { format: WRITERS[format].name, types })] : []),
    ];
  }

  #trackFields(format: Format): TemplateResult {
    const { context } = this;
    const choices = this.#choices;
    if (context.tracks.length === 0) return html`<p>${context.text(WORDS.noTracks)}</p>`;
    const inDegrees = format === 'geojson' ? ([[LON_LAT, TEXTS.lonLat]] as const) : [];
    const drawn = html`${numberField(context, {
      label: TEXTS.tolerance,
      value: choices.tolerance,
      unit: 'mm',
      onInput: (tolerance) => {
        choices.tolerance = tolerance;
        context.update();
      },
    })}
    ${checkField(context, TEXTS.labels, choices.labels, (labels) => (choices.labels = labels))}`;
    return html`<h3>${context.text(TEXTS.tracks)}</h3>
      <div class="items">
        ${context.tracks.map(({ id, name }) => checkField(context, name, !this.#left.has(id), (on) => (on ? this.#left.delete(id) : this.#left.add(id))))}
      </div>
      ${selectField(context, {
        label: TEXTS.coordinates,
        value: choices.crs ?? inDegrees.at(0)?.[0] ?? context.project.crs,
        options: [...inDegrees, ...systemChoices(context.project.crs, choices.crs)],
        onChange: (crs) => (choices.crs = crs === LON_LAT ? undefined : crs),
      })}
      ${this.#isDrawn ? drawn : nothing}
      ${this.#hasBadTolerance ? html`<p class="problem" role="alert">${context.text(TEXTS.badTolerance, { least: 1000 * LEAST_TOLERANCE })}</p>` : nothing}
      ${this.#cautions(format).map((caution) => html`<p class="caution">${caution}</p>`)}`;
  }

  hint(): string {
    const hasNothing = this.context.tracks.length === 0 && this.#choices.format !== 'project';
    return this.context.text(hasNothing ? WORDS.noTracks : TEXTS.hint);
  }

  panel(): TemplateResult {
    const { context } = this;
    const { format } = this.#choices;
    const formats = (Object.keys(WRITERS) as Format[]).map((key) => [key, WRITERS[key].name] as const);
    return html`
      ${segments<Choices['format']>(context, {
        label: TEXTS.format,
        value: format,
        options: [...formats, ['project', TEXTS.project]],
        onChange: (chosen) => (this.#choices.format = chosen),
      })}
      <p class="muted">${context.text(ABOUT[format])}</p>
      ${format === 'project' ? nothing : this.#trackFields(format)}
      <footer>
        <div class="buttons">
          ${button(context, TEXTS.save, this.#save, { primary: true, disabled: !this.#canSave })}
        </div>
      </footer>
    `;
  }

  key(event: KeyboardEvent): boolean {
    return onKeys(event, { Enter: this.#save });
  }
}

export function start(context: ToolContext, input?: unknown): ToolSession {
  if (input !== 'project') return new ExportSession(context);
  saveProject(context);
  context.activate();
  return {};
}
