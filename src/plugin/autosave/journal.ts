import type { Entry } from './archive.js';

/** An entry that may not have reached the database, with those of its lists that were not there yet. */
export interface JournalEntry extends Entry {
  lists: Record<string, unknown>;
}

const PREFIX = 'ol-rail-alignment/journal/';

// A write to IndexedDB takes several turns of the event loop, and is rolled back if the tab closes before the last.
// A write to localStorage is complete when the call returns. So each edit goes there first, and is struck off once the
// database has it. A page that may not use localStorage throws on any access to it, and then simply has no journal.

/** False if there is no room for it. */
export function writeJournal(entry: JournalEntry): boolean {
  try {
    localStorage.setItem(PREFIX + entry.id, JSON.stringify(entry));
    return true;
  } catch {
    return false;
  }
}

export function clearJournal(id: string): void {
  try {
    localStorage.removeItem(PREFIX + id);
  } catch {
    return;
  }
}

function entryAt(key: string): JournalEntry[] {
  try {
    const entry = JSON.parse(localStorage.getItem(key)!) as JournalEntry;
    return key === PREFIX + entry.id && entry.lists ? [entry] : [];
  } catch {
    return [];
  }
}

export function readJournal(): JournalEntry[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .flatMap(entryAt);
  } catch {
    return [];
  }
}
