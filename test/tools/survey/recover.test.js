import { expect, it } from 'vitest';
import { alignRoute } from '../../../src/geometry/index.js';
import { recoverJob } from '../../../src/tools/survey/recover/job.js';
import { stretchesOf, usableIn } from '../../../src/tools/survey/recover/sources.js';
import { arc, clothoid, corner, surveyOf } from '../../support/geometry.js';

it('names what was left out by the survey’s own numbers, but not what the operator excluded', () => {
  const quality = Array(40).fill('Fixed').fill('Float', 10, 13).fill('Single', 25, 27);
  const survey = { points: quality.map((_, i) => [i, 0]), quality, excluded: [[0, 4]] };
  const usable = usableIn(survey, true);
  expect(usable.length).toBe(30);
  expect(usableIn(survey, false).length).toBe(35);
  expect(stretchesOf(survey, usable, [{ first: 15, last: 19, reason: 'misfit' }])).toEqual([
    { first: 10, last: 12, cause: 'fix' },
    { first: 23, last: 29, cause: 'misfit' },
  ]);
});

it.each([
  ['straights', 0, 1900],
  ['an arc and a straight', 900, 1900],
  ['the middles of transitions', 660, 1280],
])('makes an editable route of a run that ends on %s', (_, from, to) => {
  const line = alignRoute(corner(0.7, [clothoid(200), arc(800), clothoid(200)]));
  const points = surveyOf(line, 1, 0.002).slice(from, to);
  const { sections } = recoverJob({ points }, () => {});
  expect(sections.map(({ design }) => design.kind)).toEqual(['route']);
  const recovered = alignRoute(sections[0].design.route);
  expect(Math.max(...points.slice(1, -1).map((point) => Math.abs(recovered.locate(point).offset)))).toBeLessThan(0.015);
});
