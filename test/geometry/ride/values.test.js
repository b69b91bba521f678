import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TRANSITION_TYPES } from '../../../src/geometry/elements/path.js';
import { AlignmentError, alignRoute, chainElements, parallelTrack, rideValues } from '../../../src/geometry/index.js';
import { cantAt } from '../../../src/geometry/ride/cant.js';
import { speedAt } from '../../../src/geometry/ride/speed.js';
import { rideOn } from '../../../src/geometry/ride/values.js';
import { arc, corner } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';

const clothoid = (length) => ({ type: 'clothoid', length });
const shape = (type, length, startCurvature, endCurvature = startCurvature, more) => ({
  type,
  length,
  startCurvature,
  endCurvature,
  ...more,
});
const chain = (...shapes) => chainElements({ point: [0, 0], heading: 0 }, shapes);

describe('rideValues', () => {
  it.each([
    [160, 1660, 95, 160, 0.569, 26.389],
    [120, 850, 110, 135, 0.588, 27.16],
  ])('gives Koc’s published values for %d km/h on R %d', (speed, radius, cant, length, a, f) => {
    const values = rideValues({ speed, radius, cant, transition: clothoid(length) });
    expect(values.acceleration).toBeCloseTo(a, 3);
    expect(values.cantRate).toBeCloseTo(f, 3);
    expect(values.jerk).toBeCloseTo((a * speed) / 3.6 / length, 3);
  });

  it.each([
    ['cubic-parabola', 1],
    ['bloss', 1.5],
    ['cosine', Math.PI / 2],
    ['sine', 2],
    ['helmert', 2],
    ['koc', 4 / 3],
  ])('takes the steepest slope of %s', (type, q) => {
    const values = rideValues({ speed: 90, radius: 500, cant: 100, transition: { type, length: 100 } });
    expect(values.cantGradient).toBeCloseTo(q, 12);
    expect(values.cantRate).toBeCloseTo(25 * q, 12);
    expect(values.jerk).toBeCloseTo((q * (1.25 - 0.654)) / 4, 12);
    expect(values.deficiencyRate).toBeCloseTo((q * (191.16 - 100)) / 4, 10);
  });

  it.each([
    [{ speed: 0 }, 'not-positive'],
    [{ radius: NaN }, 'not-positive'],
    [{ cant: -1 }, 'negative'],
    [{ transition: clothoid(0) }, 'not-positive'],
    [{ transition: { type: 'viennese', length: 50 } }, 'unknown-type'],
    [{ transition: { type: 'arc', length: 50 } }, 'unknown-type'],
    [{ transition: undefined }, 'bad-argument'],
  ])('refuses %o', (change, code) => {
    const call = () => rideValues({ speed: 100, radius: 800, cant: 50, transition: clothoid(80), ...change });
    expect(call).toThrow(AlignmentError);
    expect(call).toThrow(expect.objectContaining({ code }));
  });
});

describe('along a track', () => {
  it('the rates are the steepest that a train meets, for every type, between any two arcs', () => {
    const types = TRANSITION_TYPES.filter((type) => type !== 'cubic-parabola');
    const cases = [fc.constantFrom(...types), between(900, 2000), between(400, 800), between(0, 150), between(0, 150)];
    fc.assert(
      fc.property(...cases, (type, flat, sharp, first, second) => {
        const parts = [arc(flat, { length: 50, cant: first }), { type, length: 120 }, arc(sharp, { cant: second })];
        const track = alignRoute(corner(-1, parts, 3000));
        const felt = (at) => 30 ** 2 * track.poseAt(at).curvature - (9.81 * cantAt(track, at)) / 1500;
        const places = Array.from({ length: 1200 }, (_, i) => track.elements[2].distance + i / 10);
        const steepest = (f) => 30 * Math.max(...places.map((at) => Math.abs(f(at + 0.1) - f(at)) * 10));
        const { cantRate, jerk } = rideOn(track.elements, 2, { speed: 108 });
        expect(Math.abs(steepest((at) => cantAt(track, at)) - cantRate)).toBeLessThan(0.005 * cantRate + 1e-9);
        expect(Math.abs(steepest(felt) - jerk)).toBeLessThan(0.005 * jerk + 1e-9);
      }),
      { numRuns: 30 },
    );
  });

  it('a reverse transition runs through both cants', () => {
    const { elements } = chain(
      shape('arc', 50, 1e-3, 1e-3, { cant: 60 }),
      shape('clothoid', 100, 1e-3, -2e-3),
      shape('arc', 50, -2e-3, -2e-3, { cant: 100 }),
    );
    expect(rideOn(elements, 1, { speed: 90 }).cantRate).toBeCloseTo(40, 9);
    const { deficiency, excess } = rideOn(elements, 2, { speed: 90, slowestSpeed: 50 });
    expect(deficiency).toBeCloseTo(91.16, 9);
    expect(excess).toBeCloseTo(41, 9);
  });

  it('a transition that is cut into pieces has one ramp and its arc’s speed', () => {
    const track = chain(
      shape('straight', 10, 0),
      shape('clothoid', 25, 0, 5e-4),
      shape('clothoid', 75, 5e-4, 2e-3),
      shape('arc', 50, 2e-3, 2e-3, { cant: 100, speed: 70 }),
    );
    for (const along of [10, 25, 60]) expect(cantAt(track, 10 + along)).toBeCloseTo(along, 9);
    expect([5, 20, 120].map((at) => speedAt(track, at, { speed: 100 }))).toEqual([100, 70, 70]);
  });

  it('a parallel has its base’s cant and speed, and steeper ramps on the outside', () => {
    const base = alignRoute(
      corner(Math.PI / 2, [clothoid(115), arc(900, { cant: 80, speed: 100 }), clothoid(115)], 3000),
    );
    const outer = parallelTrack(base, { offset: -2, widening: 0.17 });
    // Koc's published length for this track is 97.8525 m.
    expect(rideOn(outer.elements, 1, { speed: 160 }).cantRate).toBeCloseTo((80 * 100) / 3.6 / 97.8525, 3);
  });
});
