import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectFrom, writeProject } from '../../../src/formats/project/file.js';
import { emptyProject } from '../../../src/formats/project/project.js';
import { AlignmentError } from '../../../src/geometry/index.js';
import { solve } from '../../../src/plugin/state/solve.js';
import { withTrack } from '../../../src/tools/edits/items.js';
import { reversed } from '../../../src/tools/edits/route.js';
import { firstDraft, joinedTrack, JOIN_TYPES, solveJoin, withArcTurned } from '../../../src/tools/join/draft.js';
import { chosen } from '../../geometry/joins/support.js';
import { arc, clothoid, corner, expectNear, expectSmooth } from '../../support/geometry.js';
import { randomRoute } from '../../support/random-routes.js';

const projectOf = (route, more) =>
  withTrack(emptyProject('EPSG:2177'), { kind: 'route', id: '1', name: 'Old', route, ...more });
const arcsOf = (track) =>
  track.alignment.elements.flatMap(({ type }, i) => (type === 'arc' ? [{ ...chosen(track.alignment, i), track }] : []));

function withJoin(project, draft) {
  return withTrack(project, joinedTrack(project, draft, solveJoin(draft, draft.type), 'New'));
}

function expectSameGround(a, b, tolerance) {
  for (let i = 0; i <= 20; i++) expectNear(b.locate(a.poseAt((a.length * i) / 20).point).offset, 0, tolerance);
}

describe('the track that a join makes', () => {
  const parts = [
    clothoid(90),
    arc(700, { length: 300, cant: 80 }),
    clothoid(100),
    arc(500, { cant: 110 }),
    clothoid(90),
  ];
  const project = projectOf(corner(1.4, [...parts], 1500), { speed: 90, chainage: { value: 12000, breaks: [] } });
  const [old] = solve(project);
  const draft = firstDraft(...arcsOf(old).reverse());

  it.each(JOIN_TYPES)('by a %s can be saved, opened, reversed and given a parallel', (type) => {
    const saved = projectFrom(JSON.parse(writeProject(withJoin(project, { ...draft, type }))));
    const tracks = solve(saved);
    const { design, alignment, chainage } = tracks[1];
    expect([design.kind, design.speed, chainage.start]).toEqual([type === 'c-bezier' ? 'chain' : 'route', 90, 12000]);
    expect(alignment.elements.map((element) => element.cant ?? element.type)).toEqual([
      'straight',
      'clothoid',
      80,
      type,
      110,
      'clothoid',
      'straight',
    ]);
    expectSmooth(alignment);
    for (const i of [0, 1, 5, 6]) expectNear(alignment.elements[i].start, old.alignment.elements[i].start, 1e-6);

    const turned = solve(reversed(saved, tracks, design.id))[1].alignment;
    expectNear(turned.poseAt(0).point, alignment.poseAt(alignment.length).point, 1e-6);
    expectSameGround(turned, alignment, 1e-6);

    const beside = {
      kind: 'parallel',
      id: '9',
      name: 'Beside',
      base: design.id,
      spacing: 4,
      position: 1,
      widening: 0.1,
    };
    const parallel = solve(withTrack(saved, beside))[2].alignment;
    expectSmooth(parallel);
    const { distance, length } = parallel.elements[3];
    expectNear(alignment.locate(parallel.poseAt(distance + length / 2).point).offset, 4.1, 0.002);
  });

  it('can be the two arcs alone, with the chainage that they had', () => {
    const { alignment, chainage } = solve(withJoin(project, { ...draft, whole: false }))[1];
    expect(alignment.elements.map(({ type }) => type)).toEqual(['arc', 'clothoid', 'arc']);
    expectNear(alignment.elements[1].length, 100, 1e-5);
    expectNear(chainage.start, 12000 + old.alignment.elements[2].distance, 1e-6);
  });

  it('is of the other hand once an arc is travelled the other way', () => {
    expect(solveJoin(withArcTurned(draft, 1), 'clothoid').code).toBe('join-circles-overlap');
  });

  it('is smooth between any two arcs of any route, or else there is an error in words', () => {
    let made = 0;
    fc.assert(
      fc.property(randomRoute(), fc.nat(), fc.nat(), fc.constantFrom(...JOIN_TYPES), (route, a, b, type) => {
        const project = projectOf(route);
        const arcs = arcsOf(solve(project)[0]);
        fc.pre(arcs.length > 1);
        const i = a % (arcs.length - 1);
        const draft = { ...firstDraft(arcs[i], arcs[Math.min(i + 1 + (b % 2), arcs.length - 1)]), type };
        const join = solveJoin(draft, type);
        if (join instanceof AlignmentError) {
          expect(join.message + join.messageIn('pl')).not.toMatch(/NaN|undefined|Infinity|[{}]/);
          return;
        }
        made++;
        expectSmooth(solve(withJoin(project, draft))[1].alignment);
      }),
      { numRuns: 60 },
    );
    expect(made).toBeGreaterThan(5);
  });
});
