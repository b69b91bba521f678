import type { Phrase } from '../../../geometry/language/phrase.js';

export const TEXTS = {
  hint: {
    en: 'Press Enter to recover what the panel names, or click one survey or line on the map.',
    pl: 'Naciśnij Enter, aby odtworzyć to, co wskazuje panel, albo kliknij na mapie jeden pomiar lub linię.',
  },
  about: {
    en: 'Finds the straights, transitions and arcs of a survey, or of every line of a file or layer, and makes tracks of them.',
    pl: 'Wyznacza proste, krzywe przejściowe i łuki z pomiaru albo ze wszystkich linii pliku lub warstwy i tworzy z nich tory.',
  },
  nothing: {
    en: 'There is no survey or line yet. Open a file first.',
    pl: 'Nie ma jeszcze pomiaru ani linii. Najpierw otwórz plik.',
  },
  nothingChosen: {
    en: 'Nothing is chosen. Choose points or lines in the panel, or click them on the map.',
    pl: 'Niczego nie wybrano. Wybierz punkty lub linie w panelu albo kliknij je na mapie.',
  },
  noLine: {
    en: 'There is no survey or line here. Point at one until it lights up.',
    pl: 'Tu nie ma pomiaru ani linii. Najedź na nie, aż się podświetlą.',
  },
  source: { en: 'Points from', pl: 'Źródło punktów' },
  choose: { en: 'Choose…', pl: 'Wybierz…' },
  outOfView: { en: '{name} (out of view)', pl: '{name} (poza widokiem)' },
  layer: { en: 'Map layer {number}', pl: 'Warstwa mapy {number}' },
  line: { en: 'Line {number}', pl: 'Linia {number}' },
  onlyInView: { en: 'Only the lines in view ({count} of {all})', pl: 'Tylko linie w widoku ({count} z {all})' },
  includeCovered: {
    en: 'Include the lines that already have a track ({count} of {all})',
    pl: 'Uwzględnij linie, które mają już tor ({count} z {all})',
  },
  includeOne: { en: 'Recover it although it already has a track', pl: 'Odtwórz, mimo że jest tu już tor' },
  allCovered: {
    en: 'All that is chosen already has a track along it, so nothing was added. To get copies, tick the box in the panel.',
    pl: 'Wszystko, co wybrano, ma już tor, więc niczego nie dodano. Aby utworzyć kopie, zaznacz pole w panelu.',
  },
  partOfOne: {
    en: 'Another track already runs along {percent} of it. The recovered track overlaps it there.',
    pl: 'Wzdłuż {percent} długości biegnie już inny tor. Odtworzony tor pokrywa się tam z nim.',
  },
  partlyCovered: {
    en: 'Lines with another track along a part of them ({count}): {names}. The recovered tracks overlap it there.',
    pl: 'Linie, wzdłuż których częściowo biegnie już inny tor ({count}): {names}. Odtworzone tory pokrywają się tam z nim.',
  },
  codes: { en: 'Use the points with these codes', pl: 'Użyj punktów o kodach' },
  noCode: { en: 'no code', pl: 'bez kodu' },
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
  working: { en: 'Recovering. Esc cancels.', pl: 'Trwa odtwarzanie osi. Esc przerywa.' },
  done: {
    en: 'Edit the new tracks with Select, or check them in Diagrams.',
    pl: 'Popraw nowe tory narzędziem Wybór albo sprawdź je na Wykresach.',
  },
  failed: { en: 'The line could not be recovered: {cause}', pl: 'Nie udało się odtworzyć osi: {cause}' },
  failures: { en: 'Not recovered: {count} of {all} lines', pl: 'Nieodtworzone linie: {count} z {all}' },
  tracks: { en: 'New tracks', pl: 'Nowe tory' },
  rms: { en: 'RMS offset of the points', pl: 'Odchyłka punktów (RMS)' },
  largestOffset: { en: 'Largest offset', pl: 'Największa odchyłka' },
  worstFirst: { en: 'Tracks ({count}), the worst fit first', pl: 'Tory ({count}), od najgorzej dopasowanego' },
  showLargest: { en: 'Show the place of the largest offset', pl: 'Pokaż miejsce największej odchyłki' },
  largest: { en: 'Largest', pl: 'Maks.' },
  assumed: { en: 'Transitions assumed, not measured', pl: 'Krzywe przejściowe przyjęte, nie zmierzone' },
  share: { en: '{count} of {all}', pl: '{count} z {all}' },
  reordered: {
    en: 'The points were not in their order along the track, so they were reordered for the fit.',
    pl: 'Punkty nie były ułożone kolejno wzdłuż toru, więc na potrzeby dopasowania zmieniono ich kolejność.',
  },
  rough: {
    en: 'The points fit at {rms} RMS, far worse than a survey should. They may mix two tracks, masts or poor fixes. Check the diagrams before you use the result.',
    pl: 'Odchyłka punktów to {rms} (RMS), czyli znacznie za dużo jak na pomiar. Mogą w nim być pomieszane dwa tory, słupy lub słabe pozycje GNSS. Zanim użyjesz wyniku, sprawdź wykresy.',
  },
  fixedChain: {
    en: 'No legs and curves give {names} exactly, so the elements are fixed. Select can try to convert them.',
    pl: 'Boki i łuki nie oddają dokładnie: {names}. Elementy są więc stałe; narzędzie Wybór może spróbować je przekształcić.',
  },
  diagrams: { en: 'Show the diagrams', pl: 'Pokaż wykresy' },
  allExplained: { en: 'Every point is explained.', pl: 'Wszystkie punkty pasują do osi.' },
  chosenExplained: { en: 'Every chosen point is explained.', pl: 'Wszystkie wybrane punkty pasują do osi.' },
  leftOut: { en: 'Left out: {count} of {all} points', pl: 'Pominięte punkty: {count} z {all}' },
  point: { en: 'Point {first}', pl: 'Punkt {first}' },
  points: { en: 'Points {first}–{last}', pl: 'Punkty {first}–{last}' },
  more: { en: 'Not listed: {count} more.', pl: 'Poza listą: jeszcze {count}.' },
} satisfies Record<string, Phrase>;
