import { errorFactory } from '../geometry/language/error.js';

const LIMITS = {
  'file-too-large': 256,
  'line-too-long': 1e6,
  'too-many-points': 5e6,
  'too-many-elements': 1e5,
  'nested-too-deep': 100,
  'export-too-large': 5e6,
  'project-too-large': 5e6,
};

const limitError = errorFactory<keyof typeof LIMITS>({
  'file-too-large': {
    en: 'The file is larger than the limit of {limit} MB. Split it into parts.',
    pl: 'Plik przekracza limit {limit} MB. Podziel go na części.',
  },
  'line-too-long': {
    en: 'A line is longer than the limit of {limit} characters. A point list has one point on each line.',
    pl: 'Wiersz przekracza limit {limit} znaków. W wykazie współrzędnych każdy punkt zajmuje osobny wiersz.',
  },
  'too-many-points': {
    en: 'The file holds more than the limit of {limit} points. Thin it out or split it into parts.',
    pl: 'Plik przekracza limit {limit} punktów. Rozrzedź punkty albo podziel plik na części.',
  },
  'too-many-elements': {
    en: 'The tracks have more than the limit of {limit} elements. Take fewer tracks at a time.',
    pl: 'Tory przekraczają limit {limit} elementów. Wybierz mniej torów naraz.',
  },
  'nested-too-deep': {
    en: 'The file is nested deeper than the limit of {limit} levels. Export it again with less nesting.',
    pl: 'Plik przekracza limit {limit} poziomów zagnieżdżenia. Wyeksportuj go ponownie w prostszej postaci.',
  },
  'project-too-large': {
    en: 'The project holds more than the limit of {limit} points. Delete a survey, or some reference lines, before saving it.',
    pl: 'Projekt przekracza limit {limit} punktów. Przed zapisem usuń pomiar albo część linii odniesienia.',
  },
  'export-too-large': {
    en: 'The export would hold more than the limit of {limit} points. Choose a larger tolerance or fewer tracks.',
    pl: 'Eksport przekroczyłby limit {limit} punktów. Zwiększ tolerancję albo wybierz mniej torów.',
  },
});

/** Call it before the memory is spent. */
export function checkLimit(code: keyof typeof LIMITS, amount: number): void {
  if (!(amount <= LIMITS[code])) throw limitError(code, { limit: LIMITS[code] });
}
