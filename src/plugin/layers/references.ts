import Feature from 'ol/Feature.js';
import type { ReferenceItem } from '../../formats/project/project.js';
import { casedLine, featureLayer } from './feature-layer.js';
import type { Look, SceneLayer } from './scene.js';

export function referenceLayer({ grid, theme }: Look): SceneLayer {
  const [layer, sync] = featureLayer<ReferenceItem['lines']>();
  layer.setStyle(casedLine(theme.casing, { color: theme.reference, width: 1.5 }));
  return {
    layer,
    draw({ project }) {
      const visible = project.references.filter(({ hidden }) => !hidden);
      sync(visible.map(({ lines }) => [lines, () => lines.map((line) => new Feature(grid.lineOnMap(line)))]));
    },
  };
}
