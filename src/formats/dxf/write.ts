import { trackMarks } from '../../geometry/chainage/marks.js';
import { chordCount, samplePoses } from '../../geometry/elements/polyline.js';
import { checkExportSize, exportSettings, type WriteOptions } from '../export.js';
import { extentOf } from '../extent.js';
import type { Track } from '../track.js';
import { crossingFinder } from './crossings.js';
import { drawingBytes, newDrawing } from './drawing.js';
import { addElement, bulgeCount } from './elements.js';
import { labelPlacer, type Label } from './label-layout.js';
import { addLabel, addTick, TICK } from './labels.js';
import { trackLayers } from './layers.js';
import { layerStems, shortName } from './text.js';

/** In metres: close enough to place labels and to frame the drawing. */
const OUTLINE_TOLERANCE = 0.25;

/** A plan of the tracks, with the easting as x, and a layer for each track and kind. */
export function writeDXF(tracks: readonly Track[], options: WriteOptions): Uint8Array {
  const { crs, locale, labels, tolerance } = exportSettings(tracks, options);
  checkExportSize(tracks, labels, (element) =>
    Math.max(bulgeCount(element, tolerance), chordCount(element, OUTLINE_TOLERANCE)),
  );

  const drawing = newDrawing(crs);
  const layers = layerStems(tracks.map(({ name }) => name)).map((stem) => trackLayers(drawing, stem, locale));
  const outlines = tracks.flatMap(({ alignment }, i) =>
    alignment.elements.map((element) => {
      const { type } = element;
      addElement(drawing, element, layers[i](type === 'straight' || type === 'arc' ? type : 'transition'), tolerance);
      return samplePoses(element, chordCount(element, OUTLINE_TOLERANCE)).map(({ point }) => point);
    }),
  );

  if (labels) {
    const place = labelPlacer(crossingFinder(outlines));
    const write = (label: Label, layer: string): void => {
      const box = place(label);
      addLabel(drawing, label, box, layer);
      outlines.push([label.point, ...box.corners]);
    };
    tracks.forEach(({ name, alignment, chainage }, i) => {
      for (const mark of trackMarks(alignment, chainage, locale)) {
        addTick(drawing, mark, layers[i](mark.kind));
        write(mark, layers[i](mark.kind));
      }
      if (name.trim()) write({ ...alignment.poseAt(0), label: shortName(name), side: 1 }, layers[i]('name'));
    });
  }

  const [min, max] = extentOf(outlines);
  const margin = TICK + OUTLINE_TOLERANCE;
  return drawingBytes(drawing, [
    [min[0] - margin, min[1] - margin],
    [max[0] + margin, max[1] + margin],
  ]);
}
