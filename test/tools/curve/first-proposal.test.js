import { expect, it } from 'vitest';
import { alignRoute, fitTangent } from '../../../src/geometry/index.js';
import { pointsAlongCurve } from '../../../src/tools/curve/legs/between.js';
import { firstProposal } from '../../../src/tools/curve/first-proposal.js';
import { joinLegs } from '../../../src/tools/curve/legs/join.js';
import { ahead, arc, clothoid, corner, expectNear, leftOf, surveyOf } from '../../support/geometry.js';

const TRUE_ROUTE = corner(0.7, [clothoid(90), arc(850), clothoid(135)]);
const LINE = alignRoute(TRUE_ROUTE);

/** Two clicks on runs of a survey's points. */
function propose(survey, ...runs) {
  const picks = runs.map(([first, last]) => {
    const run = survey.points.slice(first, last);
    const { from, to, rms } = fitTangent(run);
    return { leg: { from, to }, at: run[run.length >> 1], along: survey.points, fit: { count: run.length, rms } };
  });
  const { project, track, curve, between } = joinLegs({ tracks: [], surveys: [survey], references: [] }, ...picks, 'A');
  return { picks, ...firstProposal(project, track, curve, between, picks) };
}

it('corrects legs that have crept into the transitions', () => {
  const { route, parts } = propose({ id: '1', points: surveyOf(LINE, 1, 0.02) }, [500, 690], [1300, 1500]);
  expect(parts.map(({ radius, length }) => radius ?? length)).toEqual([90, 850, 135]);
  route.legs.forEach(({ from, to }, i) =>
    [from, to].forEach((end) => expectNear(leftOf(TRUE_ROUTE.legs[i], end), 0, 0.01)),
  );
});

it('leaves the legs on their straights where no one curve follows the points', () => {
  const points = surveyOf(LINE, 1, 0.02).map((point, i) =>
    i > 700 && i < 1300 ? ahead(point, 2, 8 * Math.sin((i - 700) / 30)) : point,
  );
  const { route, picks } = propose({ id: '1', points }, [100, 600], [1400, 1900]);
  expect([route.legs[0], route.legs.at(-1)]).toEqual(picks.map(({ leg }) => leg));
});

it('does not follow excluded points, however many they are', () => {
  const points = surveyOf(LINE, 1, 0.02).map((point, i) => (i >= 800 && i < 1200 ? ahead(point, 2, 0.6) : point));
  const { parts } = propose({ id: '1', points, excluded: [[800, 1199]] }, [100, 600], [1400, 1900]);
  expectNear(parts[1].radius, 850, 2);
});

it('fits an existing curve to its own survey, and not to that of the next track', () => {
  const own = surveyOf(LINE, 10, 0.02).slice(1);
  const surveys = [
    { id: '1', points: own.map((point) => ahead(point, 2, 4)) },
    { id: '2', points: own.toReversed() },
  ];
  expect(pointsAlongCurve({ surveys }, { alignment: LINE }, 0)).toEqual(own);
});
