import { pathOf } from '../elements/path.js';
import type { ElementShape } from '../elements/shape.js';
import { cantOnRamp, type EndCants } from './cant.js';

/** How fast curvature and cant change at one place, per metre of track. */
interface Slope {
  curvature: number;
  cant: number;
}

/** The steepest slope q of each law g(t). */
const STEEPEST: Readonly<Record<string, number | undefined>> = {
  clothoid: 1,
  'cubic-parabola': 1,
  bloss: 1.5,
  cosine: Math.PI / 2,
  sine: 2,
  helmert: 2,
  koc: 4 / 3,
};

/** Enough to find a smooth peak between two samples to 0.1 %. */
const SAMPLES = 64;
/** The share of the length over which a slope is taken: short, since the steepest is often at an end. */
const SPAN = 1e-5;

/** Shares of the length in close pairs, each with its curvature. */
type Samples = readonly (readonly (readonly [number, number])[])[];

const sampled = new WeakMap<ElementShape, Samples>();

function samplesOf(shape: ElementShape): Samples {
  let samples = sampled.get(shape);
  if (!samples) {
    const path = pathOf(shape);
    samples = Array.from({ length: SAMPLES + 1 }, (_, i) => {
      const from = (i / SAMPLES) * (1 - SPAN);
      return [from, from + SPAN].map((share) => [share, path(share * shape.length).curvature] as const);
    });
    sampled.set(shape, samples);
  }
  return samples;
}

/** The slopes of a transition where it can be steepest: at one place for a type with a law, else all along it. */
export function slopesOf(shape: ElementShape, cants: EndCants): Slope[] {
  const { type, length, startCurvature, endCurvature } = shape;
  const q = STEEPEST[type];
  if (q)
    return [{ curvature: (q * (endCurvature - startCurvature)) / length, cant: (q * (cants[1] - cants[0])) / length }];
  return samplesOf(shape).map(([from, to]) => ({
    curvature: (to[1] - from[1]) / (SPAN * length),
    cant: (cantOnRamp(shape, cants, ...to) - cantOnRamp(shape, cants, ...from)) / (SPAN * length),
  }));
}
