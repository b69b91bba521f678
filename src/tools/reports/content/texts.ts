import type { Phrase } from '../../../geometry/language/phrase.js';

export const REPORT_NAMES = {
  sheet: { en: 'Curve sheet', pl: 'Karta łuku' },
  settingOut: { en: 'Setting-out table', pl: 'Tabela tyczenia' },
  slews: { en: 'Slew table', pl: 'Tabela przesunięć' },
} satisfies Record<string, Phrase>;

/** The words that several reports use. */
export const TEXTS = {
  curveOfTrack: { en: '{track}, curve {curve}', pl: '{track}, łuk {curve}' },
  range: { en: 'From {from} to {to}.', pl: 'Od {from} do {to}.' },
  grid: { en: 'Coordinates in {crs}: X north, Y east.', pl: 'Współrzędne w układzie {crs}: X na północ, Y na wschód.' },
  axes: {
    en: 'The x axis bisects the directions of the legs, at β anticlockwise from east; y points to its left. Y = Y_0 + x·cos β − y·sin β, X = X_0 + x·sin β + y·cos β.',
    pl: 'Oś x jest dwusieczną kierunków boków, obróconą o β w lewo od wschodu; oś y wskazuje w lewo od niej. Y = Y_0 + x·cos β − y·sin β, X = X_0 + x·sin β + y·cos β.',
  },
  point: { en: 'Point', pl: 'Punkt' },
  curve: { en: 'Curve', pl: 'Łuk' },
  element: { en: 'Element', pl: 'Element' },
  azimuth: { en: 'Azimuth [g]', pl: 'Azymut [g]' },
  cant: { en: 'Cant [mm]', pl: 'Przechyłka [mm]' },
} satisfies Record<string, Phrase>;
