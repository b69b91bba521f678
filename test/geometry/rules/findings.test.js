import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alignRoute } from '../../../src/geometry/index.js';
import { findingsOf } from '../../../src/geometry/rules/findings.js';
import { wholeStretch } from '../../../src/geometry/rules/measures.js';
import { permittedSpeed } from '../../../src/geometry/rules/permitted-speed.js';
import { limitsOf, TABLE_IDS } from '../../../src/geometry/rules/tables.js';
import { corner } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';
import { chain, circle, curve, ramp, straight, track } from './support.js';

const check = (alignment, speed = 120, limits = limitsOf()) => findingsOf(alignment, { speed }, limits);
const rulesOf = (...args) => check(...args).map(({ rule }) => rule);

describe('findings', () => {
  it('give the value, the limit and the place', () => {
    expect(check(track({ radius: 1000, cant: 30, length: 100 }))).toMatchObject([
      { rule: 'deficiency', value: expect.closeTo(139.92, 9), limit: 130, speed: 120, start: 600, end: 1000 },
    ]);
  });

  it('take a curve’s own speed, on its transitions too', () => {
    expect(rulesOf(track({ radius: 500, cant: 80, length: 50 }))).toContain('cantRate');
    expect(rulesOf(track({ radius: 500, cant: 80, length: 50, speed: 80 }))).toEqual([]);
  });

  it('include cant that has no ramp, and corners', () => {
    expect(check(track({ radius: 4000, cant: 40, length: 0 }))).toMatchObject(
      [500, 900].map((start) => ({ rule: 'cantStep', value: 40, start, end: start })),
    );
    expect(check(alignRoute(corner(-Math.PI / 6, [], 800)))).toMatchObject([
      { rule: 'kink', value: expect.closeTo(30, 6), start: expect.closeTo(800, 6) },
    ]);
    expect([0.049, 0.051].map((degrees) => rulesOf(alignRoute(corner((degrees * Math.PI) / 180, [], 800))))).toEqual([
      [],
      ['kink'],
    ]);
  });

  it('include, once, the apex of two transitions that have no arc between them', () => {
    const apex = chain(straight(), ramp(100, 0, 500), ramp(100, 500, 250), ramp(200, 250, 0), straight());
    expect(check(apex, 40)).toMatchObject([{ rule: 'radius', value: 250, start: 700, end: 700 }]);
  });

  it('count the pieces of one element together, and do not judge what the track’s end cuts off', () => {
    const pieces = (length) => [
      ramp(length, 0, 4000),
      ramp(length, 4000, 2000),
      circle(2000, { length }),
      circle(2000, { length }),
    ];
    const whole = (length) =>
      chain(straight(1), pieces(length), ramp(40, 2000, 0), straight(length), straight(length), ramp(5, 0, 1e5));
    expect(rulesOf(whole(15), 60)).toEqual([]);
    expect(check(whole(14), 60)).toMatchObject(
      ['transitionLength', 'arcLength', 'straightLength'].map((rule) => ({ rule, value: 28 })),
    );
  });

  it('see only the rest of a ramp on a track that starts on it', () => {
    expect(rulesOf(chain(ramp(20, 1250, 1000), circle(1000, { cant: 100 }), ramp(100, 1000, 0)))).toEqual([]);
  });

  it('judge a straight at the speed of the faster curve beside it', () => {
    const pair = (speed) => chain(straight(), curve({ speed: 60 }), straight(32), curve({ speed }), straight());
    expect([90, 100].map((speed) => rulesOf(pair(speed), 160))).toEqual([[], ['straightLength']]);
  });

  it('follow the curvature of a C-Bézier that is flatter than both its arcs', () => {
    const dipping = { ...ramp(400, 700, 690, 'c-bezier'), parameters: [1] };
    const alignment = chain(circle(700, { cant: 100 }), dipping, circle(690, { cant: 100 }));
    const curvatures = Array.from({ length: 4001 }, (_, i) => alignment.poseAt(400 + i / 10).curvature);
    const steepest = Math.max(...curvatures.slice(1).map((k, i) => Math.abs(k - curvatures[i]) * 10));
    const [{ value }] = check(alignment, 80, { cantGradient: 0 });
    expect(value / (steepest * 700 * 100)).toBeCloseTo(1, 1);
  });
});

describe('the highest permitted speed', () => {
  const permitted = ({ elements }, limits = limitsOf()) => permittedSpeed([wholeStretch(elements, {})], limits);

  it.each([
    [{ radius: 1660, cant: 95, length: 160 }, Math.sqrt((225 * 1660) / 11.8), 'deficiency'],
    [{ radius: 1660, cant: 95, length: 80 }, (3.6 * 50 * 80) / 95, 'cantRate'],
    [{ radius: 1660, cant: 95, arc: 35.1 }, 35.1 / 0.35, 'arcLength'],
    [{ radius: 20000 }, 250, 'speed'],
    // Too sharp and too short at any speed, which slowing down does not cure.
    [{ radius: 250, cant: 0, arc: 25 }, Math.sqrt((130 * 250) / 11.8), 'deficiency'],
  ])('of %j', (options, speed, rule) => {
    expect(permitted(track(options))).toEqual({ speed: Math.floor(speed), rule });
  });

  it('is the last at which there is no finding', () => {
    const curves = fc.record({
      radius: between(600, 5000),
      cant: between(20, 100),
      length: between(100, 250),
      type: fc.constantFrom('clothoid', 'koc'),
    });
    fc.assert(
      fc.property(curves, fc.constantFrom(...TABLE_IDS), (options, table) => {
        const [alignment, limits] = [track(options), limitsOf({ table })];
        const { speed, rule } = permitted(alignment, limits);
        expect(rulesOf(alignment, speed, limits)).toEqual([]);
        expect(rulesOf(alignment, speed + 1, limits)).toContain(rule);
      }),
    );
  });
});
