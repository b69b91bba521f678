import { describe, expect, it } from 'vitest';
import { roomFor } from '../../../src/geometry/curves/route.js';
import { TRANSITION_TYPES } from '../../../src/geometry/elements/path.js';
import { alignRoute, chainElements } from '../../../src/geometry/index.js';
import { standardErrors } from '../../../src/geometry/surveys/best-fit/errors.js';
import { roundAndRefit } from '../../../src/geometry/surveys/best-fit/rounding.js';
import { swarmFit } from '../../../src/geometry/surveys/best-fit/swarm.js';
import { parametersOf, routeWith, valueOf } from '../../../src/geometry/surveys/best-fit/unknowns.js';
import { fitCurve } from '../../../src/geometry/surveys/curve-fit.js';
import { followPoints } from '../../../src/geometry/surveys/curve-guess.js';
import {
  ahead,
  arc,
  clothoid,
  corner,
  expectNear,
  leftOf,
  noise,
  routeNamed,
  surveyOf,
} from '../../support/geometry.js';
import { PAPER_LINE, PAPER_ROOM, PAPER_ROUTE, resultOf } from '../../support/paper-curve.js';

const [FIXED, FREE] = [
  [false, false],
  [true, true],
];
const TRUTH = [41, 914, 181];
/** One sigma, for a point every 0.25 m with 20 mm of noise, when the legs are unknown too. */
const LIMITS = [0.44, 0.025, 0.12];

const valuesOf = ({ parts }) => parametersOf(parts, false).map((parameter) => valueOf(parts, parameter));
const rms = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);

/** From the points alone, as the Curve tool goes about it. */
function fitted(room, points, { kind = 'asymmetric', type, legs = FIXED } = {}) {
  const { parts } = followPoints(room, points, kind, type);
  const freedom = { parameters: parametersOf(parts, false), legs };
  return { curve: fitCurve({ room, parts }, { points }, freedom), freedom };
}

/** Measured with the alignment's own search, not with the fit's. */
function slewRms(route, curve, points, legs = FIXED) {
  const alignment = alignRoute(routeWith(route, 0, curve, legs));
  return rms(points.map((point) => alignment.locate(point).offset));
}

