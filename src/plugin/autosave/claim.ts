/** Gives up a claim. */
export type Release = () => void;

/** In milliseconds: how long a page that is being reloaded may take to let go of its entry. */
export const HANDOVER_TIME = 1500;

/** The same for a tab that has just been closed. A new tab waits this long when the last entry open is still held. */
export const CLOSING_TIME = 500;

const LOCK_PREFIX = 'ol-rail-alignment/';

/**
 * Takes an entry for this editor alone, until the tab ends. Nothing, if another editor still holds it after `wait`
 * milliseconds, or if the page has no locks (plain HTTP) and so cannot tell.
 */
export function claim(id: string, wait = 0): Promise<Release | undefined> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(undefined);
    const options = wait > 0 ? { signal: AbortSignal.timeout(wait) } : { ifAvailable: true };
    navigator.locks
      .request(LOCK_PREFIX + id, options, (lock) =>
        lock ? new Promise<void>((release) => resolve(release)) : resolve(undefined),
      )
      .catch(() => resolve(undefined));
  });
}

/** The entries that editors hold, in any tab. */
export async function claimedIds(): Promise<Set<string>> {
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  return new Set(held.map(({ name = '' }) => name.replace(LOCK_PREFIX, '')));
}

const seats = new Set<string>();

/** Remembers, across reloads of this tab, which entry is the first, second… editor's of a name. */
export class Seat {
  readonly #key: string;

  constructor(name: string) {
    let number = 1;
    while (seats.has(`ol-rail-alignment/${number}/${name}`)) number++;
    seats.add((this.#key = `ol-rail-alignment/${number}/${name}`));
  }

  // A page that may not use storage throws here. It then restores the last entry open, as a new tab does.
  get id(): string | undefined {
    try {
      return sessionStorage.getItem(this.#key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  remember(id: string): void {
    try {
      sessionStorage.setItem(this.#key, id);
    } catch {
      return;
    }
  }

  leave(): void {
    seats.delete(this.#key);
  }
}
