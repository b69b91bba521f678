import Feature from 'ol/Feature.js';
import VectorLayer from 'ol/layer/Vector.js';
import VectorSource from 'ol/source/Vector.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import type { ReferenceItem } from '../../formats/project/project.js';
import type { Look, SceneLayer } from './scene.js';

/** Reference lines may be a whole network and never change, which suits OpenLayers' own index and renderer. */
export function referenceLayer({ grid, theme }: Look): SceneLayer {
  const source = new VectorSource({ wrapX: false });
  const style = [
    new Style({ stroke: new Stroke({ color: theme.casing, width: 3.5 }) }),
    new Style({ stroke: new Stroke({ color: theme.reference, width: 1.5 }), zIndex: 1 }),
  ];
  const present = new Map<ReferenceItem['lines'], Feature[]>();
  return {
    layer: new VectorLayer({ source, style }),
    draw({ project }) {
      const wanted = new Set(project.references.flatMap(({ hidden, lines }) => (hidden ? [] : [lines])));
      for (const [lines, features] of present) {
        if (wanted.delete(lines)) continue;
        source.removeFeatures(features);
        present.delete(lines);
      }
      for (const lines of wanted) {
        const features = lines.map((line) => new Feature(grid.lineOnMap(line)));
        source.addFeatures(features);
        present.set(lines, features);
      }
    },
  };
}
