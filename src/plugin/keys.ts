import { commandsOf } from './commands.js';
import { isTextField } from './shell/keyboard.js';
import type { Workspace } from './workspace.js';

/**
 * Enter presses a button that was reached by the keyboard. A button that has the focus only because it was clicked, or
 * because it started the tool, leaves Enter to the tool and is not pressed again: that would cancel a running job.
 */
function runEnter(workspace: Workspace, event: KeyboardEvent, target: EventTarget): boolean {
  if (!(target instanceof HTMLElement && target.matches('button, a, summary'))) return passToTool(workspace, event);
  if (!target.matches('.toolbar [aria-pressed=true]') && !workspace.shell.wasClicked(target)) return false;
  passToTool(workspace, event);
  return true;
}

function runControlKey(workspace: Workspace, event: KeyboardEvent, isTyping: boolean): boolean {
  const key = event.key.toLowerCase();
  if (event.altKey) return false;
  if (key === 's' && !event.shiftKey) {
    workspace.activate('export', 'project');
    return true;
  }
  // What is being typed is the field's to undo.
  if ((key !== 'z' && key !== 'y') || (isTyping && workspace.project !== workspace.committed)) return false;
  workspace.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  return true;
}

function passToTool(workspace: Workspace, event: KeyboardEvent): boolean {
  const used = workspace.sessions.active.key?.(event) ?? false;
  workspace.update();
  return used;
}

/** Backs out of one thing: what the tool is doing, then the tool, then the drawer. */
function escape(workspace: Workspace, event: KeyboardEvent): boolean {
  const { sessions } = workspace;
  workspace.gestures.abort();
  if (!passToTool(workspace, event)) {
    if (sessions.tool !== workspace.editor.registry.get(undefined)) {
      workspace.discard();
      workspace.shell.blur();
      workspace.activate();
    } else if (sessions.drawer) workspace.openDrawer();
    else return false;
  }
  // Leaving the field lets it show the value that the key leaves behind.
  workspace.shell.blur();
  return true;
}

function runShortcut(workspace: Workspace, { key, altKey }: KeyboardEvent): boolean {
  if (altKey || key.length > 1) return false;
  const command = commandsOf(workspace)
    .flat()
    .find(({ shortcut }) => shortcut?.toLowerCase() === key.toLowerCase());
  command?.run();
  return !!command;
}

/** Gives a key to the field that is typed in, or else to the tool, or else to the toolbar. True if the editor used it. */
export function runKey(workspace: Workspace, event: KeyboardEvent): boolean {
  const { key } = event;
  const target = event.composedPath()[0];
  const isOffered = workspace.shell.isOffered(target);
  if (event.ctrlKey || event.metaKey) return runControlKey(workspace, event, isTextField(target) && !isOffered);
  if (key === 'Escape') return escape(workspace, event);
  if (key === 'Enter') return runEnter(workspace, event, target);
  if (isTextField(target)) {
    // No number starts with a letter, but a chainage may start with "km".
    const isLetter = /^[a-z?]$/i.test(key) && !(target.inputMode === 'text' && /k/i.test(key));
    return isOffered && isLetter && runShortcut(workspace, event);
  }
  if (passToTool(workspace, event) || runShortcut(workspace, event)) return true;
  // The digit is left to the browser, which types it into the field that has just got the focus.
  if (/^\d$/.test(key)) workspace.shell.focusPanel();
  return false;
}
