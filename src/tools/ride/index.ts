import type { Tool } from '../tool.js';

export const RIDE_TOOLS: Tool[] = [];
