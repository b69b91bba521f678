import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { routeFromElements } from '../../../src/geometry/curves/from-elements.js';
import { alignRoute, recoverAlignment } from '../../../src/geometry/index.js';
import { expectNear, expectSmooth } from '../../support/geometry.js';
import { curveErrors, lineOf, radiusErrors, randomLine, rmsOf, scoreOf, surveyOf } from './lines.js';

const typesOf = ({ elements }) => elements.map(({ type }) => type);
const SIMPLE = [[0, 300], 100, [600, 300], 80, [0, 300]];

// prettier-ignore
const SHAPES = {
  'a straight': [[0, 900]],
  'an arc alone': [[-800, 400]],
  'a simple curve': SIMPLE,
  'an arc without transitions': [[0, 200], [-900, 250], [0, 200]],
  'a compound curve': [[0, 200], 90, [1200, 250], 70, [500, 200], 110, [0, 200]],
  'a compound curve without transitions': [[0, 200], [900, 250], [450, 200], [0, 200]],
  'a reverse curve on one transition': [[0, 200], 80, [700, 150], 160, [-700, 150], 80, [0, 200]],
  'a reverse curve whose transitions meet': [[0, 200], 80, [400, 150], 60, 150, [-600, 150], 80, [0, 200]],
  'a short straight between curves': [[0, 200], 60, [500, 150], 60, [0, 30], 60, [-500, 150], 60, [0, 200]],
  'a run that starts and ends in arcs': [[700, 200], 90, [0, 300], 70, [-1100, 250]],
  'a spiral that crosses itself': [[0, 100], 60, [250, 1900], 60, [0, 100]],
  'a row of short reverse curves': [[0, 90], [300, 35], [-400, 30], [250, 35], [-300, 30], [400, 35], [0, 90]],
  'the sharp curves of a tramway': [[0, 60], [25, 40], 20, [-22, 46], 18, [0, 64]],
};

describe.each(Object.entries(SHAPES))('recovering %s', (_, parts) => {
  const design = lineOf(parts);

  it('gives the design again from exact points', () => {
    const { alignment, rms } = recoverAlignment(surveyOf(design, { step: 1, sigma: 0 }));
    expect(typesOf(alignment)).toEqual(typesOf(design));
    alignment.elements.forEach(({ length, startCurvature }, i) => {
      expectNear(length, design.elements[i].length, 0.3);
      expectNear(startCurvature, design.elements[i].startCurvature, 2e-3 * Math.abs(startCurvature));
    });
    expect(rms).toBeLessThan(0.003);
  });

  it('gives one smooth, editable line from noisy points', () => {
    const points = surveyOf(design, { step: 0.5, sigma: 0.02 });
    const { alignment, sections, unexplained, rms } = recoverAlignment(points);
    expect(typesOf(alignment)).toEqual(typesOf(design));
    expect(sections).toEqual([{ alignment, first: 0, last: points.length - 1, rms: expect.closeTo(rms, 9) }]);
    expect(unexplained).toEqual([]);
    expectNear(rms, rmsOf(alignment, points), 1e-9);
    expectNear(rms, 0.02, 0.002);
    expectNear(alignment.length, design.length, 0.2);
    expectSmooth(alignment);
    expect(routeFromElements(alignment, 0.005)).toBeDefined();
  });
});

