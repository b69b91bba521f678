import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chainDesignOf } from '../../../src/formats/project/designs.js';
import { reportHtml } from '../../../src/formats/reports/html.js';
import { alignRoute, chainElements } from '../../../src/geometry/index.js';
import { ahead, arc, clothoid, corner, expectNear, routeNamed, routes } from '../../support/geometry.js';
import { randomRoute } from '../../support/random-routes.js';
import { beside, dimensionsOf, reportOn, routeTrack, rowsOf, withCant } from './support.js';

const sheetOf = (route, settings) => reportOn([routeTrack(route)], settings);
const local = (row) => [row['x [m]'], row['y [m]']];
const grid = (row) => [row['Y [m]'], row['X [m]']];
const chainOf = (alignment) => chainDesignOf({ name: 'Chain', alignment }, '1');

/** Reads a formula off the sheet, as a surveyor with a calculator would. */
function reckon(formula, values) {
  const source = formula
    .split(';')[0]
    .replace(/^\w =/, '')
    .replace(/[²³⁴⁵⁶⁷⁸]/g, (power) => `**${'²³⁴⁵⁶⁷⁸'.indexOf(power) + 2}`)
    .replaceAll('−', '-')
    .replaceAll('·', '*')
    .replaceAll('√', 'Math.sqrt');
  return new Function(...Object.keys(values), `return ${source}`)(...Object.values(values));
}

describe('Koc’s examples', () => {
  // The paper's truncated series are up to 7 mm off in example I, and 34 mm in example II.
  test.each([
    ['L_KP', 139.817, 139.821],
    ['L_ŁK', 759.781, 759.781],
    ['y_S', 261.838, 261.831],
    ['T', 1038.766, 1038.771],
  ])('example I, from O: %s', (symbol, exact, published) => {
    const value = dimensionsOf(sheetOf(routeNamed('symmetric-right')))[symbol];
    expectNear(value, exact, 0.0005);
    expectNear(value, published, 0.008);
  });

  test('example II, from W', () => {
    const report = sheetOf(routeNamed('symmetric-left'), { origin: 'W' });
    const dimensions = dimensionsOf(report);
    expectNear(dimensions.L_KP, 128, 0.0005);
    expectNear(dimensions.L_ŁK, 226.438, 0.0005);
    expectNear(dimensions.y_S, 55.502, 0.0005);
    expectNear(dimensions.y_S, 55.536, 0.035);
    const points = rowsOf(report, 'Main points');
    expect(points.map((row) => row.Point)).toEqual(['TS', 'SC', 'MC', 'CS', 'ST', 'W (PI)']);
    expectNear(local(points[0]), [-354.439, 129.005], 0.0007);
    expectNear(local(points[5]), [0, 0], 1e-6);
    expectNear(grid(points[5]), [6727466.528, 6247878.317], 1e-6);
  });

  test('the cubic parabolas of 2011, from the equations of their legs', () => {
    const leg = (a, b, from, to) => ({ from: [from, a + b * from], to: [to, a + b * to] });
    const legs = [leg(-25780782.28763, 4.88229474, 6512600, 6512800), leg(5011989.46931, 0.15432805, 6513000, 6514500)];
    const parabola = { type: 'cubic-parabola', length: 130 };
    const report = sheetOf({ legs, curves: [[parabola, arc(1700), parabola]] });
    const [first, second, alpha, beta] = rowsOf(report, 'Legs');
    expect(first['Equation in X, Y']).toBe('X = −25780782.2876 +\u00a04.88229474·Y');
    expect(second['Equation in X, Y']).toBe('X = 5011989.4693 +\u00a00.15432805·Y');
    expect(alpha.Angle).toBe('Angle α, right');
    expectNear(alpha['[rad]'], 1.2156488, 1.5e-7);
    expectNear(beta['[rad]'], 0.7609444, 1e-7);
    const dimensions = dimensionsOf(report);
    expectNear(dimensions.L_KP, 107.66222, 2e-5);
    expectNear(dimensions.L_ŁK, 916.813, 0.001);
    expectNear(dimensions.y_S, 341.289, 0.001);
    expectNear(grid(rowsOf(report, 'Main points')[0]), [6512649.053, 6015889.925], 0.001);
    expect(rowsOf(report, 'Analytical')[2].Equations).toContain('v = u³/(6·1700·130)');
  });

  test.each([
    ['symmetric-right', 160, 95, 0.569, 26.389],
    ['symmetric-left', 120, 110, 0.588, 27.16],
  ])('the ride on %s', (name, speed, cant, acceleration, liftRate) => {
    const [entry, middle, exit] = rowsOf(reportOn([routeTrack(withCant(routeNamed(name), cant), { speed })]), 'Ride');
    expect([middle['V [km/h]'], middle['h [mm]']]).toEqual([speed, cant]);
    expectNear(middle['a [m/s²]'], acceleration, 0.0005);
    for (const ramp of [entry, exit]) expectNear(ramp['f [mm/s]'], liftRate, 0.0005);
  });
});

