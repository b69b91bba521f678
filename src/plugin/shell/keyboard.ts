import { listen, type EventsKey } from 'ol/events.js';
import type OlMap from 'ol/Map.js';

/** The map that was last pointed at. It gets the keys that are typed while nothing on the page has the focus. */
let current: WeakRef<OlMap> | undefined;

export function isTextField(target: EventTarget | undefined): target is HTMLElement {
  if (target instanceof HTMLInputElement)
    return !['checkbox', 'radio', 'range', 'button', 'file'].includes(target.type);
  return (
    target instanceof HTMLTextAreaElement ||
    target instanceof HTMLSelectElement ||
    (target instanceof HTMLElement && target.isContentEditable)
  );
}

function isInside(node: Node | null, outer: EventTarget): boolean {
  return !!node && (node === outer || isInside(node instanceof ShadowRoot ? node.host : node.parentNode, outer));
}

/** Passes on the keys that are meant for this map's editor, and never those typed into the host's own controls. */
export function listenToKeys(map: OlMap, editor: HTMLElement, onKey: (event: KeyboardEvent) => boolean): EventsKey[] {
  const page = map.getOwnerDocument();
  const viewport = map.getViewport()!;
  const claim = (): void => void (current = new WeakRef(map));
  if (!current?.deref()) claim();

  const isOurs = (event: Event): boolean => {
    const path = event.composedPath();
    if (path.includes(editor)) return true;
    if (path[0] === map.getTargetElement()) return true;
    // A click on the map leaves the focus on the body, or on a dialog or a tab panel around the map.
    return current?.deref() === map && isInside(viewport, path[0]) && viewport.getClientRects().length > 0;
  };
  return [
    listen(viewport, 'pointerenter', claim),
    listen(page, 'pointerdown', (event) => {
      if ((event as Event).composedPath().includes(viewport)) claim();
      else if (current?.deref() === map) current = undefined;
    }),
    listen(page, 'keydown', (event) => {
      const key = event as KeyboardEvent;
      if (!key.defaultPrevented && !key.isComposing && isOurs(key) && onKey(key)) key.preventDefault();
    }),
  ];
}
