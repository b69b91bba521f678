import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toWorld } from '../../../src/geometry/plane.js';
import { coveredShares } from '../../../src/tools/survey/recover/coverage.js';
import { digitised, railwayOf } from '../../geometry/recovery/digitising.js';
import { lineOf } from '../../geometry/recovery/lines.js';
import { expectNear } from '../../support/geometry.js';

const STRAIGHT = lineOf([[0, 1000]]);
const at = (along, offset = 0) => toWorld(STRAIGHT.poseAt(0), along, offset);
const drawn = (points) => ({ points, digitised: true });
const shareOf = (line, track = STRAIGHT) => coveredShares([line], [track])[0];

it('finds a track along a roughly drawn line in either direction, and none along the next track', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1000 }), (seed) => {
      const track = railwayOf(seed, 3);
      const points = digitised(track, { versine: 5, sigma: 0.5, seed });
      expect(shareOf(drawn(points), track)).toBeGreaterThan(0.9);
      expect(shareOf(drawn(points.toReversed()), track)).toBeGreaterThan(0.9);
      const beside = points.map((point) => toWorld(track.poseAt(track.locate(point).distance), 0, 3.5));
      expect(shareOf(drawn(beside.slice(1, -1)), track)).toBeLessThan(0.5);
    }),
    { numRuns: 20 },
  );
});

it.each([
  ['a long side with the track in its middle', [at(-1500), at(2500)], 0.25],
  ['a line that goes on beyond the track', [at(0), at(1000), at(2000)], 0.5],
  ['a crossing', [at(400, -100), at(600, 100)], 0],
  ['the next track', [at(0, 3.5), at(1000, 3.5)], 0],
  ['a line without length', [at(5), at(5)], 0],
  ['a line without points', [], 0],
])('measures %s', (_, points, share) => {
  expectNear(shareOf(drawn(points)), share, 0.02);
});

it('judges a survey without its masts, in any order', () => {
  const points = Array.from({ length: 200 }, (_, i) => at((370 * i) % 1000, i % 6 === 3 ? 3.2 : 0));
  expect(shareOf({ points })).toBe(1);
  expectNear(shareOf({ points: Array.from({ length: 2000 }, (_, i) => at(2 * i)) }), 0.25, 0.01);
});
