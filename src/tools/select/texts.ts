import type { Phrase } from '../../geometry/language/phrase.js';

export const TEXTS = {
  empty: {
    en: 'Choose Curve and click two straights, or open a survey.',
    pl: 'Wybierz Łuk i kliknij dwie proste albo otwórz pomiar.',
  },
  pick: { en: 'Click a track to edit it.', pl: 'Kliknij tor, aby go edytować.' },
  drag: {
    en: 'Drag a handle or a leg, or type a value. A double click inserts a vertex.',
    pl: 'Przeciągnij uchwyt lub bok albo wpisz wartość. Dwuklik wstawia wierzchołek.',
  },
  follows: {
    en: 'This track follows its base. Select the base to change the curves.',
    pl: 'Ten tor podąża za torem bazowym. Wybierz go, aby zmienić łuki.',
  },
  unreachable: {
    en: 'No value brings the curve there while its legs stay as they are.',
    pl: 'Żadna wartość nie doprowadzi łuku w to miejsce bez zmiany boków.',
  },
  items: { en: 'Tracks and data', pl: 'Tory i dane' },
  visible: { en: 'Show {name}', pl: 'Pokaż: {name}' },
  zoomTo: { en: 'Zoom to {name}', pl: 'Przybliż: {name}' },
  removeItem: { en: 'Delete {name}', pl: 'Usuń: {name}' },
  removed: { en: '“{name}” was deleted.', pl: 'Usunięto „{name}”.' },
  removedWith: {
    en: '“{name}” was deleted, with the tracks that run beside it: {others}.',
    pl: 'Usunięto „{name}” wraz z torami równoległymi: {others}.',
  },
  removedVertex: { en: 'A vertex of “{name}” was deleted.', pl: 'Usunięto wierzchołek toru „{name}”.' },
  removedVertexAndCurve: {
    en: 'A vertex of “{name}” was deleted, with curve {number}.',
    pl: 'Usunięto wierzchołek toru „{name}” wraz z łukiem {number}.',
  },
  removedCurve: { en: 'Curve {number} of “{name}” was deleted.', pl: 'Usunięto łuk {number} toru „{name}”.' },
  notRemovable: {
    en: 'Nothing was deleted. Click a vertex to delete it, or the track’s name to delete the whole track.',
    pl: 'Niczego nie usunięto. Aby usunąć wierzchołek, kliknij go; aby usunąć cały tor, kliknij jego nazwę.',
  },
  tooFar: {
    en: '“{label}” was not changed: {value} would throw the vertex {distance} km away. Check for a missing or extra digit. One edit may move a vertex by up to {most} km.',
    pl: 'Nie zmieniono pola „{label}”: wartość {value} przeniosłaby wierzchołek o {distance} km. Sprawdź, czy nie brakuje cyfry albo nie ma ich za dużo. Jedna zmiana może przesunąć wierzchołek najwyżej o {most} km.',
  },
  notAzimuth: {
    en: 'The azimuth was not changed: it is in grads, from 0 to 400, and {value} is outside that range.',
    pl: 'Nie zmieniono azymutu: podaje się go w gradach, od 0 do 400, a {value} leży poza tym zakresem.',
  },
  points: { en: '{count} pts', pl: '{count} pkt' },
  lines: { en: 'lines: {count}', pl: 'linii: {count}' },
  system: { en: 'System', pl: 'Układ' },
  zone: { en: 'PL-2000 zone {zone}', pl: 'PL-2000 strefa {zone}' },
  save: { en: 'Save the project', pl: 'Zapisz projekt' },
  clear: { en: 'New project', pl: 'Nowy projekt' },
  cleared: {
    en: 'The project is empty now. Ctrl+Z brings the old one back until the page is closed.',
    pl: 'Projekt jest teraz pusty. Do zamknięcia strony Ctrl+Z przywraca poprzedni.',
  },
  name: { en: 'Name', pl: 'Nazwa' },
  reverse: { en: 'Reverse', pl: 'Odwróć' },
  fixed: {
    en: 'This track is a fixed chain of elements. As a route of legs and curves it could be dragged and typed.',
    pl: 'Ten tor to stały ciąg elementów. Jako trasę z bokami i łukami można go będzie przeciągać i edytować.',
  },
  makeEditable: { en: 'Make it a route', pl: 'Zamień na trasę' },
  notConvertible: {
    en: 'No route of legs and curves keeps within {shift} m of these elements.',
    pl: 'Żadna trasa z boków i łuków nie mieści się w odległości {shift} m od tych elementów.',
  },
  trimmed: {
    en: 'A route cannot end inside a transition, so {cut} m were cut off.',
    pl: 'Trasa nie może kończyć się wewnątrz krzywej przejściowej, więc odcięto {cut} m.',
  },
  tidyTrack: { en: 'Round all curves', pl: 'Zaokrąglij wszystkie' },
  tidy: { en: 'Round values', pl: 'Zaokrąglij' },
  tidyTo: { en: 'Round to', pl: 'Zaokrąglaj do' },
  steps: { en: 'R {radius} m, L {length} m', pl: 'R {radius} m, L {length} m' },
  rounded: { en: 'Rounded to {steps}.', pl: 'Zaokrąglono do {steps}.' },
  nothingToRound: {
    en: 'Nothing has changed: every value that has room to be rounded to {steps} is round already.',
    pl: 'Nic się nie zmieniło: wszystkie wartości, które da się zaokrąglić do {steps}, są już okrągłe.',
  },
  base: { en: 'Select the base', pl: 'Wybierz tor bazowy' },
  leg: { en: 'Leg {number}', pl: 'Bok {number}' },
  azimuth: { en: 'Azimuth', pl: 'Azymut' },
  insertVertex: { en: 'Insert a vertex', pl: 'Wstaw wierzchołek' },
  start: { en: 'Start', pl: 'Początek' },
  end: { en: 'End', pl: 'Koniec' },
  curve: { en: 'Curve {number}', pl: 'Łuk {number}' },
  corner: { en: 'Corner {number}', pl: 'Załom {number}' },
  north: { en: 'X (north)', pl: 'X (północ)' },
  east: { en: 'Y (east)', pl: 'Y (wschód)' },
  insertCurve: { en: 'Insert a curve', pl: 'Wstaw łuk' },
  removeCurve: { en: 'Delete the curve', pl: 'Usuń łuk' },
  removeVertex: { en: 'Delete the vertex', pl: 'Usuń wierzchołek' },
  lastLeg: {
    en: 'A track needs two vertices. Delete the track instead.',
    pl: 'Tor musi mieć dwa wierzchołki. Usuń cały tor.',
  },
} satisfies Record<string, Phrase>;
