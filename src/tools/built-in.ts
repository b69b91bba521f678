import { chainageTool } from './chainage/tool.js';
import { curveTool } from './curve/tool.js';
import { exportTool } from './files/export.js';
import { openTool } from './files/open.js';
import { goToTool } from './goto/tool.js';
import { parallelTool } from './parallel/tool.js';
import { pointsTool } from './points/tool.js';
import { polygonTool } from './polygon/tool.js';
import { selectTool } from './select/tool.js';
import type { Tool } from './tool.js';

/** In the order of the work. */
export const BUILT_IN_TOOLS: readonly Tool[] = [
  selectTool,
  openTool,
  pointsTool,
  polygonTool,
  curveTool,
  parallelTool,
  chainageTool,
  exportTool,
  goToTool,
];