describe('least squares', () => {
  it('reaches the statistical limit on the R 914 curve, and reports that as its errors', () => {
    const misses = Array.from({ length: 20 }, (_, seed) => {
      const points = surveyOf(PAPER_LINE, 0.25, 0.02, 1000 + 77 * seed);
      const { curve, freedom } = fitted(PAPER_ROOM, points, { legs: FREE });
      standardErrors(curve, { points }, freedom).parameters.forEach((error, i) =>
        expectNear(error / LIMITS[i], 1, 0.15),
      );
      return valuesOf(curve).map((value, i) => (value - TRUTH[i]) / LIMITS[i]);
    });
    expect(Math.max(...misses.flat().map(Math.abs))).toBeLessThan(4);
    expectNear(rms(misses.flat()), 1, 0.35);
  });

  it('reports errors that hold when the noise drifts', () => {
    const misses = Array.from({ length: 20 }, (_, seed) => {
      const kick = noise(99 + 131 * seed, 0.02 * Math.sqrt(1 - 0.9 ** 2));
      const drift = [0, 0];
      const points = surveyOf(PAPER_LINE, 1, 0).map((point) =>
        point.map((value, i) => value + (drift[i] = 0.9 * drift[i] + kick())),
      );
      const { curve, freedom } = fitted(PAPER_ROOM, points);
      const errors = standardErrors(curve, { points }, freedom).parameters;
      return valuesOf(curve).map((value, i) => (value - TRUTH[i]) / errors[i]);
    });
    // Errors that took the points for independent would be √19 times too small.
    expectNear(rms(misses.flat()), 1.1, 0.5);
  });

  it.each(TRANSITION_TYPES)('finds an asymmetric curve with %s transitions', (type) => {
    const route = corner(-0.6, [{ type, length: 90 }, arc(700), { type, length: 150 }]);
    const { curve } = fitted(roomFor(route, 0), surveyOf(alignRoute(route), 2, 0), { type });
    valuesOf(curve).forEach((value, i) => expectNear(value, [90, 700, 150][i], 0.01));
  });

  it.each(['compound', 'reverse'])('finds a %s curve', (kind) => {
    const route = routeNamed(kind);
    const points = surveyOf(alignRoute(route), 1, 0.005);
    const { curve } = fitted(roomFor(route, 0), points, { kind, legs: FREE });
    route.curves[0].forEach(({ radius }, i) => radius && expectNear(curve.parts[i].radius, radius, radius / 500));
    expect(slewRms(route, curve, points, FREE)).toBeLessThan(0.0055);
  });

  it.each([
    ['legs that are all but parallel', 1180, 660],
    ['a slight turn back', 660, 100],
  ])('finds a reverse curve with %s', (_, first, second) => {
    const shape = (type, length, startCurvature, endCurvature) => ({ type, length, startCurvature, endCurvature });
    const [left, right] = [1 / 2400, -1 / 1400];
    const line = chainElements({ point: [6500000, 5900000], heading: 1 }, [
      shape('straight', 400, 0, 0),
      shape('clothoid', 95, 0, left),
      shape('arc', first, left, left),
      shape('clothoid', 75, left, right),
      shape('arc', second, right, right),
      shape('clothoid', 45, right, 0),
      shape('straight', 400, 0, 0),
    ]);
    const legs = [line.elements[0], line.elements[6]].map(({ start, end }) => ({ from: start, to: end }));
    const { curve } = fitted(roomFor({ legs, curves: [[]] }, 0), surveyOf(line, 5, 0), { kind: 'reverse' });
    valuesOf(curve).forEach((value, i) => expectNear(value, [95, 2400, first, 75, 1400, 45][i], 0.05));
  });

  it('is not led astray by one point in twelve lying metres to one side', () => {
    const points = surveyOf(PAPER_LINE, 0.5, 0.02).map((point, i) =>
      i % 12 === 5 ? ahead(point, 2, 1 + (i % 50)) : point,
    );
    const { parts } = followPoints(PAPER_ROOM, points);
    expect(parts.map(({ type }) => type)).toEqual(['clothoid', 'arc', 'clothoid']);
    valuesOf(fitted(PAPER_ROOM, points).curve).forEach((value, i) => expectNear(value, TRUTH[i], 6 * LIMITS[i]));
  });

  it('moves a free leg onto its points, and leaves what is locked exactly as it is', () => {
    const [entry, exit] = PAPER_ROUTE.legs;
    const route = { ...PAPER_ROUTE, legs: [entry, { from: ahead(exit.from, 2, 0.4), to: ahead(exit.to, 2, -0.3) }] };
    const parts = [clothoid(41.0004), arc(900), clothoid(150)];
    const freedom = { parameters: parametersOf(parts, false).slice(1), legs: [false, true] };
    const curve = fitCurve({ room: roomFor(route, 0), parts }, { points: surveyOf(PAPER_LINE, 2, 0) }, freedom);
    const { legs, curves } = routeWith(route, 0, curve, freedom.legs);
    expect(legs[0]).toBe(entry);
    expect(curves[0][0].length).toBe(41.0004);
    expectNear(curves[0][1].radius, 914, 0.002);
    for (const end of [legs[1].from, legs[1].to]) expectNear(leftOf(exit, end), 0, 2e-4);
  });

  it('keeps a curve in its room when the points would take it further', () => {
    const route = corner(0.7, [clothoid(41), arc(700), clothoid(100)], 340);
    const { curve } = fitted(roomFor(route, 0), surveyOf(PAPER_LINE, 2, 0));
    const { elements } = alignRoute(routeWith(route, 0, curve, FIXED));
    expect(Math.min(elements[0].length, elements.at(-1).length)).toBeLessThan(1);
  });

  it('allows for the lean of the antenna', () => {
    const parts = [clothoid(41), arc(914, { cant: 150 }), clothoid(181)];
    // 3 m above the rails: 0.75·(1 − √(1 − u²)) + 3u inside the axis, with u the cant over 1500 mm.
    const points = Array.from({ length: 780 }, (_, i) => {
      const { point, heading, curvature } = PAPER_LINE.poseAt(2 * i);
      const tilt = 0.1 * curvature * 914;
      return ahead(point, heading + Math.PI / 2, 0.75 * (1 - Math.sqrt(1 - tilt * tilt)) + 3 * tilt);
    });
    const fit = (antennaHeight) =>
      valuesOf(
        fitCurve(
          { room: PAPER_ROOM, parts },
          { points, antennaHeight },
          { parameters: parametersOf(parts, false), legs: FIXED },
        ),
      );
    fit(3).forEach((value, i) => expectNear(value, TRUTH[i], 0.01));
    expect(Math.abs(fit(undefined)[1] - 914)).toBeGreaterThan(0.2);
  });

  it('gives no errors for what too few points cannot determine', () => {
    const points = [700, 900].map((distance) => PAPER_LINE.poseAt(distance).point);
    const { curve, freedom } = fitted(PAPER_ROOM, points);
    expect(standardErrors(curve, { points }, freedom).parameters).toEqual([undefined, undefined, undefined]);
  });
});

