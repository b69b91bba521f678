import { chainageTool } from './chainage/tool.js';
import { curveTool } from './curve/tool.js';
import { exportTool } from './files/export.js';
import { openTool } from './files/open.js';
import { goToTool } from './goto/tool.js';
import { parallelTool } from './parallel/tool.js';
import { pointsTool } from './points/tool.js';
import { polygonTool } from './polygon/tool.js';
import { selectTool } from './select/tool.js';
import { reportsTool } from './reports/index.js';
import { comparisonView, joinTool } from './join/index.js';
import { checksTool } from './ride/index.js';
import { elementsView } from './select/element-table.js';
import { diagramsView, recoverTool } from './survey/index.js';
import type { DrawerView, Tool } from './tool.js';

/** In the order of the work. */
export const BUILT_IN_TOOLS: readonly Tool[] = [
  selectTool,
  openTool,
  pointsTool,
  polygonTool,
  curveTool,
  recoverTool,
  joinTool,
  parallelTool,
  chainageTool,
  checksTool,
  reportsTool,
  exportTool,
  goToTool,
];

export const DRAWER_VIEWS: readonly DrawerView[] = [elementsView, diagramsView, comparisonView];
