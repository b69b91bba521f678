import { errorFactory } from '../geometry/language/error.js';
import type { Tool } from '../tools/tool.js';

const toolError = errorFactory({
  'unknown-tool': {
    en: 'There is no tool “{id}”. These are registered: {known}.',
    pl: 'Nie ma narzędzia „{id}”. Zarejestrowane są: {known}.',
  },
  'bad-tool': {
    en: 'A tool needs an id, a label and a start function.',
    pl: 'Narzędzie musi mieć id, etykietę (label) i funkcję start.',
  },
});

/** The tools, in the toolbar's order. The first is the one to which the editor returns. */
export class ToolRegistry {
  readonly #tools = new Map<string, Tool>();

  get all(): Tool[] {
    return [...this.#tools.values()];
  }

  /** A tool with a known id takes that tool's place. */
  register(tool: Tool): void {
    if (typeof tool?.id !== 'string' || !tool.label || typeof tool.start !== 'function') throw toolError('bad-tool');
    this.#tools.set(tool.id, tool);
  }

  get(id: string | undefined): Tool {
    const tool = id === undefined ? this.all[0] : this.#tools.get(id);
    if (!tool) throw toolError('unknown-tool', { id: String(id), known: [...this.#tools.keys()].join(', ') });
    return tool;
  }

  /** A host's tool, registered later, wins a key over a built-in one. */
  byShortcut(key: string): Tool | undefined {
    return this.all.findLast(({ shortcut }) => shortcut?.toLowerCase() === key.toLowerCase());
  }
}
