import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectFrom, writeProject } from '../../../src/formats/project/file.js';
import { regularCant } from '../../../src/geometry/rules/regular-cant.js';
import { hasCrampedCurve, withRoomForWidening } from '../../../src/tools/edits/widening-remedy.js';
import { arc, clothoid, corner, expectNear, expectSmooth, largestOffset } from '../../support/geometry.js';
import { parallelDesign, projectOf, routeDesign, solved } from '../../support/projects.js';
import { roughLine } from '../../support/rough-line.js';
import { asChain } from '../ride/support.js';

const ASSUMING = { assumesCant: true };
/** A curve to the left, with a second track on its outside. */
const double = (parts, more = ASSUMING, speeds) =>
  projectOf(routeDesign(corner(0.8, parts), speeds), parallelDesign('2', -1, more));
const simple = (radius, length, settings) => [clothoid(length), arc(radius, settings), clothoid(length)];
const ofType = ({ alignment }, wanted) => alignment.elements.filter(({ type }) => type === wanted);
const radii = (track) => ofType(track, 'arc').map(({ startCurvature }) => 1 / Math.abs(startCurvature));
const widenings = ([base, second]) => radii(second).map((radius, i) => Math.abs(radius - radii(base)[i]) - 4);
const shortest = (tracks) => Math.min(...tracks.flatMap((track) => ofType(track, 'clothoid')).map((e) => e.length));

describe('an unknown cant', () => {
  it.each([
    [1660, 160, 100],
    [900, 120, 105],
    [400, 120, 150],
    [200, 120, 100],
    [5000, 120, 0],
  ])('is taken on R %d at %d km/h as %d mm', (radius, speed, cant) => expect(regularCant(radius, speed)).toBe(cant));

  it('gives Koc’s 340 mm on R 900 at the speed whose regular cant is 80 mm, and follows the speed', () => {
    const project = double(simple(900, 115), ASSUMING, { speed: 105 });
    const tracks = solved(project);
    expectNear(widenings(tracks)[0], 0.34, 1e-9);
    // At 60 km/h the cant is 25 mm: 2 · 40 + 90 mm.
    const slower = { ...project, tracks: project.tracks.with(0, { ...project.tracks[0], speed: 60 }) };
    expectNear(widenings(solved(slower, tracks))[0], 0.17, 1e-9);
  });

  it('counts as none in a project that does not assume it, and never replaces a typed cant of 0', () => {
    for (const project of [double(simple(900, 115), {}), double(simple(900, 115, { cant: 0 }))])
      expectNear(widenings(solved(project))[0], 0.08, 1e-9);
  });

  it('is still assumed after the project is saved and opened', () => {
    const opened = projectFrom(JSON.parse(writeProject(double(simple(900, 115), ASSUMING, { speed: 105 }))));
    expectNear(widenings(solved(opened))[0], 0.34, 1e-9);
  });
});

