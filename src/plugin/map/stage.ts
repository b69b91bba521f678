import type MapBrowserEvent from 'ol/MapBrowserEvent.js';
import type { EventsKey } from 'ol/events.js';
import type OlMap from 'ol/Map.js';
import { unByKey } from 'ol/Observable.js';
import type { Locale } from '../../geometry/language/phrase.js';
import type { Pointer } from '../../tools/tool.js';
import { Drawing } from '../layers/drawing.js';
import type { Scene } from '../layers/scene.js';
import { Picker, REACH_PIXELS } from '../picking/picker.js';
import { Grid } from './grid.js';
import { connectPolishProjections } from './projections.js';
import { readTheme, type Theme } from './theme.js';

/** What the editor draws on a map and picks from it, renewed when the view, the CRS, the language or the theme changes. */
export class Stage {
  #placed: { grid: Grid; picker: Picker } | undefined;
  #drawing: Drawing | undefined;
  #theme: Theme;
  #cursor = '';
  #hostCursor = '';
  readonly #keys: EventsKey[];

  constructor(
    private readonly map: OlMap,
    themed: Element,
    private readonly settings: () => { crs: string; locale: Locale },
    redraw: () => void,
  ) {
    this.#theme = readTheme(themed);
    this.#keys = [
      map.on('change:view', redraw),
      // Nothing tells of a change of custom properties, so they are looked at whenever the map has been drawn.
      map.on('postrender', () => {
        const theme = readTheme(themed);
        if (JSON.stringify(theme) === JSON.stringify(this.#theme)) return;
        this.#theme = theme;
        redraw();
      }),
    ];
  }

  get #current(): { grid: Grid; picker: Picker } {
    const { crs } = this.settings();
    const projection = this.map.getView().getProjection();
    if (this.#placed?.grid.crs !== crs || this.#placed.grid.projection !== projection) {
      connectPolishProjections(projection);
      const grid = new Grid(this.map, crs);
      this.#placed = { grid, picker: new Picker(this.map, grid) };
    }
    return this.#placed;
  }

  get grid(): Grid {
    return this.#current.grid;
  }

  get picker(): Picker {
    return this.#current.picker;
  }

  /** Nothing, where the project's CRS does not reach. */
  pointerAt({ coordinate, pixel, originalEvent }: MapBrowserEvent): Pointer | undefined {
    const { grid } = this;
    const point = grid.fromMap(coordinate);
    const reach = REACH_PIXELS * grid.metresPerPixel();
    return Math.abs(point[0] + point[1] + reach) < 1e8
      ? { point, pixel, reach, event: originalEvent as MouseEvent }
      : undefined;
  }

  draw(scene: Scene, cursor: string): void {
    const look = { grid: this.grid, theme: this.#theme, locale: this.settings().locale };
    const old = this.#drawing?.look;
    if (old?.grid !== look.grid || old.theme !== look.theme || old.locale !== look.locale) {
      this.#drawing?.dispose();
      this.#drawing = new Drawing(this.map, look);
    }
    this.#drawing!.draw(scene);
    this.#setCursor(cursor);
  }

  #setCursor(cursor: string): void {
    if (cursor === this.#cursor) return;
    const { style } = this.map.getViewport()!;
    if (!this.#cursor) this.#hostCursor = style.cursor;
    this.#cursor = cursor;
    style.cursor = cursor || this.#hostCursor;
  }

  dispose(): void {
    unByKey(this.#keys);
    this.#drawing?.dispose();
    this.#setCursor('');
  }
}