test('the highest permitted speed is the one that uses up the 130 mm of deficiency, by limits that are named', () => {
  const report = sheetOf(withCant(routeNamed('symmetric-right'), 95));
  expect(rowsOf(report, 'Ride').at(-1)['V [km/h]']).toBe(Math.floor(Math.sqrt(((130 + 95) * 1660) / 11.8)));
  expect([...report.sheets()][0].about[2]).toMatch(/ST-T1-A6, normal.*second-hand/);
});

describe.each([
  [300, 130, 670, 120, 109.8855, 129.1851],
  [900, 80, 340, 115, 97.8525, 129.8361],
  [2000, 100, 370, 200, 176.501, 220.9714],
])('the published widening at R %i', (radius, cant, widening, ...transitions) => {
  const axis = routeTrack(withCant(routeNamed(`double-track-${radius}`), cant));
  const designs = [axis, beside('2', -0.5), beside('3', 0.5)];

  function expectPublished(report, columns) {
    expect(Object.keys(rowsOf(report, 'Dimensions')[0]).slice(2)).toEqual(columns);
    const [outer, middle, inner] = columns.map((column) => dimensionsOf(report, column));
    [middle, outer, inner].forEach((column, i) => expectNear(column.ℓ_KP, transitions[i], 0.0005));
    [outer, middle, inner].forEach(({ R }, i) => expectNear(R, radius + (1 - i) * (2 + widening / 2000), 1e-6));
    const [spacing, ...others] = rowsOf(report, 'Track spacing');
    expect(others).toEqual([]);
    expectNear(spacing['Widening Δb [mm]'], widening, 1e-3);
    expectNear(spacing['On the arc [m]'], 4 + widening / 1000, 1e-6);
  }

  test.each([0, 1, 2])('is on the sheet of track %i', (track) => {
    expectPublished(reportOn(designs, { track }), ['Outer: Track 3', 'Axis: Main', 'Inner: Track 2']);
  });

  test('is the same when one track is the base, and the axis is not in the project', () => {
    const outer = routes.find(({ name }) => name.startsWith(`double-track-${radius}`)).parallels[0];
    const shifted = axis.route.legs.map(({ from, to }) => {
      const left = Math.atan2(to[1] - from[1], to[0] - from[0]) + Math.PI / 2;
      return { from: ahead(from, left, 2), to: ahead(to, left, 2) };
    });
    const [, transition, { signedRadius }] = outer.elements;
    const parts = [
      clothoid(transition.length),
      arc(-signedRadius, { widening: widening / 1000 }),
      clothoid(transition.length),
    ];
    const report = reportOn([routeTrack({ legs: shifted, curves: [parts] }), beside('2', -1)]);
    expectPublished(report, ['Outer: Main', 'Axis', 'Inner: Track 2']);
  });
});

describe('other kinds of curve', () => {
  test('the outer track of a left-hand curve is on the right, and a reverse curve has none', () => {
    const headings = (name) =>
      Object.keys(
        rowsOf(reportOn([routeTrack(routeNamed(name)), beside('2', 0.5), beside('3', -0.5)]), 'Dimensions')[0],
      ).slice(2);
    expect(headings('symmetric-left')).toEqual(['Outer: Track 3', 'Axis: Main', 'Inner: Track 2']);
    expect(headings('reverse')).toEqual(['Left: Track 2', 'Axis: Main', 'Right: Track 3']);
  });

  test('an arc without transitions, after a leg due north', () => {
    const report = sheetOf(routeNamed('due-north'));
    const [leg] = rowsOf(report, 'Legs');
    expect([leg['[g]'], leg['Equation in X, Y']]).toEqual([0, 'Y = 8420000']);
    const dimensions = dimensionsOf(report);
    expect(dimensions).not.toHaveProperty('L_KP');
    expectNear(dimensions.T, 1200 * Math.tan(0.15), 1e-6);
    expectNear(dimensions.L_ŁK, 1200 * Math.sin(0.15), 1e-6);
    expectNear(dimensions.y_S, 1200 * (1 - Math.cos(0.15)), 1e-6);
  });

  test('an asymmetric curve has two of each', () => {
    const { route, elements } = routes.find(({ name }) => name === 'asymmetric-mixed');
    const dimensions = dimensionsOf(sheetOf(route));
    expect([dimensions.ℓ_KP1, dimensions.ℓ_KP2]).toEqual([90, 181]);
    expectNear(dimensions.T_1, 700 - elements[0].length, 2e-6);
    expectNear(dimensions.T_2, 700 - elements[4].length, 2e-6);
  });

  const shift = {
    legs: [
      { from: [0, 0], to: [300, 0] },
      { from: [400, 12], to: [1200, 12] },
    ],
    curves: [[arc(2000, { turn: 'left' }), arc(2000, { turn: 'right' })]],
  };
  const uTurn = {
    legs: [
      { from: [0, 0], to: [300, 0] },
      { from: [300, 600], to: [0, 600] },
    ],
    curves: [[arc(300)]],
  };
  test.each([
    ['a loop', routeNamed('loop'), /180° or more/],
    ['a U-turn', uTurn, /180° or more/],
    ['parallel legs', shift, /parallel, 12 m apart/],
  ])('%s: the sheet says why there is no vertex, and starts its frame at O', (_, route, reason) => {
    const report = sheetOf(route, { origin: 'W' });
    expect([...report.sheets()][0].about[1]).toMatch(reason);
    expect(dimensionsOf(report)).not.toHaveProperty('T');
    expectNear(local(rowsOf(report, 'Main points')[0]), [0, 0], 1e-9);
  });

  test('a chain that starts inside an arc, with a C-Bézier and a PH quintic', () => {
    const shape = (type, length, from, to, more) => ({
      type,
      length,
      startCurvature: 1 / from,
      endCurvature: 1 / to,
      ...more,
    });
    const alignment = chainElements({ point: [0, 0], heading: 0 }, [
      shape('arc', 100, 700, 700),
      shape('ph-quintic', 293.2313, 700, 500),
      shape('arc', 50, 500, 500),
      shape('c-bezier', 308.29, 500, 700, { parameters: [0.62] }),
    ]);
    const report = reportOn([chainOf(alignment)]);
    const rows = rowsOf(report, 'Analytical');
    expect(rows.map((row) => row.Element)).toEqual(['1. Arc', '2. PH quintic', '3. Arc', '4. C-Bézier']);
    // Table 1 of Koc, Chrostowski and Palikowska has the quintic end at 283.6299, 63.5151 from its start.
    const [x, y] = rows[1].Equations.split('\n')
      .slice(1)
      .map((formula) => reckon(formula, { t: 1 }) - reckon(formula, { t: 0 }));
    expectNear(Math.hypot(x, y), Math.hypot(283.6299, 63.5151), 0.0005);
    expect(rows[3].Equations).toContain('m = 0.62');
    expect([...reportHtml(report)].join('')).not.toMatch(/NaN|undefined|Infinity/);
  });

  test('a track without a curve says so', () => {
    expect(sheetOf(corner(0.3, [])).code).toBe('no-curves');
  });
});

