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
    en: 'Curves of {name} with new transitions and refitted radii: {count}.',
    pl: '{name} – łuki z nowymi krzywymi przejściowymi i dopasowanym promieniem: {count}.',
  },
  evened: {
    en: 'Compound curves with one widening throughout: {count}.',
    pl: 'Łuki koszowe z jednym poszerzeniem na całej długości: {count}.',
  },
  narrowed: {
    en: 'Curves widened by up to {shortfall} too little, for want of room: no. {curves}.',
    pl: 'Łuki, na których z braku miejsca poszerzenie jest za małe (najwyżej o {shortfall}): nr {curves}.',
  },
  noRemedy: {
    en: 'These tracks have no room here even without widening. Make the spacing smaller.',
    pl: 'Te tory nie mieszczą się tu nawet bez poszerzenia. Zmniejsz rozstaw.',
  },
};

/** More curves than this are not listed by their numbers. */
const MOST_LISTED = 12;

/** What a remedy has done to the root of the track `id`, in words. */
export function remediedSentences(
  context: ToolContext,
  id: string,
  { project, reshaped, evened, narrowed }: Remedied,
): string[] {
  const numbers = narrowed.slice(0, MOST_LISTED).map(({ curve }) => curve);
  const curves = numbers.join(', ') + (narrowed.length > MOST_LISTED ? `… (${narrowed.length})` : '');
  const shortfall = misfit(Math.max(0, ...narrowed.map((each) => each.shortfall)), context.locale);
  return [
    ...(reshaped > 0 ? [context.text(TEXTS.reshaped, { name: rootOf(project, id).name, count: reshaped })] : []),
    ...(evened > 0 ? [context.text(TEXTS.evened, { count: evened })] : []),
    ...(narrowed.length > 0 ? [context.text(TEXTS.narrowed, { shortfall, curves })] : []),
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
  if (remedied) applyAndTell(context, remedied.project, use, remediedSentences(context, id, remedied).join(' '));
  else context.notify(context.text(TEXTS.noRemedy), 'warning');
}
