import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readLandXML, writeLandXML } from '../../../src/formats/index.js';
import { alignRoute, chainElements } from '../../../src/geometry/index.js';
import { randomRoute } from '../../support/random-routes.js';
import {
  anyTransition,
  attempt,
  AWKWARD_NAMES,
  bytesOf,
  largestMiss,
  RIGHT_CURVE,
  START,
  trackOf,
} from '../support.js';

const crs = 'EPSG:2177';
const readBack = (tracks) => readLandXML(bytesOf(writeLandXML(tracks, { crs })));

function expectReadsBack(track) {
  const { tracks, notices } = readBack([track]);
  expect(largestMiss(tracks[0].alignment, track.alignment)).toBeLessThan(1e-4);
  expect(tracks[0].alignment.length).toBeCloseTo(track.alignment.length, 5);
  expect(notices.filter(({ code }) => code !== 'crs-overruled')).toEqual([]);
  return tracks[0].alignment.elements;
}

describe('writeLandXML', () => {
  it('puts the northing first, and writes an infinite radius as INF', () => {
    const text = writeLandXML([trackOf(RIGHT_CURVE)], { crs });
    expect(text).toContain('<Start>6016000 6512000</Start>');
    expect(text).toContain('epsgCode="2177"');
    expect(text).toContain('length="100" spiType="clothoid" rot="cw" radiusStart="INF" radiusEnd="800"');
  });

  it('reads back to 0.1 mm for any transition', () => {
    fc.assert(
      fc.property(anyTransition, (track) => void expectReadsBack(track)),
      { numRuns: Number(process.env.RUNS ?? 80) },
    );
  });

  it('reads back to 0.1 mm for any route', () => {
    const routes = randomRoute()
      .map((route) => attempt(() => alignRoute(route)))
      .filter(Boolean);
    fc.assert(
      fc.property(routes, (alignment) => void expectReadsBack({ name: 'a', alignment })),
      { numRuns: 30 },
    );
  });

  it.each([
    ['two full circles', ['arc', 400 * Math.PI, 100]],
    ['a clothoid that turns a whole circle', ['clothoid', 1300, Infinity, 100]],
    ['a transition between equal radii', ['bloss', 50, 300, 300]],
  ])('reads back %s', (_, row) => {
    expectReadsBack(trackOf([row]));
  });

  it('writes a type that LandXML lacks as clothoids with no jump in curvature, and says so', () => {
    const track = trackOf([['koc', 135, Infinity, 800]]);
    const elements = expectReadsBack(track);
    expect(elements.length).toBeLessThan(20);
    const curvatures = [0, ...elements.slice(1).map(({ startCurvature }) => startCurvature), 1 / 800];
    elements.forEach((element, i) =>
      expect(element).toMatchObject({
        type: 'clothoid',
        startCurvature: curvatures[i],
        endCurvature: curvatures[i + 1],
      }),
    );
    expect(writeLandXML([track], { crs })).toContain('stands for a koc transition');
  });

  it('carries chainage, equations both ways, cant and speed', () => {
    const chainage = {
      start: -120.5,
      equations: [
        { distance: 200, ahead: 5000 },
        { distance: 600, ahead: 5100 },
      ],
    };
    const shapes = trackOf(RIGHT_CURVE).alignment.elements.map((shape) =>
      shape.type === 'arc' ? { ...shape, cant: 95, speed: 100 } : shape,
    );
    const jump = { type: 'arc', length: 50, startCurvature: 0.001, endCurvature: 0.001, cant: 20 };
    const track = {
      name: 'a',
      chainage,
      alignment: chainElements({ point: START, heading: 0 }, [...shapes, jump, { ...jump, cant: 40 }]),
    };
    const [read] = readBack([track]).tracks;
    expect(read.chainage).toEqual(chainage);
    expect(read.alignment.elements.filter(({ type }) => type === 'arc')).toMatchObject([
      { cant: 95, speed: 100 },
      { cant: 20 },
      { cant: 40 },
    ]);
    expect(writeLandXML([track], { crs })).toContain(
      '<StaEquation staInternal="479.5" staBack="5400" staAhead="5100"/>',
    );
  });

  it('keeps names as text, and makes them unique', () => {
    const tracks = [...AWKWARD_NAMES, 'a\r\tb', 'a', 'a', 'a (2)', 'bell\x07'].map((name) =>
      trackOf(RIGHT_CURVE, { name }),
    );
    expect(readBack(tracks).tracks.map(({ name }) => name)).toEqual([
      ...AWKWARD_NAMES,
      'a\r\tb',
      'a',
      'a (2)',
      'a (2) (2)',
      'bell\ufffd',
    ]);
  });
});
