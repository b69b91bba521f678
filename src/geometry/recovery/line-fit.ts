import type { Point } from '../plane.js';
import { fitChain, type MeasuredChain } from './chain/chain-fit.js';
import { placeLevels } from './chain/layout.js';
import type { Level } from './level.js';
import { LEAST_JITTER, showsWander, surpriseOf, WANDER_REACH, wanderLadder, weightsOf, type Sample } from './noise.js';
import { median } from '../numerics/statistics.js';
import { guessLevels } from './structure/pieces.js';
import { priceOf } from './structure/price.js';
import { searchLevels } from './structure/search.js';

export type Progress = (fraction: number) => void;

/** The chain for one amount of wander. */
interface Trial {
  rung: number;
  chain: MeasuredChain;
  cost: number;
}

/** Track in good order lies within about 30 mm RMS of its design. More than that is taken for geometry. */
const USUAL_WANDER = 0.03 ** 2 * WANDER_REACH;

/** Beyond a metre RMS, nothing of a railway's geometry is left to find. */
const LARGEST_WANDER = WANDER_REACH;

/** Where levels follow one another more closely than this, in metres, all along a survey, they follow its noise. */
const SHORTEST_USUAL_PITCH = 80;

/** Real wander has a longer memory than its model, so where there is any, elements need this many times the proof. */
const WANDER_DOUBT = 2;

/** With this many levels, the chance of single elements evens out in a line's cost. */
const MANY_LEVELS = 100;

/** Fewer levels than this are quick to fit, and may all be real. */
const PLAINLY_MANY = 30;

/** On a line shorter than this, in metres, wander does little but shift and turn it. */
const WANDERING_LENGTH = 2 * WANDER_REACH;

/** Of the least jitter's variance. Rounding to the millimetre leaves a twelfth. */
const EXACT_SHARE = 0.15;

/** How many times the weights are raised where a line misses its tolerance. */
const MOST_TIGHTENINGS = 3;

function guessWith(sample: Sample, wander: number): Level[] {
  return guessLevels(sample.trace, weightsOf(sample, wander));
}

/** Whether most of the length of some levels is in short ones. */
function isBrokenUp(levels: readonly Level[]): boolean {
  const pitches = levels.map(({ length, ramp }) => length + ramp);
  return pitches.reduce((balance, pitch) => balance + (pitch < SHORTEST_USUAL_PITCH ? pitch : -pitch), 0) > 0;
}

/** Whether ordinary elements leave far less than the least jitter, as they do of points that were computed. */
function isExact({ variances }: Sample, { levels, offsets }: MeasuredChain): boolean {
  const squares = offsets.reduce((sum, offset, i) => sum + offset ** 2 / variances[i], 0);
  return squares < EXACT_SHARE * offsets.length && !isBrokenUp(levels);
}

/** Whether a quick guess finds so many more levels without wander than with the usual that fitting them is a waste. */
function isPlainlyWandering(sample: Sample): boolean {
  const count = guessWith(sample, 0).length;
  return count > PLAINLY_MANY && count > 3 * guessWith(sample, USUAL_WANDER).length;
}

/** The most wander that a survey is allowed: the usual, unless it would then break up. */
export function mostWanderOf(samples: readonly Sample[], jitter: number): number {
  let wander = Math.max(USUAL_WANDER, (2 * jitter) ** 2 * WANDER_REACH);
  while (wander < LARGEST_WANDER && isBrokenUp(samples.flatMap((sample) => guessWith(sample, wander / 4)))) wander *= 4;
  return wander;
}

/** The wander of errors that stay within a tolerance, which is about three standard deviations. */
export function wanderWithin(tolerance: number): number {
  return (tolerance / 3) ** 2 * WANDER_REACH;
}

function fitWith(sample: Sample, weights: Float64Array, origin: Point, onProgress: Progress): MeasuredChain {
  const { trace, stations } = sample;
  const levels = searchLevels(trace, weights, guessLevels(trace, weights), onProgress);
  return fitChain(placeLevels(levels, trace, stations), { stations, weights, origin });
}

/** What a coarse chain leaves of computed points is so smooth that it would pass for wander, at almost no cost. */
function simplestExact(sample: Sample, tryRung: (rung: number) => Trial, top: number): Trial | undefined {
  if (median(sample.jitters) > LEAST_JITTER) return undefined;
  let best: Trial | undefined;
  for (let rung = 0; rung <= top; rung++) {
    const trial = tryRung(rung);
    if (!isExact(sample, trial.chain)) break;
    if (!best || priceOf(trial.chain.levels) < priceOf(best.chain.levels)) best = trial;
  }
  return best;
}

/** From a first trial, tries the rungs beside the best until neither is better. */
function cheapestTrial(first: Trial, tryRung: (rung: number) => Trial, top: number): Trial {
  const tried = new Set([first.rung]);
  let best = first;
  // The costs of a short or broken line are uneven, and may rise before they fall.
  const { levels } = first.chain;
  const leaps = levels.length < MANY_LEVELS || isBrokenUp(levels) ? [top] : [];
  for (;;) {
    const rung = [...leaps, best.rung + 1, best.rung - 1].find((next) => next >= 0 && next <= top && !tried.has(next));
    if (rung === undefined) return best;
    const trial = tryRung(rung);
    tried.add(rung);
    if (trial.cost < best.cost || Number.isNaN(best.cost)) best = trial;
  }
}

/**
 * Fits a chain to one line. How much its errors wander is unknown, so chains are fitted for several amounts, and the one
 * wins that explains the line most cheaply: by its elements, and by a noise that is fitted to what they leave.
 */
export function fitLine(
  sample: Sample,
  origin: Point,
  { mostWander, tolerance }: { mostWander: number; tolerance?: number },
  onProgress: Progress,
): MeasuredChain {
  let fits = 0;
  const fit = (weights: Float64Array): MeasuredChain => {
    const done = fits++;
    return fitWith(sample, weights, origin, (fraction) => onProgress(1 - 0.55 ** (done + fraction)));
  };
  const isShort = tolerance === undefined && sample.trace.distance.at(-1)! < WANDERING_LENGTH;
  const ladder = wanderLadder(sample, isShort ? 0 : mostWander);
  const isWandering = isPlainlyWandering(sample);
  let doubt = isWandering ? WANDER_DOUBT : undefined;
  const trials: Trial[] = [];
  const tryRung = (rung: number): Trial => {
    if (trials[rung]) return trials[rung];
    const chain = fit(weightsOf(sample, ladder[rung]));
    doubt ??= showsWander(sample, chain.offsets) ? WANDER_DOUBT : 1;
    return (trials[rung] = { rung, chain, cost: surpriseOf(sample, chain.offsets) + doubt * priceOf(chain.levels) });
  };
  const top = ladder.length - 1;
  const start = isWandering ? ladder.findLastIndex((wander) => wander < 2 * USUAL_WANDER) : 0;
  const best = simplestExact(sample, tryRung, top) ?? cheapestTrial(tryRung(start), tryRung, top);
  let { chain } = best;
  const weights = weightsOf(sample, ladder[best.rung]);
  for (let i = 0; tolerance !== undefined && i < MOST_TIGHTENINGS; i++) {
    const { offsets } = chain;
    const tighter = weights.map((weight, j) =>
      Math.abs(offsets[j]) > 0.8 * tolerance ? Math.min(6 * weight, 1 / sample.variances[j]) : weight,
    );
    if (!offsets.some((offset, j) => Math.abs(offset) > tolerance && tighter[j] > weights[j])) break;
    weights.set(tighter);
    chain = fit(weights);
  }
  return chain;
}
