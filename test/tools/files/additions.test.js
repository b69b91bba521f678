import { describe, expect, it } from 'vitest';
import { emptyProject } from '../../../src/formats/project/project.js';
import { withItem } from '../../../src/tools/edits/items.js';
import { withoutPart, withPart } from '../../../src/tools/files/opening/additions.js';
import { expectNear, WARSAW } from '../../formats/support.js';

const survey = (id, point) => ({ id, name: id, points: [point] });
const axis = {
  kind: 'route',
  id: '1',
  name: 'Oś',
  route: { legs: [{ from: WARSAW.zone7, to: [7500100, 5762900] }], curves: [] },
};
const beside = { kind: 'parallel', id: '2', name: 'Tor 1', base: '1', spacing: 4, position: 0.5 };

const BASE = { ...emptyProject('EPSG:2180'), surveys: [survey('2', WARSAW.pl1992)] };
const PART = { ...emptyProject('EPSG:2178'), tracks: [axis, beside], surveys: [survey('s', WARSAW.zone7)] };

describe('a file’s part of a project', () => {
  it('comes in under new ids, and takes the project to its system', () => {
    const project = withPart(BASE, PART);
    expect(project).toMatchObject({
      crs: 'EPSG:2178',
      tracks: [{ id: '3' }, { id: '4', base: '3' }],
      surveys: [{ id: '2' }, { id: '5' }],
    });
    expectNear(project.surveys[0].points[0], WARSAW.zone7, 0.001);
  });

  it('goes out again although renamed, but for a track that has been edited', () => {
    const project = withItem(withPart(BASE, PART), '5', { name: 'Pomiar' });
    expect(withoutPart(project, PART)).toMatchObject({ tracks: [], surveys: [{ id: '2' }] });
    const edited = { ...project, tracks: project.tracks.with(0, { ...project.tracks[0], route: { ...axis.route } }) };
    expect(withoutPart(edited, PART).tracks).toHaveLength(2);
  });
});
