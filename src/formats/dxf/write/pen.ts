import { MTextAttachmentPoint, TextHorizontalAlignment, TextVerticalAlignment, type DxfWriter } from '@tarikjabiri/dxf';
import { toDegrees, toWorld, wrapAngle, type Frame, type Point } from '../../../geometry/plane.js';
import { vertexAt } from './drawing.js';
import { TEXT_HEIGHT } from './label-layout.js';
import { NameText } from './name-text.js';
import { onGround } from './scale.js';

/** To each side of the track, in millimetres on paper. At 1:1000 the ticks of tracks 4 m apart stay apart. */
export const TICK = 1.25;

/** A text that would run westwards is turned over, and ends at its point instead of starting there. */
function upright({ heading }: Frame): { rotation: number; turned: boolean } {
  const turned = Math.cos(heading) < 0;
  return { rotation: (toDegrees(wrapAngle(heading + (turned ? Math.PI : 0))) + 360) % 360, turned };
}

/** Draws symbols and texts at their size for a plotting scale. */
export class Pen {
  constructor(
    private readonly drawing: DxfWriter,
    private readonly scale: number,
  ) {}

  line(from: Point, to: Point, layerName: string): void {
    this.drawing.addLine(vertexAt(from), vertexAt(to), { layerName });
  }

  /** A line square to a frame, which reaches some millimetres to each side. */
  tick(frame: Frame, layerName: string, reach = TICK): void {
    const metres = onGround(reach, this.scale);
    this.line(toWorld(frame, 0, -metres), toWorld(frame, 0, metres), layerName);
  }

  circle(point: Point, layerName: string): void {
    this.drawing.addCircle(vertexAt(point), onGround(TICK / 2, this.scale), { layerName });
  }

  /** One line of the product's own wording, which has no character that needs an escape. */
  text(frame: Frame, text: string, layerName: string): void {
    const { rotation, turned } = upright(frame);
    this.drawing.addText(vertexAt(frame.point), onGround(TEXT_HEIGHT, this.scale), text, {
      layerName,
      rotation,
      horizontalAlignment: turned ? TextHorizontalAlignment.Right : TextHorizontalAlignment.Left,
      verticalAlignment: TextVerticalAlignment.Middle,
      secondAlignmentPoint: vertexAt(frame.point),
    });
  }

  /** Any text, such as one with a track's name in it. Only in an MTEXT does every reader undo the escapes. */
  paragraph(frame: Frame, text: string, layerName: string): void {
    const { rotation, turned } = upright(frame);
    const attachmentPoint = turned ? MTextAttachmentPoint.MiddleRight : MTextAttachmentPoint.MiddleLeft;
    const height = onGround(TEXT_HEIGHT, this.scale);
    this.drawing.modelSpace.addEntity(
      new NameText(vertexAt(frame.point), height, text, { layerName, rotation, attachmentPoint }),
    );
  }
}
