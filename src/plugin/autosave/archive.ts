import { createStore, promisifyRequest } from 'idb-keyval';
import { projectDocument, projectFrom, type ProjectDocument } from '../../formats/project/file.js';
import { itemsOf, type Item, type Project } from '../../formats/project/project.js';
import type { Point } from '../../geometry/plane.js';
import { clearJournal, readJournal, writeJournal, type JournalEntry } from './journal.js';
import { forgetOpen } from './last-open.js';
import { packed, sizeOf, unpacked, withFields } from './lists.js';

/** An autosaved project. In its surveys and references, `{ list: key }` stands for each list, which is kept apart. */
export interface Entry {
  id: string;
  /** Which editor's work it is. The project's own name is in its document. */
  name: string;
  savedAt: number;
  document: ProjectDocument;
}

/** A project that is ready to be stored: its entry, and its lists by their keys. */
export interface Draft {
  entry: Entry;
  lists: Map<string, { field: string; list: readonly unknown[] }>;
}

export interface Reading {
  project: Project;
  /** Whether it comes from the journal, and has yet to reach the database. */
  isUnsaved: boolean;
  /** The names of surveys and references that were too large for the journal, and whose last change is missing. */
  lost: string[];
}

/** The journal takes new lists of up to this many values in all: about 4 MB of the 5 that browsers allow. */
const MOST_JOURNAL_VALUES = 250_000;

const within = (prefix: string): IDBKeyRange => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('-');
}

function hasItems(document: ProjectDocument | undefined): boolean {
  const { tracks, surveys, references } = document?.project ?? {};
  return [tracks, surveys, references].every((items) => Array.isArray(items) && items.every(Boolean));
}

/** The project of an entry, without its lists. Nothing, if it is too damaged to list its items. */
export function outlineOf({ document }: Entry): Project | undefined {
  return hasItems(document) ? document.project : undefined;
}

/** Projects in IndexedDB. An edit rewrites the design, and only those lists of points that are new. */
export class Archive {
  readonly #store = createStore('ol-rail-alignment', 'autosave');
  readonly #listIds = new WeakMap<object, string>();
  /** For each entry, the keys of the lists that the database is known to hold. */
  readonly #storedKeys = new Map<string, Set<string>>();

  /** The newest first. Where the journal has a later state of an entry than the database, that is given. */
  async entries(name: string): Promise<Entry[]> {
    const journal = readJournal();
    const stored = await this.#store('readonly', (store) =>
      promisifyRequest<Entry[]>(store.getAll(within('project/'))),
    );
    return [...stored, ...journal]
      .filter((entry) => entry?.name === name)
      .sort((a, b) => b.savedAt - a.savedAt)
      .filter(({ id }, i, all) => all.findIndex((entry) => entry.id === id) === i);
  }

  /** Throws what opening it as a file would, if it is damaged or too new. */
  async read(entry: Entry | JournalEntry): Promise<Reading> {
    const { id, document } = entry;
    const range = within(`list/${id}/`);
    const [keys, values, stored] = await this.#store('readonly', (store) =>
      Promise.all([
        promisifyRequest(store.getAllKeys(range)),
        promisifyRequest<unknown[]>(store.getAll(range)),
        promisifyRequest<Entry | undefined>(store.get(`project/${id}`)),
      ]),
    );
    this.#storedKeys.set(id, new Set(keys as string[]));
    const noted = 'lists' in entry ? entry.lists : undefined;
    const incomplete = new Map<string, string>();
    const listIds = new Map<string, string>();
    const listOf = (content: unknown, field: string, item: Item): unknown => {
      const listId = (content as { list?: string } | undefined)?.list;
      if (listId === undefined) return content;
      const key = `list/${id}/${listId}`;
      const value = values[keys.indexOf(key)] ?? noted?.[key];
      const list = value instanceof Float64Array ? unpacked(value) : value;
      if (Array.isArray(list)) listIds.set(`${item.id}/${field}`, listId);
      else if (noted) incomplete.set(item.id, item.name);
      return list ?? null;
    };
    const project = hasItems(document) && withFields(document.project, listOf);
    if (!project) return { project: projectFrom(document), isUnsaved: !!noted, lost: [] };

    // An item that was never stored can only be left out. One that was is worth more than the last change to it.
    const lost = [...incomplete.values()];
    const earlier = stored && outlineOf(stored);
    if (earlier && itemsOf(earlier).some((item) => incomplete.get(item.id) === item.name)) {
      return { project: (await this.read(stored)).project, isUnsaved: true, lost };
    }
    const complete = <T extends Item>(items: readonly T[]): T[] => items.filter((item) => !incomplete.has(item.id));
    const whole = { ...project, surveys: complete(project.surveys), references: complete(project.references) };
    const checked = projectFrom({ ...document, project: whole });
    // Checking copies some lists, and it is the copies that the next edit must find to be stored already.
    withFields(checked, (list, field, item) => {
      const listId = listIds.get(`${item.id}/${field}`);
      if (listId) this.#listIds.set(list as object, listId);
    });
    return { project: checked, isUnsaved: !!noted, lost };
  }

  draft({ id, name, savedAt }: Omit<Entry, 'document'>, project: Project): Draft {
    const lists: Draft['lists'] = new Map();
    const outline = withFields(project, (list, field) => {
      if (!Array.isArray(list)) return list;
      const listId = this.#listIds.get(list) ?? randomId();
      this.#listIds.set(list, listId);
      lists.set(`list/${id}/${listId}`, { field, list });
      return { list: listId };
    });
    return { entry: { id, name, savedAt, document: projectDocument(outline) }, lists };
  }

  /** Puts a draft in the journal at once. False if that could not take all of it. */
  note({ entry, lists }: Draft): boolean {
    const stored = this.#storedKeys.get(entry.id);
    const unstored = [...lists]
      .filter(([key]) => !stored?.has(key))
      .map(([key, { list }]) => ({ key, list, size: sizeOf(list) }));
    let room = MOST_JOURNAL_VALUES;
    const fitting = unstored.sort((a, b) => a.size - b.size).filter(({ size }) => (room -= size) >= 0);
    if (writeJournal({ ...entry, lists: Object.fromEntries(fitting.map(({ key, list }) => [key, list])) }))
      return room >= 0;
    writeJournal({ ...entry, lists: {} });
    return false;
  }

  /** In one transaction, so that a failure leaves the earlier state whole. */
  async write({ entry, lists }: Draft): Promise<void> {
    const { id } = entry;
    this.#storedKeys.set(id, new Set([...(this.#storedKeys.get(id) ?? [])].filter((key) => lists.has(key))));
    await this.#store('readwrite', async (store) => {
      const present = (await promisifyRequest(store.getAllKeys(within(`list/${id}/`)))) as string[];
      try {
        for (const [key, { field, list }] of lists) {
          if (!present.includes(key)) store.put(field === 'points' ? packed(list as Point[]) : list, key);
        }
        for (const key of present) if (!lists.has(key)) store.delete(key);
        store.put(entry, `project/${id}`);
      } catch (error) {
        store.transaction.abort();
        throw error;
      }
      return promisifyRequest(store.transaction);
    });
    this.#storedKeys.set(id, new Set(lists.keys()));
  }

  remove(id: string): Promise<void> {
    clearJournal(id);
    forgetOpen(id);
    this.#storedKeys.delete(id);
    return this.#store('readwrite', (store) => {
      store.delete(`project/${id}`);
      store.delete(within(`list/${id}/`));
      return promisifyRequest(store.transaction);
    });
  }
}
