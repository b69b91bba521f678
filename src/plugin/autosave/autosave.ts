import { itemsOf, type Project } from '../../formats/project/project.js';
import { AlignmentError } from '../../geometry/language/error.js';
import { Archive, randomId, type Entry } from './archive.js';
import { claim, HANDOVER_TIME, Seat, type Release } from './claim.js';

/** Why the work is not being saved. */
export type AutosaveFault = 'full' | 'unavailable';

interface AutosaveOwner {
  /** Whether the editor still has the project that it started with. */
  isUntouched(): boolean;
  /** Throws if the project cannot be built. */
  restore(project: Project, savedAt: Date): void;
  refuse(error: AlignmentError): void;
  faultChanged(): void;
}

/** Of an editor's entries that no tab holds, older ones than this many are dropped. */
const MOST_ENTRIES = 20;

/**
 * Keeps one editor's project in the browser. An editor writes only to an entry that it has claimed or made, so tabs
 * never overwrite each other. It restores its tab's own entry, or in a new tab the newest that nobody holds.
 */
export class Autosave {
  fault: AutosaveFault | undefined;
  #id: string | undefined;
  #name = '';
  #seat: Seat | undefined;
  #release: Release | undefined;
  #unsaved: Project | undefined;
  #queue = Promise.resolve();
  readonly #archive = new Archive();

  constructor(private readonly owner: AutosaveOwner) {}

  /** Steps run in turn, and any that the browser's storage fails is reported. */
  #enqueue(step: () => Promise<void>): void {
    this.#queue = this.#queue.then(step).catch((error: unknown) => {
      this.#setFault((error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'unavailable');
    });
  }

  #setFault(fault: AutosaveFault | undefined): void {
    if (fault === this.fault) return;
    this.fault = fault;
    this.owner.faultChanged();
  }

  start(name: string): void {
    const seat = (this.#seat = new Seat(name));
    this.#enqueue(async () => {
      this.#name = name;
      try {
        if (this.#id) this.#release = await claim(this.#id);
        else await this.#restore(seat.id);
      } finally {
        if (!this.#release) this.#release = await claim((this.#id = randomId()));
      }
    });
    if (this.#unsaved) this.save(this.#unsaved);
  }

  async #choose(entries: readonly Entry[], own: string | undefined): Promise<{ entry?: Entry; release?: Release }> {
    // A copy of a tab finds its entry held, and goes on from it under a new id.
    if (own) return { entry: entries.find(({ id }) => id === own), release: await claim(own, HANDOVER_TIME) };
    for (const entry of entries) {
      const release = await claim(entry.id);
      if (release || !navigator.locks) return { entry, release };
    }
    return {};
  }

  async #restore(own: string | undefined): Promise<void> {
    const entries = await this.#archive.entries(this.#name);
    const { entry, release } = await this.#choose(entries, own);
    try {
      const project = entry && (await this.#archive.read(entry));
      if (project && this.owner.isUntouched()) {
        this.owner.restore(project, new Date(entry.savedAt));
        this.#seat?.remember(entry.id);
        if (release) [this.#id, this.#release] = [entry.id, release];
      }
    } catch (error) {
      if (!(error instanceof AlignmentError)) throw error;
      this.owner.refuse(error);
    } finally {
      if (this.#release !== release) release?.();
    }
    for (const { id } of entries.slice(MOST_ENTRIES).filter((old) => old !== entry)) {
      const held = await claim(id);
      if (held || !navigator.locks) await this.#archive.remove(id).finally(held);
    }
  }

  save(project: Project): void {
    this.#unsaved = project;
    if (!this.#seat) return;
    const seat = this.#seat;
    this.#enqueue(async () => {
      const latest = this.#unsaved;
      if (!latest) return;
      seat.remember(this.#id!);
      if (itemsOf(latest).length > 0) await this.#archive.write(this.#id!, this.#name, latest);
      else await this.#archive.remove(this.#id!);
      if (this.#unsaved === latest) this.#unsaved = undefined;
      this.#setFault(undefined);
    });
  }

  /** Finishes what is being written, and leaves the entry to whichever editor comes next. */
  stop(): void {
    this.#seat?.leave();
    this.#seat = undefined;
    this.#queue = this.#queue.then(() => {
      this.#release?.();
      this.#release = undefined;
    });
  }
}
