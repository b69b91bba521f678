import { expect, it } from 'vitest';
import { parallelName } from '../../src/tools/parallel/name.js';
import { projectOf } from '../support/projects.js';

it.each([
  [['Track 1'], false, 'Track 2'],
  [['LK 201 tor 1'], false, 'LK 201 tor 2'],
  [['Tor nr 1, LK 201', 'Tor nr 2, LK 201'], false, 'Tor nr 3, LK 201'],
  [['LK 201'], false, 'Track 2'],
  [['Sektor 7'], false, 'Track 2'],
  [['Axis'], true, 'Track 1'],
])('names a track beside the first of %j (an axis: %s) “%s”', (names, isAxis, expected) => {
  const project = projectOf(...names.map((name, i) => ({ id: `${i}`, name })));
  expect(parallelName(project, names[0], (number) => `Track ${number}`, isAxis)).toBe(expected);
});
