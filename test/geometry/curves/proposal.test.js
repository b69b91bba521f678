import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convertCurve, CURVE_KINDS, kindOf } from '../../../src/geometry/curves/kinds.js';
import { proposeCurve } from '../../../src/geometry/curves/proposal.js';
import { roomFor } from '../../../src/geometry/curves/route.js';
import { alignRoute } from '../../../src/geometry/index.js';
import { corner, expectSmooth, routeNamed } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';

describe('proposals', () => {
  it('fit any vertex, and convert to every kind', () => {
    fc.assert(
      fc.property(between(0.002, 2.8), fc.constantFrom(1, -1), between(30, 3000), (angle, hand, length) => {
        const route = corner(hand * angle, [], length);
        const room = roomFor(route, 0);
        const proposed = proposeCurve(room);
        expect(kindOf(proposed, hand)).toBe('symmetric');
        for (const kind of CURVE_KINDS) {
          const parts = convertCurve(room, proposed, kind);
          expectSmooth(alignRoute({ ...route, curves: [parts] }));
          expect(kindOf(parts, hand)).toBe(kind === 'asymmetric' ? 'symmetric' : kind);
        }
      }),
    );
  });

  it('are reverse curves between nearly parallel legs, and loops between legs that part', () => {
    const shifted = [
      { from: [0, 0], to: [500, 0] },
      { from: [1000, 40], to: [2000, 40.3] },
    ];
    for (const [legs, turn] of [
      [shifted, 0],
      [routeNamed('loop').legs, 3.463],
    ]) {
      const { elements } = alignRoute({ legs, curves: [proposeCurve(roomFor({ legs, curves: [[]] }, 0))] });
      const turned = elements.reduce((sum, e) => sum + (e.length * (e.startCurvature + e.endCurvature)) / 2, 0);
      expect(turned).toBeCloseTo(turn, 2);
    }
  });
});
