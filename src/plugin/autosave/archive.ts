import { createStore, promisifyRequest } from 'idb-keyval';
import { projectDocument, projectFrom, type ProjectDocument } from '../../formats/project/file.js';
import type { Project } from '../../formats/project/project.js';
import type { Point } from '../../geometry/plane.js';

/** An autosaved project. In its surveys and references, `{ list: key }` stands for each list, which is kept apart. */
export interface Entry {
  id: string;
  /** Which editor's work it is. */
  name: string;
  savedAt: number;
  document: ProjectDocument;
}

const within = (prefix: string): IDBKeyRange => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('-');
}

/** A million small arrays take a second to store, and one typed array next to nothing. */
function packed(points: readonly Point[]): Float64Array {
  const values = new Float64Array(2 * points.length);
  points.forEach((point, i) => {
    values[2 * i] = point[0];
    values[2 * i + 1] = point[1];
  });
  return values;
}

function unpacked(values: Float64Array): Point[] {
  return Array.from({ length: values.length / 2 }, (_, i) => [values[2 * i], values[2 * i + 1]]);
}

function withFields(project: Project, change: (value: unknown, field: string) => unknown): Project {
  const changed = <T extends object>(items: readonly T[]): T[] =>
    items.map(
      (item) => Object.fromEntries(Object.entries(item).map(([field, value]) => [field, change(value, field)])) as T,
    );
  return { ...project, surveys: changed(project.surveys), references: changed(project.references) };
}

/** Projects in IndexedDB. An edit rewrites the design, and only those lists of points that are new. */
export class Archive {
  readonly #store = createStore('ol-rail-alignment', 'autosave');
  readonly #listIds = new WeakMap<object, string>();

  /** The newest first. */
  async entries(name: string): Promise<Entry[]> {
    const all = await this.#store('readonly', (store) => promisifyRequest<Entry[]>(store.getAll(within('project/'))));
    return all.filter((entry) => entry?.name === name).sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Throws what opening it as a file would, if it is damaged or too new. */
  async read({ id, document }: Entry): Promise<Project> {
    const range = within(`list/${id}/`);
    const [keys, values] = await this.#store('readonly', (store) =>
      Promise.all([promisifyRequest(store.getAllKeys(range)), promisifyRequest<unknown[]>(store.getAll(range))]),
    );
    const listOf = (field: unknown): unknown => {
      const listId = (field as { list?: string } | undefined)?.list;
      if (listId === undefined) return field;
      const value = values[keys.indexOf(`list/${id}/${listId}`)];
      const list = value instanceof Float64Array ? unpacked(value) : value;
      if (Array.isArray(list)) this.#listIds.set(list, listId);
      return list ?? null;
    };
    const { surveys, references } = document?.project ?? {};
    const hasItems = [surveys, references].every((items) => Array.isArray(items) && items.every(Boolean));
    return projectFrom(hasItems ? { ...document, project: withFields(document.project, listOf) } : document);
  }

  /** In one transaction, so that a failure leaves the earlier state whole. */
  write(id: string, name: string, project: Project): Promise<void> {
    const lists = new Map<string, () => unknown>();
    const light = withFields(project, (value, field) => {
      if (!Array.isArray(value)) return value;
      const listId = this.#listIds.get(value) ?? randomId();
      this.#listIds.set(value, listId);
      lists.set(`list/${id}/${listId}`, () => (field === 'points' ? packed(value as Point[]) : value));
      return { list: listId };
    });
    const entry: Entry = { id, name, savedAt: Date.now(), document: projectDocument(light) };
    return this.#store('readwrite', async (store) => {
      const present = (await promisifyRequest(store.getAllKeys(within(`list/${id}/`)))) as string[];
      try {
        for (const [key, value] of lists) if (!present.includes(key)) store.put(value(), key);
        for (const key of present) if (!lists.has(key)) store.delete(key);
        store.put(entry, `project/${id}`);
      } catch (error) {
        store.transaction.abort();
        throw error;
      }
      return promisifyRequest(store.transaction);
    });
  }

  remove(id: string): Promise<void> {
    return this.#store('readwrite', (store) => {
      store.delete(`project/${id}`);
      store.delete(within(`list/${id}/`));
      return promisifyRequest(store.transaction);
    });
  }
}
