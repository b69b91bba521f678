import { alignRoute, chainElements, chordCurvature } from '../../src/geometry/index.ts';
import { swarmFit } from '../../src/geometry/surveys/best-fit/swarm.ts';
import { FIXED_LEGS, parametersOf } from '../../src/geometry/surveys/best-fit/unknowns.ts';
import { fitCurve } from '../../src/geometry/surveys/curve-fit.ts';
import { followPoints } from '../../src/geometry/surveys/curve-guess.ts';
import { locateBeside } from '../../src/geometry/surveys/ruler.ts';
import { PAPER_LINE, PAPER_ROOM, PAPER_ROUTE, resultOf } from '../support/paper-curve.js';
import { shapesOf, START } from './support/line.js';
import { report } from './support/report.js';

const SEEDS = 10;
const LEAST_SPEEDUP = 20;
const WARM_UP = 1500;

function surveyOf(alignment, step, seed) {
  const uniform = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const noise = () => 0.02 * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return Array.from({ length: Math.floor(alignment.length / step) }, (_, i) =>
    alignment.poseAt(i * step).point.map((value) => value + noise()),
  );
}

/** In milliseconds of this process's own time. */
function timed(work) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return { result, time: (user + system) / 1000 };
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const rms = (values) => Math.sqrt(mean(values.map((value) => value * value)));

function measure({ parts }, points) {
  const alignment = alignRoute({ ...PAPER_ROUTE, curves: [parts] });
  const slews = rms(points.map((point) => alignment.locate(point).offset));
  return { slews, misses: [parts[1].radius - 914, parts[0].length - 41, parts[2].length - 181] };
}

const guessFrom = (points) => ({ room: PAPER_ROOM, parts: followPoints(PAPER_ROOM, points, 'asymmetric').parts });

function leastSquares(points) {
  const start = guessFrom(points);
  return fitCurve(start, { points }, { parameters: parametersOf(start.parts, false), legs: FIXED_LEGS });
}

/** The time of one fit, over all the surveys. The compiler's threads count too, so it first gets WARM_UP ms to settle. */
function trial(name, surveys, fit) {
  for (let [spent, i] = [0, 0]; spent < WARM_UP; i++) spent += timed(() => fit(surveys[i % SEEDS], i % SEEDS)).time;
  const { result, time } = timed(() => surveys.map(fit));
  const runs = result.map((curve, i) => measure(curve, surveys[i]));
  const misses = ['R', 'l₁', 'l₂'].map(
    (symbol, i) => `${symbol} ${rms(runs.map((each) => each.misses[i])).toFixed(3)} m`,
  );
  const slews = runs.map((each) => each.slews);
  report(
    name,
    `${(time / SEEDS).toFixed(0)} ms, slews ${(1000 * mean(slews)).toFixed(2)} mm RMS, RMS errors ${misses.join(', ')}`,
  );
  return { time, slews };
}

export async function run() {
  console.log(`  R 914, a point every 0.25 m with 20 mm of noise, ${SEEDS} seeds`);
  const surveys = Array.from({ length: SEEDS }, (_, i) => surveyOf(PAPER_LINE, 0.25, 7919 * (i + 1)));
  // Least squares is timed from the bare points. The swarm is given its first guess for nothing.
  const squares = trial('least squares', surveys, leastSquares);
  const starts = surveys.map(guessFrom);
  const swarm = trial('particle swarm', surveys, (points, i) =>
    resultOf(swarmFit(starts[i], { points }, parametersOf(starts[i].parts, false), i + 1)),
  );
  const speedup = swarm.time / squares.time;
  const wins = squares.slews.filter((slews, i) => slews <= swarm.slews[i]).length;
  report(
    'least squares against the swarm',
    `${speedup.toFixed(0)} times faster`,
    `${LEAST_SPEEDUP}`,
    speedup >= LEAST_SPEEDUP,
  );
  report('seeds for which its slews are no larger', `${wins}`, `all ${SEEDS}`, wins === SEEDS);

  const line = chainElements(START, shapesOf(250));
  const points = surveyOf(line, line.length / 1e6, 1);
  const [chord, slews] = [() => chordCurvature(points, 30), () => locateBeside(line, points, 15)].map(timed);
  report('moving chord over a million points', `${chord.time.toFixed(0)} ms`);
  report('slews of a million points', `${slews.time.toFixed(0)} ms`);
}
