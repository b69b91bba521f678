import type { Phrase } from '../../geometry/language/phrase.js';

/** Words that several tools use. */
export const WORDS = {
  apply: { en: 'Apply', pl: 'Zastosuj' },
  cancel: { en: 'Cancel', pl: 'Anuluj' },
  remove: { en: 'Delete', pl: 'Usuń' },
  left: { en: 'Left', pl: 'W lewo' },
  right: { en: 'Right', pl: 'W prawo' },
  length: { en: 'Length', pl: 'Długość' },
  radius: { en: 'Radius', pl: 'Promień' },
  /** Said of a transition or of a cant, which are both feminine in Polish. */
  assumed: { en: 'assumed', pl: 'przyjęta' },
  cant: { en: 'Cant', pl: 'Przechyłka' },
  chainage: { en: 'Chainage', pl: 'Kilometraż' },
  track: { en: 'Track', pl: 'Tor' },
  trackName: { en: 'Track {number}', pl: 'Tor {number}' },
  noTracks: {
    en: 'There is no track yet. Make one with the Curve or the Polygon tool.',
    pl: 'Nie ma jeszcze żadnego toru. Utwórz go narzędziem Łuk lub Poligon.',
  },
} satisfies Record<string, Phrase>;

export const ELEMENT_NAMES: Readonly<Record<string, Phrase>> = {
  straight: { en: 'Straight', pl: 'Prosta' },
  arc: { en: 'Arc', pl: 'Łuk kołowy' },
  clothoid: { en: 'Clothoid', pl: 'Klotoida' },
  bloss: { en: 'Bloss', pl: 'Krzywa Blossa' },
  cosine: { en: 'Cosine', pl: 'Cosinusoida' },
  sine: { en: 'Sine', pl: 'Sinusoida' },
  helmert: { en: 'Helmert', pl: 'Krzywa Helmerta' },
  koc: { en: 'Koc', pl: 'Krzywa Koca' },
  'cubic-parabola': { en: 'Cubic parabola', pl: 'Parabola 3. stopnia' },
  'ph-quintic': { en: 'PH quintic', pl: 'Kwintyka PH' },
  'c-bezier': { en: 'C-Bézier', pl: 'Krzywa C-Béziera' },
};
