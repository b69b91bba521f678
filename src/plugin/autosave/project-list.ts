import { emptyProject, type Project } from '../../formats/project/project.js';
import { errorFactory } from '../../geometry/language/error.js';
import { outlineOf, type Entry } from './archive.js';
import { isBlank, type Autosave } from './autosave.js';
import { claim, claimedIds, CLOSING_TIME, type Release } from './claim.js';
import { clearJournal } from './journal.js';

const listError = errorFactory({
  'project-in-use': {
    en: 'This project is open in another tab. Close it there first.',
    pl: 'Ten projekt jest otwarty w innej karcie. Najpierw go tam zamknij.',
  },
  'project-gone': {
    en: 'This project has been deleted in another tab.',
    pl: 'Ten projekt usunięto w innej karcie.',
  },
  'project-unsaved': {
    en: 'The current project could not be autosaved, so it stays open. Save a project file, or delete a project to make room.',
    pl: 'Nie udało się automatycznie zapisać bieżącego projektu, więc pozostaje otwarty. Zapisz plik projektu albo usuń inny projekt, aby zwolnić miejsce.',
  },
});

export interface ListedProject {
  id: string;
  savedAt: Date;
  /** The project without its lists of points. Nothing, if the entry is damaged. */
  outline: Project | undefined;
  isInAnotherTab: boolean;
}

/** The autosaved projects of one editor. Each action waits for the edits before it to be written. */
export class ProjectList {
  constructor(private readonly autosave: Autosave) {}

  /** The newest first. */
  all(): Promise<ListedProject[]> {
    const { autosave } = this;
    return autosave.writer.inTurn(async () => {
      const entries = await autosave.archive.entries(autosave.name);
      const claimed = await claimedIds();
      return entries
        .map((entry) => ({
          id: entry.id,
          savedAt: new Date(entry.savedAt),
          outline: outlineOf(entry),
          isInAnotherTab: claimed.has(entry.id) && !autosave.holds(entry.id),
        }))
        .filter(({ outline }) => !isBlank(outline));
    });
  }

  async #entry(id: string): Promise<Entry> {
    const { archive, name } = this.autosave;
    const entry = (await archive.entries(name)).find((each) => each.id === id);
    if (!entry) throw listError('project-gone');
    return entry;
  }

  /** Nothing, if this editor or another holds the entry already. */
  async #claim(id: string): Promise<Release | undefined> {
    return this.autosave.holds(id) ? undefined : claim(id, CLOSING_TIME);
  }

  /** A project that is open in another tab is opened as a copy. */
  open(id: string): Promise<void> {
    const { autosave } = this;
    const isSaved = (): boolean => {
      if (!autosave.writer.isUpToDate) throw listError('project-unsaved');
      return true;
    };
    return autosave.writer.inTurn(async () => {
      const release = await this.#claim(id);
      try {
        await autosave.open(await this.#entry(id), release, isSaved);
      } catch (error) {
        release?.();
        throw error;
      }
    });
  }

  /** Changes an entry, unless another tab holds it. A page without locks cannot tell, and that tab then saves it anew. */
  #change(id: string, change: () => Promise<void>): Promise<void> {
    const { autosave } = this;
    return autosave.writer.inTurn(async () => {
      const release = await this.#claim(id);
      if (!release && navigator.locks && !autosave.holds(id)) throw listError('project-in-use');
      await change().finally(release);
    });
  }

  /** For a project other than the editor's own, whose name is edited like the rest of it. Its date stays. */
  rename(id: string, name: string | undefined): Promise<void> {
    const { archive } = this.autosave;
    return this.#change(id, async () => {
      const entry = await this.#entry(id);
      const { project } = await archive.read(entry);
      await archive.write(archive.draft(entry, { ...project, name }));
      clearJournal(id);
    });
  }

  /** If it is the editor's own project, an empty one in `crs` takes its place. */
  remove(id: string, crs: string): Promise<void> {
    const { autosave } = this;
    return this.#change(id, async () => {
      autosave.writer.drop(id);
      if (id === autosave.currentId) autosave.reset(emptyProject(crs));
      await autosave.archive.remove(id);
      autosave.writer.flush();
    });
  }
}
