import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readLandXML } from '../../src/formats/index.js';
import { routeFromElements } from '../../src/geometry/curves/from-elements.js';
import { recoverAlignment } from '../../src/geometry/index.js';
import { radiusErrors, rmsOf, surveyOf } from '../geometry/recovery/lines.js';
import { sharedFile } from '../support/shared-data.js';

/** A receiver's log, in the Belgian grid. */
function logOf(name) {
  const [, ...rows] = readFileSync(sharedFile(`surveys/${name}.csv`), 'utf8')
    .trim()
    .split('\n');
  return rows.map((row) => row.split(',').slice(5, 7).map(Number));
}

describe('a good run of a train', () => {
  const points = logOf('log_28876_L36-B');

  it.each([
    ['as it was logged', points, 1],
    ['backwards', points.toReversed(), -1],
    ['from every fifth point', points.filter((_, i) => i % 5 === 0 || i === points.length - 1), 1],
  ])(
    'is recovered %s',
    (_, survey, way) => {
      const { alignment, unexplained } = recoverAlignment(survey);
      expect(unexplained).toEqual([]);
      expect(alignment.elements.length).toBeLessThanOrEqual(27);
      expect(rmsOf(alignment, points)).toBeLessThanOrEqual(0.04);
      const arcs = alignment.elements.filter(({ type, length }) => type === 'arc' && length > 300);
      const errors = [2022, -3329, -2876].map((radius) =>
        Math.min(...arcs.map(({ startCurvature }) => Math.abs(way * radius * startCurvature - 1))),
      );
      expect(Math.max(...errors)).toBeLessThanOrEqual(0.01);
      expect(routeFromElements(alignment, 0.005)).toBeDefined();
    },
    60_000,
  );
});

it('fits a bad run before and after its tunnel, and names the rest', () => {
  const points = logOf('log_28573_L36-A_to_L36C-A_to_L25N-B');
  const { sections, unexplained } = recoverAlignment(points);
  const share = (stretches, from, to) =>
    stretches.reduce((sum, { first, last }) => sum + Math.max(0, Math.min(last + 1, to) - Math.max(first, from)), 0) /
    (to - from);
  // By Infrabel's digitised axes, the points up to 320 and from 1350 lie on the track, and 400 to 1345 over 10 m off it.
  expect(share(unexplained, 400, 1345)).toBe(1);
  for (const [from, to] of [
    [0, 320],
    [1380, points.length],
  ]) {
    expect(share(sections, from, to)).toBe(1);
    expect(share(unexplained, from, to)).toBeLessThan(0.02);
  }
  expect(Math.max(...sections.map(({ rms }) => rms))).toBeLessThan(0.04);
}, 60_000);

describe.each(readdirSync(sharedFile('landxml')).filter((name) => name.endsWith('.xml')))('the design %s', (name) => {
  it('is recovered from 20 mm of noise every 0.5 m', () => {
    const { tracks } = readLandXML(readFileSync(sharedFile(`landxml/${name}`)));
    expect(tracks.length).toBeGreaterThan(0);
    for (const { alignment: design } of tracks) {
      const points = surveyOf(design, { step: 0.5, sigma: 0.02 });
      const { alignment } = recoverAlignment(points);
      expect(rmsOf(alignment, points)).toBeLessThanOrEqual(0.022);
      expect(alignment.elements.length).toBeLessThanOrEqual(1.1 * design.elements.length);
      const errors = radiusErrors(design, alignment);
      expect(errors.filter((error) => error > 0.01).length).toBeLessThanOrEqual(0.1 * errors.length);
      expect(routeFromElements(alignment, 0.005)).toBeDefined();
    }
  }, 60_000);
});
