import type { Phrase } from '../../geometry/language/phrase.js';
import type { Rule } from '../../geometry/rules/measures.js';
import type { TableId } from '../../geometry/rules/tables.js';

export const RULE_NAMES: Readonly<Record<Rule, Phrase>> = {
  speed: { en: 'Speed', pl: 'Prędkość' },
  radius: { en: 'Radius', pl: 'Promień' },
  cant: { en: 'Cant', pl: 'Przechyłka' },
  leastCant: { en: 'Least cant', pl: 'Najmniejsza przechyłka' },
  acceleration: { en: 'Unbalanced acceleration', pl: 'Przysp. niezrównoważone' },
  deficiency: { en: 'Cant deficiency', pl: 'Niedomiar przechyłki' },
  excess: { en: 'Cant excess', pl: 'Nadmiar przechyłki' },
  cantGradient: { en: 'Cant gradient', pl: 'Pochylenie rampy' },
  cantRate: { en: 'Wheel-lift rate', pl: 'Prędk. podnoszenia koła' },
  deficiencyRate: { en: 'Change of deficiency', pl: 'Zmiana niedomiaru' },
  jerk: { en: 'Jerk', pl: 'Przyrost przyspieszenia' },
  abruptDeficiency: { en: 'Abrupt change of deficiency', pl: 'Nagła zmiana niedomiaru' },
  transitionLength: { en: 'Length of transition', pl: 'Długość krzywej przejściowej' },
  arcLength: { en: 'Length of arc', pl: 'Długość łuku kołowego' },
  straightLength: { en: 'Length of straight', pl: 'Długość wstawki prostej' },
  cantStep: { en: 'Cant without a ramp', pl: 'Przechyłka bez rampy' },
  kink: { en: 'Corner without a curve', pl: 'Załom bez łuku' },
};

export const TABLE_NAMES: Readonly<Record<TableId, Phrase>> = {
  'st-t1-a6-recommended': { en: 'ST-T1-A6, recommended', pl: 'ST-T1-A6, zalecane' },
  'st-t1-a6-normal': { en: 'ST-T1-A6, normal', pl: 'ST-T1-A6, normalne' },
  'st-t1-a6-extended': { en: 'ST-T1-A6, extended', pl: 'ST-T1-A6, rozszerzone' },
  'regulation-2014': { en: '2014 regulation', pl: 'Rozporządzenie z 2014 r.' },
};

/** The values of a curve that a proposal or a fix can change. */
export const CHANGES = {
  radius: { en: 'R {values}\u00a0m', pl: 'R {values}\u00a0m' },
  cant: { en: 'cant {values}\u00a0mm', pl: 'przechyłka {values}\u00a0mm' },
  transitions: { en: 'transitions {values}\u00a0m', pl: 'krzywe przejściowe {values}\u00a0m' },
  speed: { en: 'restrict to {values}\u00a0km/h', pl: 'ograniczenie do {values}\u00a0km/h' },
} satisfies Record<string, Phrase>;

export const TEXTS = {
  title: { en: 'Speed and cant', pl: 'Prędkość i przechyłka' },
  broken: { en: 'limits broken: {count}', pl: 'przekroczeń: {count}' },
  unknown: { en: 'unknown', pl: 'nieznana' },
  assumedSpeed: {
    en: 'No speed is set, so these values are for an assumed {speed} km/h and are not judged.',
    pl: 'Nie podano prędkości, więc wartości obliczono dla przyjętych {speed} km/h i ich nie oceniono.',
  },
  unknownCant: {
    en: 'An arc whose cant is unknown is worked out here without any.',
    pl: 'Łuk o nieznanej przechyłce liczy się tu jak łuk bez przechyłki.',
  },
  unchanged: {
    en: 'Nothing has changed: the curve is already as it would be proposed.',
    pl: 'Nic się nie zmieniło: łuk jest już taki, jaki zostałby zaproponowany.',
  },
  proposed: { en: 'Proposed: {changes}.', pl: 'Dobrano: {changes}.' },
  speed: { en: 'Design speed', pl: 'Prędkość projektowa' },
  slowestSpeed: { en: 'Slowest trains', pl: 'Najwolniejsze pociągi' },
  curveSpeed: { en: 'Speed on this curve', pl: 'Prędkość na tym łuku' },
  various: { en: 'various', pl: 'różne' },
  cantOf: { en: 'Arc {number}: cant', pl: 'Łuk {number}: przechyłka' },
  propose: { en: 'Propose', pl: 'Dobierz' },
  cant: { en: 'Cant', pl: 'Przechyłkę' },
  transitions: { en: 'Transitions', pl: 'Krzywe' },
  both: { en: 'Both', pl: 'Oba' },
  whole: { en: 'Whole curve', pl: 'Cały łuk' },
  cantTip: {
    en: 'The cant nearest to the regular one that passes. The curve stays where it is.',
    pl: 'Najbliższa regularnej przechyłka, która spełnia warunki. Łuk pozostaje na miejscu.',
  },
  transitionsTip: {
    en: 'The shortest transitions that pass with this cant, on the parallel tracks too. Measured ones are never shortened.',
    pl: 'Najkrótsze krzywe przejściowe, które spełniają warunki przy tej przechyłce, także na torach równoległych. Zmierzone nigdy nie są skracane.',
  },
  bothTip: { en: 'Cant and transitions for this radius.', pl: 'Przechyłka i krzywe przejściowe dla tego promienia.' },
  wholeTip: {
    en: 'Radius, cant and transitions, from the speed and the room.',
    pl: 'Promień, przechyłka i krzywe przejściowe według prędkości i dostępnego miejsca.',
  },
  stillFails: {
    en: 'With this proposal the curve still breaks a limit. The Checks tool offers other fixes.',
    pl: 'Z tą propozycją łuk nadal przekracza wartość graniczną. Inne poprawki podpowie narzędzie Kontrola.',
  },
  noRoom: {
    en: 'There is no room for the transitions that this needs ({lengths} m). Change the radius or lower the speed.',
    pl: 'Brak miejsca na potrzebne krzywe przejściowe ({lengths} m). Zmień promień albo zmniejsz prędkość.',
  },
  noProposal: {
    en: 'Nothing that passes can be built here. Change the radius or the transitions, or lower the speed.',
    pl: 'Nie da się tu zbudować układu spełniającego warunki. Zmień promień lub krzywe przejściowe albo zmniejsz prędkość.',
  },
  quantity: { en: 'Quantity', pl: 'Wielkość' },
  value: { en: 'Value', pl: 'Wartość' },
  beside: { en: 'Parallels', pl: 'Obok' },
  limit: { en: 'Limit', pl: 'Granica' },
  permitted: { en: 'Highest permitted speed', pl: 'Prędkość dopuszczalna' },
  setBy: { en: 'Speed is bounded by: {rule}.', pl: 'Prędkość ogranicza: {rule}.' },
  secondHand: { en: 'Limits: {name} (second-hand figures).', pl: 'Warunki: {name} (dane z drugiej ręki).' },
  ownLimits: { en: 'Limits: {name}.', pl: 'Warunki: {name}.' },
  curve: { en: 'Curve {number}', pl: 'Łuk {number}' },
} satisfies Record<string, Phrase>;
