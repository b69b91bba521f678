import type { Phrase } from '../../../geometry/language/phrase.js';
import type { Condition, TableId } from '../../../geometry/rules/tables.js';

const STANDARD: Phrase = {
  en: 'PKP PLK’s standard ST-T1-A6, running lines.',
  pl: 'Standard ST-T1-A6 PKP PLK, tory szlakowe.',
};

export const SOURCES: Readonly<Record<TableId, Phrase>> = {
  'st-t1-a6-recommended': STANDARD,
  'st-t1-a6-normal': STANDARD,
  'st-t1-a6-extended': STANDARD,
  'regulation-2014': {
    en: 'Dz.U. 2014 poz. 867, since replaced: for older projects.',
    pl: 'Dz.U. 2014 poz. 867, już zastąpione: do starszych projektów.',
  },
};

export const CONDITION_NAMES: Readonly<Record<Condition, Phrase>> = {
  'heavy-traffic': { en: 'Traffic over 20 Tg a year', pl: 'Obciążenie ponad 20 Tg rocznie' },
  'permitted-cant-rate': {
    en: 'Permitted wheel-lift rate (50 mm/s)',
    pl: 'Dopuszczalna prędkość podnoszenia koła (50 mm/s)',
  },
  'hard-terrain': { en: 'Hard terrain (jerk 0.5 m/s³)', pl: 'Trudne warunki terenowe (przyrost 0,5 m/s³)' },
};

export const TEXTS = {
  hint: {
    en: 'Click a finding, in the list or on the map, to see it and its fixes.',
    pl: 'Kliknij uwagę na liście lub na mapie, aby ją zobaczyć wraz z poprawkami.',
  },
  limits: { en: 'Limits', pl: 'Warunki' },
  own: { en: 'Own: {name}', pl: 'Własne: {name}' },
  caveat: {
    en: 'The figures come from second-hand transcriptions, not the original: check them, or open your own table.',
    pl: 'Wartości z odpisów z drugiej ręki, nie z oryginału: sprawdź je albo wczytaj własną tabelę.',
  },
  ownSource: { en: 'Your own file, which names no source.', pl: 'Własny plik, bez podanego źródła.' },
  savedCaveat: {
    en: 'Copied from a built-in table, whose figures come from second-hand transcriptions. Remove this note once you have checked them.',
    pl: 'Kopia wbudowanej tabeli, której wartości pochodzą z odpisów z drugiej ręki. Usuń tę uwagę po ich sprawdzeniu.',
  },
  copy: { en: '{name} (copy)', pl: '{name} (kopia)' },
  open: { en: 'Open own table…', pl: 'Wczytaj własną tabelę…' },
  save: { en: 'Save this table', pl: 'Zapisz tę tabelę' },
  unreadable: { en: 'The file could not be read from the disk.', pl: 'Nie udało się odczytać pliku z dysku.' },
  speeds: { en: 'Speeds, km/h', pl: 'Prędkości, km/h' },
  design: { en: 'Design', pl: 'Projektowa' },
  slowest: { en: 'Slowest', pl: 'Najwolniejsze' },
  assumed: {
    en: 'Without a design speed, {speed} km/h is assumed.',
    pl: 'Bez prędkości projektowej przyjęto {speed} km/h.',
  },
  noExcess: {
    en: 'Without the slowest trains’ speed, excess is not checked.',
    pl: 'Bez prędkości najwolniejszych pociągów nadmiar nie jest sprawdzany.',
  },
  none: {
    en: 'No findings: every track keeps to these limits.',
    pl: 'Brak uwag: wszystkie tory spełniają te warunki.',
  },
  count: { en: 'Findings: {count}', pl: 'Uwagi: {count}' },
  show: { en: 'Show', pl: 'Pokaż' },
  all: { en: 'All', pl: 'Wszystkie' },
  page: { en: '{from}–{to} of {count}', pl: '{from}–{to} z {count}' },
  previous: { en: 'Previous findings', pl: 'Poprzednie uwagi' },
  next: { en: 'Next findings', pl: 'Następne uwagi' },
  edit: { en: 'Edit…', pl: 'Edytuj…' },
  noFix: {
    en: 'No change to this curve alone clears it without breaking another limit.',
    pl: 'Żadna zmiana samego tego łuku nie usuwa tej uwagi bez naruszenia innego warunku.',
  },
  fix: { en: 'Fix: {changes}', pl: 'Popraw: {changes}' },
  fixBefore: { en: 'Fix the curve before: {changes}', pl: 'Popraw łuk przed: {changes}' },
  fixAfter: { en: 'Fix the curve after: {changes}', pl: 'Popraw łuk za: {changes}' },
  fixed: { en: 'Fixed: {changes}.', pl: 'Poprawiono: {changes}.' },
  moves: { en: '(moves the track by {shift})', pl: '(przesuwa tor o {shift})' },
  atSpeed: { en: '{speed} km/h', pl: '{speed} km/h' },
  atAssumed: { en: 'at an assumed {speed} km/h', pl: 'przy przyjętych {speed} km/h' },
  unknownCant: {
    en: 'Arcs whose cant is unknown are checked without any.',
    pl: 'Łuki o nieznanej przechyłce są sprawdzane jak łuki bez przechyłki.',
  },
} satisfies Record<string, Phrase>;
