import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Store } from '../../../src/plugin/state/store.js';
import { withLegEnd } from '../../../src/tools/edits/route.js';
import { arc, corner, errorOf } from '../../support/geometry.js';
import { parallelDesign, projectOf, routeDesign, solved } from '../../support/projects.js';
import { between, randomRoute } from '../../support/random-routes.js';

const withRadius = (radius) => projectOf(routeDesign(corner(1, [arc(radius)])));

describe('Store', () => {
  it('makes one undo step of any number of previews, and tells of commits alone', () => {
    const [first, last] = [withRadius(300), withRadius(500)];
    const commits = [];
    const store = new Store(first, (committed) => committed && commits.push(store.committed.project));
    store.preview(withRadius(400));
    store.preview(last);
    store.commit();
    store.undo();
    expect(store.canUndo).toBe(false);
    store.redo();
    expect(commits).toEqual([last, first, last]);
  });

  it('keeps the last good tracks beside a preview that cannot be built, and will not commit it', () => {
    const [first, good] = [withRadius(300), withRadius(400)];
    const store = new Store(first, () => {});
    store.preview(good);
    expect(store.commit(withRadius(1e5))).toBe(false);
    expect(store.problem.error.code).toBe('curve-does-not-fit');
    expect(store.shown.project).toBe(good);
    expect(store.committed.project).toBe(first);
  });

  it('refuses to design in degrees or Web Mercator', () => {
    for (const crs of ['EPSG:4326', 'EPSG:3857']) errorOf(() => new Store({ ...projectOf(), crs }, () => {}));
  });
});

describe('solve', () => {
  it('hands on the tracks that an edit leaves alone', () => {
    const other = routeDesign(corner(0.5, [arc(900)]), { id: '2' });
    const before = solved(projectOf(withRadius(300).tracks[0], other));
    expect(solved(projectOf(withRadius(400).tracks[0], other), before)[1]).toBe(before[1]);
  });

  it('gives the same tracks after an edit as it would from nothing', () => {
    const beside = [parallelDesign('2', 0.5, { widening: 0.02 }), parallelDesign('3', -0.5, { widening: 0 })];
    fc.assert(
      fc.property(randomRoute({ alwaysTransitions: true }), fc.nat(), between(-20, 20), (route, pick, shift) => {
        const before = solved(projectOf(routeDesign(route), ...beside));
        const leg = pick % route.legs.length;
        const moved = withLegEnd(
          route,
          leg,
          'to',
          route.legs[leg].to.map((value) => value + shift),
        );
        const project = projectOf(routeDesign(moved), ...beside);
        const elements = (tracks) => tracks.map(({ alignment }) => alignment.elements);
        expect(elements(solved(project, before))).toEqual(elements(solved(structuredClone(project))));
      }),
      { numRuns: 30 },
    );
  });
});
