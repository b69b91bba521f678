import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readFile, writeGeoJSON } from '../../../src/formats/index.js';
import { writeProject } from '../../../src/formats/project/file.js';
import { solve } from '../../../src/plugin/state/solve.js';
import { attempt, AWKWARD_NAMES, bytesOf, codesOf, damaged, errorOf, withOddValues } from '../support.js';

/** Written by the first release. Every later one must open it, so it is never changed. */
const TEXT = readFileSync(new URL('../../fixtures/projects/version-1.rail.json', import.meta.url), 'utf8');
const read = (text) => readFile(bytesOf(text));
const PROJECT = read(TEXT).project;

function changed(change) {
  const document = JSON.parse(TEXT);
  change(document.project, document);
  return JSON.stringify(document);
}

describe('the project file', () => {
  it('of version 1 opens with nothing lost, and its tracks can be built', () => {
    expect(JSON.parse(writeProject(PROJECT))).toEqual(JSON.parse(TEXT));
    expect(PROJECT.surveys[0].heights[2]).toBeUndefined();
    expect(solve(PROJECT).map(({ chainage }) => Math.round(chainage.start))).toEqual([12200, 12200, 0, 0]);
  });

  it('of version 1 keeps its name and author, its assumptions, and an end inside a transition', () => {
    const text = readFileSync(new URL('../../fixtures/projects/version-1-assumed.rail.json', import.meta.url), 'utf8');
    const { project } = read(text);
    expect(JSON.parse(writeProject(project))).toEqual(JSON.parse(text));
    for (const { alignment } of solve(project)) {
      expect(alignment.elements.map(({ type, assumed }) => [type, !!assumed])).toEqual([
        ['straight', false],
        ['clothoid', true],
        ['arc', false],
        ['clothoid', false],
      ]);
    }
  });

  it('is known by its content, also with its fields in another order', () => {
    const { format, version, project } = JSON.parse(TEXT);
    expect(read(JSON.stringify({ project, version, format }))).toMatchObject({ format: 'project', project: PROJECT });
  });

  it('keeps names as text', () => {
    const surveys = AWKWARD_NAMES.map((name) => ({ id: name, name, points: [[1, 2]] }));
    expect(read(writeProject({ ...PROJECT, surveys })).project.surveys).toEqual(surveys);
  });

  it.each([
    ['newer-project', 'version 2', (_, document) => (document.version = 2)],
    ['damaged-project', 'project.tracks.0.route', ({ tracks }) => delete tracks[0].route],
    ['damaged-project', 'project.tracks.1.base', ({ tracks }) => (tracks[1].base = '3')],
    ['damaged-project', 'project.surveys.0', ({ surveys }) => surveys[0].names.pop()],
    ['damaged-project', '“id”', ({ surveys }) => (surveys[0].id = '1')],
    ['unsuitable-crs', 'EPSG:3857', (project) => (project.crs = 'EPSG:3857')],
    ['too-many-elements', '100000', ({ tracks }) => (tracks[3].elements = Array(100_001).fill(tracks[3].elements[0]))],
  ])('is refused with %s, naming %s', (code, name, change) => {
    expect(errorOf(() => read(changed(change)))).toMatchObject({ code, message: expect.stringContaining(name) });
  });

  it('is not written if it could not be opened again', () => {
    const surveys = Array(6).fill({ points: Array(1e6) });
    expect(errorOf(() => writeProject({ ...PROJECT, surveys })).code).toBe('project-too-large');
  });

  it('ends in tracks, a named problem or its own error however it is damaged', () => {
    const outcomes = new Set();
    const opens = (bytes) => {
      const project = attempt(() => readFile(bytes))?.project;
      const tracks = project && solve(project);
      outcomes.add(Array.isArray(tracks) ? 'built' : tracks ? 'problem' : 'refused');
      if (!Array.isArray(tracks)) return;
      for (const { alignment, chainage } of tracks) expect(alignment.length + chainage.start).not.toBeNaN();
    };
    fc.assert(fc.property(fc.oneof(damaged(bytesOf(TEXT)), withOddValues(TEXT)), opens), {
      numRuns: Number(process.env.RUNS ?? 500),
    });
    expect(outcomes.size).toBe(3);
  });
});

describe('the design in a GeoJSON', () => {
  const tracks = solve(PROJECT);
  const text = writeGeoJSON(tracks, { crs: PROJECT.crs });

  it('comes back beside the lines, and the labels make no survey', () => {
    const { design, lines, survey } = read(text);
    expect(design.project.tracks).toEqual(PROJECT.tracks.map((track) => ({ ...track, hidden: undefined })));
    expect([design.lines.length, survey]).toEqual([lines.length, undefined]);
  });

  it('has a parallel without its base as a chain', () => {
    expect(read(writeGeoJSON([tracks[1]], { crs: PROJECT.crs })).design.project.tracks[0].kind).toBe('chain');
  });

  it.each([
    ['design-missing', '"design"', '"other"'],
    ['design-unusable', '"version":1', '"version":2'],
  ])('leaves the lines to open, with the notice %s', (code, from, to) => {
    const content = read(text.replace(from, to));
    expect([content.design, content.lines.length]).toEqual([undefined, read(text).lines.length]);
    expect(codesOf(content)).toContain(code);
  });

  it('has the cant beside each element', () => {
    const cants = JSON.parse(text)
      .features.slice(0, 4)
      .map(({ properties }) => [properties.startCant, properties.endCant, properties.cant]);
    expect(cants).toEqual([
      [0, 0, undefined],
      [0, 90, undefined],
      [90, 90, 90],
      [90, 0, undefined],
    ]);
  });
});
