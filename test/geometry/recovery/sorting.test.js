import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { recoverAlignment } from '../../../src/geometry/index.js';
import { orderAlongTrack } from '../../../src/geometry/recovery/points/order.js';
import { toWorld } from '../../../src/geometry/plane.js';
import { expectNear } from '../../support/geometry.js';
import { lineOf, randomLine, randomOf, rmsOf, surveyOf } from './lines.js';

const design = lineOf([[0, 400], 100, [900, 400], 100, [0, 400]]);
const points = surveyOf(design, { step: 10, sigma: 0.005 });

const NAMINGS = [
  (i) => `P${i + 1}`,
  (i) => `${i + 1};`,
  (i) => `${i + 950}`,
  (i) => `${'CAB'[Math.floor(i / 50) % 3]}${Math.floor(i / 150)}-${(i % 50) + 1}`,
];

/** The indexes of a list, in the order of their names as text. */
const byName = (list, nameOf) => [...list.keys()].sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
const orderOf = (survey) => orderAlongTrack(survey, [...survey.keys()]);

describe('points that were sorted by name', () => {
  it('get their order back, on any line', () => {
    const cases = [fc.nat(1000), fc.constantFrom(1, 5, 20), fc.constantFrom(...NAMINGS)];
    const property = fc.property(...cases, (seed, step, nameOf) => {
      const survey = surveyOf(randomLine(seed, 2500), { step, sigma: 0.02, seed });
      const sorted = byName(survey, nameOf);
      expect(orderOf(sorted.map((i) => survey[i])).map((i) => sorted[i])).toEqual([...survey.keys()]);
    });
    fc.assert(property, { numRuns: 20 });
  });

  it('give one track, with the indexes of the list as it was given', () => {
    const sorted = byName(points, NAMINGS[0]);
    const survey = sorted.map((i) => (i === 54 ? [points[i][0], points[i][1] + 1] : points[i]));
    const quality = sorted.map((i) => (i === 83 ? 'Float' : 'Fixed'));
    const { sections, unexplained, order, alignment } = recoverAlignment(survey, { quality });
    expect(sections.map(({ first, last }) => [sorted[first], sorted[last]])).toEqual([[0, 140]]);
    expect(unexplained.map(({ first, last, reason }) => [sorted[first], sorted[last], reason])).toEqual([
      [54, 54, 'outliers'],
      [83, 83, 'poor-fix'],
    ]);
    expect(order.map((i) => sorted[i])).toEqual([...points.keys()].filter((i) => i !== 83));
    expectNear(alignment.length, 1400, 0.1);
  });
});

describe('the order is kept of', () => {
  const { uniform } = randomOf(1);
  const other = surveyOf(design, { step: 10, sigma: 0.005, seed: 2 });

  it.each([
    ['a train that backs up', [...points.slice(0, 90), ...other.slice(30, 89).reverse(), ...points.slice(31)]],
    ['a train that backs up unrecorded', [...points.slice(0, 120), ...other.slice(20)]],
    ['a run there and back', [...points, ...other.toReversed()]],
    ['two runs of one track', [...points, ...other]],
    ['two tracks, one after the other', [...points, ...other.map(([east, north]) => [east, north + 5])]],
    [
      'a line that loops over itself, unevenly surveyed',
      surveyOf(
        lineOf([
          [0, 800],
          [250, 1250],
          [0, 800],
        ]),
        { step: 5, sigma: 0.01 },
      ).filter(() => uniform() < 0.5),
    ],
    ['a survey with outliers at one far place', points.map((point, i) => (i % 15 === 7 ? [6500000, 5903000] : point))],
  ])('%s', (_, survey) => expect(orderOf(survey)).toBeUndefined());
});

describe('rows of points side by side', () => {
  const beside = (i, offset) => toWorld({ point: points[i], heading: design.poseAt(10 * i).heading }, 0, offset);

  it('leave the masts out, and name them', () => {
    const survey = points.flatMap((point, i) => (i % 6 ? [point] : [point, beside(i, i % 18 ? 3.2 : -2.8)]));
    const { alignment, unexplained, rms } = recoverAlignment(survey);
    const masts = [...survey.keys()].filter((i) => !points.includes(survey[i]));
    expect(unexplained).toEqual(masts.map((i) => ({ first: i, last: i, reason: 'beside' })));
    expect(Math.max(rms, rmsOf(alignment, points))).toBeLessThan(0.01);
  });

  it('give one of two tracks, and never the line between them', () => {
    const others = points.map((_, i) => beside(i, 4));
    const { alignment, unexplained } = recoverAlignment(points.flatMap((point, i) => [point, others[i]]));
    expect(Math.min(rmsOf(alignment, points), rmsOf(alignment, others))).toBeLessThan(0.02);
    expect(unexplained).toHaveLength(points.length);
  });

  it('are not seen in a survey that is merely noisy', () => {
    const { unexplained, rms } = recoverAlignment(surveyOf(design, { step: 10, sigma: 0.7 }));
    expect(unexplained).toEqual([]);
    expectNear(rms, 0.7, 0.1);
  });
});
