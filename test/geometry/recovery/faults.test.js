import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AlignmentError, recoverAlignment } from '../../../src/geometry/index.js';
import { errorOf, expectNear, expectSmooth } from '../../support/geometry.js';
import { lineOf, radiusErrors, randomOf, rmsOf, surveyOf } from './lines.js';

const design = lineOf([[0, 700], 100, [600, 300], 80, [0, 500], 90, [-900, 350], 90, [0, 700]]);
const exact = surveyOf(design, { step: 1, sigma: 0 });
const points = surveyOf(design, { step: 1, sigma: 0.02 });

const shaken = (point, sigma, { normal }) => point.map((value) => value + normal(sigma));
const changed = (from, to, change) => points.map((point, i) => (i >= from && i < to ? change(point) : point));
const indexesOf = (stretches) =>
  stretches.flatMap(({ first, last }) => Array.from({ length: last - first + 1 }, (_, i) => first + i));

/** Recovers, and expects the design in one piece. */
function recoverWhole(survey, rms = 0.01) {
  const recovery = recoverAlignment(survey);
  expect(recovery.sections).toHaveLength(1);
  expect(recovery.alignment.elements.map(({ type }) => type)).toEqual(design.elements.map(({ type }) => type));
  expect(rmsOf(recovery.alignment, exact)).toBeLessThan(rms);
  return recovery;
}

describe('a line stays whole through', () => {
  it('stops at its ends and on the way, which hold most of the points', () => {
    const random = randomOf(1);
    const stop = (point) => Array.from({ length: 2000 }, () => shaken(point, 0.02, random));
    recoverWhole(
      points.flatMap((point, i) => ([0, 750, 1400, points.length - 1].includes(i) ? stop(exact[i]) : [point])),
    );
  });

  it('repeated points', () => {
    const repeated = points.flatMap((point, i) => (i % 3 ? [point] : [point, point, point]));
    const { sections, unexplained } = recoverWhole(repeated);
    expect([sections[0].first, sections[0].last, unexplained]).toEqual([0, repeated.length - 1, []]);
  });

  it('uneven spacing', () => {
    const { uniform } = randomOf(2);
    recoverWhole(points.filter((_, i) => i === points.length - 1 || uniform() < 0.55 + 0.45 * Math.cos(i / 80)));
  });

  it('gaps, one of which hides a whole transition', () => {
    const { unexplained } = recoverWhole(points.filter((_, i) => (i < 680 || i > 830) && (i < 2300 || i > 2700)));
    expect(unexplained).toEqual([]);
  });

  it('a train that backs up', () => {
    recoverWhole([...points.slice(0, 950), ...points.slice(910, 950).reverse(), ...points.slice(910)]);
  });

  it.each([1, 8])('outliers from 0.3 to 300 m among points %d m apart, and names them', (step) => {
    const { uniform } = randomOf(3);
    const thinned = points.filter((_, i) => i % step === 0 || i === points.length - 1);
    const strays = thinned.flatMap((_, i) => (i > 0 && uniform() < 0.04 ? [i] : []));
    const survey = thinned.map(([east, north], i) => [east, north + (strays.includes(i) ? 0.4 * 750 ** uniform() : 0)]);
    const { unexplained, rms } = recoverWhole(survey, 0.015);
    expect(indexesOf(unexplained)).toEqual(expect.arrayContaining(strays));
    expect(indexesOf(unexplained).length).toBeLessThan(1.2 * strays.length);
    expect(unexplained.filter(({ reason }) => reason === 'outliers').length).toBeGreaterThan(0.9 * unexplained.length);
    expectNear(rms, 0.02, 0.003);
  });

  it('an outlier at its very end, which gets no arc of its own', () => {
    const sparse = points.filter((_, i) => i % 10 === 0);
    const { alignment, unexplained } = recoverAlignment(sparse.with(-1, [sparse.at(-1)[0], sparse.at(-1)[1] + 0.5]));
    expect(alignment.elements).toHaveLength(design.elements.length);
    expect(unexplained).toMatchObject([{ last: sparse.length - 1 }]);
  });

  it('a short stretch that lies beside the track, and names it', () => {
    const { unexplained } = recoverWhole(changed(1300, 1380, ([east, north]) => [east + 3, north - 3]));
    expect(unexplained).toEqual([{ first: 1300, last: 1379, reason: 'scatter' }]);
  });
});

describe('a digitised line is recovered from', () => {
  it('clicks every 50 m', () => {
    const { alignment } = recoverAlignment(surveyOf(design, { step: 50, sigma: 0.2 }));
    expect(alignment.elements.length).toBeLessThanOrEqual(design.elements.length);
    expect(Math.max(...radiusErrors(design, alignment))).toBeLessThan(0.03);
  });

  it('vertices on its curves alone, however long the straights', () => {
    const long = lineOf([[0, 3000], 100, [600, 300], 80, [0, 2000], [-900, 300], [0, 1500]]);
    const isVertex = (at) => at === 0 || at === 7280 || (at >= 3000 && at <= 3480) || (at >= 5480 && at <= 5780);
    const { alignment } = recoverAlignment(surveyOf(long, { step: 20, sigma: 0 }).filter((_, i) => isVertex(20 * i)));
    expect(alignment.elements.map(({ length }) => Math.round(length))).toEqual([3000, 100, 300, 80, 2000, 300, 1500]);
  });

  it('points filled in along the sides between its vertices', () => {
    const filled = exact.map((_, i) => {
      const [from, to] = [exact[i - (i % 30)], exact[i - (i % 30) + 30] ?? exact[i]];
      return from.map((value, axis) => value + ((i % 30) / 30) * (to[axis] - value));
    });
    const { sections, unexplained } = recoverWhole(filled);
    expect([sections[0].last, unexplained]).toEqual([filled.length - 1, []]);
  });
});

