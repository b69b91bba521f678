import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alignRoute, chainElements, chordCurvature } from '../../../src/geometry/index.js';
import { chordFor, versineOf } from '../../../src/geometry/surveys/chord-choice.js';
import { ahead, arc, corner, errorOf, expectNear, noise, surveyOf } from '../../support/geometry.js';
import { between } from '../../support/random-routes.js';

/** Koc's three variants for α 45° and R 800, with his boundaries from the curve's start, and the chord that shows them. */
const VARIANTS = [
  { type: 'clothoid', length: 105, arcEnd: 628.3185, end: 733.3185, chord: 2 },
  { type: 'bloss', length: 150, arcEnd: 628.3185, end: 778.3185, chord: 5 },
  { type: 'koc', length: 135, arcEnd: 605.8185, end: 740.8185, chord: 2 },
];

/** In a local frame, where coordinates are not rounded to the nanometre. */
function curveOf({ type, length }) {
  const legs = [
    { from: [-500, 0], to: [0, 0] },
    { from: [0, 0], to: [400, 400] },
  ];
  const alignment = alignRoute({ legs, curves: [[{ type, length }, arc(800), { type, length }]] });
  return { points: surveyOf(alignment, 0.25, 0), start: alignment.elements[1].distance };
}

const circle = (curvature, length, heading = 0) =>
  chainElements({ point: [6500000, 5900000], heading }, [
    { type: 'arc', length, startCurvature: curvature, endCurvature: curvature },
  ]);

describe('chordCurvature', () => {
  it.each(VARIANTS)('shows the published boundaries of the $type variant within 1 m', (variant) => {
    const { points, start } = curveOf(variant);
    const { distance, curvature } = chordCurvature(points, variant.chord);
    // The diagram leaves a level as soon as one of its chords reaches over a boundary: a chord before it.
    const level = curvature[curvature.length >> 1];
    const noiseFloor = 5e-10 / variant.chord ** 2;
    const offLevel = (value) => (k) => Math.abs(k - value) > noiseFloor;
    const middle = curvature.length >> 1;
    const boundaries = [
      distance[curvature.findIndex(offLevel(0))] + variant.chord,
      distance[curvature.subarray(0, middle).findLastIndex(offLevel(level))] - variant.chord,
      distance[middle + curvature.subarray(middle).findIndex(offLevel(level))] + variant.chord,
      distance[curvature.findLastIndex(offLevel(0))] - variant.chord,
    ];
    [0, variant.length, variant.arcEnd, variant.end].forEach((published, i) =>
      expectNear(boundaries[i] - start, published, 1),
    );
  });

  it.each(VARIANTS.flatMap((variant) => [5, 10, 20].map((chord) => ({ ...variant, chord }))))(
    'gives 1/R on the arc of the $type variant with a chord of $chord m',
    (variant) => {
      const { points, start } = curveOf(variant);
      const { distance, curvature } = chordCurvature(points, variant.chord);
      const [from, to] = [start + variant.length + variant.chord, start + variant.arcEnd - variant.chord];
      const radii = curvature.filter((_, i) => distance[i] > from && distance[i] < to).map((k) => 1 / k);
      expect(radii.length).toBeGreaterThan(1500);
      expectNear(Math.min(...radii), 800, 0.05);
      expectNear(Math.max(...radii), 800, 0.05);
    },
  );

  it('measures any circle, either way round, at uneven spacing and with repeated points', () => {
    fc.assert(
      fc.property(between(200, 5000), fc.constantFrom(1, -1), between(-3, 3), (radius, hand, heading) => {
        const line = circle(hand / radius, 150, heading);
        const distances = Array.from(
          { length: 400 },
          (_, i) => 0.35 * (i - (i % 7 === 3)) + 0.15 * Math.sin(i - (i % 7 === 3)),
        );
        const { distance, curvature } = chordCurvature(
          distances.map((at) => line.poseAt(at).point),
          20,
        );
        for (const value of curvature) expectNear(value * radius, hand, 0.002);
        expectNear(distance.at(-1), distances.at(-1), 0.05);
      }),
      { numRuns: 25 },
    );
  });

  it('does not count noise, a stop or a stray point as distance', () => {
    const points = surveyOf(circle(1 / 900, 500), 0.25, 0.02);
    const jitter = noise(7, 0.02);
    const stop = Array.from({ length: 3000 }, () => points[700].map((value) => value + jitter()));
    const run = points.with(1500, ahead(points[1500], 2, 300)).toSpliced(700, 0, ...stop);
    expectNear(chordCurvature(run, 30).distance.at(-1), 500, 1);
  });

  it('says what is wrong with its input', () => {
    const points = surveyOf(circle(1 / 900, 30), 1, 0);
    const tooLong = errorOf(() => chordCurvature(points, 20));
    expect(tooLong.code).toBe('chord-too-long');
    expectNear(chordCurvature(points, tooLong.values.longest).curvature[0], 1 / 900, 1e-6);
    expect(errorOf(() => chordCurvature(points.slice(0, 2), 5)).code).toBe('too-few-points');
    expect(errorOf(() => chordCurvature(Array(9).fill([1, 1]), 5)).code).toBe('too-few-points');
    expect(errorOf(() => chordCurvature(points, 0)).code).toBe('not-positive');
    expect(errorOf(() => chordCurvature(points.with(4, [NaN, 0]), 5)).code).toBe('not-a-number');
  });
});

describe('versineOf', () => {
  it.each([190, 800, 4000])('satisfies R = c²/8f + f/2 for R %d', (radius) => {
    const { curvature } = chordCurvature(surveyOf(circle(1 / radius, 60), 0.1, 0), 10);
    const versine = versineOf(curvature[300], 20);
    expectNear(20 ** 2 / (8 * versine) + versine / 2, radius, radius / 1000);
  });
});

describe('chordFor', () => {
  const line = alignRoute(corner(0.7, [arc(900)], 1500));

  // White noise σ gives the curvature a noise of √6·σ/c².
  it.each([
    [0.25, 0, 2],
    [5, 0, 20],
    [0.5, 0.001, 10],
    [0.5, 0.02, 30],
    [10, 0.1, 100],
  ])('for a point every %d m with %d m of noise is %d m', (step, sigma, chord) =>
    expect(chordFor(surveyOf(line, step, sigma))).toBe(chord),
  );
});
