import { checkPoint, checkPositive } from '../language/checks.js';
import { errorFactory } from '../language/error.js';
import { squareBetween, LENGTH_TOLERANCE, type Point } from '../plane.js';

const chordError = errorFactory({
  'too-few-points': {
    en: 'A curvature diagram needs at least three different points.',
    pl: 'Do wykresu krzywizny potrzeba co najmniej trzech różnych punktów.',
  },
  'chord-too-long': {
    en: 'The line is too short for two chords of {chord} m. A chord of {longest} m works.',
    pl: 'Linia jest za krótka na dwie cięciwy po {chord} m. Pasuje cięciwa {longest} m.',
  },
});

/** One value of each for every point. */
export interface ChordDiagram {
  /** Along the line, from its first point. It never falls. */
  distance: Float64Array;
  /** Positive to the left. Within a chord of either end it repeats the nearest value that could be measured. */
  curvature: Float64Array;
}

/** From each point, the unit vector to where the line first gets a chord away, as x and y in turn; NaN if it never does. */
function chordsFrom(points: ArrayLike<Point>, chord: number, step: 1 | -1): Float64Array {
  const chords = new Float64Array(2 * points.length).fill(NaN);
  const square = Math.max(chord - LENGTH_TOLERANCE, chord / 2) ** 2;
  let far = step > 0 ? 0 : points.length - 1;
  for (let i = far; points[i]; i += step) {
    const point = points[i];
    if (far === i) far += step;
    while (far - step !== i && squareBetween(point, points[far - step]) >= square) far -= step;
    while (points[far] && squareBetween(point, points[far]) < square) far += step;
    if (!points[far]) continue;
    const [inner, outer] = [points[far - step], points[far]];
    const [x, y, dx, dy] = [inner[0] - point[0], inner[1] - point[1], outer[0] - inner[0], outer[1] - inner[1]];
    const [a, b] = [dx * dx + dy * dy, x * dx + y * dy];
    const share = (Math.sqrt(Math.max(b * b + a * (chord * chord - x * x - y * y), 0)) - b) / a;
    chords[2 * i] = (x + share * dx) / chord;
    chords[2 * i + 1] = (y + share * dy) / chord;
  }
  return chords;
}

/** The next point, or the one after a jump out and back of up to three points. */
function nextOnLine(points: ArrayLike<Point>, from: number, chord: number): number {
  const jump = squareBetween(points[from], points[from + 1]);
  if (jump < (chord / 4) ** 2) return from + 1;
  for (let i = from + 2; i < Math.min(from + 5, points.length); i++) {
    if (squareBetween(points[from], points[i]) < jump / 4) return i;
  }
  return from + 1;
}

/** Short steps count only as far as they go along the chords: noise and stops would otherwise add to the distance. */
function distancesAlong(points: ArrayLike<Point>, [ahead, behind]: Float64Array[], chord: number): Float64Array {
  const distance = new Float64Array(points.length);
  const way = (at: number): number => (ahead[at] || 0) - (behind[at] || 0);
  let sum = 0;
  for (let i = 1; i < points.length; i++) {
    const [dx, dy] = [points[i][0] - points[i - 1][0], points[i][1] - points[i - 1][1]];
    const [x, y] = [way(2 * i - 2) + way(2 * i), way(2 * i - 1) + way(2 * i + 1)];
    const [step, size] = [Math.sqrt(dx * dx + dy * dy), Math.sqrt(x * x + y * y)];
    sum += step < chord / 4 && size > 1 ? (dx * x + dy * y) / size : step;
    distance[i] = Math.max(sum, distance[i - 1]);
  }
  return distance;
}

/** The points with each jump out and back replaced by the point before it; nothing, if there is no jump. */
function withoutJumps(points: ArrayLike<Point>, chord: number): Point[] | undefined {
  let line: Point[] | undefined;
  for (let from = 0; from < points.length - 1;) {
    const to = nextOnLine(points, from, chord);
    if (to > from + 1) (line ??= Array.from(points)).fill(points[from], from + 1, to);
    from = to;
  }
  return line;
}

function noRoomFor(points: ArrayLike<Point>, chord: number): Error {
  let square = 0;
  for (let i = 1; i < points.length - 1; i++) {
    square = Math.max(
      square,
      Math.min(squareBetween(points[0], points[i]), squareBetween(points[i], points[points.length - 1])),
    );
  }
  const longest = Math.floor(Math.sqrt(square) * 1000) / 1000;
  return longest > 0 ? chordError('chord-too-long', { chord, longest }) : chordError('too-few-points');
}

/**
 * Koc's moving chord: at each point, the angle between a chord behind and a chord ahead, over their length. Noise
 * grows as 1/chord², so clean points want 2 to 5 m and a GNSS run 20 to 50 m.
 */
export function chordCurvature(points: ArrayLike<Point>, chord: number): ChordDiagram {
  if (!(points?.length >= 3)) throw chordError('too-few-points');
  checkPositive(chord, 'length');
  for (let i = 0; i < points.length; i++) checkPoint(points[i]);
  const chordsOf = (line: ArrayLike<Point>): Float64Array[] => [
    chordsFrom(line, chord, 1),
    chordsFrom(line, chord, -1),
  ];
  const [ahead, behind] = chordsOf(points);
  const curvature = new Float64Array(points.length);
  for (let i = 0; i < points.length; i++) {
    const [x, y, backX, backY] = [ahead[2 * i], ahead[2 * i + 1], behind[2 * i], behind[2 * i + 1]];
    curvature[i] = Math.atan2(backY * x - backX * y, -backX * x - backY * y) / chord + 0;
  }
  let held = curvature.find((value) => !Number.isNaN(value));
  if (held === undefined) throw noRoomFor(points, chord);
  for (let i = 0; i < points.length; i++) held = curvature[i] = Number.isNaN(curvature[i]) ? held : curvature[i];
  // A jump shows in the curvature, where it can be found and excluded, but it is no distance travelled.
  const line = withoutJumps(points, chord);
  return { distance: distancesAlong(line ?? points, line ? chordsOf(line) : [ahead, behind], chord), curvature };
}
