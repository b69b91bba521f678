import Layer from 'ol/layer/Layer.js';
import type { Grid } from '../map/grid.js';
import type { Scene, SceneLayer } from './scene.js';
import { Screen } from './screen.js';

/**
 * A layer that paints what is in view, in CSS pixels, so that a frame costs the same on a line of any length.
 * It paints again when the view has moved, or when `shows` names something other than before.
 */
export function canvasLayer(
  grid: Grid,
  shows: (scene: Scene) => readonly unknown[],
  paint: (screen: Screen, scene: Scene) => void,
): SceneLayer {
  const element = document.createElement('canvas');
  element.style.cssText = 'position:absolute;width:100%;height:100%';
  const canvas = element.getContext('2d')!;
  let scene: Scene | undefined;
  let shown: readonly unknown[] | undefined;
  let painted = '';
  const layer: Layer = new Layer({
    render(frame) {
      const { size, pixelRatio, coordinateToPixelTransform } = frame;
      const state = [layer.getRevision(), size, pixelRatio, coordinateToPixelTransform].join();
      if (!scene || state === painted) return element;
      painted = state;
      const [width, height] = size.map((length) => Math.round(length * pixelRatio));
      if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
      canvas.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
      canvas.clearRect(0, 0, size[0], size[1]);
      paint(new Screen(canvas, frame, grid), scene);
      return element;
    },
  });
  return {
    layer,
    draw(next) {
      const wanted = shows((scene = next));
      if (wanted.length !== shown?.length || wanted.some((item, i) => item !== shown![i])) layer.changed();
      shown = wanted;
    },
  };
}
