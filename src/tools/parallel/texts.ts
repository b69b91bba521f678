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
  badCount: {
    en: 'The number of tracks must be a whole number from 2 to {most}.',
    pl: 'Liczba torów musi być liczbą całkowitą od 2 do {most}.',
  },
} satisfies Record<string, Phrase>;
