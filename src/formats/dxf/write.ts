import { bendsOf } from '../../geometry/chainage/marks.js';
import { chordCount, samplePoses } from '../../geometry/elements/polyline.js';
import { checkExportSize, exportSettings, type WriteOptions } from '../writing/settings.js';
import { extentOf } from '../extent.js';
import { checkOption } from '../options.js';
import type { Track } from '../track.js';
import { addTangents, annotate, type PlanTrack } from './write/annotation.js';
import { drawingBytes, newDrawing } from './write/drawing.js';
import { addElement, bulgeCount } from './write/elements.js';
import { OUTLINE_TOLERANCE } from './write/label-layout.js';
import { commonLayers, trackLayers } from './write/layers.js';
import { Pen } from './write/pen.js';
import { DEFAULT_SCALE, isPlottingScale, onGround, SCALE_RANGE } from './write/scale.js';
import { layerStems } from './write/text.js';

export interface DXFOptions extends WriteOptions {
  /**
   * The denominator of the plotting scale, from 100 to 100,000: 1000 by default, for 1:1000. Texts, ticks and grid
   * crosses are sized for it. The coordinates stay in metres.
   */
  scale?: number;
}

/** Round the drawing, in millimetres on paper. It takes in the ticks. */
const MARGIN = 1.5;

/** A plan of the tracks, with the easting as x, and a layer for each track and kind. */
export function writeDXF(tracks: readonly Track[], options: DXFOptions): Uint8Array {
  const { crs, locale, labels, tolerance } = exportSettings(tracks, options);
  const { scale = DEFAULT_SCALE } = options;
  checkOption('scale', isPlottingScale(scale), `${SCALE_RANGE.least} … ${SCALE_RANGE.most}`);
  checkExportSize(tracks, labels, (element) =>
    Math.max(bulgeCount(element, tolerance), chordCount(element, OUTLINE_TOLERANCE)),
  );

  const drawing = newDrawing(crs, scale);
  const pen = new Pen(drawing, scale);
  const stems = layerStems(tracks.map(({ name }) => name));
  const plan = tracks.map(({ name, alignment, chainage }, i): PlanTrack => ({
    name,
    alignment,
    chainage,
    layers: trackLayers(drawing, stems[i], locale),
    outlines: alignment.elements.map((element) =>
      samplePoses(element, chordCount(element, OUTLINE_TOLERANCE)).map(({ point }) => point),
    ),
    bends: bendsOf(alignment, chainage, locale),
  }));
  if (labels) addTangents(pen, plan);
  for (const { alignment, layers } of plan) {
    for (const element of alignment.elements) {
      const { type } = element;
      addElement(drawing, element, layers(type === 'straight' || type === 'arc' ? type : 'transition'), tolerance);
    }
  }

  const [min, max] = labels
    ? annotate(pen, plan, commonLayers(drawing, locale), { crs, locale, scale })
    : extentOf(plan.flatMap(({ outlines }) => outlines));
  const margin = onGround(MARGIN, scale);
  return drawingBytes(drawing, [
    [min[0] - margin, min[1] - margin],
    [max[0] + margin, max[1] + margin],
  ]);
}
