import type { Project } from '../../../formats/project/project.js';
import { chainageAt, distancesAt, sectionsOf } from '../../../geometry/chainage/chainage.js';
import { checkNumber } from '../../../geometry/language/checks.js';
import { errorFactory } from '../../../geometry/language/error.js';
import { curveStretches, type CurveStretch } from '../../../geometry/reports/curve-stretches.js';
import type { FrameOrigin } from '../../../geometry/reports/local-frame.js';
import { translate, type Locale, type Phrase } from '../../../geometry/language/phrase.js';
import { rootOf } from '../../edits/items.js';
import type { SolvedTrack } from '../../tool.js';
import { kilometres } from '../../ui/format.js';
import { TEXTS } from './texts.js';

/** What a report is about, and how it is worded. */
export interface Subject {
  project: Project;
  tracks: readonly SolvedTrack[];
  track: SolvedTrack;
  /** The number of one curve. Without it the report covers the whole track. */
  curve?: number;
  /** Chainages that cut a table of the whole track short. */
  first?: number;
  last?: number;
  origin: FrameOrigin;
  locale: Locale;
}

const rangeError = errorFactory({
  'chainage-off-track': {
    en: 'The track has no {value}. The nearest chainage on it is {nearest}.',
    pl: 'Na torze nie ma {value}. Najbliższy kilometraż to {nearest}.',
  },
  'range-reversed': {
    en: 'The table would end before it begins. Swap the two chainages.',
    pl: 'Tabela kończyłaby się przed swoim początkiem. Zamień oba kilometraże miejscami.',
  },
});

function inWords(chainage: number): Phrase {
  return { en: kilometres(chainage, 'en'), pl: kilometres(chainage, 'pl') };
}

export function rootTrack({ project, tracks, track }: Pick<Subject, 'project' | 'tracks' | 'track'>): SolvedTrack {
  const { id } = rootOf(project, track.id);
  return tracks.find((candidate) => candidate.id === id)!;
}

/** The curves that the report covers. */
export function curvesOf(subject: Pick<Subject, 'project' | 'tracks' | 'track' | 'curve'>): CurveStretch[] {
  const curves = curveStretches(subject.track.alignment, rootTrack(subject).alignment);
  return subject.curve === undefined ? curves : curves.filter(({ number }) => number === subject.curve);
}

/** The distances along the track that a table covers. Where breaks repeat a chainage, it covers the most. */
export function rangeOf(subject: Subject): { from: number; to: number } {
  if (subject.curve !== undefined) return curvesOf(subject)[0];
  const { alignment, chainage } = subject.track;
  const distancesOf = (value: number): number[] => {
    checkNumber(value, 'chainage');
    const distances = distancesAt(chainage, alignment.length, value);
    if (distances.length > 0) return distances;
    const ends = sectionsOf(chainage, alignment.length).flatMap(({ from, to, start }) => [start, start + to - from]);
    const nearest = ends.reduce((a, b) => (Math.abs(b - value) < Math.abs(a - value) ? b : a));
    throw rangeError('chainage-off-track', { value: inWords(value), nearest: inWords(nearest) });
  };
  const from = subject.first === undefined ? 0 : Math.min(...distancesOf(subject.first));
  const to = subject.last === undefined ? alignment.length : Math.max(...distancesOf(subject.last));
  if (to < from) throw rangeError('range-reversed');
  return { from, to };
}

/** The track's name, with the curve's number if there is one. */
export function placeName({ track, curve, locale }: Subject): string {
  return curve === undefined ? track.name : translate(TEXTS.curveOfTrack, locale, { track: track.name, curve });
}

/** Where the report begins and ends, and its coordinate system. */
export function whereabouts({ project, track, locale }: Subject, { from, to }: { from: number; to: number }): string {
  const ends = {
    from: kilometres(chainageAt(track.chainage, from), locale),
    to: kilometres(chainageAt(track.chainage, to, 'back'), locale),
  };
  return `${translate(TEXTS.range, locale, ends)} ${translate(TEXTS.grid, locale, { crs: project.crs })}`;
}
