import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { reverseRoute } from '../../../src/geometry/curves/route.js';
import { alignRoute } from '../../../src/geometry/index.js';
import {
  arc,
  clothoid,
  corner,
  expectNear,
  expectSmooth,
  gap,
  leftOf,
  routeNamed,
  routes,
} from '../../support/geometry.js';
import { randomRoute } from '../../support/random-routes.js';

describe('reference routes', () => {
  it.each(routes)('$name matches to 0.01 mm', ({ route, elements }) => {
    const alignment = alignRoute(route);
    expect(alignment.elements.map(({ type }) => type)).toEqual(elements.map(({ type }) => type));
    elements.forEach(({ length, end, signedRadius }, i) => {
      expectNear(alignment.elements[i].length, length, 1e-5);
      expectNear(alignment.elements[i].end, end, 1e-5);
      if (signedRadius) expectNear(1 / alignment.elements[i].startCurvature, signedRadius, 1e-5);
    });
    expectSmooth(alignment);
  });
});

describe('published curves', () => {
  /** The papers' local frame: x along the bisector of the two headings, from the curve's start. */
  function figures(route) {
    const alignment = alignRoute(route);
    const [, transition, circle] = alignment.elements;
    const middle = alignment.poseAt(circle.distance + circle.length / 2);
    const [cos, sin] = [Math.cos(middle.heading), Math.sin(middle.heading)];
    const local = (point) => {
      const [east, north] = [point[0] - transition.start[0], point[1] - transition.start[1]];
      return [east * cos + north * sin, Math.abs(north * cos - east * sin)];
    };
    const [lKP, [xS, yS], vertex] = [local(transition.end)[0], local(middle.point), local(route.legs[0].to)];
    return { lKP, lLK: xS - lKP, yS, vertex, beta: middle.heading, origin: transition.start };
  }

  it('example I', () => {
    const { lKP, lLK, yS, vertex } = figures(routeNamed('symmetric-right'));
    expectNear(lKP, 139.817, 5e-4);
    expectNear(lLK, 759.781, 5e-4);
    expectNear(yS, 261.838, 5e-4);
    expectNear(Math.hypot(...vertex), 1038.766, 5e-4);
  });

  it('example II', () => {
    const { lKP, lLK, yS, vertex } = figures(routeNamed('symmetric-left'));
    expectNear(lKP, 128, 5e-4);
    expectNear(lLK, 226.438, 5e-4);
    expectNear(vertex, [354.439, 129.005], 1e-3);
    expectNear(vertex[1] - yS, 55.502, 5e-4);
  });

  it('the cubic parabola of 2011, from the equations of its legs', () => {
    const lines = [
      [-25780782.28763, 4.88229474],
      [5011989.46931, 0.15432805],
    ];
    const on = ([a, b], east) => [east, a + b * east];
    const vertex = on(lines[0], (lines[1][0] - lines[0][0]) / (lines[0][1] - lines[1][1]));
    const parabola = { type: 'cubic-parabola', length: 130 };
    const legs = [
      { from: on(lines[0], 6512600), to: vertex },
      { from: vertex, to: on(lines[1], 6514300) },
    ];
    const { lKP, lLK, yS, beta, origin } = figures({ legs, curves: [[parabola, arc(1700), parabola]] });
    expectNear(beta, 0.7609444, 1e-7);
    expectNear(lKP, 107.66222, 1e-5);
    expectNear(lLK, 916.813, 5e-4);
    expectNear(yS, 341.289, 5e-4);
    // The slope's eighth decimal is worth 3 cm of northing at this easting.
    expectNear(origin, [6512649.053, 6015889.925], 0.03);
  });

  it.each([
    ['clothoid', 105, 628.3185, 733.3185],
    ['bloss', 150, 628.3185, 778.3185],
    ['koc', 135, 605.8185, 740.8185],
  ])('boundaries of R 800 at 45° with a %s', (type, length, endOfArc, endOfCurve) => {
    const { elements } = alignRoute(corner(Math.PI / 4, [{ type, length }, arc(800), { type, length }]));
    expectNear(elements[3].distance - elements[1].distance, endOfArc, 1e-4);
    expectNear(elements[4].distance - elements[1].distance, endOfCurve, 1e-4);
  });
});

