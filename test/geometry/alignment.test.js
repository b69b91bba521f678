import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alignRoute, chainElements } from '../../src/geometry/index.js';
import { ahead, errorOf, expectNear, gap, routeNamed } from '../support/geometry.js';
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

  it('stop at the ends', () => {
    const line = chainElements(origin, [shape('straight', 100, 0, 0)]);
    expect(line.locate([103, -4])).toEqual({ distance: 100, offset: -5 });
    expect(errorOf(() => line.poseAt(101))).toMatchObject({ code: 'distance-outside', remedy: { value: 100 } });
    expect(errorOf(() => line.poseAt(NaN)).code).toBe('not-a-number');
    expect(errorOf(() => line.locate([NaN, 0])).code).toBe('not-a-number');
  });
});
