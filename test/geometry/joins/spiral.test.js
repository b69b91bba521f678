import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chainElements } from '../../../src/geometry/index.js';
import { pairOf } from '../../../src/geometry/joins/pair.js';
import { lengthForShift, shiftOf } from '../../../src/geometry/joins/shift.js';
import { joinBySpiral } from '../../../src/geometry/joins/spiral.js';
import { errorOf, expectNear, gap } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';
import { arcAbout, chosen, expectJoined, pairApart } from './support.js';

const TYPES = ['clothoid', 'bloss', 'cosine', 'sine', 'helmert', 'koc', 'ph-quintic'];
const arcShape = (length, curvature) => ({ type: 'arc', length, startCurvature: curvature, endCurvature: curvature });

/** A part of an alignment's arc, as a track of its own that runs either way. */
function stretchOf(alignment, from, to, backwards) {
  const { point, heading, curvature } = alignment.poseAt(backwards ? to : from);
  const start = { point, heading: backwards ? heading + Math.PI : heading };
  return chainElements(start, [arcShape(to - from, backwards ? -curvature : curvature)]);
}

describe('joining two arcs by a spiral', () => {
  // The centres are given to 0.1 mm, which fixes a length to about a centimetre.
  it.each([
    ['clothoid', [41.0957, 506.3498], 293, [281.8108, 68.1076]],
    ['bloss', [41.2822, 505.5575], 293, [281.9973, 67.3153]],
    ['ph-quintic', [58.793, 510.1116], 293.2313, [283.6299, 63.5151]],
  ])('finds the published %s from its two circles', (type, centre, length, end) => {
    const pair = pairOf(chosen(arcAbout([0, 700], 700, -0.5, 0.1)), chosen(arcAbout(centre, 500, 0.6, 1)));
    const transition = expectJoined(pair, joinBySpiral(pair, type)).elements[1];
    expectNear(transition.length, length, 0.01);
    expectNear(transition.start, [0, 0], 0.01);
    expectNear(transition.end, end, 0.01);
  });

  it('finds a transition again from its arcs, in either order, drawn either way, too long or too short', () => {
    const cases = fc.record({
      type: fc.constantFrom(...TYPES),
      length: between(80, 300),
      radius: between(700, 1500),
      ratio: fc.oneof(between(0.3, 0.7), between(1.4, 2.5), between(-2, -0.5)),
      hand: fc.constantFrom(1, -1),
      heading: between(-Math.PI, Math.PI),
      kept: fc.tuple(between(60, 399), between(60, 399)),
      backwards: fc.tuple(fc.boolean(), fc.boolean()),
      swapped: fc.boolean(),
    });
    fc.assert(
      fc.property(cases, ({ type, length, radius, ratio, hand, heading, kept, backwards, swapped }) => {
        const [startCurvature, endCurvature] = [hand / radius, (hand * ratio) / radius];
        const made = chainElements({ point: [6.5e6, 5.9e6], heading }, [
          arcShape(400, startCurvature),
          { type, length, startCurvature, endCurvature },
          arcShape(400, endCurvature),
        ]);
        const arcs = [
          chosen(stretchOf(made, 0, kept[0], backwards[0])),
          chosen(stretchOf(made, made.length - kept[1], made.length, backwards[1])),
        ];
        const pair = pairOf(...(swapped ? arcs.reverse() : arcs));
        const found = expectJoined(pair, joinBySpiral(pair, type)).elements[1];
        const { start, end } = made.elements[1];
        expectNear(found.length, length, 1e-4);
        expectNear(Math.min(gap(found.start, start), gap(found.start, end)), 0, 1e-4);
        if (backwards[0] === backwards[1]) expect(pair.map((arc) => arc.backwards)).toEqual([false, false]);
      }),
      { numRuns: 150 },
    );
  });

  it('keeps the parts that were pointed at, where both arcs run on past the join', () => {
    const [outer, inner] = [arcAbout([0, 700], 700, -1, 1), arcAbout([0, 502], 500, -1, 1)];
    for (const [onOuter, onInner] of [
      [0.1, 0.9],
      [0.9, 0.1],
    ]) {
      const at = [outer.poseAt(onOuter * outer.length).point, inner.poseAt(onInner * inner.length).point];
      const pair = pairOf({ ...chosen(outer), at: at[0] }, { ...chosen(inner), at: at[1] });
      const track = expectJoined(pair, joinBySpiral(pair, 'clothoid'));
      for (const point of at) expectNear(track.locate(point).offset, 0, 1e-6);
    }
  });
});

describe('arcs that no spiral joins', () => {
  it.each([
    ['join-not-nested', 'clothoid', 700, 500, 230],
    ['join-circles-touch', 'bloss', 700, 500, 200],
    ['join-circles-overlap', 'sine', 700, -500, 1190],
    ['join-circles-overlap', 'ph-quintic', -700, 500, 1190],
    ['join-gap-too-wide', 'koc', -700, -500, 60],
    ['join-gap-too-wide', 'helmert', 700, -500, 5000],
    ['join-not-monotone', 'ph-quintic', 700, 690, 8],
  ])('%s, for a %s, with the distances that work', (code, type, first, second, distance) => {
    const codeAt = (apart) => {
      try {
        return joinBySpiral(pairApart(first, second, apart, 2.8), type) && 'joined';
      } catch (error) {
        return error.code === 'join-arc-used-up' ? 'joined' : error.code;
      }
    };
    const error = errorOf(() => joinBySpiral(pairApart(first, second, distance, 2.8), type));
    expect(error.code).toBe(code);
    const { least, most } = error.values;
    expectNear(error.values.distance, distance, 1e-9);
    expect([least, (least + most) / 2, most].map(codeAt)).toEqual(['joined', 'joined', 'joined']);
    expect([least - 0.002, most + 0.002].map(codeAt)).not.toContain('joined');
  });

  it('lie on one circle, or have one radius', () => {
    const first = chosen(arcAbout([0, 700], 700, -1, 0));
    const codeFor = (centre) =>
      errorOf(() => joinBySpiral(pairOf(first, chosen(arcAbout(centre, 700, 0.1, 1))), 'clothoid')).code;
    expect([codeFor([0, 700]), codeFor([90, 700])]).toEqual(['join-one-circle', 'join-equal-radii']);
  });

  it('are too short, by so much', () => {
    const { code, values } = errorOf(() => joinBySpiral(pairApart(700, 500, 198, 0.1), 'clothoid'));
    expect([code, values.arc]).toEqual(['join-arc-used-up', 2]);
    const longer = (extra) => pairApart(700, 500, 198, 0.1 + (values.shortfall + extra) / 500);
    expectJoined(longer(0), joinBySpiral(longer(0), 'clothoid'));
    expect(errorOf(() => joinBySpiral(longer(-1.1), 'clothoid')).code).toBe('join-arc-used-up');
  });
});

describe('the shift', () => {
  it('is L²/24R for a short clothoid, and L²/40R for a Bloss curve, from a straight or between arcs', () => {
    for (const ends of [
      [0, 1e-3],
      [-1e-3, 0],
      [1e-3, 2e-3],
      [5e-4, -5e-4],
    ]) {
      const open = { startCurvature: ends[0], endCurvature: ends[1] };
      expectNear(shiftOf({ ...open, type: 'clothoid', length: 20 }), 400 / 24000, 1e-6);
      expectNear(shiftOf({ ...open, type: 'bloss', length: 20 }), 400 / 40000, 1e-6);
      expectNear(lengthForShift({ ...open, type: 'bloss' }, 0.01), 20, 1e-3);
    }
  });
});
