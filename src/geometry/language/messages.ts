import type { Phrase } from './phrase.js';

export const QUANTITIES: Readonly<Record<string, Phrase>> = {
  radius: { en: 'The radius', pl: 'Promień' },
  transition: { en: 'The length of a transition', pl: 'Długość krzywej przejściowej' },
  'arc-length': { en: 'The length of an arc', pl: 'Długość łuku' },
  straight: { en: 'The length of a straight', pl: 'Długość prostej' },
  length: { en: 'The length', pl: 'Długość' },
  cant: { en: 'The cant', pl: 'Przechyłka' },
  speed: { en: 'The speed', pl: 'Prędkość' },
  spacing: { en: 'The spacing', pl: 'Rozstaw torów' },
  widening: { en: 'The widening', pl: 'Poszerzenie' },
  offset: { en: 'The offset', pl: 'Odsunięcie' },
  coordinate: { en: 'A coordinate', pl: 'Współrzędna' },
  heading: { en: 'The heading', pl: 'Kierunek' },
  curvature: { en: 'The curvature', pl: 'Krzywizna' },
  distance: { en: 'The distance', pl: 'Odległość' },
  chainage: { en: 'The chainage', pl: 'Kilometraż' },
  'shape-parameter': { en: 'The shape parameter m', pl: 'Parametr kształtu m' },
  step: { en: 'The step', pl: 'Krok' },
  frequency: { en: 'The frequency ω', pl: 'Częstość ω' },
  damping: { en: 'The damping D', pl: 'Tłumienie D' },
  tolerance: { en: 'The tolerance', pl: 'Tolerancja' },
};

export const REMEDIES = {
  radius: { en: 'A radius of {value} m works.', pl: 'Pasuje promień {value} m.' },
  transition: { en: 'A transition of {value} m works.', pl: 'Pasuje krzywa przejściowa o długości {value} m.' },
  transitions: {
    en: 'Transitions of at most {value} m work.',
    pl: 'Pasują krzywe przejściowe nie dłuższe niż {value} m.',
  },
  'arc-length': { en: 'An arc length of {value} m works.', pl: 'Pasuje łuk o długości {value} m.' },
  straight: { en: 'A straight of {value} m works.', pl: 'Pasuje wstawka prosta o długości {value} m.' },
  scale: {
    en: 'A radius of {value} m works, with the rest of the curve in proportion.',
    pl: 'Pasuje promień {value} m, przy proporcjonalnej zmianie pozostałych wymiarów.',
  },
  proposal: { en: 'A new curve with a radius of {value} m works.', pl: 'Pasuje nowy łuk o promieniu {value} m.' },
  widening: { en: 'A widening of {value} m works.', pl: 'Pasuje poszerzenie {value} m.' },
  spacing: { en: 'A spacing of {value} m works.', pl: 'Pasuje rozstaw {value} m.' },
  offset: { en: 'An offset of {value} m works.', pl: 'Pasuje odsunięcie {value} m.' },
  'shape-parameter': { en: 'm = {value} works.', pl: 'Pasuje m = {value}.' },
  distance: { en: 'The nearest distance on it is {value} m.', pl: 'Najbliższa odległość na torze to {value} m.' },
} satisfies Record<string, Phrase>;

