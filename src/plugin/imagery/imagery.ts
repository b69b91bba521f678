import { lazyTool } from '../../tools/lazy.js';
import type { Tool, ToolContext } from '../../tools/tool.js';
import type { Switcher } from './switcher.js';

const BUTTON = {
  id: 'imagery',
  label: { en: 'Imagery', pl: 'Podkład' },
  icon: 'M12 3l9 5-9 5-9-5zM3 12l9 5 9-5M3 16l9 5 9-5',
  shortcut: 'i',
};

/** One editor's orthophotos and base maps. Nothing of them is loaded until the tool is first used. */
export class Imagery {
  #switcher: Switcher | undefined;
  #life = new AbortController();

  readonly #panel = lazyTool(BUTTON, async () => {
    const { Switcher } = await import('./switcher.js');
    return { start: (context) => this.#switcherFor(context, Switcher).start() };
  });

  /** `activate('imagery', files)` opens images and their world files. */
  readonly tool: Tool = {
    ...BUTTON,
    start: (context, files) => {
      if (files) this.#open(context, [...(files as Iterable<File>)]);
      return this.#panel.start(context);
    },
  };

  #switcherFor(context: ToolContext, Class: typeof Switcher): Switcher {
    return (this.#switcher ??= new Class(context, this.#life.signal));
  }

  /** Apart from the panel's session, which a second drop or another tool may end before the code has come. */
  #open(context: ToolContext, files: File[]): void {
    const { signal } = this.#life;
    import('./switcher.js').then(
      ({ Switcher }) => signal.aborted || this.#switcherFor(context, Switcher).files.open(files),
      () => undefined, // The panel waits for the same code, and tells of the failure.
    );
  }

  /** Takes everything off the map, and ends what is still loading. */
  clear(): void {
    this.#life.abort();
    this.#life = new AbortController();
    this.#switcher = undefined;
  }
}
