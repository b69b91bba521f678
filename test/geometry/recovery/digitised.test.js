import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { routeFromElements } from '../../../src/geometry/curves/from-elements.js';
import { AlignmentError, alignRoute, recoverAlignment } from '../../../src/geometry/index.js';
import { oddElements } from '../../support/bends.js';
import { errorOf, expectNear, expectSmooth } from '../../support/geometry.js';
import { curvesRecovered, digitised, railwayOf, WAYS } from './digitising.js';
import { lineOf, randomLine, rmsOf, surveyOf } from './lines.js';

const typesOf = ({ elements }) => elements.map(({ type }) => type);
const radiiOf = ({ elements }) => elements.filter(({ type }) => type === 'arc').map((arc) => 1 / arc.startCurvature);
const ROUGH = { versine: 1, sigma: 0.5 };

describe.each(WAYS)('a synthetic railway digitised with $name', ({ draw, target }) => {
  it(`gives back at least ${target} curves in 84, with transitions on nine in ten`, () => {
    const scores = [1, 2, 3].map((seed) => {
      const design = railwayOf(seed, 84);
      return curvesRecovered(design, recoverAlignment(draw(design, seed)).alignment);
    });
    const mean = (key) => scores.reduce((sum, score) => sum + score[key], 0) / scores.length;
    expect(mean('right')).toBeGreaterThanOrEqual(target);
    expect(mean('eased')).toBeGreaterThanOrEqual(0.9 * 84);
  }, 180_000);
});

describe('a digitised line', () => {
  it('becomes one smooth, editable railway near its vertices, wherever it starts and ends', () => {
    const drawing = fc.record({ versine: fc.constantFrom(0.3, 1, 2), sigma: fc.constantFrom(0.1, 0.3, 1) });
    const property = fc.property(fc.nat(), drawing, fc.nat(6), (seed, { versine, sigma }, cut) => {
      const vertices = digitised(randomLine(seed, 5000), { versine, sigma, seed }).slice(cut, -1 - cut);
      const { alignment, sections } = recoverAlignment(vertices, { digitised: true });
      expect(sections).toHaveLength(1);
      expectSmooth(alignment);
      expect(oddElements(alignment)).toEqual([]);
      expect(rmsOf(alignment, vertices)).toBeLessThan(1.3 * sigma + 0.5 * versine);
      expect(typesOf(alignRoute(routeFromElements(alignment, 0.005)))).toEqual(typesOf(alignment));
    });
    fc.assert(property, { numRuns: 40 });
  });

  it('has its transitions marked as assumed, in the route too, unless its points measure them', () => {
    const design = lineOf([[0, 900], 130, [450, 500], 130, [0, 900]]);
    const marksOf = ({ elements }) =>
      elements.filter(({ type }) => type === 'clothoid').map(({ assumed }) => !!assumed);
    const rough = recoverAlignment(digitised(design, ROUGH)).alignment;
    expect(marksOf(rough)).toEqual([true, true]);
    expect(marksOf(alignRoute(routeFromElements(rough, 0.005)))).toEqual([true, true]);
    const close = recoverAlignment(surveyOf(design, { step: 10, sigma: 0.15 })).alignment;
    expect(marksOf(close)).toEqual([false, false]);
    expectNear(close.elements[1].length, 130, 10);
  });

  it('gets a second radius only where the vertices insist', () => {
    const radii = (...arcs) =>
      radiiOf(recoverAlignment(digitised(lineOf([[0, 900], 90, ...arcs, 90, [0, 900]]), ROUGH)).alignment);
    expect(radii([800, 300], [820, 300])).toHaveLength(1);
    const compound = radii([1200, 500], 80, [500, 400]);
    expect(compound).toHaveLength(2);
    [1200, 500].forEach((radius, i) => expectNear(compound[i], radius, 0.07 * radius));
  });

  it('gets no transitions on a curve of R 8000', () => {
    const { alignment } = recoverAlignment(
      digitised(
        lineOf([
          [0, 1500],
          [8000, 900],
          [0, 1500],
        ]),
        ROUGH,
      ),
    );
    expect(typesOf(alignment)).toEqual(['straight', 'arc', 'straight']);
    expectNear(radiiOf(alignment)[0], 8000, 800);
  });

  it.each([0.99, 1, 1.01, 2.2])('may turn by %d half turns in one curve', (halfTurns) => {
    const vertices = digitised(lineOf([[0, 800], 80, [400, 400 * Math.PI * halfTurns - 80], 80, [0, 800]]), ROUGH);
    const { alignment, unexplained } = recoverAlignment(vertices);
    expect(unexplained).toEqual([]);
    expectNear(1 / alignment.poseAt(alignment.length / 2).curvature, 400, 4);
    expect(rmsOf(alignment, vertices)).toBeLessThan(0.6);
  });

  it('may be as short as one segment, or one corner', () => {
    const recover = (...vertices) => recoverAlignment(vertices, { digitised: true }).alignment;
    expect(recover([0, 0], [300, 400]).elements).toMatchObject([{ type: 'straight', length: expect.closeTo(500, 6) }]);
    const corner = recover([0, 0], [500, 0], [1000, 40]);
    expect(radiiOf(corner)).toHaveLength(1);
    expect(Math.abs(corner.locate([500, 0]).offset)).toBeLessThan(2);
    expect(errorOf(() => recover([5, 5], [5, 5], [5, 5])).code).toBe('too-few-to-recover');
  });

  it('is fitted as a survey, with nothing assumed, if it is said to be one', () => {
    const { alignment } = recoverAlignment(digitised(railwayOf(1, 2), { versine: 0.3, sigma: 0.1 }), {
      digitised: false,
    });
    expect(alignment.elements.filter(({ assumed }) => assumed)).toEqual([]);
  });
});

