import type { EventsKey } from 'ol/events.js';
import type OlMap from 'ol/Map.js';
import { unByKey } from 'ol/Observable.js';
import { labelLayer } from './labels.js';
import { referenceLayer } from './references.js';
import type { Look, Scene, SceneLayer } from './scene.js';
import { sketchLayer } from './sketch.js';
import { surveyLayer } from './surveys.js';
import { trackLayer } from './tracks.js';

/** The editor's layers. Like those of OpenLayers' own interactions, they lie on top and stay out of the host's list. */
export class Drawing {
  readonly #layers: SceneLayer[];
  readonly #key: EventsKey;

  constructor(
    map: OlMap,
    readonly look: Look,
  ) {
    this.#layers = [
      sketchLayer(look, 'line'),
      referenceLayer(look),
      surveyLayer(look),
      trackLayer(look),
      labelLayer(look),
      sketchLayer(look, 'point'),
    ];
    for (const { layer } of this.#layers) layer.setMap(map);
    this.#key = map.on('precompose', () => {
      const scale = look.grid.metresPerPixel();
      for (const layer of this.#layers) layer.rescale?.(scale);
    });
  }

  draw(scene: Scene): void {
    for (const layer of this.#layers) layer.draw(scene);
  }

  dispose(): void {
    unByKey(this.#key);
    for (const { layer } of this.#layers) {
      layer.setMap(null);
      layer.dispose();
    }
  }
}
