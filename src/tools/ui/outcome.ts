import type { Project } from '../../formats/project/project.js';
import { costsOf, type Cost } from '../edits/cost.js';
import type { NoticeAction, ToolContext } from '../tool.js';
import { misfit } from './format.js';

const TEXTS = {
  moves: { en: '{name} moves by up to {shift}.', pl: '{name} przesuwa się najwyżej o {shift}.' },
  rms: {
    en: 'RMS to its {count} points: {before} before, {after} after.',
    pl: 'RMS względem punktów ({count}): przedtem {before}, teraz {after}.',
  },
  undo: { en: 'Undo', pl: 'Cofnij' },
};

/** The costs in words: for the first track that has moved, and for another if that has moved much further. */
export function costText(context: ToolContext, costs: readonly Cost[]): string {
  const [first] = costs;
  const furthest = costs.toSorted((a, b) => b.shift - a.shift).filter(({ shift }) => shift > 1.2 * first.shift);
  const write = (metres: number): string => misfit(metres, context.locale);
  return [...costs.slice(0, 1), ...furthest.slice(0, 1)]
    .flatMap(({ name, shift, rms }) => [
      context.text(TEXTS.moves, { name, shift: write(shift) }),
      rms ? context.text(TEXTS.rms, { count: rms.count, before: write(rms.before), after: write(rms.after) }) : [],
    ])
    .flat()
    .join(' ');
}

/** Call it before an edit. The result, called after the edit, gives a notice's button that takes the edit back. */
export function undoOf(context: ToolContext): () => NoticeAction {
  const { project: before, selection } = context;
  return () => {
    const after = context.project;
    const run = (): void => {
      if (context.committed === after) context.commit(before);
      else context.preview(before);
      context.selection = selection;
    };
    return { label: context.text(TEXTS.undo), run, applies: () => context.project === after };
  };
}

/**
 * Makes a one-click edit, and tells the operator what it has cost: `done`, then how far tracks have moved and how well
 * they follow their points, with a button that takes it back. Every such edit that can move or delete something goes
 * through here. `apply` previews or commits the project.
 */
export function applyAndTell(
  context: ToolContext,
  project: Project,
  apply: (project: Project) => unknown,
  done = '',
): void {
  // While a typed value fails, the map shows whichever keystroke worked last, and that is nothing to measure from.
  const mendsTyping = !!context.problem;
  if (mendsTyping) context.preview(context.committed);
  const [{ tracks, committed }, undo] = [context, undoOf(context)];
  apply(project);
  if (context.problem || context.project !== project) return;
  const isKept = context.committed !== committed;
  // A curve that is still being made has no place to be moved from.
  if (mendsTyping && !isKept && !done) return;
  const message = `${done} ${costText(context, costsOf(project, tracks, context.tracks))}`.trim();
  if (message) context.notify(message, 'info', isKept || !mendsTyping ? undo() : undefined);
}