describe('one bad place costs no more of a digitised line:', () => {
  const design = railwayOf(5, 10);
  const vertices = digitised(design, { versine: 0.3, sigma: 0.3 });
  const arc = design.elements.filter(({ type }) => type === 'arc').sort((a, b) => b.length - a.length)[0];
  const middle = design.poseAt(arc.distance + arc.length / 2);
  const bad = vertices.findIndex((vertex) => design.locate(vertex).distance > arc.distance + arc.length / 2);
  const aside = ([east, north], by) => [east - by * Math.sin(middle.heading), north + by * Math.cos(middle.heading)];

  it.each([
    ['a vertex 8 m off', vertices.with(bad, aside(vertices[bad], 8))],
    ['a vertex 300 m off', vertices.with(bad, aside(vertices[bad], -300))],
    ['a dropped digit', vertices.with(bad, [vertices[bad][0] / 10, vertices[bad][1]])],
    ['two vertices far off', vertices.map((vertex, i) => (i === bad || i === bad + 1 ? aside(vertex, 900) : vertex))],
    ['two vertices swapped', vertices.toSpliced(bad, 2, vertices[bad + 1], vertices[bad])],
    ['a repeated vertex', vertices.toSpliced(bad, 0, vertices[bad])],
    ['a first vertex at the origin', [[0, 0], ...vertices]],
  ])('%s', (_, line) => {
    const { alignment, sections, unexplained } = recoverAlignment(line);
    expect(sections).toHaveLength(1);
    expectNear(alignment.length, design.length, 3);
    expect(radiiOf(alignment)).toHaveLength(10);
    const named = unexplained.flatMap(({ first, last }) => line.slice(first, last + 1));
    expect(named).toEqual(line.filter((vertex) => Math.abs(design.locate(vertex).offset) > 3));
  });

  it('a corner, where two tracks meet', () => {
    const [east, north] = vertices.at(-1);
    const back = design.elements.at(-1).endHeading + 2.5;
    const onward = [200, 400, 600].map((far) => [east + far * Math.cos(back), north + far * Math.sin(back)]);
    const { sections, unexplained } = recoverAlignment([...vertices, ...onward]);
    expect(unexplained).toEqual([]);
    expect(sections.map(({ alignment }) => Math.round(alignment.length / 10))).toEqual([
      Math.round(design.length / 10),
      60,
    ]);
  });
});

it('accounts for every vertex of any scribble, or refuses it with a cause', () => {
  const step = fc.tuple(fc.constantFrom(0, 2, 20, 60, 60, 400, 5000), fc.integer({ min: -100, max: 100 }));
  const scribble = fc.property(
    fc.array(step, { minLength: 2, maxLength: 30, size: 'max' }),
    fc.nat(3),
    (steps, calm) => {
      let [east, north, heading] = [6500000, 5900000, 0];
      const line = steps.map(([length, turn]) => {
        heading += turn / (30 * 4 ** calm);
        return [(east += length * Math.cos(heading)), (north += length * Math.sin(heading))];
      });
      let recovery;
      try {
        recovery = recoverAlignment(line, { digitised: true });
      } catch (error) {
        expect(error).toBeInstanceOf(AlignmentError);
        expect(error.code).toMatch(/^(too-few-to-recover|nothing-recovered)$/);
        return;
      }
      for (const { alignment } of recovery.sections) expectSmooth(alignment);
      const holds = (i) =>
        [...recovery.sections, ...recovery.unexplained].some(({ first, last }) => first <= i && i <= last);
      expect(line.filter((_, i) => !holds(i))).toEqual([]);
      expect(recovery.rms).toBeLessThan(6);
    },
  );
  fc.assert(scribble, { numRuns: 60 });
});

it('fits a line whose segments were filled in with points by its own vertices', () => {
  const vertices = digitised(railwayOf(2, 6), { versine: 2, sigma: 0.5 });
  const filled = vertices.flatMap((to, i) =>
    (i === 0 ? [1] : [1 / 3, 2 / 3, 1]).map((share) =>
      to.map((value, axis) => value + (1 - share) * ((vertices[i - 1] ?? to)[axis] - value)),
    ),
  );
  const { alignment, unexplained } = recoverAlignment(filled);
  expect(unexplained).toEqual([]);
  expect(radiiOf(alignment)).toHaveLength(6);
  expect(rmsOf(alignment, vertices)).toBeLessThan(0.6);
});

it('invents no curves and no rows for a log with metres of noise', () => {
  const { alignment, unexplained } = recoverAlignment(surveyOf(railwayOf(1, 7), { step: 15, sigma: 3 }));
  expect(unexplained).toEqual([]);
  expect(radiiOf(alignment).length).toBeLessThanOrEqual(8);
});

it('does not follow the drift of a receiver with curves', () => {
  const { alignment } = recoverAlignment(surveyOf(railwayOf(1, 7), { step: 20, sigma: 0.3, wander: 2, reach: 200 }));
  expect(radiiOf(alignment).length).toBeLessThanOrEqual(14);
});

it('keeps the accuracy of a survey that has a long gap and touching reverse arcs', () => {
  const design = lineOf([
    [0, 2500],
    [300, 40],
    [-300, 40],
    [0, 300],
  ]);
  const points = surveyOf(design, { step: 1, sigma: 0.01 }).filter((_, i) => i < 300 || i > 2200);
  expect(typesOf(recoverAlignment(points).alignment)).toEqual(['straight', 'arc', 'arc', 'straight']);
});
