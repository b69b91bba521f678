import { listen, type EventsKey } from 'ol/events.js';
import { unByKey } from 'ol/Observable.js';
import { itemsOf, type Project } from '../../formats/project/project.js';
import { AlignmentError } from '../../geometry/language/error.js';
import { Archive, outlineOf, randomId, type Entry } from './archive.js';
import { claim, CLOSING_TIME, HANDOVER_TIME, Seat, type Release } from './claim.js';
import { lastOpenAt, noteOpen } from './last-open.js';
import { Writer } from './writer.js';

interface AutosaveOwner {
  /** Whether the editor still has the project that it started with. */
  isUntouched(): boolean;
  /** Puts a project in place, with nothing to undo. Throws if it cannot be built. */
  reset(project: Project): void;
  /** `lost` names the items whose last change was not saved. */
  restored(savedAt: Date, lost: readonly string[]): void;
  refuse(error: AlignmentError): void;
  /** Another project has taken the place of one that stays in the list. */
  setAside(): void;
  /** The page is going away, and this is the last moment to commit a preview. */
  closing(): void;
  faultChanged(): void;
}

/** The entry in which a project is kept through all its edits. */
interface Home {
  id: string;
  /** Without a claim the entry is only read, and the first edit goes to a new one. */
  claim?: Promise<Release | undefined>;
  /** The state that was last saved there or read from there, and when that was saved. */
  saved?: { project: Project; at: number };
}

/** Whether a project holds nothing of the operator's, not even a name. */
export function isBlank(project: Project | undefined): boolean {
  return !!project && itemsOf(project).length === 0 && !project.name;
}

/**
 * Keeps one editor's projects in the browser. An editor writes only to an entry that it has claimed or made, so tabs
 * never overwrite each other. It restores its tab's own entry, or in a new tab the last one open that nobody holds.
 */
export class Autosave {
  readonly archive = new Archive();
  readonly writer: Writer;
  /** Which editor's entries these are. */
  name = '';
  #seat: Seat | undefined;
  #keys: EventsKey[] = [];
  #home: Home = { id: randomId() };
  /** The homes that Undo and Redo can lead to, and the home of each state in the history. */
  #homes = new Set([this.#home]);
  #homeOf = new WeakMap<Project, Home>();
  /** The edit that was made while the editor was on no map. */
  #postponed: Project | undefined;

  constructor(
    private readonly owner: AutosaveOwner,
    first: Project,
  ) {
    this.writer = new Writer(this.archive, () => owner.faultChanged());
    this.#homeOf.set(first, this.#home);
  }

  /** The id of the entry that the editor's project is kept in. */
  get currentId(): string {
    return this.#home.id;
  }

