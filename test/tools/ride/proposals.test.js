import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isTransition } from '../../../src/geometry/elements/shape.js';
import { proposeCant, proposeRide } from '../../../src/geometry/rules/design/proposals.js';
import { stretchesAt } from '../../../src/geometry/rules/design/site.js';
import { withShortestTransitions } from '../../../src/geometry/rules/design/transitions.js';
import { solve } from '../../../src/plugin/state/solve.js';
import { firstProposal } from '../../../src/tools/curve/first-proposal.js';
import { withCurve } from '../../../src/tools/edits/items.js';
import { placeOfCurve } from '../../../src/tools/ride/places.js';
import { arc, corner } from '../../support/geometry.js';
import { between, randomRoute } from '../../support/random-routes.js';
import { built, findings, LAYOUTS, projectOf } from './support.js';

const simple = (radius, length, cant, type = 'clothoid') =>
  corner(Math.PI / 2, [{ type, length }, arc(radius, { cant }), { type, length }], 8000);
const siteOf = (project, curve = 0) => placeOfCurve(project, '1', curve).site;
const shortest = (project) =>
  withShortestTransitions(siteOf(project), siteOf(project).parts)
    .filter(isTransition)
    .map(({ length }) => length);
const layouts = fc.constantFrom(...Object.keys(LAYOUTS));

describe('proposed cant', () => {
  it.each([
    ['is the regular 6.5V²/R, rounded', 1660, { speed: 160 }, 100],
    ['is none where that is under 20 mm', 6000, { speed: 120 }, 0],
    ['stops at 150 mm', 620, { speed: 120 }, 150],
    ['stops where slow trains have too much', 1200, { speed: 160, slowestSpeed: 40 }, 125],
    ['is untidy where only that passes', 1200, { speed: 160, slowestSpeed: 37 }, 123],
    ['stops at (R − 50)/1.5', 200, { speed: 80 }, 100],
  ])('%s', (_, radius, speeds, cant) => {
    expect(proposeCant(siteOf(projectOf(simple(radius, 200), speeds)))[1].cant).toBe(cant);
  });

  it('is lowered to suit short transitions', () => {
    // 50 mm/s over 80 m at 160 km/h is 90 mm.
    expect(proposeCant(siteOf(projectOf(simple(1660, 80), { speed: 160 })))[1].cant).toBeLessThanOrEqual(90);
  });

  it('feeds the widening: 80 mm on R 900 gives Koc’s 340 mm', () => {
    const { site, apply } = placeOfCurve(projectOf(simple(900, 115), { speed: 105 }, 'axis'), '1', 0);
    const radii = built(apply(proposeCant(site))).map(({ alignment }) => 1 / alignment.elements[2].startCurvature);
    expect(radii[2] - radii[1]).toBeCloseTo(4.34, 9);
  });
});

describe('the shortest transitions', () => {
  // 95 mm at 160 km/h and 50 mm/s takes 84.4 m times the steepest slope.
  it.each([
    ['clothoid', 85],
    ['cubic-parabola', 85],
    ['koc', 115],
    ['bloss', 130],
    ['cosine', 135],
    ['sine', 170],
    ['helmert', 170],
  ])('of type %s are %d m', (type, length) =>
    expect(shortest(projectOf(simple(1660, 300, 95, type), { speed: 160 }))).toEqual([length, length]),
  );

  it('allow for the outer track’s shorter one', () => {
    // At 160 km/h and 28 mm/s, 100 mm takes 158.7 m. Koc's axis of 200 m leaves 176.5 m outside, so 185 m leaves 159.3.
    const project = (layout) => projectOf(simple(2000, 200, 100), { speed: 160 }, layout, 'regulation-2014');
    expect([shortest(project('single')), shortest(project('axis'))]).toEqual([
      [160, 160],
      [185, 185],
    ]);
  });

  it('are added only where the arc needs them', () => {
    const bare = (radius) => projectOf(corner(0.3, [arc(radius)], 4000), { speed: 120 });
    expect([shortest(bare(4300)), shortest(bare(4200))]).toEqual([[], [30, 30]]);
  });

  it('pass on every track, and 5 m less does not', () => {
    const ON_RAMPS = /Gradient|Rate|transitionLength|abrupt|Step/;
    let proposed = 0;
    fc.assert(
      fc.property(
        randomRoute({ alwaysTransitions: true }),
        between(50, 110),
        layouts,
        ({ legs, curves }, speed, layout) => {
          const project = projectOf({ legs: legs.slice(0, 2), curves: curves.slice(0, 1) }, { speed }, layout);
          const parts = proposeRide(siteOf(project));
          if (!parts) return;
          proposed++;
          const passes = (tried) => {
            const changed = withCurve(project, '1', 0, tried);
            return Array.isArray(solve(changed)) && !findings(changed).some(({ rule }) => ON_RAMPS.test(rule));
          };
          expect(passes(parts)).toBe(true);
          for (const i of [0, parts.length - 1])
            expect(passes(parts.with(i, { ...parts[i], length: parts[i].length - 5 }))).toBe(false);
        },
      ),
      { numRuns: 25 },
    );
    expect(proposed).toBeGreaterThan(20);
  });
});

it('a site has the same curve on each track as the whole project', () => {
  fc.assert(
    fc.property(randomRoute({ alwaysTransitions: true }), layouts, (route, layout) => {
      const project = projectOf(route, {}, layout);
      const tracks = solve(project);
      fc.pre(Array.isArray(tracks));
      const site = siteOf(project, route.curves.length - 1);
      stretchesAt(site, site.parts).forEach(({ shapes, from, to }, i) => {
        const whole = tracks[i].alignment.elements.slice(-2 - site.parts.length);
        expect(shapes.slice(from - 1, to + 2).map(({ length }) => length)).toEqual(
          whole.map(({ length }) => expect.closeTo(length, 4)),
        );
      });
    }),
    { numRuns: 25 },
  );
});

describe('the first curve', () => {
  const first = (project) => withCurve(project, '1', 0, firstProposal(project, '1', 0).parts);
  const arcOf = (project) => project.tracks[0].route.curves[0].find(({ type }) => type === 'arc');

  it('grows with the speed, passes, and leaves room for a second track', () => {
    const radii = [60, 120, 160, 250].map((speed) => {
      const project = first(projectOf(corner(0.6, [], 4000), { speed }));
      for (const beside of [[], LAYOUTS.axis, LAYOUTS.stacked.slice(0, 1)])
        expect(findings({ ...project, tracks: [...project.tracks, ...beside] })).toEqual([]);
      return arcOf(project).radius;
    });
    expect(radii).toEqual(radii.toSorted((a, b) => a - b));
    expect(new Set(radii).size).toBe(4);
  });

  it('is made for a lower speed where the room is short, and says so by its findings', () => {
    const project = first(projectOf(corner(1, [], 500), { speed: 200 }));
    expect(findings(project).map(({ rule }) => rule)).toContain('deficiency');
    expect(findings(projectOf(project.tracks[0].route, { speed: 120 }))).toEqual([]);
  });

  it('fits any corner', () => {
    fc.assert(
      fc.property(between(-2.8, 2.8), between(30, 3000), between(10, 300), (angle, length, speed) => {
        fc.pre(Math.abs(angle) > 0.002);
        expect(findings(first(projectOf(corner(angle, [], length), { speed }))).map(({ rule }) => rule)).not.toContain(
          'kink',
        );
      }),
      { numRuns: 40 },
    );
  });
});
