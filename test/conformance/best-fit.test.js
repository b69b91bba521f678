import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSurvey } from '../../src/formats/index.js';
import { alignRoute, fitTangent } from '../../src/geometry/index.js';
import { chordFor } from '../../src/geometry/surveys/chord-choice.js';
import { firstProposal } from '../../src/tools/curve/first-proposal.js';
import { expectNear } from '../support/geometry.js';
import { sharedFile } from '../support/shared-data.js';

const { points } = readSurvey(readFileSync(sharedFile('surveys/train-run-pl2000.txt')));

it('fits the compound curve of a real run, between the straights at points 153–386 and 995–1017', () => {
  const picks = [points.slice(152, 386), points.slice(994, 1017)].map((run) => {
    const { from, to, rms } = fitTangent(run);
    return { leg: { from, to }, fit: { count: run.length, rms } };
  });
  const along = points.slice(152, 1017);
  const track = { kind: 'route', id: '1', route: { legs: picks.map(({ leg }) => leg), curves: [[]] } };
  const { route, parts } = firstProposal(
    { surveys: [], tracks: [track] },
    '1',
    0,
    { points: along, surroundings: along, isDrawn: false },
    picks,
  );
  const radii = parts.flatMap(({ radius }) => radius ?? []);
  expect(radii.length).toBe(2);
  [3329, 2876].forEach((radius, i) => expectNear(radii[i], radius, radius / 200));
  const alignment = alignRoute(route);
  const rms = Math.sqrt(along.reduce((sum, point) => sum + alignment.locate(point).offset ** 2, 0) / along.length);
  expect(rms).toBeLessThan(0.0345);
});

it('chooses a chord of 20 to 50 m for a real run', () => {
  expectNear(chordFor(points), 35, 15);
});
