import type { DrawerView, Tool } from '../tool.js';

export const SURVEY_TOOLS: Tool[] = [];
export const SURVEY_VIEWS: DrawerView[] = [];
