import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { responseOf, USUAL_OSCILLATOR } from '../../../src/geometry/ride/oscillator.js';
import { errorOf, expectNear } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';

const shape = (type, length, startCurvature = 1 / 700, endCurvature = 1 / 500) => ({
  type,
  length,
  startCurvature,
  endCurvature,
});

describe('the oscillator', () => {
  it.each([
    ['clothoid', 293, '0.0093', '0.0093'],
    ['bloss', 293, '0.0028', '0.0019'],
    ['ph-quintic', 293.2313, '0.0007', '0.026'],
  ])('has the reference peaks on the %s from R 700 to R 500 at 100 km/h', (type, length, start, end) => {
    const { startPeak, endPeak } = responseOf(shape(type, length), [0, 0], 100, USUAL_OSCILLATOR);
    expect([startPeak.toFixed(start.length - 2), endPeak.toFixed(end.length - 2)]).toEqual([start, end]);
  });

  it('answers a clothoid with two damped sines, one from each end, whatever the constants and the cant', () => {
    const cases = fc.tuple(between(30, 400), between(40, 250), between(0.5, 12), between(0, 0.95), between(0, 150));
    fc.assert(
      fc.property(cases, ([length, speed, frequency, damping, cant]) => {
        const v = speed / 3.6;
        const jerk = ((v * v) / 900 - (9.81 * cant) / 1500) / (length / v);
        const pace = frequency * Math.sqrt(1 - damping ** 2);
        const swing = (t) => (t > 0 ? (jerk / pace) * Math.exp(-damping * frequency * t) * Math.sin(pace * t) : 0);
        const response = responseOf(shape('clothoid', length, 0, 1 / 900), [0, cant], speed, { frequency, damping });
        for (const [s, value] of response.trace) expectNear(value, swing(s / v) - swing((s - length) / v), 1e-8);
        const drawn = Math.max(...response.trace.map(([, value]) => Math.abs(value)));
        expect(drawn).toBe(Math.max(response.startPeak, response.endPeak));
      }),
      { numRuns: 20 },
    );
  });

  it('feels nothing where the cant balances the speed', () => {
    const cant = (1500 * 25 ** 2) / (9.81 * 800);
    const { startPeak, endPeak } = responseOf(shape('bloss', 100, -1 / 800, 0), [-cant, 0], 90, USUAL_OSCILLATOR);
    expect(startPeak + endPeak).toBeLessThan(1e-9);
  });

  it.each([1e-3, 1e6])('stays finite and small enough to draw at %d km/h', (speed) => {
    const { trace } = responseOf(shape('sine', 5000), [0, 0], speed, USUAL_OSCILLATOR);
    expect(trace.length).toBeLessThan(500);
    expect(trace.flat().every(Number.isFinite)).toBe(true);
  });

  it.each([
    ['out-of-range', 100, { frequency: 0, damping: 0.2 }],
    ['out-of-range', 100, { frequency: 3, damping: 1 }],
    ['not-a-number', 100, { frequency: NaN, damping: 0.2 }],
    ['not-positive', 0, USUAL_OSCILLATOR],
  ])('refuses what is %s', (code, speed, oscillator) => {
    expect(errorOf(() => responseOf(shape('bloss', 100), [0, 0], speed, oscillator)).code).toBe(code);
  });
});
