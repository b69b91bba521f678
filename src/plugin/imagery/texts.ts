import { AlignmentError } from '../../geometry/language/error.js';
import { translate, type Locale, type Phrase } from '../../geometry/language/phrase.js';

export const TEXTS = {
  hint: {
    en: 'Choose a service, or drop a GeoTIFF or an image with its world file on the map.',
    pl: 'Wybierz usługę albo upuść na mapę GeoTIFF lub obraz z plikiem georeferencji.',
  },
  reading: { en: 'Reading the image…', pl: 'Wczytywanie obrazu…' },
  openImage: { en: 'Open an image…', pl: 'Otwórz raster…' },
  layers: { en: 'Layers', pl: 'Warstwy' },
  hostLayers: { en: 'The map’s own layers', pl: 'Własne warstwy mapy' },
  opacity: { en: 'Opacity of {name}', pl: 'Krycie: {name}' },
  raise: { en: 'Move {name} up', pl: 'Przenieś wyżej: {name}' },
  lower: { en: 'Move {name} down', pl: 'Przenieś niżej: {name}' },
  zoomTo: { en: 'Zoom to {name}', pl: 'Pokaż zasięg: {name}' },
  remove: { en: 'Remove {name}', pl: 'Usuń: {name}' },
  loading: { en: 'loading…', pl: 'wczytywanie…' },
  zoomIn: { en: 'zoom in', pl: 'przybliż mapę' },
  retry: { en: 'Try again', pl: 'Spróbuj ponownie' },
  failed: {
    en: '{name}: some or all of the picture is missing. {reason}',
    pl: '{name}: brakuje części lub całości obrazu. {reason}',
  },
  elsewhere: { en: '{name} does not cover the place in view.', pl: '{name} nie obejmuje widocznego obszaru.' },
  unreadable: { en: 'It could not be read ({reason}).', pl: 'Odczyt się nie powiódł ({reason}).' },
} satisfies Record<string, Phrase>;

export function reasonOf(error: unknown, locale: Locale): string {
  if (error instanceof AlignmentError) return error.messageIn(locale);
  return translate(TEXTS.unreadable, locale, { reason: error instanceof Error ? error.message : String(error) });
}
