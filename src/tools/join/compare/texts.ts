import type { Phrase } from '../../../geometry/language/phrase.js';

export const TEXTS = {
  joint: { en: 'Transition to compare', pl: 'Porównywana krzywa' },
  both: { en: 'Both transitions', pl: 'Obie krzywe' },
  entry: { en: 'Entry transition', pl: 'Krzywa wejściowa' },
  exit: { en: 'Exit transition', pl: 'Krzywa wyjściowa' },
  middle: { en: 'Transition {number}', pl: 'Krzywa {number}' },
  kept: { en: 'What the types share', pl: 'Wspólna wielkość' },
  sameLength: { en: 'Same length', pl: 'Ta sama długość' },
  sameShift: { en: 'Same shift', pl: 'To samo odsunięcie' },
  frequency: { en: 'Frequency ω', pl: 'Częstość ω' },
  damping: { en: 'Damping D', pl: 'Tłumienie D' },
  close: { en: 'Close the comparison', pl: 'Zamknij porównanie' },
  type: { en: 'Click a type to take it', pl: 'Kliknij, aby wybrać' },
  length: { en: 'Length', pl: 'Długość' },
  shift: { en: 'Shift', pl: 'Odsunięcie' },
  startPeak: { en: 'Peak, start', pl: 'Maks. pocz.' },
  endPeak: { en: 'Peak, end', pl: 'Maks. końc.' },
  curvature: { en: 'Curvature, 1/km', pl: 'Krzywizna, 1/km' },
  acceleration: {
    en: 'Body’s acceleration X″ at {speed} km/h, m/s²',
    pl: 'Przyspieszenie nadwozia X″ przy {speed} km/h, m/s²',
  },
  cannotJoin: { en: 'cannot join these arcs', pl: 'nie łączy tych łuków' },
  usesUpArc: { en: 'would use up an arc', pl: 'pochłonęłaby łuk' },
  notMonotone: { en: 'not monotone', pl: 'niemonotoniczna' },
  noSuchShift: { en: 'cannot reach this shift', pl: 'nie osiąga tego odsunięcia' },
  doesNotFit: { en: 'does not fit', pl: 'nie mieści się' },
  takeForRemedy: {
    en: 'Take it to see why, and a value that works.',
    pl: 'Wybierz ją, aby poznać przyczynę i wartość, która pasuje.',
  },
} satisfies Record<string, Phrase>;
