import { errorFactory } from '../language/error.js';
import type { Phrase } from '../language/phrase.js';

/** Why points were left out of a recovered line. */
export const REASONS = {
  outliers: { en: 'Stray points off the line', pl: 'Punkty odstające od osi' },
  scatter: { en: 'The points jump or scatter', pl: 'Punkty skaczą lub mają zbyt duży rozrzut' },
  misfit: { en: 'No railway geometry fits the points', pl: 'Do punktów nie pasuje żaden układ geometryczny toru' },
  displaced: {
    en: 'The survey leaps aside before and after this stretch',
    pl: 'Pomiar przeskakuje w bok przed tym odcinkiem i za nim',
  },
  'poor-fix': { en: 'Poor fix, or none', pl: 'Słaba pozycja GNSS lub jej brak' },
  beside: {
    en: 'Points beside the track, such as masts or another track',
    pl: 'Punkty obok toru, na przykład słupy lub inny tor',
  },
} satisfies Record<string, Phrase>;

export type Reason = keyof typeof REASONS;

/** The points that are left out before any fit, by index, each with its reason. */
export type Omitted = ReadonlyMap<number, Reason>;

export const recoveryError = errorFactory({
  'too-few-to-recover': {
    en: 'Recovering a line takes at least {least} points in different places along it, and there are {count}.',
    pl: 'Do odtworzenia osi potrzeba co najmniej {least} punktów w różnych jej miejscach, a jest ich {count}.',
  },
  'too-few-good-fixes': {
    en: 'Only {count} of the {all} points have a good GNSS fix, which is too few to recover a line from.',
    pl: 'Punktów z dobrą pozycją GNSS jest tylko {count} z {all}. To za mało, aby odtworzyć oś.',
  },
  'point-not-finite': {
    en: 'Point {point} does not have two coordinates in metres. Correct it or leave it out.',
    pl: 'Punkt {point} nie ma dwóch współrzędnych w metrach. Popraw go lub pomiń.',
  },
  'points-unordered': {
    en: 'The points do not follow one another along a line. Put them in their order along the track, one track at a time.',
    pl: 'Punkty nie następują po sobie wzdłuż linii. Ułóż je w kolejności wzdłuż toru, każdy tor osobno.',
  },
  'nothing-recovered': {
    en: 'No stretch of the points fits a railway line to within {tolerance} m. Try a larger tolerance.',
    pl: 'Żaden odcinek pomiaru nie pasuje do osi toru z dokładnością {tolerance} m. Zwiększ tolerancję.',
  },
});
