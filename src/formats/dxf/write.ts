import type { DxfWriter } from '@tarikjabiri/dxf';
import { trackMarks } from '../../geometry/chainage/marks.js';
import { chordCount, samplePoses } from '../../geometry/elements/polyline.js';
import type { Locale } from '../../geometry/language/phrase.js';
import type { Point } from '../../geometry/plane.js';
import { checkExportSize, exportSettings, type WriteOptions } from '../writing/settings.js';
import { extentOf } from '../extent.js';
import type { Track } from '../track.js';
import { crossingFinder } from './write/crossings.js';
import { drawingBytes, newDrawing } from './write/drawing.js';
import { addElement, bulgeCount } from './write/elements.js';
import { labelPlacer, type Label } from './write/label-layout.js';
import { addLeader, addMarkText, addNameText, addTick, TICK } from './write/labels.js';
import { trackLayers, type TrackLayers } from './write/layers.js';
import { layerStems, shortName } from './write/text.js';

/** In metres: close enough to place labels and to frame the drawing. */
const OUTLINE_TOLERANCE = 0.25;

/** Returns the corners of what it drew. */
function addLabels(
  drawing: DxfWriter,
  tracks: readonly Track[],
  layers: readonly TrackLayers[],
  outlines: readonly Point[][],
  locale: Locale,
): Point[][] {
  const marks = tracks.map(({ alignment, chainage }) => trackMarks(alignment, chainage, locale));
  // A vertex stands off its track, where another's label could cover it.
  const vertices = marks.flat().flatMap(({ kind, point }) => (kind === 'vertex' ? [[point, point]] : []));
  const place = labelPlacer(crossingFinder([...outlines, ...vertices]));
  const drawn: Point[][] = [];
  const add = (addText: typeof addMarkText, label: Label, layer: string): void => {
    const box = place(label);
    addLeader(drawing, label, box, layer);
    addText(drawing, label, box, layer);
    drawn.push([label.point, ...box.corners]);
  };
  tracks.forEach(({ name, alignment }, i) => {
    for (const mark of marks[i]) {
      addTick(drawing, mark, layers[i](mark.kind));
      add(addMarkText, mark, layers[i](mark.kind));
    }
    if (name.trim()) add(addNameText, { ...alignment.poseAt(0), label: shortName(name), side: 1 }, layers[i]('name'));
  });
  return drawn;
}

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

  const labelled = labels ? addLabels(drawing, tracks, layers, outlines, locale) : [];

  const [min, max] = extentOf([...outlines, ...labelled]);
  const margin = TICK + OUTLINE_TOLERANCE;
  return drawingBytes(drawing, [
    [min[0] - margin, min[1] - margin],
    [max[0] + margin, max[1] + margin],
  ]);
}
