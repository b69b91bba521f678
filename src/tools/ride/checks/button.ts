import { lazyTool } from '../../lazy.js';

export const checksTool = lazyTool(
  {
    id: 'checks',
    label: { en: 'Checks', pl: 'Kontrola' },
    icon: 'M12 3l8 3v6c0 4.5-3.5 7.5-8 9-4.5-1.5-8-4.5-8-9V6zM8.5 12l2.5 2.5 4.5-5',
    shortcut: 'h',
  },
  () => import('./tool.js'),
);
