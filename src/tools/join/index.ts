import type { Tool } from '../tool.js';

export const JOIN_TOOLS: Tool[] = [];
