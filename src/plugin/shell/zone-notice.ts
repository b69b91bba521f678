import { html, type TemplateResult } from 'lit';
import { getUserProjection, transform } from 'ol/proj.js';
import { converter, LON_LAT, zoneAt, ZONES } from '../../formats/crs.js';
import { systemAt } from '../../formats/surveys/systems.js';
import type { Point } from '../../geometry/plane.js';
import { inCrs } from '../../tools/edits/crs.js';
import type { ToolContext } from '../../tools/tool.js';
import { attempt, button, CROSS_ICON, iconButton } from '../../tools/ui/blocks.js';
import { lastResult } from '../../tools/ui/last-result.js';
import { TEXTS as SHELL_TEXTS } from './texts.js';

const TEXTS = {
  map: {
    en: 'The map shows zone {zone} of PL-2000, and the project is in {crs}.',
    pl: 'Mapa pokazuje strefę {zone} układu PL-2000, a projekt jest w {crs}.',
  },
  work: {
    en: '“{name}” reaches outside {crs}, the project’s zone, where grid lengths stray further from those on the ground.',
    pl: '„{name}” wykracza poza strefę projektu ({crs}), gdzie długości w układzie bardziej odbiegają od terenowych.',
  },
  use: { en: 'Use zone {zone}', pl: 'Użyj strefy {zone}' },
};

const numberOf = (crs: string | undefined): number | undefined => ZONES.find((zone) => zone.crs === crs)?.zone;

/** The zone in the middle of the map, if that lies in Poland. */
export function zoneInView({ map }: Pick<ToolContext, 'map'>): string | undefined {
  const view = map.getView();
  const centre = view.getCenter();
  if (!centre) return undefined;
  const [longitude, latitude] = transform(centre, getUserProjection() ?? view.getProjection(), LON_LAT);
  return zoneAt([longitude, latitude]);
}

/** Warns of tracks outside the project's zone, and offers the zone that the map is in. */
export class ZoneNotice {
  #dismissed = new Set<string>();
  readonly #toLonLat = lastResult<(point: Point) => Point>();

  constructor(private readonly context: ToolContext) {}

  #strayTrack(): { name: string; zone: string | undefined } | undefined {
    const { crs } = this.context.committed;
    const toLonLat = this.#toLonLat([crs], () => converter(crs, LON_LAT));
    for (const { name, alignment } of this.context.tracks) {
      const zones = [0, 0.5, 1].map((share) => {
        const { point } = alignment.poseAt(share * alignment.length);
        // A foreign file kept at its own coordinates may have no longitude and latitude at all.
        return systemAt(point) ? zoneAt(toLonLat(point)) : undefined;
      });
      if (zones.some((zone) => zone !== crs)) return { name, zone: zones[1] };
    }
    return undefined;
  }

  render(): TemplateResult | undefined {
    const { context } = this;
    const { crs } = context.committed;
    if (!numberOf(crs)) return undefined;
    const stray = this.#strayTrack();
    const other = stray ? stray.zone : zoneInView(context);
    const zone = other === crs ? undefined : numberOf(other);
    const key = [crs, !!stray, other].join();
    if ((!stray && !zone) || this.#dismissed.has(key)) return undefined;
    const use = (): void => {
      context.activate();
      attempt(context, inCrs(context.committed, other!));
    };
    return html`<div class="notice warning" role="status">
      <p>
        ${stray ? context.text(TEXTS.work, { name: stray.name, crs }) : context.text(TEXTS.map, { zone: zone!, crs })}
      </p>
      ${zone ? button(context, context.text(TEXTS.use, { zone }), use) : ''}
      ${iconButton(context.text(SHELL_TEXTS.close), CROSS_ICON, () => this.#dismissed.add(key))}
    </div>`;
  }
}
