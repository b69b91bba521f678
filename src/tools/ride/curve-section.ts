import type { Project } from '../../formats/project/project.js';
import type { ToolContext } from '../tool.js';

export const rideSection: (
  context: ToolContext,
  track: string,
  curve: number,
  onAction: (project: Project) => void,
) => unknown = () => '';
