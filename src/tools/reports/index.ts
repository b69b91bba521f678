import { lazyTool } from '../lazy.js';

export const reportsTool = lazyTool(
  {
    id: 'reports',
    label: { en: 'Reports', pl: 'Raporty' },
    icon: 'M6 3h9l4 4v14H6zM14 3v5h5M9 12h7M9 16h7',
    shortcut: 't',
  },
  () => import('./tool.js'),
);