  holds(id: string): boolean {
    return [...this.#homes].some((home) => home.id === id && !!home.claim);
  }

  start(name: string): void {
    const seat = (this.#seat = new Seat((this.name = name)));
    this.#keys = [
      listen(window, 'pagehide', () => {
        this.owner.closing();
        if (this.#home.saved) noteOpen(this.#home.id);
      }),
      listen(window, 'beforeunload', (event) => void (this.writer.isAtRisk && event.preventDefault())),
    ];
    this.writer.inBackground(async () => {
      try {
        if ([...this.#homes].some(({ saved }) => saved)) await this.#claimAgain();
        else if (this.owner.isUntouched()) await this.#restore(seat.id);
      } finally {
        if (this.#postponed) this.save(this.#postponed);
      }
    });
  }

  async #claimAgain(): Promise<void> {
    const entries = await this.archive.entries(this.name);
    for (const home of this.#homes) {
      const isUnchanged = entries.some(({ id, savedAt }) => id === home.id && savedAt === home.saved?.at);
      const release = isUnchanged && !home.claim ? await claim(home.id, CLOSING_TIME) : undefined;
      if (release) home.claim = Promise.resolve(release);
    }
  }

  async #choose(own: string | undefined): Promise<{ id?: string; release?: Release }> {
    // A copy of a tab finds its entry held, and goes on from it under a new id.
    if (own) return { id: own, release: await claim(own, HANDOVER_TIME) };
    const entries = (await this.archive.entries(this.name)).sort((a, b) => lastOpenAt(b) - lastOpenAt(a));
    for (const [i, { id }] of entries.entries()) {
      const release = await claim(id, i === 0 ? CLOSING_TIME : 0);
      if (release || !navigator.locks) return { id, release };
    }
    return {};
  }

  async #restore(own: string | undefined): Promise<void> {
    const { id, release } = await this.#choose(own);
    try {
      const entry = (await this.archive.entries(this.name)).find((each) => each.id === id);
      if (!entry) return release?.();
      // The operator had started a new project, and put nothing in it.
      if (isBlank(outlineOf(entry))) return this.#takeOverBlank(entry, release);
      await this.open(entry, release, () => this.owner.isUntouched());
    } catch (error) {
      release?.();
      if (!(error instanceof AlignmentError)) throw error;
      this.owner.refuse(error);
    }
  }

  #takeOverBlank(entry: Entry, release: Release | undefined): void {
    if (!release || this.#home.claim || !this.#seat) return release?.();
    const saved = { project: outlineOf(entry)!, at: entry.savedAt };
    Object.assign(this.#home, { id: entry.id, claim: Promise.resolve(release), saved });
    this.#seat.remember(entry.id);
  }

  /** Makes an entry's project the editor's, if that is still wanted once it is read. Takes over the claim on it. */
  async open(entry: Entry, release: Release | undefined, isWanted: () => boolean): Promise<void> {
    const { project, isUnsaved, lost } = await this.archive.read(entry);
    if (!this.#seat || !isWanted()) return release?.();
    const home: Home = [...this.#homes].find(({ id, claim }) => id === entry.id && !!claim) ?? {
      id: entry.id,
      claim: release && Promise.resolve(release),
    };
    const saved = (home.saved = { project, at: entry.savedAt });
    this.reset(project, home);
    noteOpen(home.id);
    if (isUnsaved && home.claim) this.save(saved.project);
    this.owner.restored(new Date(entry.savedAt), lost);
  }

  /** Puts a project in place with nothing to undo, and so lets go of every other home. */
  reset(project: Project, home: Home = { id: randomId() }): void {
    const [before, homes] = [this.#home, this.#homes];
    [this.#home, this.#homes] = [home, new Set([home])];
    try {
      this.owner.reset(project);
    } catch (error) {
      [this.#home, this.#homes] = [before, homes];
      throw error;
    }
    this.#seat?.remember(home.id);
    for (const other of homes) {
      if (other === home) continue;
      this.#removeIfBlank(other);
      this.#release(other);
    }
  }

  /** Notes a project that the editor has started from without an edit. */
  beginWith(project: Project): void {
    this.#homeOf = new WeakMap([[project, this.#home]]);
    if (this.#home.saved && !isBlank(this.#home.saved.project)) this.#home.saved.project = project;
  }

  /** Gives a project an entry of its own, so that the one it is about to replace stays in the list. */
  keepApart(project: Project): void {
    this.#homeOf.set(project, { id: randomId() });
  }

  /** Saves the project after an edit, an undo or a redo. An edit that leaves nothing of it starts a new one. */
  save(project: Project): void {
    const before = this.#home;
    const holdsWork = !!before.saved && !isBlank(before.saved.project);
    if (holdsWork && isBlank(project) && !this.#homeOf.has(project)) this.keepApart(project);
    const home = (this.#home = this.#homeOf.get(project) ?? before);
    this.#homeOf.set(project, home);
    if (!this.#homes.has(home) && holdsWork) this.owner.setAside();
    this.#homes.add(home);
    this.#postponed = this.#seat ? undefined : project;
    if (!this.#seat) return;

    home.claim ??= claim((home.id = randomId()));
    home.saved = { project, at: Math.max(Date.now(), (home.saved?.at ?? 0) + 1) };
    this.#seat.remember(home.id);
    this.writer.save(this.archive.draft({ id: home.id, name: this.name, savedAt: home.saved.at }, project));
    if (home !== before) this.#removeIfBlank(before);
  }

  #removeIfBlank({ id, claim, saved }: Home): void {
    if (!claim || !isBlank(saved?.project)) return;
    this.writer.drop(id);
    this.writer.inBackground(() => this.archive.remove(id));
  }

  /** The claim is given up once all that is being written is in the database. */
  #release(home: Home): void {
    const { claim } = home;
    home.claim = undefined;
    void this.writer.inTurn(async () => (await claim)?.());
  }

  /** Finishes what is being written, and leaves the entries to whichever editor comes next. */
  stop(): void {
    unByKey(this.#keys);
    this.#seat?.leave();
    this.#seat = undefined;
    for (const home of this.#homes) this.#release(home);
  }
}
