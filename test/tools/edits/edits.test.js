import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chainDesignOf } from '../../../src/formats/project/designs.js';
import { chainageAt } from '../../../src/geometry/index.js';
import { withBreakAt, withChainageAt } from '../../../src/tools/edits/chainage.js';
import { inCrs } from '../../../src/tools/edits/crs.js';
import { withRoute } from '../../../src/tools/edits/items.js';
import { reversed, withLegEnd, withRoundedCurves } from '../../../src/tools/edits/route.js';
import { arc, clothoid, corner, expectNear } from '../../support/geometry.js';
import { parallelDesign, projectOf, routeDesign, solved } from '../../support/projects.js';
import { between, randomRoute } from '../../support/random-routes.js';

const CURVE = corner(1, [clothoid(100), arc(700), clothoid(100)]);

describe('reversed', () => {
  it('leaves routes, chains and their parallels where they are', () => {
    fc.assert(
      fc.property(randomRoute({ alwaysTransitions: true }), fc.boolean(), between(0, 1), (route, asChain, share) => {
        const design = asChain ? chainDesignOf(solved(projectOf(routeDesign(route)))[0], '1') : routeDesign(route);
        const project = projectOf(design, parallelDesign('2', 1, { widening: 0.01 }));
        const before = solved(project);
        solved(reversed(project, before, '1')).forEach(({ alignment }, i) => {
          const old = before[i].alignment;
          expectNear(
            alignment.poseAt((1 - share) * alignment.length).point,
            old.poseAt(share * old.length).point,
            1e-5,
          );
        });
      }),
      { numRuns: 30 },
    );
  });
});

describe('chainage', () => {
  it('stays with its places when the start of the track is moved', () => {
    let project = projectOf(routeDesign(CURVE));
    project = withChainageAt(project, solved(project)[0], 200, 5200);
    project = withBreakAt(project, solved(project)[0], 400, 6000);
    const [{ chainage }] = solved(withRoute(project, '1', withLegEnd(CURVE, 0, 'from', [6498950, 5900000])));
    expectNear(chainage.start, 4950, 1e-6);
    expectNear(chainageAt(chainage, 460), 6010, 1e-6);
  });

  it('renumbers only the stretch after the last break', () => {
    let project = projectOf(routeDesign(CURVE));
    project = withBreakAt(project, solved(project)[0], 400, 6000);
    const [{ chainage }] = solved(withChainageAt(project, solved(project)[0], 500, 7000));
    expect(chainage.start).toBe(0);
    expectNear(chainage.equations[0].ahead, 6900, 1e-6);
  });
});

it('rounds a radius to a finer step where the nearer multiple would not fit and the other is far off', () => {
  // On legs of 1000 m at a right angle, R 1000 is the most that fits.
  const { curves } = withRoundedCurves(
    corner(Math.PI / 2, [arc(990)]),
    [0],
    { radius: 600, length: 1 },
    () => undefined,
  );
  expect(curves[0][0].radius).toBe(1000);
});

it('moves a chain to another zone without opening gaps', () => {
  const chain = chainDesignOf(solved(projectOf(routeDesign(CURVE)))[0], '1');
  const [{ alignment }] = solved(inCrs(projectOf(chain), 'EPSG:2178'));
  alignment.elements.slice(1).forEach(({ start }, i) => expectNear(start, alignment.elements[i].end, 1e-6));
  expect(alignment.elements[0].start[0]).toBeGreaterThan(7.2e6);
});