describe('random routes', () => {
  it('are smooth, and keep their straights on their legs', () => {
    fc.assert(
      fc.property(randomRoute(), (route) => {
        const alignment = alignRoute(route);
        expectSmooth(alignment);
        let index = 0;
        route.legs.forEach((leg, i) => {
          const { type, start, end } = alignment.elements[index];
          expect(type).toBe('straight');
          expectNear([leftOf(leg, start), leftOf(leg, end)], [0, 0], 1e-7);
          index += 1 + route.curves[i]?.length;
        });
        expectNear(alignment.elements[0].start, route.legs[0].from, 1e-7);
        expectNear(alignment.elements.at(-1).end, route.legs.at(-1).to, 1e-7);
      }),
    );
  });

  it('give the same curve reversed or mirrored', () => {
    const mirror = ([east, north]) => [13e6 - east, north];
    const other = { left: 'right', right: 'left' };
    fc.assert(
      fc.property(randomRoute(), (route) => {
        const alignment = alignRoute(route);
        const reversed = alignRoute(reverseRoute(route));
        const mirrored = alignRoute({
          legs: route.legs.map(({ from, to }) => ({ from: mirror(from), to: mirror(to) })),
          curves: route.curves.map((parts) =>
            parts.map((part) => (part.turn ? { ...part, turn: other[part.turn] } : part)),
          ),
        });
        for (const { distance, length } of alignment.elements) {
          const at = distance + 0.3 * length;
          expectNear(reversed.poseAt(alignment.length - at).point, alignment.poseAt(at).point, 1e-6);
          expectNear(mirror(mirrored.poseAt(at).point), alignment.poseAt(at).point, 1e-6);
        }
      }),
    );
  });
});

describe('parallel legs', () => {
  const first = { from: [7500000, 5800000], to: [7500500, 5800000] };
  const onward = (left) => ({ from: [7500600, 5800000 + left], to: [7502000, 5800000 + left] });
  const back = (left) => ({ from: [7500400, 5800000 + left], to: [7499000, 5800000 + left] });

  it.each([20, -20])('are joined by two arcs whose angle is acos(1 − gap/(R₁ + R₂)), for a gap of %d', (left) => {
    const alignment = alignRoute({ legs: [first, onward(left)], curves: [[arc(1000), arc(1500)]] });
    const angle = Math.acos(1 - 20 / 2500);
    expectNear(alignment.elements[1].start, first.to, 1e-8);
    expectNear(alignment.elements[1].length, 1000 * angle, 1e-6);
    expectNear(alignment.elements[2].length, 1500 * angle, 1e-6);
    expectSmooth(alignment);
  });

  it('take transitions and a straight between the arcs, and reverse to the same curve', () => {
    const parts = [
      clothoid(60),
      arc(900),
      clothoid(60),
      { type: 'straight', length: 40 },
      clothoid(50),
      arc(700),
      clothoid(70),
    ];
    const route = { legs: [first, onward(80)], curves: [parts] };
    const alignment = alignRoute(route);
    expectSmooth(alignment);
    expectNear(alignRoute(reverseRoute(route)).poseAt(alignment.length - 700).point, alignment.poseAt(700).point, 1e-6);
  });

  it.each([700, -700])('fix the radius of a U-turn, for a gap of %d', (left) => {
    const plain = alignRoute({ legs: [first, back(left)], curves: [[arc(300)]] });
    expectNear(1 / plain.elements[1].startCurvature, left / 2, 1e-6);
    const eased = alignRoute({ legs: [first, back(left)], curves: [[clothoid(80), arc(300), clothoid(80)]] });
    const radius = Math.abs(1 / eased.elements[2].startCurvature);
    expectNear(radius + 80 ** 2 / (24 * radius), 350, 1e-3);
    expectSmooth(eased);
  });
});

describe('corners', () => {
  it('are left where a curve is empty, even between legs that do not touch', () => {
    const legs = [
      { from: [0, 0], to: [50, 0] },
      { from: [100, 30], to: [100, 80] },
      { from: [100, 90], to: [100, 200] },
    ];
    const alignment = alignRoute({ legs, curves: [[], []] });
    expect(gap(alignment.elements[0].end, [100, 0])).toBeLessThan(1e-9);
    expectNear(alignment.length, 300, 1e-9);
  });

  it('let a curve use its legs to the very end', () => {
    expect(alignRoute(corner(Math.PI / 2, [arc(1000)])).elements.map(({ type }) => type)).toEqual(['arc']);
  });
});