describe('recovering', () => {
  it('ends a run that is cut inside transitions there, with no token arcs, and it is editable', () => {
    const { alignment } = recoverAlignment(surveyOf(lineOf(SIMPLE), { step: 1, sigma: 0 }).slice(340, 751));
    expect(typesOf(alignment)).toEqual(['clothoid', 'arc', 'clothoid']);
    // The run starts 40 m into 100 m of clothoid, and ends 30 m short of the end of 80 m.
    expectNear(600 * alignment.poseAt(0).curvature, 0.4, 0.01);
    expectNear(600 * alignment.poseAt(alignment.length).curvature, 0.375, 0.01);
    const again = alignRoute(routeFromElements(alignment, 0.005));
    expect(typesOf(again)).toEqual(typesOf(alignment));
    expectNear(again.length, 410, 0.01);
  });

  it('finds R 914 and its transitions to within four times the statistical limit', () => {
    for (let seed = 0; seed < 25; seed++) {
      const errors = curveErrors(seed, recoverAlignment);
      expect(errors, `seed ${seed}`).toHaveLength(3);
      expect(Math.max(...errors), `seed ${seed}`).toBeLessThanOrEqual(4);
    }
  }, 60_000);

  it('matches random lines of short, compound and reverse elements', () => {
    const designs = fc.sample(fc.nat(), 8).map((seed) => randomLine(seed, 3000));
    const score = scoreOf(designs, { step: 0.5, sigma: 0.02 }, recoverAlignment);
    expect(score.worstRms).toBeLessThanOrEqual(0.022);
    expect(score.found).toBeLessThanOrEqual(1.1 * score.designed);
    expect(score.goodArcs).toBeGreaterThanOrEqual(0.9 * score.arcs);
  }, 60_000);

  it('makes a smooth, editable line of any stretch of any line, at any spacing and noise', () => {
    const survey = fc.record({ step: fc.constantFrom(1, 3, 10, 25), sigma: fc.constantFrom(0, 0.01, 0.2) });
    const stretch = fc.property(fc.nat(), survey, fc.nat(40), (seed, { step, sigma }, cut) => {
      const all = surveyOf(randomLine(seed, 1500), { step, sigma, seed });
      const points = all.slice((cut / 100) * all.length, 0.9 * all.length);
      const { alignment } = recoverAlignment(points);
      expectSmooth(alignment);
      expect(rmsOf(alignment, points)).toBeLessThan(1.4 * sigma + 0.01);
      expect(routeFromElements(alignment, 0.005)).toBeDefined();
    });
    fc.assert(stretch, { numRuns: 30 });
  }, 60_000);

  it('invents no elements for errors that wander', () => {
    const design = lineOf([[0, 900], 120, [1500, 600], 120, [0, 900]]);
    for (let seed = 1; seed <= 4; seed++) {
      const { alignment } = recoverAlignment(surveyOf(design, { step: 2, sigma: 0.004, wander: 0.02, seed }));
      expect(typesOf(alignment)).toEqual(typesOf(design));
      expect(radiusErrors(design, alignment)[0]).toBeLessThan(0.002);
    }
  }, 60_000);

  it('follows a swerve of 50 mm only if the tolerance asks for it', () => {
    const points = surveyOf(lineOf([[0, 2000]], 0), { step: 2, sigma: 0.003, wander: 0.005 }).map(
      ([east, north], i) => [east, north + 0.05 * Math.exp(-(((i - 500) / 30) ** 2))],
    );
    expect(typesOf(recoverAlignment(points, { tolerance: 0.2 }).alignment)).toEqual(['straight']);
    const { alignment, unexplained } = recoverAlignment(points, { tolerance: 0.02 });
    expect(unexplained).toEqual([]);
    expect(Math.max(...points.map((point) => Math.abs(alignment.locate(point).offset)))).toBeLessThan(0.03);
  }, 60_000);

  it('reports progress that rises from 0 to 1', () => {
    const told = [];
    recoverAlignment(surveyOf(randomLine(1, 3000), { step: 2, sigma: 0.02 }), { onProgress: (at) => told.push(at) });
    expect(told).toEqual(told.toSorted((a, b) => a - b));
    expect([told[0], told.at(-1)]).toEqual([0, 1]);
    expect(told.length).toBeGreaterThan(10);
  });
});

it.each([1, 2, 3])('takes no part of a long computed line for wander (seed %i)', (seed) => {
  const points = surveyOf(randomLine(seed, 5000), { step: 5, sigma: 0 });
  expect(rmsOf(recoverAlignment(points).alignment, points)).toBeLessThan(0.0005);
});
