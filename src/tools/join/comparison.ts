import type { Project } from '../../formats/project/project.js';
import type { ToolContext } from '../tool.js';

export class TransitionComparison {
  constructor(
    readonly context: ToolContext,
    readonly track: string,
    readonly curve: number,
    readonly onAction: (project: Project) => void,
  ) {}

  render(): unknown {
    return '';
  }
}
