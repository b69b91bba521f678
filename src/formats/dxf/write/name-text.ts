import { MText, type Dxfier } from '@tarikjabiri/dxf';
import { escapeMText } from './text.js';

/** A group holds at most 250 characters, and GDAL undoes the escapes of each group by itself. */
const CHUNK = /(?:\\U\+[0-9A-F]{4}|\\.|\^.|\{%\}|[^]){1,35}/g;

/** An MTEXT of any text. The library's own writes a long value in one group, which readers cut short. */
export class NameText extends MText {
  protected override dxfyChild(dx: Dxfier): void {
    const chunks = escapeMText(this.value).match(CHUNK) ?? [''];
    dx.point3d(this.position);
    dx.push(40, this.height);
    dx.push(71, this.attachmentPoint);
    chunks.forEach((chunk, i) => dx.push(i < chunks.length - 1 ? 3 : 1, chunk));
    dx.textStyle(this.textStyle);
    dx.push(50, this.rotation);
  }
}
