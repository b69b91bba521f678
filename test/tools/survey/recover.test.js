import { describe, expect, it } from 'vitest';
import { alignRoute } from '../../../src/geometry/index.js';
import { toWorld } from '../../../src/geometry/plane.js';
import { codeGroupsOf } from '../../../src/tools/survey/recover/codes.js';
import { recoverJob } from '../../../src/tools/survey/recover/job.js';
import { surveyParts } from '../../../src/tools/survey/recover/parts.js';
import { arc, clothoid, corner, expectNear, surveyOf } from '../../support/geometry.js';

const LINE = alignRoute(corner(0.7, [clothoid(200), arc(800), clothoid(200)]));
const PLACES = Array.from({ length: 190 }, (_, i) => i);
const at = (place, offset = 0) => toWorld(LINE.poseAt(10 * place), 0, offset);
const recover = (...lines) => recoverJob({ lines }, () => {});
const radiusOf = ({ design }) => design.route.curves.flat().find(({ type }) => type === 'arc').radius;

it('names what was left out by the survey’s own numbers, but not what the operator excluded', () => {
  const quality = PLACES.map((i) => (i < 2 || (i >= 10 && i < 13) ? 'Float' : 'Fixed'));
  const [part] = surveyParts({ points: PLACES.map((i) => at(i)), quality, excluded: [[0, 4]] }, undefined, true);
  const [{ unexplained }] = recover(part.line);
  expect(unexplained.map(({ first, last, reason }) => [part.nameOf(first), part.nameOf(last), reason])).toEqual([
    ['11', '13', 'poor-fix'],
  ]);
});

it.each([
  ['straights', 0, 1900],
  ['an arc and a straight', 900, 1900],
  ['the middles of transitions', 660, 1280],
])('makes an editable route of a run that ends on %s', (_, from, to) => {
  const points = surveyOf(LINE, 1, 0.002).slice(from, to);
  const [{ sections }] = recover({ points });
  expect(sections.map(({ design }) => design.kind)).toEqual(['route']);
  const recovered = alignRoute(sections[0].design.route);
  expect(Math.max(...points.slice(1, -1).map((point) => Math.abs(recovered.locate(point).offset)))).toBeLessThan(0.015);
});

it('recovers the other lines when one fails, with progress that rises to 1', () => {
  const points = PLACES.map((i) => at(i));
  const shares = [];
  const lines = [{ points }, { points: points.with(3, [NaN, 0]) }, { points }];
  const results = recoverJob({ lines }, (share) => shares.push(share));
  expect(results.map(({ sections, error }) => error?.code ?? sections.length)).toEqual([1, 'point-not-finite', 1]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

it('gives the largest offset of the points that are explained', () => {
  const [{ sections }] = recover({
    points: PLACES.map((i) => at(i, { 20: 0.015, 150: 5 }[i] ?? 0.005 * Math.sin(i * i))),
  });
  expectNear(sections[0].largestOffset, 0.015, 0.003);
  expect(sections[0].farthest).toEqual(at(20, 0.015));
});

it('orders shuffled points by their names, and leaves alone those whose names are shuffled', () => {
  const shuffled = PLACES.map((i) => (i * 77) % PLACES.length);
  const names = shuffled.map((i) => `km ${i}`);
  const results = recover({ points: shuffled.map((i) => at(i)), names }, { points: PLACES.map((i) => at(i)), names });
  expect(results.map(({ isReordered }) => isReordered)).toEqual([true, false]);
  for (const { sections } of results) expectNear(radiusOf(sections[0]), 800, 0.1);
});

it('does not mix two runs whose points are numbered alike', () => {
  const twice = [...PLACES, ...PLACES];
  expect(recover({ points: twice.map((i) => at(i)), names: twice.map(String) })[0].isReordered).toBe(false);
});

it('finds both of two tracks whose points are mixed and have no codes', () => {
  const [{ sections, unexplained }] = recover({ points: PLACES.flatMap((i) => [at(i), at(i, 4)]) });
  expect(sections.map((section) => Math.round(radiusOf(section))).sort()).toEqual([796, 800]);
  expect(unexplained).toEqual([]);
});

describe('the codes that are chosen at first', () => {
  it.each([
    ['an axis with masts', (i) => [['OS', 0], ...(i % 6 ? [] : [['SLUP', 3.2]])], [['OS']]],
    [
      'an axis among more poles',
      () => [
        ['słup', 3],
        ['słup', -3],
        ['12', 0],
      ],
      [['12']],
    ],
    ['unknown words', (i) => [['a', 0], ...(i % 6 ? [] : [['b', 3.2]])], [['a']]],
    [
      'two tracks',
      () => [
        ['T1', 0],
        ['T2', 4],
      ],
      [['T1'], ['T2']],
    ],
    [
      'two tracks under unknown words',
      () => [
        ['L', 0],
        ['P', 4],
      ],
      [['L'], ['P']],
    ],
    [
      'codes that change along one track',
      (i) => [[i % 50 === 0 ? 'PKP' : i > 60 && i < 130 ? 'łuk' : '', 0]],
      [['', 'łuk', 'PKP']],
    ],
  ])('are right for %s', (_, pointsAt, tracks) => {
    const rows = PLACES.flatMap((i) => pointsAt(i).map(([code, offset]) => ({ code, point: at(i, offset) })));
    const survey = { points: rows.map(({ point }) => point), codes: rows.map(({ code }) => code) };
    const parts = surveyParts(
      survey,
      codeGroupsOf(survey).filter(({ isTrack }) => isTrack),
      true,
    );
    expect(parts.map(({ line }) => line.points)).toEqual(
      tracks.map((codes) => rows.filter(({ code }) => codes.includes(code)).map(({ point }) => point)),
    );
  });
});