describe('bad stretches', () => {
  function expectSplit(survey, from, to, reason) {
    const { alignment, sections, unexplained } = recoverAlignment(survey);
    expect(unexplained).toEqual([{ first: sections[0].last + 1, last: sections[1].first - 1, reason }]);
    expectNear(unexplained[0].first, from, 40);
    expectNear(unexplained[0].last, to, 40);
    expect([sections.length, sections[0].first, sections[1].last]).toEqual([2, 0, survey.length - 1]);
    for (const section of sections) {
      expect(rmsOf(section.alignment, exact.slice(section.first, section.last + 1))).toBeLessThan(0.02);
    }
    expect(alignment).toBe(sections[1].alignment);
  }

  it('of scattered points split the line', () => {
    const random = randomOf(4);
    expectSplit(
      changed(900, 1400, (point) => shaken(point, 1.5, random)),
      900,
      1400,
      'scatter',
    );
  });

  it('that are smooth, but lie between two leaps, are left out', () => {
    const random = randomOf(5);
    const survey = changed(600, 1400, ([east, north]) => [east, north + 300]).map((point, i) =>
      Math.abs(i - 610) <= 10 || Math.abs(i - 1390) <= 10 ? shaken(point, 30, random) : point,
    );
    expectSplit(survey, 600, 1400, 'displaced');
  });

  it('that wriggle like no track are not fitted', () => {
    const survey = points.map(([east, north], i) => [
      east,
      north + (i > 200 && i < 600 ? 0.5 * Math.sin((Math.PI * (i - 200)) / 25) : 0),
    ]);
    expectSplit(survey, 200, 600, 'misfit');
  });
});

describe('a clear error answers', () => {
  const shuffled = (list, { uniform }) =>
    list
      .map((point) => [uniform(), point])
      .sort(([a], [b]) => a - b)
      .map(([, point]) => point);

  it.each([
    ['no points', [], 'too-few-to-recover'],
    ['something that is not a list', undefined, 'too-few-to-recover'],
    ['four points', points.filter((_, i) => i % 800 === 0), 'too-few-to-recover'],
    ['one place, many times', Array(500).fill(points[0]), 'too-few-to-recover'],
    ['degrees for metres', points.map((point) => point.map((value) => value / 1e5)), 'too-few-to-recover'],
    ['shuffled points', shuffled(points, randomOf(6)), 'points-unordered'],
    [
      'a few shuffled points',
      shuffled(
        exact.filter((_, i) => i % 200 === 0),
        randomOf(7),
      ),
      'points-unordered',
    ],
  ])('%s', (_, survey, code) => {
    expect(errorOf(() => recoverAlignment(survey)).code).toBe(code);
  });

  it.each([[[NaN, 0]], [[0, Infinity]], [[1e300, 0]], [['1', '2']], [[1]], [null]])(
    'a point %j, by number',
    (point) => {
      const { code, values } = errorOf(() => recoverAlignment(points.with(41, point)));
      expect([code, values.point]).toEqual(['point-not-finite', 42]);
    },
  );

  it.each([0, -1, NaN])('a tolerance of %d', (tolerance) => {
    expect(errorOf(() => recoverAlignment(points, { tolerance })).code).toBe('not-positive');
  });

  it('any walk that is no line, or else all its points are accounted for', () => {
    const step = fc.tuple(fc.constantFrom(0, 0.3, 3, 3, 8, 8, 60, 2000), fc.integer({ min: -100, max: 100 }));
    const walk = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), fc.nat(4), (steps, calm) => {
      let [east, north, heading] = [0, 0, 0];
      const survey = steps.map(([length, turn]) => {
        heading += turn / (30 * 5 ** calm);
        return [(east += length * Math.cos(heading)), (north += length * Math.sin(heading))];
      });
      let recovery;
      try {
        recovery = recoverAlignment(survey);
      } catch (error) {
        expect(error).toBeInstanceOf(AlignmentError);
        expect(error.code).toMatch(/^(too-few-to-recover|points-unordered|nothing-recovered)$/);
        return;
      }
      expect(recovery.rms).toBeGreaterThanOrEqual(0);
      for (const { alignment } of recovery.sections) expectSmooth(alignment);
      expect(new Set(indexesOf([...recovery.sections, ...recovery.unexplained])).size).toBe(survey.length);
    });
    fc.assert(walk, { numRuns: 20 });
  }, 60_000);
});
