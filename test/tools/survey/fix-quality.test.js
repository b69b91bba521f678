import { expect, it } from 'vitest';
import { poorStretches } from '../../../src/tools/survey/fix-quality.js';

const poorOf = (quality) => {
  const mask = poorStretches({ points: quality.map(() => [0, 0]), quality });
  return quality.filter((_, i) => mask[i]);
};

it.each([
  ['NovAtel', ['NARROW_INT3', 'NARROW_INT'], ['PROPAGATED', 'SINGLE', 'NARROW_FLOAT', 'PSRDIFF']],
  ['a field controller', ['Fixed', 'FIX', 'RTK Fix'], ['Float', 'RTK Float', 'Autonomous', 'No fix']],
  ['NMEA, in words', ['rtk'], ['rtk-float', 'fix', 'dgps-fix', 'estimated']],
  ['NMEA, in digits', ['4'], ['5', '1', '2', '6', '0']],
  ['RTKLIB, whose digits cannot be told from those of NMEA without RTK', ['1', '2'], ['0']],
  ['a hand-held receiver', ['3d', 'dgps'], ['none']],
  ['words that mean nothing known', ['A', '', 'Fixed'], []],
])('tells the poor fixes of %s', (_, good, poor) => {
  expect(poorOf([...good, ...poor])).toEqual(poor);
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