describe('on any route', () => {
  test('the printed formulas lead from each main point to the next, and back to the grid', () => {
    fc.assert(
      fc.property(randomRoute(), fc.constantFrom('O', 'W'), (route, origin) => {
        const report = sheetOf(route, { origin, curve: 1 });
        const points = rowsOf(report, 'Main points');
        const joints = points.filter((row) => !['MC', 'W (PI)'].includes(row.Point));
        rowsOf(report, 'Analytical').forEach(({ Equations: text }, i) => {
          const lines = text.split('\n');
          const [from, to] = [local(joints[i]), local(joints[i + 1])];
          if (lines.length === 1) return [from, to].forEach(([x, y]) => expectNear(reckon(text, { x }), y, 0.001));
          const [xs, ys] = ['x =', 'y ='].map((start) => lines.filter((line) => line.startsWith(start)));
          expectNear(
            [xs[0], ys[0]].map((formula) => reckon(formula, { t: 0, s: 0 })),
            from,
            2e-4,
          );
          expectNear(
            [xs.at(-1), ys.at(-1)].map((formula) => reckon(formula, { t: 1, s: 1 })),
            to,
            2e-4,
          );
        });

        const [entry, exit, , { '[rad]': beta }] = rowsOf(report, 'Legs');
        const zero = grid(origin === 'O' ? points[0] : points.at(-1));
        for (const row of points) {
          const [x, y] = local(row);
          expectNear(ahead(ahead(zero, beta, x), beta + Math.PI / 2, y), grid(row), 1e-6);
        }
        [entry, exit].forEach(({ 'Equation in X, Y': formula }, i) => {
          const [Y, X] = i === 0 ? route.legs[0].to : route.legs[1].from;
          const across = reckon(formula, { X, Y }) - (formula[0] === 'X' ? X : Y);
          const slope = reckon(formula, { X: 1, Y: 1 }) - reckon(formula, { X: 0, Y: 0 });
          expectNear(across / Math.hypot(1, slope), 0, 2e-4);
        });
      }),
      { numRuns: 60 },
    );
  });

  test('there is a whole sheet for each curve of the route, of its parallel and of its chain', () => {
    fc.assert(
      fc.property(randomRoute({ alwaysTransitions: true }), fc.constantFrom('en', 'pl'), (route, locale) => {
        const pair = [routeTrack(route), beside('2', 1, { widening: 0 })];
        const pages = [
          reportOn(pair, { locale }),
          reportOn(pair, { locale, track: 1 }),
          reportOn([chainOf(alignRoute(route))], { locale }),
        ].map((report) => [...reportHtml(report)].join(''));
        const [own, parallel, chain] = pages.map((page) => page.match(/<h1>/g).length);
        expect([own, parallel]).toEqual([route.curves.length, route.curves.length]);
        expect(chain).toBeGreaterThanOrEqual(own);
        for (const page of pages) expect(page.slice(page.indexOf('<body>'))).not.toMatch(/NaN|undefined|Infinity|[{}]/);
      }),
      { numRuns: 15 },
    );
  });
});
