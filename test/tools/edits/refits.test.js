import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { roomFor } from '../../../src/geometry/curves/route.js';
import { alignRoute } from '../../../src/geometry/index.js';
import { breachCount, proposeRide } from '../../../src/geometry/rules/design/proposals.js';
import { withShortestTransitions } from '../../../src/geometry/rules/design/transitions.js';
import { asMeasured, measurable } from '../../../src/geometry/surveys/best-fit/assumed.js';
import { isRoundedTo } from '../../../src/geometry/surveys/best-fit/steps.js';
import { FIXED_LEGS, parametersOf } from '../../../src/geometry/surveys/best-fit/unknowns.js';
import { fitCurve } from '../../../src/geometry/surveys/curve-fit.js';
import { costsOf } from '../../../src/tools/edits/cost.js';
import { withCurve } from '../../../src/tools/edits/items.js';
import { pointsAtCurves } from '../../../src/tools/edits/points-beside.js';
import { withRoundedCurves } from '../../../src/tools/edits/route.js';
import { measuredCurve } from '../../../src/tools/ride/measured-curve.js';
import { placeOfCurve } from '../../../src/tools/ride/places.js';
import { arc, clothoid, corner, expectNear, largestOffset, surveyOf } from '../../support/geometry.js';
import { projectOf, routeDesign, solved } from '../../support/projects.js';
import { between } from '../../support/random-routes.js';

const STEPS = { radius: 10, length: 5 };
const assumed = (length) => ({ ...clothoid(length), assumed: true });
const surveyed = (route, speeds) => ({
  ...projectOf(routeDesign(route, speeds)),
  surveys: [{ id: '5', name: 'Run', points: surveyOf(alignRoute(route), 5, 0.02) }],
});
function rounded(project) {
  const { route } = project.tracks[0];
  return withRoundedCurves(route, [0], STEPS, pointsAtCurves(project, alignRoute(route)));
}

describe('rounding', () => {
  it.each([
    ['its survey', surveyed],
    ['the track as it was', (route) => projectOf(routeDesign(route))],
  ])('refits a compound curve to %s', (_, projectWith) => {
    const route = corner(0.3, [
      clothoid(102.9),
      arc(3327.9, { length: 439.4 }),
      clothoid(126.1),
      arc(2376.2),
      clothoid(108.6),
    ]);
    const plain = corner(0.3, [clothoid(105), arc(3330, { length: 440 }), clothoid(125), arc(2380), clothoid(110)]);
    const shiftOf = (changed) => largestOffset(alignRoute(route), alignRoute(changed));
    expect(shiftOf(rounded(projectWith(route)))).toBeLessThan(0.6 * shiftOf(plain));
  });

  it('gives round values near the old ones, keeps the assumed mark, and does nothing the second time', () => {
    fc.assert(
      fc.property(between(300, 2000), between(40, 120), between(40, 120), (radius, entry, exit) => {
        const route = rounded(surveyed(corner(0.6, [assumed(entry), arc(radius), clothoid(exit)])));
        const [first, middle, last] = route.curves[0];
        expect([first.length % 5, middle.radius % 10, last.length % 5]).toEqual([0, 0, 0]);
        expectNear(middle.radius, radius, 10);
        expectNear(first.length, entry, 5);
        expectNear(last.length, exit, 5 + 0.1 * exit);
        expect([first.assumed, last.assumed]).toEqual([true, undefined]);
        expect(rounded(surveyed(route)).curves).toEqual(route.curves);
      }),
      { numRuns: 10 },
    );
  });
});

describe('rounding a radius whose nearest multiple has no room', () => {
  const COARSE = { radius: 50, length: 10 };
  /** A right angle, where the tangent length is about R + L/2 + L²/24R, between legs of 723 m. */
  function roundedIn(transition, radius) {
    const legs = [
      { from: [-723, 0], to: [0, 0] },
      { from: [0, 0], to: [0, 723] },
    ];
    const route = withRoundedCurves(
      { legs, curves: [[transition, arc(radius), transition]] },
      [0],
      COARSE,
      () => undefined,
    );
    const [parts] = route.curves;
    return { parts, isRound: isRoundedTo({ room: roomFor(route, 0), parts }, COARSE) };
  }

  it('shortens assumed transitions to make room', () => {
    expect(roundedIn(assumed(50), 690)).toEqual({ parts: [assumed(40), arc(700), assumed(40)], isRound: true });
  });

  it('keeps known transitions, and takes a finer step or none rather than move the curve by metres', () => {
    for (const radius of [690, 691.3])
      expect(roundedIn(clothoid(50), radius)).toEqual({
        parts: [clothoid(50), arc(690), clothoid(50)],
        isRound: false,
      });
  });
});

