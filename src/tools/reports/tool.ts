import { html, nothing, type TemplateResult } from 'lit';
import type { Report } from '../../formats/reports/report.js';
import { AlignmentError } from '../../geometry/language/error.js';
import type { CurveStretch } from '../../geometry/reports/curve-stretches.js';
import { download, fileName } from '../files/download.js';
import { elementLine, selectedElements } from '../select/selection.js';
import { surveyBeside } from '../survey/beside.js';
import type { Pointer, Sketch, SolvedTrack, ToolContext, ToolSession } from '../tool.js';
import { button, onKeys } from '../ui/blocks.js';
import { checkField } from '../ui/fields.js';
import { WORDS } from '../ui/words.js';
import { reportOf, type Choice } from './choice.js';
import { curvesOf } from './content/subject.js';
import { choiceFields, creditFields, NO_PLACE, type Settings } from './fields.js';
import { printPage, reportFile } from './output.js';
import { Preview } from './preview.js';

const TEXTS = {
  hint: {
    en: 'Print the report or save it. A click on the map chooses a track or a curve.',
    pl: 'Wydrukuj lub zapisz raport. Kliknięcie na mapie wybiera tor albo łuk.',
  },
  preview: { en: 'Show the report over the map', pl: 'Pokaż raport na tle mapy' },
  print: { en: 'Print', pl: 'Drukuj' },
  csv: { en: 'Save CSV', pl: 'Zapisz CSV' },
  html: { en: 'Save HTML', pl: 'Zapisz HTML' },
  saved: { en: 'Saved {name}.', pl: 'Zapisano {name}.' },
  working: { en: 'Writing the report', pl: 'Tworzenie raportu' },
  tooLong: {
    en: 'About {size} rows are more than the {most} that are printed from here. Save a file, or choose a shorter stretch or a longer step.',
    pl: 'Raport ma około {size} wierszy, a stąd drukuje się najwyżej {most}. Zapisz plik albo wybierz krótszy odcinek lub dłuższy krok.',
  },
};

const DEFAULT_STEP = 10;

/** The browser holds the page while it lays out a print, and nothing can slice that. These are some 200 pages. */
const MOST_PRINTED_ROWS = 12_000;

type Output = 'print' | 'csv' | 'html';

/** How reports are made is remembered for as long as the editor is on its map. */
const remembered = new WeakMap<ToolContext, Settings>();

class ReportSession implements ToolSession {
  #settings: Settings;
  #made: { choice: Choice; curves: CurveStretch[]; report: Report | AlignmentError } | undefined;
  readonly #preview = new Preview();
  #showsPreview = true;
  #job = new AbortController();
  /** The share of a file that is written, while one is. */
  #progress: number | undefined;

  constructor(private readonly context: ToolContext) {
    const { selection, tracks } = context;
    const track = tracks.find(({ id }) => id === selection?.track);
    const element = track?.alignment.elements[selectedElements(track, selection!)[0]];
    this.#settings = { ...remembered.get(context), ...NO_PLACE };
    if (track) this.#choosePlace(track, element && element.distance + element.length / 2);
  }

