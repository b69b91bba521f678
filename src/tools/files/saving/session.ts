import { html, nothing, type TemplateResult } from 'lit';
import { converter, LON_LAT } from '../../../formats/crs.js';
import { DEFAULT_SCALE, isPlottingScale, SCALE_RANGE } from '../../../formats/dxf/write/scale.js';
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
import { download, fileName } from '../download.js';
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
  /** For DXF: the denominator of the plotting scale. */
  scale: number;
  /** For GeoJSON. */
  linePerTrack: boolean;
  separate: boolean;
}

const DEFAULT_CHOICES: Choices = {
  format: 'geojson',
  labels: true,
  tolerance: 1,
  scale: DEFAULT_SCALE,
  linePerTrack: false,
  separate: false,
};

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
  const name = committed.name?.trim() || itemsOf(committed).at(0)?.name || context.text(TEXTS.project);
  report(context, () => download(name, 'rail.json', writeProject(committed), 'application/json'));
}

class ExportSession implements ToolSession {
  readonly #choices: Choices;
  readonly #left: Set<string>;

  constructor(private readonly context: ToolContext) {
    this.#choices = remembered.get(context) ?? { ...DEFAULT_CHOICES };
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

  get #hasScale(): boolean {
    return this.#choices.format === 'dxf' && this.#choices.labels;
  }

  get #savesTwoFiles(): boolean {
    const { format, labels, separate } = this.#choices;
    return format === 'geojson' && labels && separate;
  }

  /** What is wrong with the numbers that were typed. */
  get #problems(): string[] {
    const { context } = this;
    const { tolerance, scale } = this.#choices;
    const hasBadTolerance = this.#isDrawn && !(tolerance / 1000 >= LEAST_TOLERANCE);
    return [
      ...(hasBadTolerance ? [context.text(TEXTS.badTolerance, { least: 1000 * LEAST_TOLERANCE })] : []),
      ...(this.#hasScale && !isPlottingScale(scale) ? [context.text(TEXTS.badScale, SCALE_RANGE)] : []),
    ];
  }

  get #canSave(): boolean {
    return this.#choices.format === 'project' || (this.#tracks.length > 0 && this.#problems.length === 0);
  }

  async #saveTracks(format: Format): Promise<void> {
    const { context } = this;
    const { name, extension, type } = WRITERS[format];
    const [{ project }, chosen, choices] = [context, this.#tracks, this.#choices];
    const { crs = project.crs, labels } = choices;
    const options = {
      crs,
      labels,
      locale: context.locale,
      projected: choices.crs !== undefined,
      tolerance: this.#isDrawn ? choices.tolerance / 1000 : undefined,
      scale: this.#hasScale ? choices.scale : undefined,
      linePer: choices.linePerTrack ? 'track' : 'element',
    } as const;
    const parts = this.#savesTwoFiles ? (['lines', 'points'] as const) : [undefined];
    const write = await WRITERS[format].load().catch(() => undefined);
    if (!write) return context.notify(context.text(TEXTS.notLoaded, { format: name }), 'error');
    report(context, () => {
      const move = converter(project.crs, crs);
      const tracks = crs === project.crs ? chosen : chosen.map((track) => transformedTrack(track, move));
      // Both files are written before either is saved, so that a failure leaves no half of an export.
      const contents = parts.map((only) => write(tracks, { ...options, only }));
      const stem = project.name?.trim() || tracks[0].name;
      return parts
        .map((only, i) => download(fileName(stem, only && context.text(TEXTS[only])), extension, contents[i], type))
        .join(', ');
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

  #drawingFields(format: Format): unknown[] {
    const { context } = this;
    const choices = this.#choices;
    const typed = (key: 'tolerance' | 'scale', unit: string): TemplateResult =>
      numberField(context, {
        label: TEXTS[key],
        value: choices[key],
        unit,
        onInput: (value) => {
          choices[key] = value;
          context.update();
        },
      });
    const ticked = (key: 'labels' | 'linePerTrack' | 'separate'): TemplateResult =>
      checkField(context, TEXTS[key], choices[key], (on) => (choices[key] = on));
    const own =
      format === 'dxf'
        ? [ticked('labels'), choices.labels ? typed('scale', '') : nothing]
        : [ticked('linePerTrack'), ticked('labels'), choices.labels ? ticked('separate') : nothing];
    return [typed('tolerance', 'mm'), ...own];
  }

  #trackFields(format: Format): TemplateResult {
    const { context } = this;
    const choices = this.#choices;
    if (context.tracks.length === 0) return html`<p>${context.text(WORDS.noTracks)}</p>`;
    const inDegrees = format === 'geojson' ? ([[LON_LAT, TEXTS.lonLat]] as const) : [];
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
      ${this.#isDrawn ? this.#drawingFields(format) : nothing}
      ${this.#problems.map((problem) => html`<p class="problem" role="alert">${problem}</p>`)}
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
          ${button(context, this.#savesTwoFiles ? TEXTS.saveBoth : TEXTS.save, this.#save, { primary: true, disabled: !this.#canSave })}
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
