import { lazyTool } from '../../tools/lazy.js';
import type { Tool } from '../../tools/tool.js';
import type { Autosave } from './autosave.js';

export function projectsTool(autosave: Autosave): Tool {
  return lazyTool(
    {
      id: 'projects',
      label: { en: 'Projects', pl: 'Projekty' },
      icon: 'M3 5h18v4H3zM5 9v11h14V9M10 13h4',
      shortcut: 'm',
    },
    async () => {
      const { ProjectsSession } = await import('./panel/session.js');
      return { start: (context) => new ProjectsSession(context, autosave) };
    },
  );
}
