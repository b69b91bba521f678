import type { Phrase } from '../../../geometry/language/phrase.js';

export const TEXTS = {
  title: { en: 'Best fit', pl: 'Najlepsze dopasowanie' },
  method: { en: 'Method', pl: 'Metoda' },
  squares: { en: 'Least squares', pl: 'Najmniejsze kwadraty' },
  swarm: { en: 'Particle swarm', pl: 'Rój cząstek' },
  seed: { en: 'Seed', pl: 'Ziarno losowania' },
  badSeed: { en: 'The seed must be a whole number, such as 1.', pl: 'Ziarno musi być liczbą całkowitą, np. 1.' },
  swarmLegs: {
    en: 'The swarm keeps the legs fixed, and judges by the points on the arcs.',
    pl: 'Rój nie przesuwa boków i ocenia tylko punkty na łukach kołowych.',
  },
  searching: { en: 'The swarm is searching', pl: 'Rój szuka rozwiązania' },
  allLocked: {
    en: 'Everything is locked. Unlock what the fit may change.',
    pl: 'Wszystko jest zablokowane. Odblokuj to, co dopasowanie może zmienić.',
  },
  locked: { en: 'Locked', pl: 'Blokada' },
  lock: { en: 'Lock: {name}', pl: 'Zablokuj: {name}' },
  value: { en: 'Value', pl: 'Wartość' },
  error: { en: 'Std. error', pl: 'Błąd średni' },
  entryLeg: { en: 'Entry leg', pl: 'Bok wejściowy' },
  exitLeg: { en: 'Exit leg', pl: 'Bok wyjściowy' },
  round: { en: 'Round and refit the rest', pl: 'Zaokrąglij i dopasuj resztę' },
  keep: { en: 'Keep as a variant', pl: 'Dodaj wariant' },
  variant: { en: 'Variant', pl: 'Wariant' },
  use: { en: 'Use', pl: 'Użyj' },
  useVariant: { en: 'Use variant {number}', pl: 'Użyj wariantu {number}' },
  source: { en: 'From', pl: 'Źródło' },
  type: { en: 'Type', pl: 'Krzywa' },
  left: { en: 'Most left', pl: 'Maks. w lewo' },
  right: { en: 'Most right', pl: 'Maks. w prawo' },
} satisfies Record<string, Phrase>;

/** Where a variant came from, short enough for a column. */
export const SOURCES = {
  panel: { en: 'Panel', pl: 'Panel' },
  squares: { en: 'Squares', pl: 'MNK' },
  swarm: { en: 'Swarm', pl: 'Rój' },
  rounded: { en: 'Rounded', pl: 'Zaokr.' },
} satisfies Record<string, Phrase>;
