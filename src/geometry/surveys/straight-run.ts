import { median } from '../numerics/statistics.js';
import { distanceBetween, headingBetween, toLocal, type Point } from '../plane.js';
import { fitLine } from './tangent.js';

/** The points `first` to `last` of a survey or a line. */
export interface Run {
  first: number;
  last: number;
}

/** Real straights wander by a few centimetres, however exact the survey. */
const LEAST_CORRIDOR = 0.1;
const WIDEST_CORRIDOR = 1.5;

/** Coordinates are seldom written more finely than to the millimetre. */
const LEAST_SCATTER = 3e-4;

/** Each pass moves the middle of the run further from the transitions. */
const TRIM_PASSES = 5;

/** This many points tell as well as all whether a run is straight, and quickly enough for a moving pointer. */
const MOST_SAMPLES = 1000;

/** A run is a curve if a parabola explains more than this share of its scatter. */
const CURVED_SHARE = 0.75;

/** Half the width of the band in which a straight's points lie, from how the versines near `seed` jump about. */
function corridorAt(points: readonly Point[], seed: number): number {
  const near = points.slice(Math.max(0, seed - 50), seed + 51);
  const versines = near
    .slice(2)
    .map((next, i) => toLocal({ point: near[i], heading: headingBetween(near[i], next) }, near[i + 1])[1]);
  const jumps = versines.slice(1).map((versine, i) => Math.abs(versine - versines[i]));
  // For white noise, the median jump is 1.5 standard deviations.
  const noise = median(jumps) / 1.5;
  return Math.min(Math.max(LEAST_CORRIDOR, 4 * noise), WIDEST_CORRIDOR);
}

/** A run's points, ends included, along and beside their line. */
function localPoints(points: readonly Point[], { first, last }: Run): Point[] {
  const steps = Math.min(last - first, MOST_SAMPLES);
  const samples = Array.from(
    { length: steps + 1 },
    (_, i) => points[first + Math.round((i * (last - first)) / (steps || 1))],
  );
  const line = fitLine(samples, 0, steps);
  return samples.map((point) => toLocal(line, point));
}

/** A stray point in fifty is forgiven, but not at an end. */
function liesInCorridor(points: readonly Point[], run: Run, corridor: number): boolean {
  const outside = localPoints(points, run).map(([, offset]) => Math.abs(offset) > corridor);
  return !outside[0] && !outside[outside.length - 1] && outside.filter(Boolean).length <= outside.length / 50;
}

/** Grows both ends in steps that double while they succeed and halve when they fail. */
function grow(points: readonly Point[], seed: Run, corridor: number): Run {
  let run = seed;
  const steps = [1, 1];
  while (steps[0] + steps[1] > 0) {
    steps.forEach((step, end) => {
      const next = end === 0 ? { ...run, first: run.first - step } : { ...run, last: run.last + step };
      const grows = step > 0 && next.first >= 0 && next.last < points.length && liesInCorridor(points, next, corridor);
      if (grows) run = next;
      steps[end] = grows ? 2 * step : step >> 1;
    });
  }
  return run;
}

/** Cuts off the ends of `grown` that have crept into the transitions, judging by the line through the middle of `run`. */
function trim(points: readonly Point[], grown: Run, run: Run): Run {
  const margin = Math.floor((run.last - run.first) / 5);
  const core = { first: run.first + margin, last: run.last - margin };
  if (core.last - core.first < 4) return run;
  const line = fitLine(points, core.first, core.last);
  const offset = (i: number): number => toLocal(line, points[i])[1];
  const sizes = localPoints(points, core).map(([, left]) => Math.abs(left));
  const scatter = Math.max(LEAST_SCATTER, 1.5 * median(sizes));
  const retreat = (end: number, limit: number, step: number): number => {
    if (Math.abs(offset(end)) <= 3 * scatter) return end;
    const side = Math.sign(offset(end));
    while (end !== limit && side * offset(end) > scatter) end += step;
    return end;
  };
  return { first: retreat(grown.first, core.first, 1), last: retreat(grown.last, core.last, -1) };
}

function isCurved(points: readonly Point[], run: Run): boolean {
  const local = localPoints(points, run);
  const mean = local.reduce((sum, [along]) => sum + along * along, 0) / local.length;
  let [bows, shared, squares] = [0, 0, 0];
  for (const [along, offset] of local) {
    const bow = along * along - mean;
    bows += bow * bow;
    shared += bow * offset;
    squares += offset * offset;
  }
  // Among very few points a parabola explains everything, so there the bow must also be too large for noise.
  const least = local.length < 6 ? LEAST_CORRIDOR / 10 : LEAST_SCATTER;
  return squares / local.length > least ** 2 && shared * shared > CURVED_SHARE * bows * squares;
}

/** The straight run of three or more points that holds the point `seed`. Nothing, if that point lies on a curve. */
export function straightRunAt(points: readonly Point[], seed: number): Run | undefined {
  const corridor = corridorAt(points, seed);
  // A seed at the end of a straight may first take a step into the curve, so each side has its own start.
  const startsAt = (firsts: number[]): Run[] =>
    firsts
      .map((first) => ({ first, last: first + 2 }))
      .filter((run) => run.first >= 0 && run.last < points.length && liesInCorridor(points, run, corridor));
  const own = startsAt([seed - 2, seed - 1, seed]);
  // A stray seed lies in line with nothing, but the points on both sides of it do with each other.
  const beside = startsAt([seed - 3, seed + 1]);
  const isStray =
    own.length === 0 &&
    beside.length === 2 &&
    liesInCorridor(points.slice(seed - 3, seed + 4).toSpliced(3, 1), { first: 0, last: 5 }, corridor);
  const starts = isStray ? beside : own;
  const span = ({ first, last }: Run): number => distanceBetween(points[first], points[last]);
  const grown = starts.map((start) => grow(points, start, corridor)).sort((a, b) => span(b) - span(a))[0] as
    Run | undefined;
  if (!grown) return undefined;
  // Growing again from the middle makes the result nearly the same wherever the straight is clicked.
  const middle = (grown.first + grown.last) >> 1;
  const again = grow(points, { first: middle, last: middle }, corridor);
  const whole = span(again) < span(grown) ? grown : again;
  if (span(whole) < 10 * corridor || isCurved(points, whole)) return undefined;
  let run = whole;
  for (let pass = 0; pass < TRIM_PASSES; pass++) run = trim(points, whole, run);
  return run;
}
