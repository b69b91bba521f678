import { REASONS } from '../../../geometry/recovery/messages.js';
import type { Phrase } from '../../../geometry/language/phrase.js';

/** Why a stretch was left out: by the recovery, or before it. */
export const CAUSES = {
  ...REASONS,
  fix: { en: 'Poor fix, or none', pl: 'Słaba pozycja GNSS lub jej brak' },
} satisfies Record<string, Phrase>;

export const TEXTS = {
  hint: {
    en: 'Click a survey or a dense line on the map, or choose one in the panel and press Enter.',
    pl: 'Kliknij na mapie pomiar lub gęstą linię albo wybierz je w panelu i naciśnij Enter.',
  },
  about: {
    en: 'Finds the straights, transitions and arcs of a whole line, and makes a track of them.',
    pl: 'Wyznacza proste, krzywe przejściowe i łuki całej linii i tworzy z nich tor.',
  },
  nothing: {
    en: 'There is no survey yet. Open one, or click a dense line on the map.',
    pl: 'Nie ma jeszcze pomiaru. Otwórz go albo kliknij gęstą linię na mapie.',
  },
  noLine: {
    en: 'There is no survey or line here. Point at one until it lights up.',
    pl: 'Tu nie ma pomiaru ani linii. Najedź na nie, aż się podświetlą.',
  },
  source: { en: 'Points from', pl: 'Źródło punktów' },
  clickedLine: { en: 'The clicked line', pl: 'Wskazana linia' },
  tolerance: { en: 'Tolerance', pl: 'Tolerancja' },
  automatic: { en: 'automatic', pl: 'automatyczna' },
  badTolerance: {
    en: 'The tolerance must be a number above zero, such as 0.05. Leave it empty to let the survey decide.',
    pl: 'Tolerancja musi być liczbą większą od zera, np. 0,05. Zostaw puste pole, aby wynikała z pomiaru.',
  },
  skipPoor: { en: 'Leave out poor fixes ({count})', pl: 'Pomiń słabe pozycje GNSS ({count})' },
  recover: { en: 'Recover (Enter)', pl: 'Odtwórz (Enter)' },
  again: { en: 'Recover again (Enter)', pl: 'Odtwórz ponownie (Enter)' },
  working: { en: 'Recovering the line. Esc cancels.', pl: 'Trwa odtwarzanie osi. Esc przerywa.' },
  done: {
    en: 'The line is recovered. Edit it with Select, or check it in Diagrams.',
    pl: 'Oś została odtworzona. Popraw ją narzędziem Wybór albo sprawdź na Wykresach.',
  },
  failed: { en: 'The line could not be recovered: {cause}', pl: 'Nie udało się odtworzyć osi: {cause}' },
  elements: { en: 'Elements', pl: 'Elementy' },
  fixedChain: {
    en: 'No legs and curves give {names} exactly, so the elements are fixed. Select can try to convert them.',
    pl: 'Boki i łuki nie oddają dokładnie: {names}. Elementy są więc stałe; narzędzie Wybór może spróbować je przekształcić.',
  },
  diagrams: { en: 'Show the diagrams', pl: 'Pokaż wykresy' },
  allExplained: { en: 'Every point is explained.', pl: 'Wszystkie punkty pasują do osi.' },
  leftOut: { en: 'Left out: {count} of {all} points', pl: 'Pominięte punkty: {count} z {all}' },
  point: { en: 'Point {first}', pl: 'Punkt {first}' },
  points: { en: 'Points {first}–{last}', pl: 'Punkty {first}–{last}' },
  more: { en: 'Shorter stretches that are not listed: {count}', pl: 'Krótszych odcinków poza listą: {count}' },
} satisfies Record<string, Phrase>;
