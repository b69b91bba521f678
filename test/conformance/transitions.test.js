import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { chainElements } from '../../src/geometry/index.js';
import { expectNear } from '../support/geometry.js';
import { sharedFile } from '../support/shared-data.js';

const folder = sharedFile('transitions');
const names = readdirSync(folder);

it('has all of buildingSMART’s lists', () => {
  expect(names).toHaveLength(40);
});

it.each(names)('%s matches to 1e-9 m', (name) => {
  const [type, length, ...radii] = name.split('_');
  const [startCurvature, endCurvature] = radii.map((radius) => (radius.endsWith('inf') ? 0 : 1 / Number(radius)));
  const shape = { type: type.replace('Curve', '').toLowerCase(), length: Number(length), startCurvature, endCurvature };
  const alignment = chainElements({ point: [0, 0], heading: 0 }, [shape]);
  const rows = readFileSync(join(folder, name), 'utf8').trim().split('\n');
  expect(rows).toHaveLength(101);
  for (const [distance, x, y] of rows.map((row) => row.trim().split(/\s+/).map(Number))) {
    expectNear(alignment.poseAt(distance).point, [x, y], 1e-9);
  }
});
