import type { Archive, Draft } from './archive.js';
import { clearJournal } from './journal.js';

/** Why the work is not being saved. */
export type AutosaveFault = 'full' | 'unavailable';

/** Takes drafts to the journal at once, and to the database in turn with all else that is done there. */
export class Writer {
  fault: AutosaveFault | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  /** The latest draft of each entry that the database does not have yet. */
  readonly #waiting = new Map<string, { draft: Draft; isInJournal: boolean }>();

  constructor(
    private readonly archive: Archive,
    private readonly faultChanged: () => void,
  ) {}

  get isUpToDate(): boolean {
    return this.#waiting.size === 0;
  }

  /** Whether closing the tab now would lose work. */
  get isAtRisk(): boolean {
    return [...this.#waiting.values()].some(({ isInJournal }) => !isInJournal || this.fault === 'unavailable');
  }

  #setFault(fault: AutosaveFault | undefined): void {
    if (fault === this.fault) return;
    this.fault = fault;
    this.faultChanged();
  }

  /** Runs a step after those before it, whether or not they failed. */
  inTurn<T>(step: () => T | Promise<T>): Promise<T> {
    const result = this.#queue.then(step);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** The same for a step that nobody waits for. Its failure is reported as a fault of the browser's storage. */
  inBackground(step: () => Promise<void>): void {
    this.inTurn(step).catch((error: unknown) => {
      this.#setFault((error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'unavailable');
    });
  }

  save(draft: Draft): void {
    this.#waiting.set(draft.entry.id, { draft, isInJournal: this.archive.note(draft) });
    this.flush();
  }

  /** Writes all that is waiting, also after an earlier failure. */
  flush(): void {
    this.inBackground(async () => {
      for (const [id, latest] of [...this.#waiting]) {
        await this.archive.write(latest.draft);
        if (this.#waiting.get(id) !== latest) continue;
        this.#waiting.delete(id);
        clearJournal(id);
      }
      this.#setFault(undefined);
    });
  }

  /** Gives up writing an entry that is being deleted. */
  drop(id: string): void {
    this.#waiting.delete(id);
  }
}