describe('the cost of an edit', () => {
  const route = corner(Math.PI / 2, [arc(500)]);
  const costOf = (project) => costsOf(project, solved(project), solved(withCurve(project, '1', 0, [arc(501)])));

  it('is the largest shift, with the RMS to the survey or the line that the track lies on', () => {
    const onSurvey = surveyed(route);
    const onLine = {
      ...onSurvey,
      surveys: [],
      references: [{ id: '5', name: 'GIS', lines: [onSurvey.surveys[0].points] }],
    };
    for (const [{ shift, rms }] of [onSurvey, onLine].map(costOf)) {
      // The middle of the arc lies R · (sec(α/2) − 1) from the vertex.
      expectNear(shift, Math.SQRT2 - 1, 0.001);
      expectNear(rms.before, 0.02, 0.003);
      expect(rms.after).toBeGreaterThan(0.15);
    }
  });

  it('has no RMS without points, and is nothing for a change of cant', () => {
    const project = projectOf(routeDesign(route));
    expect(costOf(project)[0].rms).toBeUndefined();
    expect(costsOf(project, solved(project), solved(withCurve(project, '1', 0, [arc(500, { cant: 50 })])))).toEqual([]);
  });
});

describe('a proposal', () => {
  const measured = (project) => measuredCurve(project, placeOfCurve(project, '1', 0).site);
  const lengths = (parts) => [parts[0].length, parts[2].length];
  const canted = (entry, exit) => corner(0.5, [entry, arc(1660, { cant: 95 }), exit]);
  const shortest = ({ site }) => withShortestTransitions(site, site.parts);

  // 95 mm at 160 km/h and 50 mm/s takes 84.4 m.
  it('lengthens a measured transition that fails, and leaves one that passes', () => {
    const curve = measured(surveyed(canted(clothoid(160), clothoid(62.3)), { speed: 160 }));
    expect(lengths(shortest(curve))).toEqual([160, 85]);
  });

  it('shortens what was assumed or proposed, but not an untidy length whose survey is gone', () => {
    expect(lengths(shortest(measured(surveyed(canted(assumed(160), assumed(162)), { speed: 160 }))))).toEqual([85, 85]);
    const bare = projectOf(routeDesign(canted(clothoid(160), clothoid(141.7)), { speed: 160 }));
    expect(lengths(shortest(measured(bare)))).toEqual([85, 141.7]);
  });

  it('changes only the cant where that is enough', () => {
    const { site } = measured(surveyed(canted(clothoid(80), clothoid(80)), { speed: 160 }));
    const parts = proposeRide(site);
    expect([...lengths(parts), breachCount(site, parts)]).toEqual([80, 80, 0]);
  });

  it('refits the radius to the survey when it lengthens transitions', () => {
    const curve = measured(surveyed(canted(clothoid(40), clothoid(40)), { speed: 160 }));
    const proposed = shortest(curve);
    expect(curve.shiftOf(curve.refitted(proposed))).toBeLessThan(0.8 * curve.shiftOf(proposed));
  });
});

describe('a fit of an assumed transition', () => {
  function fitted(step, sigma, seed) {
    const points = surveyOf(alignRoute(corner(0.6, [clothoid(110), arc(800), clothoid(110)])), step, sigma, seed);
    const parts = [assumed(80), arc(700), assumed(80)];
    const start = { room: roomFor(corner(0.6, parts), 0), parts };
    const freedom = measurable(start, { points }, { parameters: parametersOf(parts, false), legs: FIXED_LEGS });
    return asMeasured(fitCurve(start, { points }, freedom), freedom).parts;
  }

  it('holds it on a digitised line, and still fits the radius', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e6 }), (seed) => {
        const [entry, { radius }, exit] = fitted(45, 0.5, seed);
        expect([entry, exit]).toEqual([assumed(80), assumed(80)]);
        expectNear(radius, 800, 0.05 * 800);
      }),
      { numRuns: 10 },
    );
  });

  it('measures it on a survey, and clears the mark', () => {
    expect(fitted(2, 0.02)[0]).toEqual({ type: 'clothoid', length: expect.closeTo(110, -0.5) });
  });
});
