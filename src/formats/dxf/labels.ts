import { TextHorizontalAlignment, TextVerticalAlignment, type DxfWriter } from '@tarikjabiri/dxf';
import type { Mark } from '../../geometry/chainage/marks.js';
import { toDegrees, toWorld, wrapAngle } from '../../geometry/plane.js';
import { vertexAt } from './drawing.js';
import { TEXT_HEIGHT, type Label, type LabelBox } from './label-layout.js';
import { escapeText } from './text.js';

/** To each side of the track, in metres: the ticks of tracks 4 m apart stay apart. */
export const TICK = 1.25;

export function addTick(drawing: DxfWriter, mark: Mark, layerName: string): void {
  if (mark.kind === 'vertex') drawing.addCircle(vertexAt(mark.point), TICK / 2, { layerName });
  else drawing.addLine(vertexAt(toWorld(mark, 0, -TICK)), vertexAt(toWorld(mark, 0, TICK)), { layerName });
}

export function addLabel(drawing: DxfWriter, label: Label, box: LabelBox, layerName: string): void {
  if (box.moved) drawing.addLine(vertexAt(label.point), vertexAt(toWorld(box, -TICK / 2)), { layerName });
  // A text that would run westwards is turned over, and ends at the track instead of starting there.
  const turned = Math.cos(box.heading) < 0;
  drawing.addText(vertexAt(box.point), TEXT_HEIGHT, escapeText(label.label), {
    layerName,
    rotation: (toDegrees(wrapAngle(box.heading + (turned ? Math.PI : 0))) + 360) % 360,
    horizontalAlignment: turned ? TextHorizontalAlignment.Right : TextHorizontalAlignment.Left,
    verticalAlignment: TextVerticalAlignment.Middle,
    secondAlignmentPoint: vertexAt(box.point),
  });
}
