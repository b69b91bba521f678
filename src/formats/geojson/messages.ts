import { errorFactory } from '../../geometry/language/error.js';
import { noticeFactory } from '../notice.js';

export const geoJsonError = errorFactory({
  'not-geojson': {
    en: 'The file is JSON, but not GeoJSON. Export the layer as GeoJSON.',
    pl: 'Plik jest w formacie JSON, ale nie GeoJSON. Wyeksportuj warstwę do GeoJSON.',
  },
  'bad-feature': {
    en: 'Feature {feature} has a damaged geometry. Correct it, or leave such features out with the option “{option}”.',
    pl: 'Obiekt {feature} ma uszkodzoną geometrię. Popraw go albo pomiń takie obiekty opcją „{option}”.',
  },
  'no-geometry': {
    en: 'The GeoJSON holds no points or lines. Check that the exported layer is not empty.',
    pl: 'GeoJSON nie zawiera punktów ani linii. Sprawdź, czy eksportowana warstwa nie jest pusta.',
  },
  'unreadable-crs': {
    en: 'The “crs” member of the GeoJSON gives no code of a system. Name the system with the option “{option}”.',
    pl: 'Pole „crs” w GeoJSON nie podaje kodu układu. Podaj układ w opcji „{option}”.',
  },
  'several-lines': {
    en: 'The GeoJSON holds {count} lines, and a survey is a set of points or one line. Export the line that you need.',
    pl: 'Liczba linii w GeoJSON to {count}, a pomiar to zbiór punktów albo jedna linia. Wyeksportuj tylko potrzebną linię.',
  },
});

export const geoJsonNotice = noticeFactory({
  'features-skipped': {
    en: 'Features left out because their geometry is empty or damaged: {count}. The first is feature {feature}.',
    pl: 'Obiekty pominięte z powodu pustej lub uszkodzonej geometrii: {count}. Pierwszy z nich ma numer {feature}.',
  },
  'lines-skipped': {
    en: 'Only the points were read. Lines left out: {count}.',
    pl: 'Odczytano tylko punkty. Pominięte linie: {count}.',
  },
  'marks-only': {
    en: 'These points ({count}) are the main points and chainage marks of exported tracks, not a survey. The tracks are in the file of lines.',
    pl: 'Te punkty ({count}) to punkty główne i znaki kilometrażu wyeksportowanych torów, a nie pomiar. Tory są w pliku z liniami.',
  },
  'design-unusable': {
    en: 'The design inside the file cannot be used, so the tracks were read as plain lines. {cause}',
    pl: 'Projektu zapisanego w pliku nie da się użyć, więc tory odczytano jako zwykłe linie. {cause}',
  },
  'design-missing': {
    en: 'The file has lost its design, so the tracks were read as plain lines.',
    pl: 'W pliku nie ma już projektu, więc tory odczytano jako zwykłe linie.',
  },
  'design-outdated': {
    en: 'The lines no longer match the design inside the file, so they were read as plain lines.',
    pl: 'Linie nie zgadzają się już z projektem zapisanym w pliku, więc odczytano je jako zwykłe linie.',
  },
});
