import { expect, test } from 'vitest';
import { alignRoute, chainElements, parallelTrack } from '../../../src/geometry/index.js';
import { curveStretches } from '../../../src/geometry/reports/curve-stretches.js';
import { arc, clothoid } from '../../support/geometry.js';

const summary = (...args) =>
  curveStretches(...args).map(({ number, elements }) => `${number}: ${elements.map(({ type }) => type[0]).join('')}`);
const chain = (...shapes) =>
  chainElements(
    { point: [0, 0], heading: 0 },
    shapes.map(([type, from, to]) => ({ type, length: 80, startCurvature: from / 500, endCurvature: to / 500 })),
  );

test('a route’s curves keep their numbers and their own straights, and so do a parallel’s', () => {
  const vertices = [
    [0, 0],
    [1000, 0],
    [3000, 20],
    [5000, 2000],
    [7000, 2000],
  ];
  const reverse = [arc(600, { turn: 'right', length: 60 }), { type: 'straight', length: 50 }, arc(600)];
  const base = alignRoute({
    legs: vertices.slice(1).map((to, i) => ({ from: vertices[i], to })),
    curves: [[], reverse, [clothoid(90), arc(700), clothoid(90)]],
  });
  expect(summary(base)).toEqual(['2: asa', '3: cac']);
  expect(summary(parallelTrack(base, { offset: 4 }), base)).toEqual(['2: asa', '3: cac']);
});

test('a chain’s curves end where the curvature comes to zero', () => {
  const shapes = [
    ['arc', 1, 1],
    ['clothoid', 1, 0],
    ['bloss', 0, -1],
    ['arc', -1, -1],
    ['arc', 2, 2],
    ['straight', 0, 0],
    ['arc', 1, 1],
  ];
  expect(summary(chain(...shapes))).toEqual(['1: ac', '2: baa', '3: a']);
});

test('an arc that only the parallel has belongs to the curve around it', () => {
  const base = chain(['straight', 0, 0], ['clothoid', 0, 1], ['clothoid', 1, 0], ['straight', 0, 0], ['arc', 1, 1]);
  expect(summary(parallelTrack(base, { offset: -4 }), base)).toEqual(['1: cac', '2: a']);
});
