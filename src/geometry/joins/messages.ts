import { errorFactory } from '../language/error.js';
import type { Phrase } from '../language/phrase.js';

const RANGE = {
  en: 'The centres are {distance} m apart; between {least} m and {most} m works.',
  pl: 'Środki łuków dzieli {distance} m; pasuje odległość między {least} m a {most} m.',
};

const withRange = ({ en, pl }: Phrase): Phrase => ({ en: `${en} ${RANGE.en}`, pl: `${pl} ${RANGE.pl}` });

export const joinError = errorFactory({
  'join-one-circle': {
    en: 'These arcs lie on one circle, so there is nothing to join. Choose another arc.',
    pl: 'Te łuki leżą na jednym okręgu, więc nie ma czego łączyć. Wskaż inny łuk.',
  },
  'join-circles-touch': withRange({
    en: 'The circles of these arcs touch, which leaves no room for a transition.',
    pl: 'Okręgi tych łuków są styczne, więc nie ma miejsca na krzywą przejściową.',
  }),
  'join-circles-overlap': withRange({
    en: 'The arcs turn opposite ways, and their circles overlap.',
    pl: 'Łuki skręcają w przeciwne strony, a ich okręgi zachodzą na siebie.',
  }),
  'join-not-nested': withRange({
    en: 'The arcs turn the same way, so this type needs one circle wholly inside the other.',
    pl: 'Łuki skręcają w tę samą stronę, więc przy tym rodzaju krzywej jeden okrąg musi leżeć w całości wewnątrz drugiego.',
  }),
  'join-equal-radii': {
    en: 'The arcs turn the same way with the same radius, so this type has no change of curvature to make. Only a C-Bézier can join such arcs.',
    pl: 'Łuki skręcają w tę samą stronę i mają ten sam promień, więc krzywizna nie ma się jak zmieniać. Takie łuki łączy tylko krzywa C-Béziera.',
  },
  'join-gap-too-wide': withRange({
    en: 'The gap between the circles is too wide for this type.',
    pl: 'Odstęp między okręgami jest za duży dla tego rodzaju krzywej.',
  }),
  'join-not-monotone': withRange({
    en: 'The gap between the circles is too wide for this type to cross with monotone curvature.',
    pl: 'Odstęp między okręgami jest za duży, aby ten rodzaj krzywej miał monotoniczną krzywiznę.',
  }),
  'join-arc-used-up': {
    en: 'The transition would be {length} m long and use up all of arc {arc}, which would have to be {shortfall} m longer at its far end.',
    pl: 'Krzywa przejściowa miałaby {length} m i pochłonęłaby cały łuk {arc}, który na dalszym końcu musiałby być dłuższy o {shortfall} m.',
  },
  'join-m-not-monotone': {
    en: 'With m = {m} the curvature would not be monotone.',
    pl: 'Przy m = {m} krzywizna nie byłaby monotoniczna.',
  },
  'join-m-wavy': {
    en: 'With m = {m} the curve would be sharper in places than its arcs.',
    pl: 'Przy m = {m} krzywa byłaby miejscami ostrzejsza niż łuki.',
  },
  'join-m-misses': {
    en: 'With m = {m} no C-Bézier reaches from one circle to the other.',
    pl: 'Przy m = {m} żadna krzywa C-Béziera nie sięga od jednego okręgu do drugiego.',
  },
});

export type JoinCause = Parameters<typeof joinError>[0];
