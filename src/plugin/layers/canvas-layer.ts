import Layer from 'ol/layer/Layer.js';
import type { FrameState } from 'ol/Map.js';

/** A layer that paints each frame itself, in CSS pixels: for what is too numerous or too scale-bound to be features. */
export function canvasLayer(paint: (canvas: CanvasRenderingContext2D, frame: FrameState) => void): Layer {
  const element = document.createElement('canvas');
  element.style.cssText = 'position:absolute;width:100%;height:100%';
  const canvas = element.getContext('2d')!;
  return new Layer({
    render(frame) {
      const { size, pixelRatio } = frame;
      const [width, height] = size.map((length) => Math.round(length * pixelRatio));
      if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
      canvas.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
      canvas.clearRect(0, 0, size[0], size[1]);
      paint(canvas, frame);
      return element;
    },
  });
}
