import type { Phrase } from '../../../geometry/language/phrase.js';

export const TEXTS = {
  reading: { en: 'Reading {name}…', pl: 'Wczytywanie pliku {name}…' },
  cancelled: { en: '{name} was not opened.', pl: 'Nie otwarto pliku {name}.' },
  unreadable: { en: 'The file could not be read from the disk.', pl: 'Nie udało się odczytać pliku z dysku.' },
  hint: {
    en: 'Check how the file was read. Enter applies it, Esc cancels.',
    pl: 'Sprawdź, jak odczytano plik. Enter zatwierdza, Esc anuluje.',
  },
  question: { en: 'Say how the file should be read.', pl: 'Wskaż, jak odczytać plik.' },
  correct: { en: 'Correct', pl: 'Popraw' },

  found: { en: '{name}: {things}, in {crs}.', pl: '{name}: wczytano {things} w {crs}.' },
  and: { en: ' and ', pl: ' i ' },
  fixed: {
    en: 'Kept as fixed chains of elements, not as editable routes: {count}.',
    pl: 'Zachowane jako stałe ciągi elementów, a nie edytowalne trasy: {count}.',
  },
  first: { en: 'The first is at {place}.', pl: 'Pierwszy: {place}.' },
  project: {
    en: '{name}: project opened, in {crs}. Undo brings back the one before.',
    pl: '{name}: otwarto projekt w {crs}. Cofnij przywraca poprzedni.',
  },

  skipRows: { en: 'Open without them', pl: 'Otwórz bez nich' },
  keep: { en: 'Keep the coordinates as they are', pl: 'Zachowaj współrzędne bez zmian' },
  degrees: { en: 'They are degrees (WGS 84)', pl: 'To stopnie (WGS 84)' },
  whichNorth: {
    en: 'Either of {first} and {second} could be the northing. Which is it?',
    pl: 'Współrzędną północną może być zarówno {first}, jak i {second}. Która z nich nią jest?',
  },
  isNorth: { en: '{value} is north', pl: '{value} to północna' },
  useColumns: { en: 'Columns {columns}', pl: 'Kolumny {columns}' },
  column: { en: 'Column {number}', pl: 'Kolumna {number}' },
  preview: { en: 'The first rows of the file', pl: 'Pierwsze wiersze pliku' },
  automatic: { en: 'Automatic', pl: 'Automatycznie' },
} satisfies Record<string, Phrase>;

/** One of each thing, and several. */
export const THINGS = {
  tracks: [
    { en: '1 track', pl: 'tor' },
    { en: '{count} tracks', pl: 'tory ({count})' },
  ],
  lines: [
    { en: '1 line', pl: 'linię' },
    { en: '{count} lines', pl: 'linie ({count})' },
  ],
  points: [
    { en: '1 point', pl: 'punkt' },
    { en: '{count} points', pl: 'punkty ({count})' },
  ],
} satisfies Record<string, Phrase[]>;

/** By the name of the reader's option. */
export const SETTINGS = {
  sourceCrs: { en: 'File’s system', pl: 'Układ pliku' },
  axisOrder: { en: 'Axis order', pl: 'Kolejność osi' },
  separator: { en: 'Separator', pl: 'Separator kolumn' },
  decimalMark: { en: 'Decimal mark', pl: 'Separator dziesiętny' },
  encoding: { en: 'Encoding', pl: 'Kodowanie' },
  unit: { en: 'Unit', pl: 'Jednostka' },
  columns: { en: 'Columns', pl: 'Kolumny' },
  layers: { en: 'Layers', pl: 'Warstwy' },
  skipBadRows: { en: 'Leave out what is damaged', pl: 'Pomiń uszkodzone dane' },
} satisfies Record<string, Phrase>;

export const CHOICES = {
  axisOrder: [
    ['north-east', { en: 'North, east', pl: 'Północ, wschód' }],
    ['east-north', { en: 'East, north', pl: 'Wschód, północ' }],
  ],
  separator: [
    [' ', { en: 'Spaces', pl: 'Spacje' }],
    ['\t', { en: 'Tab', pl: 'Tabulator' }],
    [';', { en: 'Semicolon', pl: 'Średnik' }],
    [',', { en: 'Comma', pl: 'Przecinek' }],
    ['|', { en: 'Bar |', pl: 'Kreska |' }],
  ],
  decimalMark: [
    ['.', { en: 'Decimal point', pl: 'Kropka dziesiętna' }],
    [',', { en: 'Decimal comma', pl: 'Przecinek dziesiętny' }],
  ],
  encoding: [
    ['utf-8', 'UTF-8'],
    ['windows-1250', 'Windows-1250'],
    ['iso-8859-2', 'ISO 8859-2'],
    ['windows-1252', 'Windows-1252'],
    ['utf-16le', 'UTF-16'],
  ],
  unit: [
    [1, { en: 'Metre', pl: 'Metr' }],
    [0.01, { en: 'Centimetre', pl: 'Centymetr' }],
    [0.001, { en: 'Millimetre', pl: 'Milimetr' }],
    [0.3048, { en: 'Foot', pl: 'Stopa' }],
    [0.0254, { en: 'Inch', pl: 'Cal' }],
  ],
} as const;

export const ROLES = {
  north: { en: 'X north', pl: 'X płn.' },
  east: { en: 'Y east', pl: 'Y wsch.' },
  name: { en: 'Name', pl: 'Nr' },
  height: { en: 'Height', pl: 'Wys.' },
  code: { en: 'Code', pl: 'Kod' },
  quality: { en: 'Fix', pl: 'Rozw.' },
} satisfies Record<string, Phrase>;