export const CAUSES = {
  'not-a-number': { en: '{quantity} must be a number.', pl: '{quantity} musi być liczbą.' },
  'not-positive': { en: '{quantity} must be a number above zero.', pl: '{quantity} musi być liczbą większą od zera.' },
  negative: {
    en: '{quantity} must be zero or a number above it.',
    pl: '{quantity} musi być zerem lub liczbą dodatnią.',
  },
  'out-of-range': {
    en: '{quantity} must lie between {least} and {most}.',
    pl: '{quantity} musi mieścić się między {least} a {most}.',
  },
  'bad-argument': {
    en: '“{name}” is missing or wrong. It takes: {form}.',
    pl: 'Brakuje „{name}” albo wartość jest błędna. Oczekiwana postać: {form}.',
  },
  'unknown-type': { en: 'There is no element type “{type}”.', pl: 'Nie ma elementu typu „{type}”.' },
  'unknown-turn': {
    en: 'An arc turns “left” or “right”, not “{turn}”.',
    pl: 'Łuk skręca „left” lub „right”, a nie „{turn}”.',
  },
  'no-elements': { en: 'An alignment needs at least one element.', pl: 'Tor musi mieć co najmniej jeden element.' },
  'curvature-mismatch': {
    en: 'Element {element} is of type {type}, which cannot have these curvatures.',
    pl: 'Element {element} jest typu {type} i nie może mieć takich krzywizn.',
  },
  'too-many-turns': {
    en: 'Element {element} winds round more than {most} times. Check its radius and length.',
    pl: 'Element {element} zatacza więcej niż {most} pełnych obrotów. Sprawdź jego promień i długość.',
  },
  'not-monotone': {
    en: 'Element {element} is a PH quintic too long for its radii: its curvature would overshoot and turn back.',
    pl: 'Element {element} to kwintyka PH zbyt długa dla swoich promieni: jej krzywizna nie byłaby monotoniczna.',
  },
  'bezier-wavy': {
    en: 'Element {element} is a C-Bézier whose curvature would swing to and fro at this length with m = {m}. Let the Join tool find m.',
    pl: 'Element {element} to krzywa C-Béziera, której krzywizna falowałaby przy tej długości i m = {m}. Dobierz m narzędziem Połącz.',
  },
  'distance-outside': {
    en: 'The distance {distance} m lies outside the track, which is {length} m long.',
    pl: 'Odległość {distance} m wypada poza torem o długości {length} m.',
  },
  'route-shape': {
    en: 'A route needs one or more legs, and one list of parts between each two.',
    pl: 'Trasa musi mieć co najmniej jeden bok i po jednej liście elementów między kolejnymi bokami.',
  },
  'leg-without-length': {
    en: 'Leg {leg} starts and ends at the same point. Move one of its ends.',
    pl: 'Bok {leg} zaczyna się i kończy w tym samym punkcie. Przesuń jeden z jego końców.',
  },
  'same-leg': {
    en: 'That is the same leg twice. Choose a second leg that runs in another direction.',
    pl: 'To dwa razy ten sam bok. Wskaż drugi bok, biegnący w innym kierunku.',
  },
  'legs-in-line': {
    en: 'The legs lie in one line, so there is no angle for a curve. Choose a leg that runs in another direction.',
    pl: 'Boki leżą na jednej prostej, więc nie ma kąta zwrotu. Wskaż bok biegnący w innym kierunku.',
  },
  'legs-parallel': {
    en: 'The legs are parallel, {gap} m apart. Join them by a reverse curve with both arc lengths left open.',
    pl: 'Boki są równoległe, w odstępie {gap} m. Połącz je łukami odwrotnymi, nie podając długości obu łuków.',
  },
  'gap-not-closed': {
    en: 'These arcs and transitions cannot close the {gap} m between the legs.',
    pl: 'Te łuki i krzywe przejściowe nie zamykają odstępu {gap} m między bokami.',
  },
  'open-arcs': {
    en: 'Curve {curve} leaves the length of {count} arcs open. Exactly one must take the angle that is left.',
    pl: 'Łuk {curve}: liczba łuków kołowych bez podanej długości wynosi {count}. Dokładnie jeden musi przejąć resztę kąta.',
  },
  'transition-without-arc': {
    en: 'Each transition of curve {curve} needs an arc at one end.',
    pl: 'Każda krzywa przejściowa łuku {curve} musi stykać się z łukiem kołowym.',
  },
  'parabola-between-arcs': {
    en: 'A cubic parabola only joins a straight to an arc. Between two arcs a clothoid works.',
    pl: 'Parabola trzeciego stopnia łączy tylko prostą z łukiem. Między dwoma łukami pasuje klotoida.',
  },
  'quintic-not-monotone': {
    en: 'In curve {curve} the radii {from} m and {to} m are too alike for a PH quintic of {length} m: its curvature would not be monotone.',
    pl: 'W łuku {curve} promienie {from} m i {to} m są zbyt bliskie dla kwintyki PH o długości {length} m: jej krzywizna nie byłaby monotoniczna.',
  },
  'angle-used-up': {
    en: 'Curve {curve} turns by {angle}°, but its transitions and fixed arcs take {used}°, which leaves nothing for the arc.',
    pl: 'Łuk {curve} ma kąt zwrotu {angle}°, a krzywe przejściowe i łuki o zadanej długości zajmują {used}°, więc nic nie zostaje na łuk kołowy.',
  },
  'curve-does-not-fit': {
    en: 'Curve {curve} does not fit: it needs {shortfall} m more of leg {leg}.',
    pl: 'Łuk {curve} się nie mieści: na boku {leg} brakuje {shortfall} m.',
  },
  'curves-overlap': {
    en: 'Curves {curve} and {next} overlap by {shortfall} m.',
    pl: 'Łuki {curve} i {next} zachodzą na siebie o {shortfall} m.',
  },
  'leg-reversed': {
    en: 'Leg {leg} would run backwards between its neighbours. Move or delete it.',
    pl: 'Bok {leg} biegłby wstecz między sąsiednimi bokami. Przesuń go lub usuń.',
  },
  'zero-offset': {
    en: 'A parallel track needs an offset other than zero, such as 4 m.',
    pl: 'Tor równoległy wymaga odsunięcia różnego od zera, np. 4 m.',
  },
  'widening-count': {
    en: 'The track has {arcs} arcs, but {count} widenings are given.',
    pl: 'Liczba łuków toru to {arcs}, a liczba podanych poszerzeń to {count}.',
  },
  'offset-too-large': {
    en: 'At an offset of {offset} m nothing is left of element {element}.',
    pl: 'Przy odsunięciu {offset} m nic nie zostaje z elementu {element}.',
  },
  'offset-without-transition': {
    en: 'At an offset of {offset} m no transition of the same type can run beside element {element}.',
    pl: 'Przy odsunięciu {offset} m obok elementu {element} nie da się poprowadzić krzywej przejściowej tego samego rodzaju.',
  },
  'widening-needs-transition': {
    en: 'The arc of R {radius} m has no transition in which to change the spacing by {widening} m.',
    pl: 'Łuk R {radius} m nie ma krzywej przejściowej, na której rozstaw zmieniłby się o {widening} m.',
  },
  'widening-too-large': {
    en: 'A widening of {widening} m would use up the transition at R {radius} m. On the base track that transition must be at least {minimumLength} m long.',
    pl: 'Poszerzenie {widening} m pochłonęłoby krzywą przejściową przy R {radius} m. Na torze bazowym musi ona mieć co najmniej {minimumLength} m.',
  },
  'widening-without-room': {
    en: 'A widening of {widening} m at R {radius} m needs longer transitions than there is room for.',
    pl: 'Poszerzenie {widening} m przy R {radius} m wymaga dłuższych krzywych przejściowych, niż się mieszczą.',
  },
  'too-few-points': {
    en: 'A tangent needs at least two different points.',
    pl: 'Do wyznaczenia prostej potrzeba co najmniej dwóch różnych punktów.',
  },
} satisfies Record<string, Phrase>;
