import type { CurveKind } from '../../geometry/curves/kinds.js';
import type { Phrase } from '../../geometry/language/phrase.js';

export const KIND_NAMES: Record<CurveKind, Phrase> = {
  symmetric: { en: 'Symmetric', pl: 'Symetryczny' },
  asymmetric: { en: 'Asymmetric', pl: 'Niesymetryczny' },
  compound: { en: 'Compound', pl: 'Koszowy' },
  reverse: { en: 'Reverse', pl: 'Odwrotny' },
};

export const TEXTS = {
  firstLeg: {
    en: 'Click the first leg: a straight run of points, a segment of a line, or a side of a polygon.',
    pl: 'Kliknij pierwszy bok: prosty ciąg punktów, odcinek linii albo bok poligonu.',
  },
  secondLeg: { en: 'Click the next leg. Esc starts again.', pl: 'Kliknij następny bok. Esc zaczyna od nowa.' },
  adjust: {
    en: 'Type to change the curve. Enter keeps it; Esc drops it.',
    pl: 'Wpisz wartości, aby zmienić łuk. Enter zatwierdza, Esc odrzuca.',
  },
  about: {
    en: 'Click two straights, and a curve joins them. It follows the points between them if there are any. A leg at the end of a track extends that track.',
    pl: 'Kliknij dwie proste, a połączy je łuk, dopasowany do punktów między nimi, jeśli takie są. Wskazanie skrajnego boku toru przedłuża ten tor.',
  },
  noLeg: {
    en: 'There is no straight here. Point at a line, or at points between the curves, until a leg lights up.',
    pl: 'Tu nie ma prostej. Najedź na linię albo na punkty między łukami, aż bok się podświetli.',
  },
  noCurve: {
    en: 'No curve fits between these legs. Choose longer legs, or legs that lead towards each other.',
    pl: 'Między tymi bokami nie mieści się żaden łuk. Wskaż boki dłuższe albo zbiegające się ku sobie.',
  },
  noSuchKind: {
    en: 'No curve of this kind fits between these legs.',
    pl: 'Między tymi bokami nie mieści się łuk tego rodzaju.',
  },
  run: { en: '{length} m · points: {count} · RMS {rms}', pl: '{length} m · punktów: {count} · RMS {rms}' },
  kind: { en: 'Kind of curve', pl: 'Rodzaj łuku' },
  none: { en: 'No transition', pl: 'Bez krzywej' },
  both: { en: 'Transitions', pl: 'Krzywe przejściowe' },
  entry: { en: 'Entry transition', pl: 'Krzywa wejściowa' },
  exit: { en: 'Exit transition', pl: 'Krzywa wyjściowa' },
  middle: { en: 'Transition {number}', pl: 'Krzywa {number}' },
  assumed: { en: 'This length is assumed, not measured.', pl: 'Długość przyjęta, a nie zmierzona.' },
  dimensions: { en: 'Dimensions and main points', pl: 'Wymiary i punkty główne' },
  typeOf: { en: '{name}: type', pl: '{name}: rodzaj' },
  lengthOf: { en: '{name}: length', pl: '{name}: długość' },
  arc: { en: 'Arc {number}', pl: 'Łuk {number}' },
  radiusOf: { en: 'Arc {number}: radius', pl: 'Łuk {number}: promień' },
  turn: { en: 'Turns', pl: 'Skręca' },
  straight: { en: 'Straight', pl: 'Wstawka prosta' },
  withStraight: { en: 'Straight between the arcs', pl: 'Wstawka prosta między łukami' },
  addArc: { en: 'Add an arc', pl: 'Dodaj łuk' },
  removeArc: { en: 'Remove arc {number}', pl: 'Usuń łuk {number}' },
  longWay: { en: 'The long way round (over 180°)', pl: 'Pętla (ponad 180°)' },
  uTurn: { en: 'The gap between the legs fixes the radius.', pl: 'Promień wynika z odstępu między bokami.' },
  fit: { en: 'Fit to the points', pl: 'Dopasuj do punktów' },
  bestFit: { en: 'Best fit…', pl: 'Opcje dopasowania…' },
  noFit: {
    en: 'No curve with these locks fits between the legs. Unlock a value, or choose another kind of curve.',
    pl: 'Przy tych blokadach żaden łuk nie mieści się między bokami. Odblokuj wartość albo zmień rodzaj łuku.',
  },
  poorFit: {
    en: 'This curve misses the points between the legs by {rms} (RMS): there are probably several curves there. Click neighbouring straights, or use Recover.',
    pl: 'Ten łuk odbiega od punktów między bokami o {rms} (RMS): zapewne leży tam kilka łuków. Wskaż sąsiednie proste albo użyj narzędzia Odtwórz.',
  },
  angle: { en: 'Angle α', pl: 'Kąt zwrotu α' },
  tangents: { en: 'Tangents T₁, T₂', pl: 'Styczne T₁, T₂' },
  arcLength: { en: 'Arc', pl: 'Łuk kołowy' },
  curveLength: { en: 'Whole curve', pl: 'Cały układ' },
  vertex: { en: 'Vertex', pl: 'Wierzchołek' },
  offsets: { en: 'RMS of {count} points', pl: 'RMS (punktów: {count})' },
  point: { en: 'Point', pl: 'Punkt' },
  toLeft: { en: 'left', pl: 'w lewo' },
  toRight: { en: 'right', pl: 'w prawo' },
} satisfies Record<string, Phrase>;
