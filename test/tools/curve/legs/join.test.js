import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { joinLegs } from '../../../../src/tools/curve/legs/join.js';
import { ahead, arc, corner, errorOf } from '../../../support/geometry.js';
import { parallelDesign, projectOf, routeDesign } from '../../../support/projects.js';
import { between } from '../../../support/random-routes.js';

const flipped = ({ from, to }) => ({ from: to, to: from });
const pick = (leg, route) => ({ leg, route, at: leg.from.map((value, i) => (value + leg.to[i]) / 2) });

describe('joinLegs', () => {
  it('runs from the first click to the second, however the legs were drawn', () => {
    fc.assert(
      fc.property(
        between(-3.14, 3.14),
        between(0.05, 2.8),
        fc.tuple(fc.boolean(), fc.boolean(), fc.boolean()),
        (heading, angle, [left, ...flips]) => {
          const vertex = [6500000, 5900000];
          const onward = heading + (left ? angle : -angle);
          const legs = [
            { from: ahead(vertex, heading, -900), to: ahead(vertex, heading, -300) },
            { from: ahead(vertex, onward, 200), to: ahead(vertex, onward, 700) },
          ];
          const picks = legs.map((leg, i) => pick(flips[i] ? flipped(leg) : leg));
          expect(joinLegs(projectOf(), ...picks, 'New').project.tracks[0].route.legs).toEqual(legs);
        },
      ),
    );
  });

  it('extends a track at either end, in its own direction, whichever leg is clicked first', () => {
    const route = corner(Math.PI / 2, [arc(300)]);
    const project = projectOf(routeDesign(route), parallelDesign('2', 1));
    const before = { from: [6498500, 5899000], to: [6498500, 5899800] };
    const after = { from: [6500300, 5901500], to: [6501000, 5901500] };
    for (const [leg, own, legs] of [
      [before, 0, [before, ...route.legs]],
      [after, 1, [...route.legs, after]],
    ]) {
      const picks = [pick(leg), pick(route.legs[own], { track: '1', leg: own })];
      for (const order of [picks, picks.toReversed()]) {
        const { tracks } = joinLegs(project, ...order, 'New').project;
        expect(tracks.map(({ id }) => id)).toEqual(['1', '2']);
        expect(tracks[0].route.legs).toEqual(legs);
      }
    }
  });

  it('refuses the same leg, and legs in one line', () => {
    const leg = { from: [0, 0], to: [100, 0] };
    const join = (other) => errorOf(() => joinLegs(projectOf(), pick(leg), pick(other), 'New')).code;
    expect(join(flipped(leg))).toBe('same-leg');
    expect(join({ from: [300, 0], to: [500, 0] })).toBe('legs-in-line');
  });
});
