import { html, type TemplateResult } from 'lit';
import { writeDXF } from '../../formats/dxf/write.js';
import { writeGeoJSON } from '../../formats/geojson/write.js';
import { AlignmentError } from '../../geometry/language/error.js';
import type { SolvedTrack, Tool, ToolContext, ToolSession } from '../tool.js';
import { button, onKeys } from '../ui/blocks.js';
import { checkField, segments, selectField } from '../ui/fields.js';
import { WORDS } from '../ui/words.js';
import { download } from './download.js';

const TEXTS = {
  hint: {
    en: 'Choose the tracks and the format. Enter saves the file.',
    pl: 'Wybierz tory i format. Enter zapisuje plik.',
  },
  format: { en: 'Format', pl: 'Format' },
  coordinates: { en: 'Coordinates', pl: 'Współrzędne' },
  lonLat: { en: 'Lon/lat (WGS 84)', pl: 'Geograficzne (WGS 84)' },
  save: { en: 'Save the file', pl: 'Zapisz plik' },
  saved: { en: 'Saved {name}.', pl: 'Zapisano {name}.' },
};

class ExportSession implements ToolSession {
  #format: 'geojson' | 'dxf' = 'geojson';
  #projected = false;
  readonly #left: Set<string>;

  constructor(private readonly context: ToolContext) {
    this.#left = new Set(context.tracks.filter(({ design }) => design.hidden).map(({ id }) => id));
  }

  get #tracks(): SolvedTrack[] {
    return this.context.tracks.filter(({ id }) => !this.#left.has(id));
  }

  readonly #save = (): void => {
    const { context } = this;
    const tracks = this.#tracks;
    if (tracks.length === 0) return;
    const options = { crs: context.project.crs, locale: context.locale };
    try {
      const name =
        this.#format === 'dxf'
          ? download(tracks[0].name, 'dxf', writeDXF(tracks, options), 'image/vnd.dxf')
          : download(
              tracks[0].name,
              'geojson',
              writeGeoJSON(tracks, { ...options, projected: this.#projected }),
              'application/geo+json',
            );
      context.notify(context.text(TEXTS.saved, { name }));
    } catch (error) {
      if (!(error instanceof AlignmentError)) throw error;
      context.notify(error.messageIn(context.locale), 'error');
    }
  };

  hint(): string {
    return this.context.text(this.context.tracks.length > 0 ? TEXTS.hint : WORDS.noTracks);
  }

  panel(): TemplateResult {
    const { context } = this;
    if (context.tracks.length === 0) return html`<p>${this.hint()}</p>`;
    const coordinates = selectField(context, {
      label: TEXTS.coordinates,
      value: this.#projected,
      options: [
        [false, TEXTS.lonLat],
        [true, context.project.crs],
      ],
      onChange: (projected) => (this.#projected = projected),
    });
    return html`
      ${segments(context, {
        label: TEXTS.format,
        value: this.#format,
        options: [
          ['geojson', 'GeoJSON'],
          ['dxf', 'DXF'],
        ] as const,
        onChange: (format) => (this.#format = format),
      })}
      ${context.tracks.map(({ id, name }) => checkField(context, name, !this.#left.has(id), (on) => (on ? this.#left.delete(id) : this.#left.add(id))))}
      ${this.#format === 'geojson' ? coordinates : ''}
      <div class="buttons">
        ${button(context, TEXTS.save, this.#save, { primary: true, disabled: this.#tracks.length === 0 })}
      </div>
    `;
  }

  key(event: KeyboardEvent): boolean {
    return onKeys(event, { Enter: this.#save });
  }
}

export const exportTool: Tool = {
  id: 'export',
  label: { en: 'Export', pl: 'Eksport' },
  icon: 'M12 3v12M7 10l5 5 5-5M4 16v4h16v-4',
  shortcut: 'x',
  start: (context) => new ExportSession(context),
};
