import type Layer from 'ol/layer/Layer.js';
import type { Locale } from '../../geometry/language/phrase.js';
import type { Selection, Sketch } from '../../tools/tool.js';
import type { Grid } from '../map/grid.js';
import type { Theme } from '../map/theme.js';
import type { State } from '../state/store.js';

/** What does not change from one edit to the next. When it does, the layers are made anew. */
export interface Look {
  grid: Grid;
  theme: Theme;
  locale: Locale;
}

/** All that the layers draw. */
export interface Scene extends State {
  selection: Selection | undefined;
  sketch: readonly Sketch[];
}

/** A layer that redraws as little as it can for each new scene. */
export interface SceneLayer {
  layer: Layer;
  draw(scene: Scene): void;
}
