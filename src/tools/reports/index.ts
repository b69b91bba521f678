import type { Tool } from '../tool.js';

export const REPORT_TOOLS: Tool[] = [];
