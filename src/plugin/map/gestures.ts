import Interaction from 'ol/interaction/Interaction.js';
import type MapBrowserEvent from 'ol/MapBrowserEvent.js';
import type { Drag, Pointer, ToolSession } from '../../tools/tool.js';

interface GestureTarget {
  session(): ToolSession;
  /** Nothing, where the project's CRS does not reach. */
  pointerAt(event: MapBrowserEvent): Pointer | undefined;
  /** Called after the session has had an event, and with where the pointer now is. */
  handled(pointer: Pointer): void;
}

const DOUBLE_CLICK_PIXELS = 5;

function isInPanel(event: Event): boolean {
  return event
    .composedPath()
    .some((node) => node instanceof Element && node.matches('.frame > .panel, .frame > .drawer'));
}

function isSameSpot({ pixel: a }: Pointer, { pixel: b }: Pointer): boolean {
  return Math.hypot(a[0] - b[0], a[1] - b[1]) <= DOUBLE_CLICK_PIXELS;
}

/** Hands the map's pointer events to the active tool, and leaves to the map those that the tool does not take. */
export class Gestures extends Interaction {
  #drag: Drag | undefined;
  #lastClick: Pointer | undefined;
  #isRepeat = false;

  constructor(private readonly target: GestureTarget) {
    super();
  }

  /** Forgets a drag that is under way. True if there was one. */
  abort(): boolean {
    const wasDragging = !!this.#drag;
    this.#drag = undefined;
    return wasDragging;
  }

  override handleEvent(event: MapBrowserEvent): boolean {
    // The map cannot see into the shadow root, and would zoom on the + of a chainage and pan on a field's arrow keys.
    if (event.type.startsWith('key')) return !isInPanel(event.originalEvent);
    if (!['pointermove', 'pointerdown', 'pointerdrag', 'pointerup', 'click', 'dblclick'].includes(event.type))
      return true;
    const pointer = this.target.pointerAt(event);
    if (!pointer) return true;
    const taken = this.#pass(event, pointer, this.target.session());
    this.target.handled(pointer);
    return !taken;
  }

  #pass(event: MapBrowserEvent, pointer: Pointer, session: ToolSession): boolean {
    const drag = this.#drag;
    switch (event.type) {
      case 'pointermove':
        if (!event.dragging && !drag) session.hover?.(pointer);
        return false;
      case 'pointerdown':
        this.#drag = pointer.event.button === 0 ? session.grab?.(pointer) : undefined;
        return !!this.#drag;
      case 'pointerdrag':
        drag?.move(pointer);
        return !!drag;
      case 'pointerup':
        this.#drag = undefined;
        drag?.drop();
        return !!drag;
      case 'click':
        this.#isRepeat = !!this.#lastClick && isSameSpot(this.#lastClick, pointer);
        this.#lastClick = pointer;
        session.click?.(pointer);
        return false;
      default:
        // OpenLayers calls any two clicks within 250 ms a double click, however far apart they are.
        return this.#isRepeat ? (session.doubleClick?.(pointer) ?? false) : true;
    }
  }
}
