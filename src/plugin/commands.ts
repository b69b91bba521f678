import { DRAWER_VIEWS } from '../tools/built-in.js';
import { isTextField } from './shell/keyboard.js';
import { TEXTS } from './shell/texts.js';
import type { Command } from './shell/toolbar.js';
import type { Workspace } from './workspace.js';

const PLUG_ICON = 'M12 3v6M12 15v6M3 12h6M15 12h6';

/** The toolbar: the tools, then what acts at once. */
export function commandsOf(workspace: Workspace): Command[][] {
  const { store, registry } = workspace.editor;
  const tools = registry.all.map((tool) => ({
    id: tool.id,
    label: workspace.text(tool.label),
    icon: tool.icon ?? PLUG_ICON,
    shortcut: tool.shortcut && registry.byShortcut(tool.shortcut) === tool ? tool.shortcut : undefined,
    pressed: tool === workspace.tool,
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
        disabled: !store.canUndo,
      }),
      command('redo', 'M16 5l5 5-5 5M21 10H10a5 5 0 0 0 0 10h3', () => workspace.travel('redo'), {
        shortcut: 'Ctrl+Y',
        disabled: !store.canRedo,
      }),
    ],
    [
      ...DRAWER_VIEWS.filter(({ unlisted }) => !unlisted).map((view) => {
        const pressed = view === workspace.drawer?.view;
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

/** What a key does, after the active tool has had its turn. True if it did something. */
export function runKey(workspace: Workspace, event: KeyboardEvent): boolean {
  const key = event.key.toLowerCase();
  const target = event.composedPath()[0];
  const isTyping = isTextField(target);
  // Enter presses a button of a panel; but the toolbar's last button should not keep Enter from the tool.
  if (
    key === 'enter' &&
    target instanceof HTMLElement &&
    target.matches('button, a, summary') &&
    !target.matches('.toolbar [aria-pressed=true]')
  ) {
    return false;
  }
  if (event.ctrlKey || event.metaKey) {
    if (key === 's' && !event.altKey && !event.shiftKey) {
      workspace.activate('export', 'project');
      return true;
    }
    const isUndoKey = key === 'z' || key === 'y';
    if (!isUndoKey || event.altKey || (isTyping && workspace.project !== workspace.committed)) return false;
    workspace.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    return true;
  }
  if (isTyping && key !== 'enter' && key !== 'escape') return false;
  if (workspace.passKey(event)) return true;
  if (key === 'escape') return workspace.escape();
  const command =
    event.altKey || key.length > 1
      ? undefined
      : commandsOf(workspace)
          .flat()
          .find(({ shortcut }) => shortcut?.toLowerCase() === key);
  command?.run();
  return !!command;
}