  #choosePlace(track: SolvedTrack, distance = NaN): void {
    const { committed: project, tracks } = this.context;
    const curve = curvesOf({ project, tracks, track }).find(({ from, to }) => distance >= from && distance <= to);
    this.#change({ ...NO_PLACE, track: track.id, curve: curve?.number });
  }

  readonly #change = (change: Settings): void => {
    remembered.set(this.context, (this.#settings = { ...this.#settings, ...change }));
    this.#made = undefined;
    this.context.update();
  };

  /** The report is made again only when the settings, the project or the editor's language have changed. */
  #current(): { choice: Choice; curves: CurveStretch[]; report: Report | AlignmentError } | undefined {
    const { committed: project, tracks } = this.context;
    const chosen = this.#settings;
    const { kind = 'sheet', origin = 'O', step = DEFAULT_STEP, locale = this.context.locale } = chosen;
    if (this.#made?.choice.project === project && this.#made.choice.locale === locale) return this.#made;
    const track =
      tracks.find(({ id }) => id === chosen.track) ?? tracks.find(({ design }) => !design.hidden) ?? tracks.at(0);
    if (!track) return undefined;
    const curves = curvesOf({ project, tracks, track });
    const curve = curves.find(({ number }) => number === chosen.curve)?.number;
    const survey =
      kind === 'slews'
        ? (project.surveys.find(({ id }) => id === chosen.survey) ??
          surveyBeside(project, track) ??
          project.surveys.at(0))
        : undefined;
    const choice = { ...chosen, project, tracks, track, curve, origin, locale, kind, step, survey };
    return (this.#made = { choice, curves, report: reportOf(choice) });
  }

  #canMake(output: Output): boolean {
    const report = this.#current()?.report;
    if (!report || report instanceof AlignmentError || this.#progress !== undefined) return false;
    return output !== 'print' || report.size <= MOST_PRINTED_ROWS;
  }

  async #make(output: Output): Promise<void> {
    if (!this.#canMake(output)) return;
    const { context } = this;
    const report = this.#current()!.report as Report;
    const name = fileName(context.committed.name, report.title.replace(':', ' -'));
    this.#job.abort();
    const { signal } = (this.#job = new AbortController());
    const onProgress = (share: number | undefined): void => {
      this.#progress = share;
      context.update();
    };
    try {
      const file = await reportFile(report, output === 'csv' ? 'csv' : 'html', { onProgress, signal });
      if (output === 'print') await printPage(await file.text(), context.map.getViewport()!, signal);
      else context.notify(context.text(TEXTS.saved, { name: download(name, output, file, file.type) }));
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      onProgress(undefined);
    }
  }

  #buttons(): TemplateResult {
    const { context } = this;
    const action = (output: Output): TemplateResult =>
      button(context, TEXTS[output], () => void this.#make(output), {
        primary: output === 'print',
        disabled: !this.#canMake(output),
      });
    const progress = html`<div class="buttons">
      <progress aria-label=${context.text(TEXTS.working)} value=${this.#progress ?? 0}></progress>
      ${button(context, WORDS.cancel, () => this.#job.abort())}
    </div>`;
    return html`<div class="buttons">${(['print', 'csv', 'html'] as const).map(action)}</div>
      ${this.#progress === undefined ? nothing : progress}`;
  }

  #outcome(report: Report | AlignmentError): TemplateResult {
    const { context } = this;
    if (report instanceof AlignmentError)
      return html`<div class="problem" role="alert"><p>${report.messageIn(context.locale)}</p></div>`;
    this.#preview.show(report);
    const tooLong = context.text(TEXTS.tooLong, { size: Number(report.size.toPrecision(3)), most: MOST_PRINTED_ROWS });
    return html`${report.size > MOST_PRINTED_ROWS ? html`<div class="caution"><p>${tooLong}</p></div>` : nothing}
    ${this.#showsPreview ? this.#preview.element : nothing}`;
  }

  panel(): TemplateResult {
    const { context } = this;
    const current = this.#current();
    if (!current) return html`<p>${this.hint()}</p>`;
    return html`${choiceFields(context, current.choice, current.curves, this.#change)} ${creditFields(context)}
    ${checkField(context, TEXTS.preview, this.#showsPreview, (shown) => (this.#showsPreview = shown))}
    ${this.#buttons()} ${this.#outcome(current.report)}`;
  }

  hint(): string {
    return this.context.text(this.context.tracks.length > 0 ? TEXTS.hint : WORDS.noTracks);
  }

  sketch(): Sketch[] {
    const current = this.#current();
    const curve = current?.curves.find(({ number }) => number === current.choice.curve);
    return curve ? [{ line: curve.elements.flatMap(elementLine), style: 'chosen' }] : [];
  }

  click(pointer: Pointer): void {
    const picked = this.context.pickTrack(pointer);
    if (picked) this.#choosePlace(picked.track, picked.distance);
  }

  key(event: KeyboardEvent): boolean {
    return onKeys(event, { Escape: this.#progress === undefined ? undefined : () => this.#job.abort() });
  }

  stop(): void {
    // A name that is still being typed is kept.
    this.context.commit();
    this.#job.abort();
    this.#preview.dispose();
  }
}

export function start(context: ToolContext): ToolSession {
  return new ReportSession(context);
}
