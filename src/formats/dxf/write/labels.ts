import { MTextAttachmentPoint, TextHorizontalAlignment, TextVerticalAlignment, type DxfWriter } from '@tarikjabiri/dxf';
import type { Mark } from '../../../geometry/chainage/marks.js';
import { toDegrees, toWorld, wrapAngle } from '../../../geometry/plane.js';
import { vertexAt } from './drawing.js';
import { TEXT_HEIGHT, type Label, type LabelBox } from './label-layout.js';
import { NameText } from './name-text.js';

/** To each side of the track, in metres: the ticks of tracks 4 m apart stay apart. */
export const TICK = 1.25;

export function addTick(drawing: DxfWriter, mark: Mark, layerName: string): void {
  if (mark.kind === 'vertex') drawing.addCircle(vertexAt(mark.point), TICK / 2, { layerName });
  else drawing.addLine(vertexAt(toWorld(mark, 0, -TICK)), vertexAt(toWorld(mark, 0, TICK)), { layerName });
}

export function addLeader(drawing: DxfWriter, { point }: Label, box: LabelBox, layerName: string): void {
  if (box.moved) drawing.addLine(vertexAt(point), vertexAt(toWorld(box, -TICK / 2)), { layerName });
}

/** A text that would run westwards is turned over, and ends at the track instead of starting there. */
function upright({ heading }: LabelBox): { rotation: number; turned: boolean } {
  const turned = Math.cos(heading) < 0;
  return { rotation: (toDegrees(wrapAngle(heading + (turned ? Math.PI : 0))) + 360) % 360, turned };
}

/** A mark's label has no character that needs an escape. */
export function addMarkText(drawing: DxfWriter, { label }: Label, box: LabelBox, layerName: string): void {
  const { rotation, turned } = upright(box);
  drawing.addText(vertexAt(box.point), TEXT_HEIGHT, label, {
    layerName,
    rotation,
    horizontalAlignment: turned ? TextHorizontalAlignment.Right : TextHorizontalAlignment.Left,
    verticalAlignment: TextVerticalAlignment.Middle,
    secondAlignmentPoint: vertexAt(box.point),
  });
}

/** A name can be any text, and only in an MTEXT does every reader undo the escapes. */
export function addNameText(drawing: DxfWriter, { label }: Label, box: LabelBox, layerName: string): void {
  const { rotation, turned } = upright(box);
  const attachmentPoint = turned ? MTextAttachmentPoint.MiddleRight : MTextAttachmentPoint.MiddleLeft;
  drawing.modelSpace.addEntity(
    new NameText(vertexAt(box.point), TEXT_HEIGHT, label, { layerName, rotation, attachmentPoint }),
  );
}
