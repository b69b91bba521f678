import Feature from 'ol/Feature.js';
import PointGeometry from 'ol/geom/Point.js';
import { asArray } from 'ol/color.js';
import { Circle, Fill, RegularShape, Stroke, Style, Text } from 'ol/style.js';
import type { Sketch } from '../../tools/tool.js';
import { LABEL_FONT, type Theme } from '../map/theme.js';
import { casedLine, featureLayer } from './feature-layer.js';
import type { Look, SceneLayer } from './scene.js';

function stylesFor(theme: Theme): Record<Sketch['style'], Style[]> {
  const [red, green, blue] = asArray(theme.highlight);
  const glow = (alpha: number): Style[] => [
    new Style({ stroke: new Stroke({ color: [red, green, blue, alpha], width: 14, lineCap: 'butt' }) }),
  ];
  const outline = new Stroke({ color: theme.label, width: 1.5 });
  const square = (radius: number, fill?: Fill, stroke = outline): Style =>
    new Style({ image: new RegularShape({ points: 4, angle: Math.PI / 4, radius, fill, stroke }) });
  const disc = (radius: number, color: string): Style =>
    new Style({ image: new Circle({ radius, fill: new Fill({ color }), stroke: outline }), zIndex: 1 });
  return {
    hover: glow(0.75),
    chosen: glow(1),
    warning: [new Style({ stroke: new Stroke({ color: theme.warning, width: 12, lineCap: 'butt' }) })],
    alert: [
      new Style({
        image: new RegularShape({ points: 3, radius: 10, fill: new Fill({ color: theme.warning }), stroke: outline }),
      }),
    ],
    guide: casedLine(theme.casing, { color: theme.label, width: 1.5, lineDash: [6, 4] }),
    vertex: [square(7, new Fill({ color: theme.casing }))],
    handle: [disc(4.5, theme.casing)],
    active: [disc(7, theme.highlight)],
    snap: [square(11, undefined, new Stroke({ color: theme.highlight, width: 4 })), square(11)],
    note: [],
  };
}

/** A tool's sketch, in two parts: lines go under the tracks, and points and notes over the labels. */
export function sketchLayer({ grid, theme }: Look, part: 'line' | 'point'): SceneLayer {
  const [layer, sync] = featureLayer<string>();
  const styles = stylesFor(theme);
  const note = (text: string): Style =>
    new Style({
      zIndex: 2,
      text: new Text({
        text,
        font: LABEL_FONT,
        textAlign: 'left',
        offsetX: 22,
        offsetY: 26,
        padding: [3, 5, 2, 6],
        fill: new Fill({ color: theme.casing }),
        backgroundFill: new Fill({ color: theme.label }),
      }),
    });
  const featureOf = (item: Sketch): Feature => {
    const feature = new Feature('line' in item ? grid.lineOnMap(item.line) : new PointGeometry(grid.toMap(item.point)));
    feature.setStyle('text' in item && item.text ? [...styles[item.style], note(item.text)] : styles[item.style]);
    return feature;
  };
  return {
    layer,
    draw: ({ sketch }) =>
      sync(sketch.filter((item) => part in item).map((item) => [JSON.stringify(item), () => [featureOf(item)]])),
  };
}
