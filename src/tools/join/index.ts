import { lazyTool } from '../lazy.js';
import type { DrawerView } from '../tool.js';
import { COMPARISON } from './comparison.js';

export const joinTool = lazyTool(
  {
    id: 'join',
    label: { en: 'Join', pl: 'Połącz' },
    icon: 'M2 16a6 6 0 0 0 7 3M22 8a6 6 0 0 0-7-3M9 19c5-2 1-12 6-14M8 17l2 4M14 3l2 4',
    shortcut: 'j',
  },
  () => import('./tool.js'),
);

export const comparisonView: DrawerView = {
  ...lazyTool(COMPARISON, () => import('./compare/view.js')),
  unlisted: true,
};
