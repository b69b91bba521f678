import type { Project } from '../../formats/project/project.js';
import type { ToolContext } from '../../tools/tool.js';

const KNOWN_BY = { en: '{name} (unnamed)', pl: '{name} (bez nazwy)' };

/** A project without a name is known by the file that was last opened in it, or by its first track. */
export function titleOf(context: ToolContext, { name, surveys, references, tracks }: Project): string {
  const files = [...surveys, ...references].sort((a, b) => Number(b.id) - Number(a.id));
  const [content] = [...files, ...tracks];
  return name || context.text(KNOWN_BY, { name: content?.name ?? '' }).trim();
}