describe('the remedies for a widening', () => {
  it('change nothing where there is room', () => {
    expect(withRoomForWidening(double(simple(900, 140)), '2', 'lengthen')).toBeUndefined();
  });

  it('lengthen transitions just enough, and keep the radius', () => {
    const project = double(simple(900, 60, { cant: 80 }));
    const remedied = withRoomForWidening(project, '2', 'lengthen');
    const tracks = solved(remedied.project);
    // L² = 30² + 24 · 900 · 0.34 gives 90.8 m, so 95 m. That moves the arc by (95² − 60²)/24R · sec 0.4 = 0.273 m.
    expect(ofType(tracks[0], 'clothoid')).toMatchObject([0, 1].map(() => ({ length: 95, assumed: true })));
    expectNear(largestOffset(solved(projectOf(project.tracks[0]))[0].alignment, tracks[0].alignment), 0.273, 0.002);
    expectNear(radii(tracks[0])[0], 900, 1e-9);
    expect(remedied).toMatchObject({ totals: { curves: 1, arcs: 1 }, reshaped: 1, changedRadii: 0, narrowed: [] });
  });

  it('take a radius in whole tens where the old one would move the track by over a metre', () => {
    // L² = 30² + 24 · 900 · 1 gives 150 m, which at R 900 moves the arc by (150² − 30²)/24R · sec 0.4 = 1.09 m.
    const project = double(simple(900, 30, { widening: 1 }));
    const remedied = withRoomForWidening(project, '2', 'lengthen');
    expect(remedied).toMatchObject({ changedRadii: 1, narrowed: [] });
    // Each 10 m off the radius takes back 10 · (sec 0.4 − 1) = 0.86 m, so two values stay within a metre.
    expect([880, 890]).toContain(remedied.project.tracks[0].route.curves[0][1].radius);
  });

  it('widen less, as far as a transition of 30 m allows, on a route or a chain that stays put', () => {
    const project = double(simple(900, 60, { cant: 80 }), { widening: 0 });
    for (const {
      tracks: [base],
    } of [project, asChain(project)]) {
      const remedied = withRoomForWidening(projectOf(base, parallelDesign('2', -1)), '2', 'narrow');
      const tracks = solved(remedied.project);
      // (60² − 30²)/24R is 0.125 m.
      expectNear(widenings(tracks)[0], 0.12, 1e-9);
      expectNear(remedied.narrowed[0].shortfall, 0.22, 1e-9);
      expect(tracks[0].alignment.length).toBe(solved(project)[0].alignment.length);
    }
  });

  it('are needed where a parallel can be built, but only with a transition of a few metres', () => {
    const project = double(simple(900, 86, { cant: 80 }));
    expect(shortest(solved(project))).toBeLessThan(10);
    expect(hasCrampedCurve(project, '2')).toBe(true);
    expect(hasCrampedCurve(withRoomForWidening(project, '2', 'lengthen').project, '2')).toBe(false);
  });

  it('give transitions to a bare arc, and one widening to arcs that touch', () => {
    expect(shortest(solved(withRoomForWidening(double([arc(2000)]), '2', 'lengthen').project))).toBeGreaterThan(30);
    const compound = double([clothoid(150), arc(1200, { length: 200 }), arc(900), clothoid(150)]);
    const remedied = withRoomForWidening(compound, '2', 'narrow');
    expect(remedied).toMatchObject({ evened: 1, narrowed: [] });
    // 105 mm of cant on R 900: 2 · 40 + 340 mm.
    for (const widening of widenings(solved(remedied.project))) expectNear(widening, 0.42, 1e-9);
  });

  it('take 20 curves of a rough line in one go, and leave real transitions on every track', () => {
    const layouts = fc.constantFrom([1], [-1], [0.5, -0.5]);
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e6 }), layouts, (seed, positions) => {
        const line = roughLine(seed);
        const added = positions.map((position, i) => parallelDesign(`${i + 2}`, position, ASSUMING));
        const { project, narrowed, changedRadii } = withRoomForWidening(
          { ...line, tracks: [...line.tracks, ...added] },
          '2',
          'lengthen',
        );
        const tracks = solved(project);
        tracks.forEach(({ alignment }) => expectSmooth(alignment));
        expect(shortest(tracks)).toBeGreaterThan(29);
        const [before, after] = [solved(line)[0], tracks[0]];
        const lengths = (track, type) => ofType(track, type).map(({ length }) => length);
        const keeps = (type, least) =>
          lengths(before, type).every((length, i) => lengths(after, type)[i] > Math.min(length, least) - 1e-3);
        expect([keeps('clothoid', Infinity), keeps('arc', 30)]).toEqual([true, true]);
        expect(radii(after).filter((radius, i) => Math.abs(radius - radii(before)[i]) > 1e-3)).toHaveLength(
          changedRadii,
        );
        expect(narrowed.length).toBeLessThanOrEqual(3);
        expect(largestOffset(solved(line)[0].alignment, tracks[0].alignment)).toBeLessThan(1.02);
      }),
      { numRuns: 4 },
    );
  });
});
