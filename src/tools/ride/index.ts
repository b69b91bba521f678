import type { Project } from '../../formats/project/project.js';
import { lazyPart, lazyTool } from '../lazy.js';
import type { Selection, SolvedTrack, ToolContext } from '../tool.js';
import { WORDS } from '../ui/words.js';

export const checksTool = lazyTool(
  {
    id: 'checks',
    label: { en: 'Checks', pl: 'Kontrola' },
    icon: 'M12 3l8 3v6c0 4.5-3.5 7.5-8 9-4.5-1.5-8-4.5-8-9V6zM8.5 12l2.5 2.5 4.5-5',
    shortcut: 'h',
  },
  () => import('./checks/tool.js'),
);

const sections = lazyPart(WORDS.cant, () => import('./sections/index.js'));

export function rideSection(
  context: ToolContext,
  track: string,
  curve: number,
  onAction: (project: Project) => void,
): unknown {
  return sections(context)?.curveSection(context, track, curve, onAction);
}

export function trackRide(context: ToolContext, track: SolvedTrack): unknown {
  return sections(context)?.trackSection(context, track);
}

export function rideNote(context: ToolContext, selection: Selection): string[] {
  return sections(context)?.dragNote(context, selection) ?? [];
}
