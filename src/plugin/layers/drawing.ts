import type OlMap from 'ol/Map.js';
import { labelLayer } from './labels/layer.js';
import { referenceLayer } from './references.js';
import type { Look, Scene, SceneLayer } from './scene.js';
import { sketchLineLayer, sketchMarkerLayer } from './sketch.js';
import { surveyLayer } from './surveys.js';
import { trackLayer } from './tracks.js';

/** The editor's layers. Like those of OpenLayers' own interactions, they lie on top and stay out of the host's list. */
export class Drawing {
  readonly #layers: SceneLayer[];

  constructor(
    map: OlMap,
    readonly look: Look,
  ) {
    this.#layers = [
      sketchLineLayer(look),
      referenceLayer(look),
      surveyLayer(look),
      trackLayer(look),
      labelLayer(look),
      sketchMarkerLayer(look),
    ];
    for (const { layer } of this.#layers) layer.setMap(map);
  }

  draw(scene: Scene): void {
    for (const layer of this.#layers) layer.draw(scene);
  }

  dispose(): void {
    for (const { layer } of this.#layers) {
      layer.setMap(null);
      layer.dispose();
    }
  }
}
