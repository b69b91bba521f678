import { lazyTool } from '../lazy.js';

/** With the input `'project'` it saves the project file at once. */
export const exportTool = lazyTool(
  { id: 'export', label: { en: 'Export', pl: 'Eksport' }, icon: 'M12 3v12M7 10l5 5 5-5M4 16v4h16v-4', shortcut: 'x' },
  () => import('./saving/session.js'),
);
