import type { Entry } from './archive.js';

const PREFIX = 'ol-rail-alignment/last-open/';

// Opening a project does not change it, so the time is kept apart from its entry. It goes to localStorage, which a
// closing tab can still write to. A page that may not use localStorage goes by the time of the last edit alone.

export function noteOpen(id: string): void {
  try {
    localStorage.setItem(PREFIX + id, String(Date.now()));
  } catch {
    return;
  }
}

export function forgetOpen(id: string): void {
  try {
    localStorage.removeItem(PREFIX + id);
  } catch {
    return;
  }
}

/** When a project was last known to be open, in milliseconds since 1970. */
export function lastOpenAt({ id, savedAt }: Entry): number {
  try {
    return Math.max(savedAt, Number(localStorage.getItem(PREFIX + id)) || 0);
  } catch {
    return savedAt;
  }
}
