import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hitTrace } from '../../../src/plugin/picking/traces.js';
import { expectNear, gap } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';

const spiral = Array.from({ length: 2000 }, (_, i) => [(i / 4) * Math.cos(i / 100), (i / 4) * Math.sin(i / 100)]);

it('finds the point of a survey that a search of all points finds', () => {
  fc.assert(
    fc.property(between(-600, 600), between(-600, 600), between(1, 100), (x, y, reach) => {
      const least = Math.min(...spiral.map((point) => gap(point, [x, y])));
      const hits = hitTrace(spiral, true, [x, y], reach);
      expect(hits).toHaveLength(least <= reach ? 1 : 0);
      for (const { index } of hits) expectNear(gap(spiral[index], [x, y]), least, 1e-9);
    }),
  );
});

it('finds every segment of a line, and passes over one without length', () => {
  const line = Array.from({ length: 600 }, (_, i) => [100 * i, 0]);
  for (let i = 0; i < 599; i++) expect(hitTrace(line, false, [100 * i + 50, 1], 2)[0].index).toBe(i);
  expect(
    hitTrace(
      [
        [0, 0],
        [0, 0],
      ],
      false,
      [0, 0],
      5,
    ),
  ).toEqual([]);
});
