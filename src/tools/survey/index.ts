import { lazyTool } from '../lazy.js';
import type { DrawerView } from '../tool.js';

export const diagramsView: DrawerView = lazyTool(
  { id: 'diagrams', label: { en: 'Diagrams', pl: 'Wykresy' }, icon: 'M3 4v16h18M3 14h3l3-7h5l3 7h4', shortcut: 'w' },
  () => import('./diagrams/view.js'),
);
