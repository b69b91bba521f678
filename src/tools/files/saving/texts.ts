import type { Phrase } from '../../../geometry/language/phrase.js';

export const TEXTS = {
  hint: {
    en: 'Choose the tracks and the format. Enter saves the file.',
    pl: 'Wybierz tory i format. Enter zapisuje plik.',
  },
  format: { en: 'Format', pl: 'Format' },
  project: { en: 'Project', pl: 'Projekt' },
  tracks: { en: 'Tracks', pl: 'Tory' },
  coordinates: { en: 'Coordinates', pl: 'Współrzędne' },
  lonLat: { en: 'Lon/lat (WGS 84)', pl: 'Geograficzne (WGS 84)' },
  labels: { en: 'Main points and chainage labels', pl: 'Punkty główne i opisy kilometrażu' },
  linePerTrack: { en: 'One line per track, not per element', pl: 'Jedna linia na tor, a nie na element' },
  separate: { en: 'Lines and points in separate files', pl: 'Linie i punkty w osobnych plikach' },
  lines: { en: 'lines', pl: 'linie' },
  points: { en: 'points', pl: 'punkty' },
  scale: { en: 'Plotting scale 1:', pl: 'Skala wydruku 1:' },
  badScale: {
    en: 'The plotting scale must be from 1:{least} to 1:{most}.',
    pl: 'Skala wydruku musi wynosić od 1:{least} do 1:{most}.',
  },
  tolerance: { en: 'Chord tolerance', pl: 'Tolerancja cięciw' },
  badTolerance: {
    en: 'The tolerance must be at least {least} mm.',
    pl: 'Tolerancja musi wynosić co najmniej {least} mm.',
  },
  scaled: {
    en: 'Lengths and radii change with the grid’s scale, and the tracks are written as fixed chains of elements.',
    pl: 'Długości i promienie zmienią się zgodnie ze skalą układu, a tory zostaną zapisane jako stałe ciągi elementów.',
  },
  chains: {
    en: '{format} cannot hold some transitions ({types}). They are written as chains of clothoids, within 0.1 mm.',
    pl: '{format} nie zapisuje niektórych krzywych przejściowych ({types}). Zastąpią je ciągi klotoid, z dokładnością 0,1 mm.',
  },
  save: { en: 'Save the file', pl: 'Zapisz plik' },
  saveBoth: { en: 'Save both files', pl: 'Zapisz oba pliki' },
  saved: { en: 'Saved {name}.', pl: 'Zapisano {name}.' },
  notLoaded: {
    en: 'The {format} writer could not be loaded. Check the connection and try again.',
    pl: 'Nie udało się wczytać modułu zapisu {format}. Sprawdź połączenie i spróbuj ponownie.',
  },
} satisfies Record<string, Phrase>;

export const ABOUT = {
  geojson: {
    en: 'For GIS. Opened here again, it gives editable tracks.',
    pl: 'Dla GIS. Otwarty tu ponownie daje edytowalne tory.',
  },
  dxf: {
    en: 'For CAD: true lines and arcs, on a layer for each kind. The labels bring curve data, tangents and grid crosses.',
    pl: 'Dla CAD: prawdziwe linie i łuki, na osobnych warstwach. Z opisami także parametry łuków, styczne i siatka krzyży.',
  },
  landxml: {
    en: 'LandXML 1.2: exact elements, chainage and cant.',
    pl: 'LandXML 1.2: dokładne elementy, kilometraż i przechyłka.',
  },
  ifc: { en: 'IFC 4.3, for BIM: exact elements and chainage.', pl: 'IFC 4.3 dla BIM: dokładne elementy i kilometraż.' },
  project: {
    en: 'All tracks, surveys and reference lines, to go on with later or elsewhere.',
    pl: 'Wszystkie tory, pomiary i linie odniesienia, do dalszej pracy później lub na innym komputerze.',
  },
} satisfies Record<string, Phrase>;
