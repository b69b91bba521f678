import type { Phrase } from '../../../geometry/language/phrase.js';

export const SHEET_TEXTS = {
  outer: { en: 'Outer', pl: 'Zewnętrzny' },
  inner: { en: 'Inner', pl: 'Wewnętrzny' },
  left: { en: 'Left', pl: 'Lewy' },
  right: { en: 'Right', pl: 'Prawy' },
  axis: { en: 'Axis', pl: 'Oś międzytorza' },
  frame: {
    en: 'Local frame with its origin at {origin}: X₀ = {north}, Y₀ = {east}.',
    pl: 'Układ lokalny o początku w punkcie {origin}: X₀ = {north}; Y₀ = {east}.',
  },
  loop: {
    en: 'The curve turns by 180° or more, so it has no vertex W and no tangent lengths.',
    pl: 'Kąt zwrotu wynosi co najmniej 180°, więc łuk nie ma wierzchołka W ani stycznych.',
  },
  parallelLegs: {
    en: 'The legs are parallel, {gap} m apart, so there is no vertex W and no tangent lengths.',
    pl: 'Boki są równoległe, w odstępie {gap} m, więc nie ma wierzchołka W ani stycznych.',
  },
  sketch: { en: 'A sketch of the curve in its local frame', pl: 'Szkic łuku w układzie lokalnym' },

  directions: { en: 'Legs and angles', pl: 'Kierunki główne i kąty' },
  angle: { en: 'Angle', pl: 'Kąt' },
  inGrid: { en: 'Equation in X, Y', pl: 'Równanie w układzie X, Y' },
  inFrame: { en: 'In the local frame', pl: 'W układzie lokalnym' },
  leg: { en: 'Azimuth of leg {number}', pl: 'Azymut boku {number}' },
  turnLeft: { en: 'Angle α, left', pl: 'Kąt α, w lewo' },
  turnRight: { en: 'Angle α, right', pl: 'Kąt α, w prawo' },
  turn: { en: 'Angle α', pl: 'Kąt zwrotu α' },
  rotation: { en: 'Rotation β', pl: 'Kąt obrotu β' },

  figures: { en: 'Dimensions', pl: 'Wymiary układu' },
  quantity: { en: 'Quantity', pl: 'Wielkość' },
  symbol: { en: 'Symbol', pl: 'Symbol' },
  value: { en: 'Value', pl: 'Wartość' },
  tangent: { en: 'Tangent length', pl: 'Długość stycznej' },
  whole: { en: 'Length of the whole curve', pl: 'Długość całego układu' },
  arcLength: { en: 'Length of the arc', pl: 'Długość łuku kołowego' },
  transition: { en: 'Length of the transition', pl: 'Długość krzywej przejściowej' },
  straight: { en: 'Length of the straight', pl: 'Długość wstawki prostej' },
  transitionOnX: { en: 'Transition projected on x', pl: 'Rzut krzywej przejściowej na oś x' },
  halfArcOnX: { en: 'Half the arc projected on x', pl: 'Rzut połowy łuku kołowego na oś x' },
  middleX: { en: 'Middle of the arc: x', pl: 'Odcięta środka łuku' },
  middleY: { en: 'Middle of the arc: y', pl: 'Rzędna środka łuku' },

  spacing: { en: 'Track spacing', pl: 'Rozstaw torów' },
  between: { en: 'Between', pl: 'Między torami' },
  arc: { en: 'Arc', pl: 'Łuk kołowy' },
  onStraight: { en: 'On the straights d_0 [m]', pl: 'Na prostej d_0 [m]' },
  widening: { en: 'Widening Δb [mm]', pl: 'Poszerzenie Δb [mm]' },
  onArc: { en: 'On the arc [m]', pl: 'Na łuku [m]' },

  mainPoints: { en: 'Main points', pl: 'Punkty główne' },
  vertex: { en: 'W (PI)', pl: 'W' },
  ride: { en: 'Ride values', pl: 'Parametry kinematyczne' },
  permitted: { en: 'Highest permitted speed', pl: 'Prędkość dopuszczalna' },
  rideKey: {
    en: 'h cant; a unbalanced acceleration; I deficiency; E excess at the slowest trains’ speed; i cant gradient; f wheel-lift rate; dI/dt change of deficiency; ψ jerk.',
    pl: 'h przechyłka; a przyspieszenie niezrównoważone; I niedomiar; E nadmiar przechyłki dla najwolniejszych pociągów; i pochylenie rampy; f prędkość podnoszenia koła; dI/dt zmiana niedomiaru; ψ przyrost przyspieszenia.',
  },
  assumedSpeed: {
    en: 'The track has no design speed, so {speed} km/h is assumed.',
    pl: 'Tor nie ma prędkości projektowej, więc przyjęto {speed} km/h.',
  },

  description: { en: 'Analytical description in the local frame', pl: 'Opis analityczny w układzie lokalnym' },
  equations: { en: 'Equations', pl: 'Równania' },
  alongTangent: { en: 'along and across its tangent', pl: 'wzdłuż stycznej i w poprzek niej' },
  descriptionKey: {
    en: 'ℓ is the length from the element’s start, and k the curvature, positive to the left. The polynomials keep within {tolerance} mm of the exact curve.',
    pl: 'ℓ to długość od początku elementu, a k krzywizna, dodatnia w lewo. Wielomiany odbiegają od dokładnej krzywej najwyżej o {tolerance} mm.',
  },
} satisfies Record<string, Phrase>;
