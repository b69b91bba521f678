import { describe, expect, it } from 'vitest';
import { recoverAlignment } from '../../../src/geometry/index.js';
import { poorFixes } from '../../../src/geometry/recovery/points/fix-quality.js';
import { errorOf } from '../../support/geometry.js';
import { lineOf, randomOf, rmsOf, surveyOf } from './lines.js';

const poorOf = (quality, points = quality.map(() => [0, 0])) => {
  const mask = poorFixes(points, quality);
  return quality.filter((_, i) => mask[i]);
};

it.each([
  ['NovAtel', ['NARROW_INT3', 'NARROW_INT'], ['PROPAGATED', 'SINGLE', 'NARROW_FLOAT', 'PSRDIFF']],
  ['a field controller', ['Fixed', 'FIX', 'RTK Fix'], ['Float', 'RTK Float', 'Autonomous', 'No fix']],
  ['NMEA, in words', ['rtk'], ['rtk-float', 'fix', 'dgps-fix', 'estimated']],
  ['NMEA, in digits', ['4'], ['5', '1', '2', '6', '0']],
  ['RTKLIB', ['1'], ['2', '5', '0']],
  ['RTKLIB, with a stray DGPS solution', Array(20).fill('1'), ['5', '5', '4']],
  ['a hand-held receiver', ['3d', 'dgps'], ['none']],
  ['words that mean nothing known', ['A', '', 'Fixed'], []],
])('tells the poor fixes of %s', (_, good, poor) => {
  expect(poorOf([...good, ...poor])).toEqual(poor);
});

it.each([
  ['RTKLIB with few fixed solutions', { 1: [150, 0.01], 4: [200, 0.4], 5: [150, 1] }, ['4', '5']],
  ['NMEA that never gets beyond float', { 1: [300, 0.8], 5: [200, 0.05] }, ['1']],
  ['NMEA without RTK', { 1: [100, 0.8], 2: [400, 0.6] }, []],
])('reads the digits of %s by how steady the positions are', (_, kinds, poor) => {
  const { normal } = randomOf(1);
  const quality = Object.entries(kinds).flatMap(([digit, [count]]) => Array(count).fill(digit));
  const points = quality.map((digit, i) => [10 * i, normal(kinds[digit][1])]);
  expect([...new Set(poorOf(quality, points))]).toEqual(poor);
});

it('does not hold a survey to a standard that it hardly ever reaches', () => {
  expect(poorOf(['Fixed', 'Single', ...Array(30).fill('Float')])).toEqual(['Single']);
});

it('doubts a few good fixes in a long stretch without any, unless the whole survey is like that', () => {
  const patchy = Array.from({ length: 300 }, (_, i) => (i % 10 === 5 ? 'Fixed' : 'None'));
  const good = Array(200).fill('Fixed');
  const none = Array(20).fill('None');
  expect(poorOf([...good, ...none, ...patchy, ...none, ...good])).toEqual([...none, ...patchy, ...none]);
  expect(poorOf(patchy)).not.toContain('Fixed');
});

describe('a recovery with the quality of each fix', () => {
  const design = lineOf([[0, 900], 100, [800, 400], 100, [0, 900]]);
  const points = surveyOf(design, { step: 4, sigma: 0.01 });

  /** A receiver that coasts from point `from` to `to`: it drifts smoothly 3 m off the track, and back. */
  function coasting(from, to) {
    const drift = (i) => (i >= from && i <= to ? 3 * Math.sin((Math.PI * (i - from)) / (to - from)) ** 2 : 0);
    return [
      points.map(([east, north], i) => [east, north + drift(i)]),
      { quality: points.map((_, i) => (i >= from && i <= to ? 'PROPAGATED' : 'NARROW_INT')) },
    ];
  }

  it('bridges a short loss of fix, and names it by the caller’s indexes', () => {
    const { sections, unexplained, alignment } = recoverAlignment(...coasting(100, 130));
    expect(unexplained).toEqual([{ first: 100, last: 130, reason: 'poor-fix' }]);
    expect(sections).toMatchObject([{ first: 0, last: points.length - 1 }]);
    expect(rmsOf(alignment, points)).toBeLessThan(0.02);
  });

  it('lays no track through a long one', () => {
    const { sections, unexplained } = recoverAlignment(...coasting(200, 380));
    expect(unexplained).toEqual([{ first: 200, last: 380, reason: 'poor-fix' }]);
    expect(sections).toMatchObject([
      { first: 0, last: 199 },
      { first: 381, last: points.length - 1 },
    ]);
  });

  it('says so when no fix is good', () => {
    expect(errorOf(() => recoverAlignment(points, { quality: points.map(() => 'No fix') })).code).toBe(
      'too-few-good-fixes',
    );
  });

  it.each([
    ['one word', 'Fixed'],
    ['null', null],
    ['too few words', ['Fixed']],
    ['objects', points.map(() => ({}))],
    ['a list with holes', Array(points.length)],
  ])('refuses %s', (_, quality) => {
    expect(errorOf(() => recoverAlignment(points, { quality }))).toMatchObject({
      code: 'bad-argument',
      values: { name: 'quality' },
    });
  });
});
