import type { Phrase } from '../../geometry/language/phrase.js';

export const TEXTS = {
  pick: {
    en: 'Click a track, on the side where the new one goes.',
    pl: 'Kliknij tor po tej stronie, po której ma leżeć nowy.',
  },
  adjust: {
    en: 'Set the spacing, or click beside a track to choose it and the side. Enter adds the tracks; Esc drops them.',
    pl: 'Ustaw rozstaw albo kliknij obok toru, aby wybrać tor i stronę. Enter dodaje tory, Esc odrzuca.',
  },
  base: { en: 'Parallel to', pl: 'Równolegle do' },
  side: { en: 'Side', pl: 'Strona' },
  left: { en: 'Left', pl: 'Po lewej' },
  right: { en: 'Right', pl: 'Po prawej' },
  axis: { en: 'About the axis', pl: 'Względem osi' },
  count: { en: 'Tracks in all', pl: 'Liczba torów' },
  spacing: { en: 'Spacing', pl: 'Rozstaw' },
  widening: { en: 'Widening', pl: 'Poszerzenie' },
  byRule: { en: 'By radius and cant', pl: 'Wg R i przechyłki' },
  typed: { en: 'One typed value', pl: 'Jedna wartość' },
  everyArc: { en: 'On every arc', pl: 'Na każdym łuku' },
  cantAt: { en: 'Cant of arc {number}', pl: 'Przechyłka łuku {number}' },
  wideningAt: { en: 'Widening of arc {number}', pl: 'Poszerzenie łuku {number}' },
  cantColumn: { en: 'Cant, mm', pl: 'Przechyłka, mm' },
  wideningColumn: { en: 'Widening, m', pl: 'Poszerzenie, m' },
  unconfirmed: {
    en: 'The widening rule is not confirmed below R 250 m. Type the value that applies.',
    pl: 'Wzór na poszerzenie nie jest potwierdzony poniżej R 250 m. Wpisz obowiązującą wartość.',
  },
  assumeCant: {
    en: 'Assume the regular cant where it is unknown',
    pl: 'Przyjmij przechyłkę regularną tam, gdzie nieznana',
  },
  atSpeed: {
    en: 'Arcs with an assumed cant: {count}. It is 6.5·V²/R at {speed} km/h, and is used for the widening only.',
    pl: 'Łuki z przyjętą przechyłką: {count}. Wynosi ona 6,5·V²/R przy {speed} km/h i służy tylko do obliczenia poszerzenia.',
  },
  atAssumedSpeed: {
    en: 'Arcs with an assumed cant: {count}. It is 6.5·V²/R at an assumed {speed} km/h, and is used for the widening only.',
    pl: 'Łuki z przyjętą przechyłką: {count}. Wynosi ona 6,5·V²/R przy przyjętych {speed} km/h i służy tylko do obliczenia poszerzenia.',
  },
  uncanted: {
    en: 'Arcs of unknown cant that are widened as if they had none: {count}. With cant they need several times as much.',
    pl: 'Łuki o nieznanej przechyłce, poszerzone tak, jakby jej nie miały: {count}. Z przechyłką potrzebują kilka razy więcej.',
  },
  cramped: {
    en: 'Some curves have no room for the widening as they are. Choose what gives way:',
    pl: 'Na niektórych łukach poszerzenie się nie mieści. Wybierz, co zmienić:',
  },
  crampedChain: {
    en: 'Some curves have no room for the widening, and a fixed chain’s transitions cannot change.',
    pl: 'Na niektórych łukach poszerzenie się nie mieści, a krzywych przejściowych stałego ciągu nie można zmienić.',
  },
  remedy: { en: 'Room for the widening', pl: 'Miejsce na poszerzenie' },
  stays: { en: '{name} stays where it is.', pl: '{name} pozostaje na miejscu.' },
  moved: { en: 'The first track moved by up to {shift}.', pl: 'Pierwszy tor przesunął się najwyżej o {shift}.' },
  stayed: { en: 'The first track has not moved.', pl: 'Pierwszy tor pozostał na miejscu.' },
  shortest: {
    en: 'Shortest new transition: {length} m, beside {beside} m on the first track.',
    pl: 'Najkrótsza nowa krzywa przejściowa: {length} m, obok {beside} m na pierwszym torze.',
  },
  tooWide: {
    en: 'The spacing was not changed: it is in metres, and {value} m is more than the {most} m that parallel tracks may lie apart.',
    pl: 'Nie zmieniono rozstawu: podaje się go w metrach, a {value} m to więcej niż dopuszczalne dla torów równoległych {most} m.',
  },
  badCount: {
    en: 'The number of tracks must be a whole number from 2 to {most}.',
    pl: 'Liczba torów musi być liczbą całkowitą od 2 do {most}.',
  },
} satisfies Record<string, Phrase>;
