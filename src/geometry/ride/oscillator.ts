import { courseOf } from '../elements/course.js';
import type { ElementShape } from '../elements/shape.js';
import { checkPositive, checkRange } from '../language/checks.js';
import { cantOnRamp, type EndCants } from './cant.js';
import { metresPerSecond, unbalancedAcceleration } from './values.js';

/** A vehicle's body as a damped oscillator, X″ + 2DωX′ + ω²X = a(t), driven by the unbalanced acceleration. */
export interface Oscillator {
  /** ω, in s⁻¹. */
  frequency: number;
  /** D, as a share of critical damping. */
  damping: number;
}

export const USUAL_OSCILLATOR: Oscillator = { frequency: 3.5, damping: 0.175 };

/** The body's acceleration X″ over a transition and beyond it, in m/s². */
export interface Response {
  /** Distance from the transition's start, and X″ there. Thinned to what a chart needs, with its peaks kept. */
  trace: [number, number][];
  /** The largest |X″| before the transition's middle, and after it. */
  startPeak: number;
  endPeak: number;
}

/** A step takes this much of an oscillation's phase, in radians, which finds a peak to 0.01 %. */
const PHASE_STEP = 0.02;
const [FEWEST_STEPS, MOST_STEPS] = [600, 200_000];

/** The body is followed for this many periods after the transition. */
const PERIODS_AFTER = 2;
const TRACE_POINTS = 400;

export function checkOscillator({ frequency, damping }: Oscillator): void {
  checkRange(frequency, 'frequency', 0.5, 30);
  checkRange(damping, 'damping', 0, 0.99);
}

/** What a free oscillation and its rate become over a time: the exact solution, as a matrix by rows. */
function freeStep({ frequency, damping }: Oscillator, time: number): number[] {
  const [decay, pace] = [damping * frequency, frequency * Math.sqrt(1 - damping ** 2)];
  const [cos, sin] = [Math.cos(pace * time), Math.sin(pace * time) / pace];
  return [cos + decay * sin, sin, -(frequency ** 2) * sin, cos - decay * sin].map((x) => x * Math.exp(-decay * time));
}

/**
 * The response of a body that comes to a transition at rest, at a speed in km/h. Between two samples the drive is
 * taken as linear. X″ then swings freely, and each change in the drive's slope is a kick to its rate.
 */
export function responseOf(shape: ElementShape, cants: EndCants, speed: number, oscillator: Oscillator): Response {
  checkPositive(speed, 'speed');
  checkOscillator(oscillator);
  const { length, startCurvature, endCurvature } = shape;
  const duration = length / metresPerSecond(speed);
  const steps = Math.min(Math.max(Math.ceil((duration * oscillator.frequency) / PHASE_STEP), FEWEST_STEPS), MOST_STEPS);
  const time = duration / steps;
  const total = steps + Math.min(Math.ceil((2 * Math.PI * PERIODS_AFTER) / oscillator.frequency / time), MOST_STEPS);
  const { pieces } = courseOf(shape);
  const driveAt = (step: number): number => {
    if (step >= steps) return unbalancedAcceleration(speed, endCurvature, cants[1]);
    const { curvature } = pieces.poseAt((length * step) / steps);
    return unbalancedAcceleration(speed, curvature, cantOnRamp(shape, cants, step / steps, curvature));
  };

  const [a, b, c, d] = freeStep(oscillator, time);
  const trace: Response['trace'] = [[0, 0]];
  const response = { trace, startPeak: 0, endPeak: 0 };
  const stride = Math.ceil(total / TRACE_POINTS);
  let [value, rate, slope, drive] = [0, 0, 0, unbalancedAcceleration(speed, startCurvature, cants[0])];
  for (let step = 1; step <= total; step++) {
    const next = driveAt(step);
    rate += (next - drive) / time - slope;
    [slope, drive] = [(next - drive) / time, next];
    [value, rate] = [a * value + b * rate, c * value + d * rate];
    const peak = 2 * step <= steps ? 'startPeak' : 'endPeak';
    response[peak] = Math.max(response[peak], Math.abs(value));
    const slot = Math.ceil(step / stride);
    if (slot === trace.length || Math.abs(value) > Math.abs(trace[slot][1]))
      trace[slot] = [(length * step) / steps, value];
  }
  return response;
}
