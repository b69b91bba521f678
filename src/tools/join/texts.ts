import type { Phrase } from '../../geometry/language/phrase.js';

export const TEXTS = {
  firstArc: {
    en: 'Click the first arc, on the part to keep.',
    pl: 'Kliknij pierwszy łuk kołowy, w części, która ma zostać.',
  },
  secondArc: { en: 'Click the other arc. Esc starts again.', pl: 'Kliknij drugi łuk kołowy. Esc zaczyna od nowa.' },
  adjust: {
    en: 'Choose the transition. Enter keeps the new track; Esc drops it.',
    pl: 'Wybierz krzywą przejściową. Enter zatwierdza nowy tor, Esc go odrzuca.',
  },
  impossible: {
    en: 'No such join: the panel says why. Esc starts again.',
    pl: 'Takie połączenie nie istnieje; przyczynę podaje panel. Esc zaczyna od nowa.',
  },
  about: {
    en: 'Click two arcs, of one track or of two, and a transition joins them in a new track. The arcs keep their centres and radii, and are cut back or run out to meet it.',
    pl: 'Kliknij dwa łuki kołowe, jednego toru lub dwóch, a krzywa przejściowa połączy je w nowy tor. Łuki zachowają środki i promienie; zostaną tylko skrócone lub przedłużone.',
  },
  tooFewArcs: {
    en: 'The project has fewer than two arcs. Make them with the Curve tool, or open a file that has them.',
    pl: 'W projekcie nie ma dwóch łuków kołowych. Utwórz je narzędziem Łuk albo otwórz plik, który je zawiera.',
  },
  noArc: {
    en: 'There is no arc here. Point at the circular part of a curve until it lights up.',
    pl: 'Tu nie ma łuku kołowego. Najedź na kołową część łuku, aż się podświetli.',
  },
  sameArc: { en: 'That is the same arc. Click another one.', pl: 'To ten sam łuk. Kliknij inny.' },
  arc: { en: 'Arc {number}', pl: 'Łuk {number}' },
  left: { en: 'R {radius} m left', pl: 'R {radius} m w lewo' },
  right: { en: 'R {radius} m right', pl: 'R {radius} m w prawo' },
  turnRound: { en: 'Travel arc {number} the other way', pl: 'Odwróć kierunek jazdy po łuku {number}' },
  type: { en: 'Transition', pl: 'Krzywa przejściowa' },
  m: { en: 'Shape parameter m', pl: 'Parametr kształtu m' },
  mRange: { en: 'm from {least} to {most} works.', pl: 'Pasuje m od {least} do {most}.' },
  whole: { en: 'With the track before and after the arcs', pl: 'Wraz z torem przed łukami i za nimi' },
  centres: { en: 'Between the centres', pl: 'Odległość środków' },
  length: { en: 'Length of the transition', pl: 'Długość krzywej przejściowej' },
  longer: { en: 'Arc {number} runs out by', pl: 'Przedłużenie łuku {number}' },
  shorter: { en: 'Arc {number} is cut back by', pl: 'Skrócenie łuku {number}' },
  result: { en: 'New track', pl: 'Nowy tor' },
  route: { en: '{name}, editable', pl: '{name}, edytowalny' },
  chain: { en: '{name}, fixed elements', pl: '{name}, stałe elementy' },
  useM: { en: 'Use this value', pl: 'Użyj tej wartości' },
  useType: { en: 'This works: {type}', pl: 'Pasuje: {type}' },
} satisfies Record<string, Phrase>;
