import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alignRoute } from '../../../src/geometry/index.js';
import { envelope } from '../../../src/tools/survey/diagrams/plots/columns.js';
import { curvatureLane, slewLane, versineLane } from '../../../src/tools/survey/diagrams/lanes.js';
import { curvatureOf } from '../../../src/tools/survey/diagrams/measured.js';
import { alongSurvey, alongTrack, firstFrom } from '../../../src/tools/survey/diagrams/profile.js';
import { ahead, arc, clothoid, corner, expectNear } from '../../support/geometry.js';

const context = { locale: 'en', text: (phrase, values) => ({ phrase, values }) };
const alignment = alignRoute(corner(0.7, [clothoid(100), arc(800), clothoid(100)]));
const track = { id: 't', alignment, chainage: { start: 0 } };
const joints = alignment.elements.slice(1).map(({ distance }) => distance);

/** Every metre from 0 to 1900, and 50 mm to the left of the track. */
const points = Array.from({ length: 1901 }, (_, i) => {
  const { point, heading } = alignment.poseAt(i);
  return ahead(point, heading + Math.PI / 2, 0.05);
});
const valueAt = (profile, lane, x) => lane.measured[firstFrom(profile.x, x)];

describe('a survey that runs against its track', () => {
  const survey = { id: 's', points: points.toReversed() };

  it('is drawn the track’s way along the track', () => {
    const profile = alongTrack(track, survey);
    const curvature = curvatureLane(context, profile, curvatureOf(survey, 10));
    expectNear(valueAt(profile, curvature, 1000), 1.25, 0.002);
    expectNear(curvature.design(1000), 1.25, 1e-9);
    expectNear(profile.offset[1000], 0.05, 1e-5);
  });

  it('takes the design round with it along the survey', () => {
    const profile = alongSurvey(survey, [track]);
    const curvature = curvatureLane(context, profile, curvatureOf(survey, 10));
    expectNear(valueAt(profile, curvature, 900), -1.25, 0.002);
    expectNear(curvature.design(900), -1.25, 1e-9);
    expectNear(profile.offset[900], -0.05, 1e-5);
    expect(profile.boundaries.length).toBe(4);
    joints.toReversed().forEach((joint, i) => expectNear(profile.boundaries[i], 1900 - joint, 0.05));
  });
});

it('draws both passes of a run there and back on the same side', () => {
  const survey = { id: 's', points: [...points, ...points.toReversed()] };
  const profile = alongTrack(track, survey);
  const { measured } = curvatureLane(context, profile, curvatureOf(survey, 10));
  const onArc = measured.filter((_, i) => Math.abs(profile.x[i] - 1000) < 50.5);
  expect(onArc.length).toBe(202);
  for (const value of onArc) expectNear(value, 1.25, 0.002);
});

it('gives the versine c²/8R for the survey and for the design', () => {
  const survey = { id: 's', points };
  const profile = alongTrack(track, survey);
  const lane = versineLane(context, profile, 20, curvatureOf(survey, 10));
  expectNear(valueAt(profile, lane, 1000), 62.5, 0.1);
  expectNear(lane.design(1000), 62.5, 0.01);
});

it('shows no curvature where a chord would lie across excluded points, and no slews of them', () => {
  const survey = { id: 's', points: points.with(1010, ahead(points[1010], 2, 3)), excluded: [[1000, 1099]] };
  const curvature = curvatureOf(survey, 10);
  expect([...curvature.subarray(991, 1109)].every(Number.isNaN)).toBe(true);
  for (const i of [985, 1115]) expectNear(curvature[i], 1 / 800, 2e-6);
  const { note } = slewLane(context, alongTrack(track, survey), new Uint8Array(1901).fill(1, 1000, 1100));
  expect(note.values).toEqual({ rms: '50 mm', left: '50 mm', right: '0 mm', count: 1801 });
});

it.each([1, 2, 3])('lays out a survey of %d points, and says why it has no curvature', (count) => {
  const survey = { id: 's', points: points.slice(0, count) };
  const profile = alongSurvey(survey, [track]);
  expectNear(profile.pointAt(0), points[0], 1e-9);
  expect(curvatureLane(context, profile, curvatureOf(survey, 2)).note).toMatch(/three different points|too short/);
});

it('keeps the extremes of any values in two a pixel column', () => {
  const values = fc.array(fc.integer({ min: -999, max: 999 }), { minLength: 1, maxLength: 2000, size: 'max' });
  fc.assert(
    fc.property(values, (list) => {
      const x = Float64Array.from(list, (_, i) => i >> 1);
      const [places, drawn] = envelope(x, Float64Array.from(list), [0, list.length / 2], 40);
      expect(drawn.length).toBeLessThanOrEqual(82);
      expect([Math.min(...drawn), Math.max(...drawn)]).toEqual([Math.min(...list), Math.max(...list)]);
      expect(places.every((place, i) => i === 0 || place >= places[i - 1])).toBe(true);
    }),
    { numRuns: 30 },
  );
});
