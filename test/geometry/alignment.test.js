import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alignRoute, chainElements } from '../../src/geometry/index.js';
import { ahead, arc, corner, errorOf, expectNear, gap, routeNamed } from '../support/geometry.js';
import { between, randomRoute } from '../support/random-routes.js';

const origin = { point: [0, 0], heading: 0 };
const shape = (type, length, startCurvature, endCurvature) => ({ type, length, startCurvature, endCurvature });

describe('chainElements', () => {
  it('closes a circle', () => {
    const circle = chainElements({ point: [100, 0], heading: Math.PI / 2 }, [shape('arc', 200 * Math.PI, 0.01, 0.01)]);
    expectNear(circle.poseAt(50 * Math.PI).point, [0, 100], 1e-10);
    expectNear(circle.elements[0].end, [100, 0], 1e-10);
  });

  it.each([
    ['no-elements', []],
    ['unknown-type', [shape('toString', 10, 0, 0)]],
    ['not-positive', [shape('straight', 0, 0, 0)]],
    ['not-positive', [shape('straight', '5', 0, 0)]],
    ['not-a-number', [shape('clothoid', 10, NaN, 0)]],
    ['curvature-mismatch', [shape('arc', 10, 0.01, 0.02)]],
    ['curvature-mismatch', [shape('straight', 10, 0.01, 0.01)]],
    ['curvature-mismatch', [shape('cubic-parabola', 10, 0.01, 0.02)]],
    ['too-many-turns', [shape('clothoid', 1e8, 0, 1)]],
  ])('refuses with %s', (code, shapes) => {
    expect(errorOf(() => chainElements(origin, shapes)).code).toBe(code);
  });
});

describe('poseAt and locate', () => {
  it('are inverse to each other', () => {
    fc.assert(
      fc.property(
        randomRoute(),
        fc.array(fc.tuple(between(0, 1), between(-30, 30)), { minLength: 10 }),
        (route, places) => {
          const alignment = alignRoute(route);
          const joints = alignment.elements.map(({ distance }) => [distance / alignment.length, 2]);
          for (const [share, offset] of [...places, ...joints]) {
            const { point, heading } = alignment.poseAt(share * alignment.length);
            const target = ahead(point, heading + Math.PI / 2, offset);
            const found = alignment.locate(target);
            // Where the route crosses itself, another stretch may be nearer.
            if (Math.abs(found.distance - share * alignment.length) > 5000) {
              expect(Math.abs(found.offset)).toBeLessThanOrEqual(Math.abs(offset) + 1e-6);
            } else {
              expectNear(found.distance, share * alignment.length, 1e-6);
              expectNear(found.offset, offset, 1e-6);
            }
          }
        },
      ),
    );
  });

  it('finds the nearest place from far away, and from inside a loop', () => {
    const loop = alignRoute(routeNamed('loop'));
    const samples = Array.from({ length: 3001 }, (_, i) => loop.poseAt((loop.length * i) / 3000).point);
    fc.assert(
      fc.property(between(6498500, 6501000), between(5899500, 5901200), (east, north) => {
        const nearest = Math.min(...samples.map((sample) => gap(sample, [east, north])));
        const { distance, offset } = loop.locate([east, north]);
        expect(Math.abs(offset)).toBeLessThanOrEqual(nearest + 1e-6);
        expectNear(gap(loop.poseAt(distance).point, [east, north]), Math.abs(offset), 1e-6);
      }),
    );
  });

  it('find the nearest place on a long chain that crosses itself', () => {
    const element = fc.tuple(between(0.01, 400), fc.constantFrom(0, 0.01, -0.01, 0.002, -0.004));
    const point = fc.tuple(between(-1500, 1500), between(-1500, 1500));
    fc.assert(
      fc.property(fc.array(element, { minLength: 1, maxLength: 40, size: 'max' }), point, (steps, target) => {
        const shapes = steps.map(([length, to], i) => shape('clothoid', length, steps[i - 1]?.[1] ?? 0, to));
        const chain = chainElements(origin, shapes);
        const samples = Array.from({ length: 2001 }, (_, i) => chain.poseAt((chain.length * i) / 2000).point);
        const { distance, offset } = chain.locate(target);
        expect(Math.abs(offset)).toBeLessThanOrEqual(Math.min(...samples.map((sample) => gap(sample, target))) + 1e-6);
        expectNear(gap(chain.poseAt(distance).point, target), Math.abs(offset), 1e-6);
        for (const { distance, start } of chain.elements) expect(chain.poseAt(distance).point).toEqual(start);
      }),
    );
  });

  it('follow objects that the caller has changed since an earlier call', () => {
    const route = corner(Math.PI / 2, [arc(400)]);
    expectNear(alignRoute(route).length, 1200 + 200 * Math.PI, 1e-6);
    route.curves[0][0].radius = 600;
    expectNear(alignRoute(route).length, 800 + 300 * Math.PI, 1e-6);
    const line = shape('straight', 100, 0, 0);
    chainElements(origin, [line]).poseAt(50);
    line.length = 200;
    expect(chainElements(origin, [line]).poseAt(200).point).toEqual([200, 0]);
  });

  it('stop at the ends', () => {
    const line = chainElements(origin, [shape('straight', 100, 0, 0)]);
    expect(line.locate([103, -4])).toEqual({ distance: 100, offset: -5 });
    expect(errorOf(() => line.poseAt(101))).toMatchObject({ code: 'distance-outside', remedy: { value: 100 } });
    expect(errorOf(() => line.poseAt(NaN)).code).toBe('not-a-number');
    expect(errorOf(() => line.locate([NaN, 0])).code).toBe('not-a-number');
  });
});
