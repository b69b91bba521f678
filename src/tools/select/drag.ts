import type { Project } from '../../formats/project/project.js';
import type { Point } from '../../geometry/plane.js';
import { withRoute } from '../edits/items.js';
import { rideNote } from '../ride/index.js';
import type { Drag, Pointer, Sketch, ToolContext } from '../tool.js';
import { problemText } from '../ui/blocks.js';
import type { Handle } from './handles.js';
import { TEXTS } from './texts.js';

/** A press that moves by fewer pixels is a click, and changes nothing. */
const LEAST_DRAG_PIXELS = 3;

/** One drag of a handle: previews as it goes, and ends as one undo step with the last shape that could be built. */
export class HandleDrag implements Drag {
  #good: Project | undefined;
  #at: { point: Point; snapped: boolean; text: string } | undefined;
  #isUnreachable = false;

  constructor(
    private readonly context: ToolContext,
    private readonly handle: Handle,
    private readonly pressed: Pointer,
    private readonly onEnd: () => void,
  ) {}

  /** Why the handle is not where the cursor is. */
  get obstacle(): string {
    return this.#isUnreachable ? this.context.text(TEXTS.unreachable) : problemText(this.context);
  }

  sketch(): Sketch[] {
    if (!this.#at) return [];
    const { point, snapped, text } = this.#at;
    const note = this.obstacle ? undefined : [text, ...rideNote(this.context, this.handle.selection)].join('\n');
    return [{ point, style: snapped ? 'snap' : 'note', text: note }];
  }

  move(pointer: Pointer): void {
    const { context, handle, pressed } = this;
    const moved = Math.hypot(pointer.pixel[0] - pressed.pixel[0], pointer.pixel[1] - pressed.pixel[1]);
    if (!this.#at && moved < LEAST_DRAG_PIXELS) return;
    if (!this.#at) context.selection = handle.selection;
    const snapped = context.snap(pointer);
    const point = snapped ?? pointer.point;
    const result = handle.moveTo(point, context.locale);
    this.#at = { point, snapped: !!snapped, text: result?.text ?? '' };
    this.#isUnreachable = !result;
    const project = result && withRoute(context.committed, handle.selection.track, result.route);
    if (context.preview(project ?? this.#good ?? context.committed) && project) this.#good = project;
  }

  drop(): void {
    const { context, obstacle } = this;
    if (obstacle) context.notify(obstacle, 'warning');
    context.commit(this.#good ?? context.committed);
    this.onEnd();
  }
}
