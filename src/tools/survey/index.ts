import { lazyTool } from '../lazy.js';
import type { DrawerView, Tool } from '../tool.js';

export const recoverTool: Tool = lazyTool(
  {
    id: 'recover',
    label: { en: 'Recover', pl: 'Odtwórz' },
    icon: 'M2 20h4c8 0 4-14 12-14h4M3 15.5h.5M8 13h.5M9 7h.5M14 2.5h.5M17 11h.5M15 17h.5',
    shortcut: 'l',
  },
  () => import('./recover/tool.js'),
);

export const diagramsView: DrawerView = lazyTool(
  { id: 'diagrams', label: { en: 'Diagrams', pl: 'Wykresy' }, icon: 'M3 4v16h18M3 14h3l3-7h5l3 7h4', shortcut: 'w' },
  () => import('./diagrams/view.js'),
);
