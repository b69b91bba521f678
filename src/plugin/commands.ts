import { DRAWER_VIEWS } from '../tools/built-in.js';
import { TEXTS } from './shell/texts.js';
import type { Command } from './shell/toolbar.js';
import type { Workspace } from './workspace.js';

const PLUG_ICON = 'M12 3v6M12 15v6M3 12h6M15 12h6';

/** The toolbar: the tools, then what acts at once. */
export function commandsOf(workspace: Workspace): Command[][] {
  const { registry } = workspace.editor;
  const tools = registry.all.map((tool) => ({
    id: tool.id,
    label: workspace.text(tool.label),
    icon: tool.icon ?? PLUG_ICON,
    shortcut: tool.shortcut && registry.byShortcut(tool.shortcut) === tool ? tool.shortcut : undefined,
    pressed: tool === workspace.sessions.tool,
    run: () => workspace.activate(tool.id),
  }));
  const command = (id: keyof typeof TEXTS, icon: string, run: () => void, more?: Partial<Command>): Command => ({
    id,
    label: workspace.text(TEXTS[id]),
    icon,
    run,
    ...more,
  });
  return [
    tools,
    [
      command('undo', 'M8 5L3 10l5 5M3 10h11a5 5 0 0 1 0 10h-3', () => workspace.travel('undo'), {
        shortcut: 'Ctrl+Z',
        disabled: !workspace.canTravel('undo'),
      }),
      command('redo', 'M16 5l5 5-5 5M21 10H10a5 5 0 0 0 0 10h3', () => workspace.travel('redo'), {
        shortcut: 'Ctrl+Y',
        disabled: !workspace.canTravel('redo'),
      }),
    ],
    [
      ...DRAWER_VIEWS.filter(({ unlisted }) => !unlisted).map((view) => {
        const pressed = view === workspace.sessions.drawer?.view;
        const run = (): void => workspace.openDrawer(pressed ? undefined : view.id);
        return { ...view, label: workspace.text(view.label), icon: view.icon ?? PLUG_ICON, pressed, run };
      }),
      command(
        'otherLanguage',
        'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18',
        () => workspace.editor.setLocale(workspace.locale === 'pl' ? 'en' : 'pl'),
      ),
    ],
  ];
}