describe('round and refit the rest', () => {
  const rounded = (parts, sigma, whole) => {
    const route = corner(0.7, parts);
    const points = surveyOf(alignRoute(route), 1, sigma);
    const { curve, freedom } = fitted(roomFor(route, 0), points, { legs: FREE });
    const tidy = roundAndRefit(curve, { points }, freedom, whole);
    return { values: valuesOf(tidy), rms: slewRms(route, tidy, points, FREE) };
  };

  it('finds the values that the designer chose', () => {
    expect(rounded([clothoid(90), arc(850), clothoid(135)], 0.02, true).values).toEqual([90, 850, 135]);
  });

  it('takes whole metres when asked to, and otherwise keeps what the points prove', () => {
    const parts = [clothoid(90.37), arc(851.46), clothoid(135.62)];
    const whole = rounded(parts, 0, true);
    expect(whole.values.every(Number.isInteger)).toBe(true);
    expect(whole.rms).toBeLessThan(0.01);
    expect(rounded(parts, 0, false).values).toEqual([90.37, 851.46, 135.62]);
  });
});

describe('the particle swarm', () => {
  const start = { room: PAPER_ROOM, parts: [clothoid(60), arc(900), clothoid(150)] };
  const parameters = parametersOf(start.parts, false);
  const swarm = (points, seed) => resultOf(swarmFit(start, { points }, parameters, seed));

  /** Σ|Δy|/n² from the circle's own equation, in the frame of the bisector. */
  function paperCost(parts, points) {
    const local = ([east, north]) => [
      east * Math.cos(0.35) + north * Math.sin(0.35),
      north * Math.cos(0.35) - east * Math.sin(0.35),
    ];
    const { start, end, startHeading } = alignRoute({ ...PAPER_ROUTE, curves: [parts] }).elements[2];
    const { radius } = parts[1];
    const [x0, y0] = local(ahead(start, startHeading + Math.PI / 2, radius));
    const onArc = points.map(local).filter(([x]) => x >= local(start)[0] && x <= local(end)[0]);
    return (
      onArc.reduce((sum, [x, y]) => sum + Math.abs(y - y0 + Math.sqrt(radius ** 2 - (x - x0) ** 2)), 0) /
      onArc.length ** 2
    );
  }

  it.each([1, 2, 3])(
    'gets the paper’s cost down to that of the true curve, but leaves slews no smaller than least squares (seed %d)',
    (seed) => {
      const points = surveyOf(PAPER_LINE, 2, 0.02, 4242 * seed);
      const curve = swarm(points, seed);
      expectNear(valuesOf(curve)[1], 914, 1);
      expect(paperCost(curve.parts, points)).toBeLessThan(1.02 * paperCost(PAPER_ROUTE.curves[0], points));
      const squares = fitCurve(start, { points }, { parameters, legs: FIXED });
      expect(slewRms(PAPER_ROUTE, squares, points)).toBeLessThanOrEqual(slewRms(PAPER_ROUTE, curve, points));
    },
  );

  it('depends on its seed and on nothing else', () => {
    const points = surveyOf(PAPER_LINE, 10, 0.02);
    const [first, again, other] = [5, 5, 6].map((seed) => swarm(points, seed).parts);
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });
});
