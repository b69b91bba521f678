import type Feature from 'ol/Feature.js';
import VectorLayer from 'ol/layer/Vector.js';
import VectorSource from 'ol/source/Vector.js';
import Stroke, { type Options as StrokeOptions } from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';

/** Features by a key that stands for all that they show. They are made only if that key is new. */
export type Wanted<Key> = Iterable<readonly [Key, () => Feature[]]>;

/** A vector layer, and a function that brings its features in line with those wanted. */
export function featureLayer<Key>(): [VectorLayer, (wanted: Wanted<Key>) => void] {
  const source = new VectorSource({ wrapX: false });
  let present = new Map<Key, Feature[]>();
  const sync = (wanted: Wanted<Key>): void => {
    const next = new Map<Key, Feature[]>();
    for (const [key, make] of wanted) next.set(key, next.get(key) ?? present.get(key) ?? make());
    const only = (own: typeof present, other: typeof present): Feature[] =>
      [...own].flatMap(([key, features]) => (other.has(key) ? [] : features));
    const [gone, added] = [only(present, next), only(next, present)];
    if (gone.length > 0) source.removeFeatures(gone);
    if (added.length > 0) source.addFeatures(added);
    present = next;
  };
  return [new VectorLayer({ source, updateWhileInteracting: true }), sync];
}

/** A line over a wider one, so that it shows on any photograph. */
export function casedLine(casing: string, line: StrokeOptions & { width: number }, zIndex = 0): Style[] {
  return [
    new Style({ stroke: new Stroke({ color: casing, width: line.width + 2, lineCap: 'butt' }), zIndex }),
    new Style({ stroke: new Stroke({ lineCap: 'butt', ...line }), zIndex: zIndex + 1 }),
  ];
}
