import type { Project } from '../../formats/project/project.js';
import type { Phrase } from '../../geometry/language/phrase.js';
import { rootOf } from '../edits/items.js';
import { withRoomForWidening, type Remedied, type WideningRemedy } from '../edits/widening-remedy.js';
import type { ToolContext } from '../tool.js';
import { misfit } from './format.js';
import { applyAndTell } from './outcome.js';

export const REMEDY_NAMES: Readonly<Record<WideningRemedy, Phrase>> = {
  lengthen: { en: 'Adjust the transitions', pl: 'Dostosuj krzywe' },
  narrow: { en: 'Widen less', pl: 'Zmniejsz poszerzenie' },
};

const TEXTS = {
  reshaped: {
    en: 'Curves with longer transitions: {count} of {curves}.',
    pl: 'Łuki z wydłużonymi krzywymi przejściowymi: {count}\u00a0z\u00a0{curves}.',
  },
  changedRadii: { en: 'Radii changed: {count} of {arcs}.', pl: 'Zmienione promienie: {count}\u00a0z\u00a0{arcs}.' },
  sameRadii: { en: 'No radius changes.', pl: 'Żaden promień się nie zmienia.' },
  evened: {
    en: 'Curves given one widening on all their arcs: {count} of {curves}.',
    pl: 'Łuki z jednym poszerzeniem na całej długości: {count}\u00a0z\u00a0{curves}.',
  },
  narrowed: {
    en: 'Curves widened too little: {count} of {curves}.',
    pl: 'Łuki ze zbyt małym poszerzeniem: {count}\u00a0z\u00a0{curves}.',
  },
  shortfall: {
    en: 'Up to {shortfall} is missing (no. {numbers}).',
    pl: 'Brakuje do {shortfall} (nr {numbers}).',
  },
  noRemedy: {
    en: 'These tracks have no room here even without widening. Make the spacing smaller.',
    pl: 'Te tory nie mieszczą się tu nawet bez poszerzenia. Zmniejsz rozstaw.',
  },
};

/** More curves than this are not listed by their numbers. */
const MOST_LISTED = 12;

/** What the operator would not expect of a remedy, in few words: changed radii, and widening that is missing. */
export function remedyWarnings(context: ToolContext, { totals, changedRadii, narrowed }: Remedied): string[] {
  return [
    ...(changedRadii > 0 ? [context.text(TEXTS.changedRadii, { ...totals, count: changedRadii })] : []),
    ...(narrowed.length > 0 ? [context.text(TEXTS.narrowed, { ...totals, count: narrowed.length })] : []),
  ];
}

/** All that a remedy does to a track, in words. */
export function remediedSentences(context: ToolContext, remedied: Remedied): string[] {
  const { totals, reshaped, changedRadii, evened, narrowed } = remedied;
  const listed = narrowed.slice(0, MOST_LISTED).map(({ curve }) => curve);
  const numbers = listed.join(', ') + (narrowed.length > MOST_LISTED ? '…' : '');
  const shortfall = misfit(Math.max(0, ...narrowed.map((each) => each.shortfall)), context.locale);
  return [
    ...(evened > 0 ? [context.text(TEXTS.evened, { ...totals, count: evened })] : []),
    ...(reshaped > 0 ? [context.text(TEXTS.reshaped, { ...totals, count: reshaped })] : []),
    ...(reshaped > 0 && changedRadii === 0 ? [context.text(TEXTS.sameRadii)] : []),
    ...remedyWarnings(context, remedied),
    ...(narrowed.length > 0 ? [context.text(TEXTS.shortfall, { shortfall, numbers })] : []),
  ];
}

/** The remedies that a track can take: the transitions of a fixed chain cannot change. */
export function remediesFor(project: Project, id: string): WideningRemedy[] {
  return rootOf(project, id).kind === 'route' ? ['lengthen', 'narrow'] : ['narrow'];
}

/** Mends every cramped curve of a track and its parallels at once, and tells the cost. `use` takes the result. */
export function applyRemedy(
  context: ToolContext,
  id: string,
  remedy: WideningRemedy,
  use: (project: Project) => unknown,
): void {
  const remedied = withRoomForWidening(context.project, id, remedy);
  if (remedied) applyAndTell(context, remedied.project, use, remediedSentences(context, remedied).join(' '));
  else context.notify(context.text(TEXTS.noRemedy), 'warning');
}
