import { describe, expect, it } from 'vitest';
import { findingsOf } from '../../../src/geometry/rules/findings.js';
import { limitsOf } from '../../../src/geometry/rules/tables.js';
import { chain, curve, straight, track } from './support.js';

/** The radius on which a speed is short of a cant. */
const radiusFor = (speed, missing) => (11.8 * speed ** 2) / missing;

/** For each rule, a track on which its value is x at a speed, from the formulas turned round. */
const TRACKS = {
  speed: (x) => [track({ radius: 9000 }), { speed: x }],
  radius: (x) => [track({ radius: -x })],
  cant: (x) => [track({ cant: x })],
  leastCant: (x) => [track({ cant: x })],
  deficiency: (x, speed) => [track({ radius: -radiusFor(speed, x + 60), cant: 60 })],
  excess: (x, speed) => [track({ radius: radiusFor(50, 130 - x), cant: 130 }), { speed, slowestSpeed: 50 }],
  acceleration: (x, speed) => [track({ radius: (speed / 3.6) ** 2 / (x + 0.654), cant: 100 })],
  cantGradient: (x) => [track({ cant: 100, length: 150 / x, type: 'bloss' })],
  cantRate: (x, speed) => [track({ cant: 100, length: (100 * speed) / 3.6 / x })],
  deficiencyRate: (x, speed) => [track({ radius: radiusFor(speed, 130), cant: 50, length: (80 * speed) / 3.6 / x })],
  jerk: (x, speed) => [track({ radius: (speed / 3.6) ** 2 / 0.8, length: (0.8 * speed) / 3.6 / x })],
  transitionLength: (x) => [track({ length: x })],
  arcLength: (x) => [track({ arc: x })],
  straightLength: (x) => [chain(straight(), curve(), straight(x), curve({ radius: -2000 }), straight())],
  abruptDeficiency: (x, speed) => [x ? track({ radius: radiusFor(speed, x), length: 0 }) : track()],
};
const FROM_BELOW = ['radius', 'leastCant', 'transitionLength', 'arcLength', 'straightLength'];

function found(choice, rule, x, speed) {
  const [alignment, speeds = { speed }] = TRACKS[rule](x, speed);
  return findingsOf(alignment, speeds, limitsOf(choice)).filter((finding) => finding.rule === rule);
}

function expectLimit(choice, rule, speed, limit) {
  const step = (FROM_BELOW.includes(rule) ? -1 : 1) * (limit ? limit / 1000 : 1);
  if (limit) expect(found(choice, rule, limit - step, speed)).toEqual([]);
  expect(found(choice, rule, limit, speed)).toEqual([]);
  const [finding] = found(choice, rule, limit + step, speed);
  expect(finding.value).toBeCloseTo(limit + step, 8);
  expect(finding.limit).toBeCloseTo(limit, 8);
}

const lengths = (rule) => [
  [rule, 60, 30, 30, 20],
  [rule, 120, 42, 42, 30],
  [rule, 121, 48.4, 48.4, 36.3],
  [rule, 200, 80, 80, 60],
  [rule, 201, 130.65, 130.65, 110.55],
  [rule, 250, 162.5, 162.5, 137.5],
];

// The rule, the speed, and the recommended, normal and extended limits.
const STANDARD = [
  ['speed', 250, 250, 250, 250],
  ['cant', 120, 150, 150, 150],
  ['leastCant', 120, 20, 20, 20],
  ['deficiency', 120, 110, 130, 150],
  ['excess', 120, 90, 110, 110],
  ['cantGradient', 120, 1.6, 2, 2.5],
  ['cantRate', 120, 35, 50, 60],
  ['deficiencyRate', 200, 55, 70, 80],
  ['deficiencyRate', 201, 55, 55, 70],
  ['radius', 60, 600, 300, 180],
  ['transitionLength', 60, 30, 30, 30],
  ...lengths('arcLength'),
  ...lengths('straightLength'),
  ['abruptDeficiency', 70, 50, 50, 60],
  ['abruptDeficiency', 71, 0, 49.8, 50],
  ['abruptDeficiency', 160, 0, 32, 50],
  ['abruptDeficiency', 161, 0, 30, 50],
  ['abruptDeficiency', 200, 0, 30, 50],
  ['abruptDeficiency', 201, 0, 25, 25],
  ['abruptDeficiency', 250, 0, 25, 25],
];

describe.each([
  ['recommended', 0],
  ['normal', 1],
  ['extended', 2],
])('ST-T1-A6, %s', (level, column) => {
  const choice = { table: `st-t1-a6-${level}` };

  it.each(STANDARD.map(([rule, speed, ...limits]) => [rule, speed, limits[column]]))(
    '%s at %d km/h passes at %d and fails beyond',
    (rule, speed, limit) => expectLimit(choice, rule, speed, limit),
  );

  it('allows less excess under heavy traffic', () => {
    expectLimit({ ...choice, conditions: ['heavy-traffic'] }, 'excess', 120, [50, 80, 110][column]);
  });

  it('allows less cant under R 300, and no cant at all', () => {
    const rules = (radius, cant) =>
      findingsOf(track({ radius, cant }), { speed: 40 }, limitsOf(choice)).filter(({ rule }) => /cant$/i.test(rule));
    expect([rules(200, 100), rules(275, 150), rules(200, 0)]).toEqual([[], [], []]);
    expect(rules(200, 100.1)).toMatchObject([{ rule: 'cant', limit: expect.closeTo(100, 9) }]);
    expect(rules(290, 151)).toMatchObject([{ rule: 'cant', limit: 150 }]);
  });
});

describe('the 2014 regulation', () => {
  it.each([
    ['acceleration', 0.85, []],
    ['cantRate', 28, []],
    ['cantRate', 28, ['hard-terrain']],
    ['cantRate', 50, ['permitted-cant-rate']],
    ['jerk', 0.3, ['permitted-cant-rate']],
    ['jerk', 0.3, []],
    ['jerk', 0.5, ['hard-terrain']],
    ['cantGradient', 2, []],
  ])('%s passes at %d and fails beyond, under %j', (rule, limit, conditions) => {
    expectLimit({ table: 'regulation-2014', conditions }, rule, 120, limit);
  });

  it('takes the jerk of an arc without transitions over 20 m', () => {
    const at = (radius) =>
      findingsOf(track({ radius, length: 0 }), { speed: 72 }, limitsOf({ table: 'regulation-2014' }));
    expect(at(1334)).toEqual([]);
    expect(at(1000)).toMatchObject([500, 900].map((start) => ({ rule: 'jerk', value: expect.closeTo(0.4, 9), start })));
  });
});
