import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alignRoute } from '../../../src/geometry/index.js';
import { antennaLean } from '../../../src/geometry/surveys/antenna.js';
import { locateAll, locateBeside } from '../../../src/geometry/surveys/ruler.js';
import { ahead, expectNear, routes } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';

const beside = (alignment, distance, offset) => {
  const { point, heading } = alignment.poseAt(distance);
  return ahead(point, heading + Math.PI / 2, offset);
};

describe('locating a row of points', () => {
  it.each(routes.map(({ name, route }) => [name, alignRoute(route)]))('finds where they were put on %s', (_, track) => {
    fc.assert(
      fc.property(between(-2, 2), between(3, 17), fc.boolean(), (left, step, backwards) => {
        const distances = Array.from({ length: Math.floor(track.length / step) }, (_, i) => i * step);
        if (backwards) distances.reverse();
        const points = distances.map((distance) => beside(track, distance, left));
        const { distance, offset } = locateBeside(track, points, 15);
        expect(Math.max(...distance.map((value, i) => Math.abs(value - distances[i])))).toBeLessThan(1e-4);
        expect(Math.max(...offset.map((value) => Math.abs(value - left)))).toBeLessThan(2e-5);
      }),
      { numRuns: 10 },
    );
  });

  const track = alignRoute(routes[0].route);
  const start = track.poseAt(0);
  const points = [
    ahead(start.point, start.heading, -3),
    beside(track, 5, 1),
    beside(track, 900, 60),
    beside(track, 10, -1),
  ];

  it('leaves out what lies beyond an end or out of reach, and finds the track again', () => {
    const { offset } = locateBeside(track, points, 15);
    expect([...offset].map(Math.round)).toEqual([NaN, 1, NaN, -1]);
  });

  it('can give every point a place', () => {
    const { distance } = locateAll(track, points);
    expect([...distance].map(Math.round)).toEqual([-3, 5, 900, 10]);
  });
});

describe('antennaLean', () => {
  it('is where a mast on the middle of a tilted sleeper ends up', () => {
    // The sleeper turns about the inner rail, 0.75 m from the axis.
    const tilt = Math.asin(150 / 1500);
    const fromInnerRail = 0.75 * Math.cos(tilt) - 3.8 * Math.sin(tilt);
    expectNear(antennaLean(150, 3.8), 0.75 - fromInnerRail, 1e-12);
    expectNear(antennaLean(-150, 3.8), fromInnerRail - 0.75, 1e-12);
  });
});
