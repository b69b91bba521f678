import { distanceBetween, type Point } from '../plane.js';
import { chordCurvature } from './chord.js';
import { medianSize, scatterOf } from './robust.js';

const CHORDS = [2, 5, 10, 20, 30, 50, 100, 200, 500];

/** Noise in the curvature, in 1/m, against which an arc of 4 km radius still stands out. */
const QUIET = 7e-5;

/** A longer chord that leaves more than this share of the noise is measuring the line's own bends. */
const WORTHWHILE = 0.85;

/** A chord that spans fewer points cuts the corners between them, which adds over 1.5 % to the curvature. */
const LEAST_STEPS = 4;

/** The noise is judged from about this many points. */
const SAMPLE = 20_000;

/** A stretch from the middle, without the points of a train that stands or creeps. */
function sampleOf(points: readonly Point[]): Point[] {
  const first = Math.max((points.length - SAMPLE) >> 1, 0);
  const sample = [points[first]];
  for (let i = first; i < points.length && sample.length < SAMPLE; i++) {
    if (distanceBetween(sample[sample.length - 1], points[i]) > 0.15) sample.push(points[i]);
  }
  return sample;
}

/** From second differences a chord apart, which are blind to arcs and clothoids but not to noise that drifts. */
function curvatureNoise(points: readonly Point[], chord: number): number {
  const { distance, curvature } = chordCurvature(points, chord);
  const values: number[] = [];
  let next = chord;
  distance.forEach((at, i) => {
    if (at < next) return;
    values.push(curvature[i]);
    next += chord * Math.floor((at - next) / chord + 1);
  });
  // They are fourth differences of the points, where the curvature is a second one: variances of 70 and 6.
  return scatterOf(values.slice(2).map((value, i) => value - 2 * values[i + 1] + values[i])) * Math.sqrt(6 / 70);
}

/** The shortest of the usual chords that keeps the noise of a survey's curvature diagram low. */
export function chordFor(points: readonly Point[]): number {
  if (points.length === 0) return CHORDS[0];
  const sample = sampleOf(points);
  const span = sample.reduce((most, point) => Math.max(most, distanceBetween(sample[0], point)), 0);
  const step = medianSize(sample.slice(1).map((point, i) => distanceBetween(sample[i], point)));
  const reach = sample.reduce(
    (most, point) =>
      Math.max(most, Math.min(distanceBetween(sample[0], point), distanceBetween(point, sample[sample.length - 1]))),
    0,
  );
  const fitting = CHORDS.filter((chord) => chord <= Math.min(span / 6, reach));
  let [best, least] = [fitting.at(-1) ?? CHORDS[0], Infinity];
  for (const chord of fitting.filter((each) => each >= 0.95 * LEAST_STEPS * step)) {
    const noise = curvatureNoise(sample, chord);
    if (noise > WORTHWHILE * least) break;
    [best, least] = [chord, noise];
    if (noise <= QUIET) break;
  }
  return best;
}

/** The versine on a chord, from the curvature that two chords of half its length measure. */
export function versineOf(curvature: number, chord: number): number {
  return (chord / 2) * Math.sin((curvature * chord) / 4);
}
