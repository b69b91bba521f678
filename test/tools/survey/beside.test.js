import { describe, expect, it } from 'vitest';
import { alignRoute } from '../../../src/geometry/index.js';
import { surveyBeside, surveySlews } from '../../../src/tools/survey/beside.js';
import { ahead, arc, clothoid, corner, expectNear } from '../../support/geometry.js';

const track = { alignment: alignRoute(corner(-0.7, [clothoid(100), arc(900, { cant: 120 }), clothoid(100)])) };

function survey(id, offsetAt, more) {
  const points = Array.from({ length: 190 }, (_, i) => {
    const { point, heading } = track.alignment.poseAt(10 * i);
    return ahead(point, heading + Math.PI / 2, offsetAt(i));
  });
  return { id, name: id, points, ...more };
}

describe('surveySlews', () => {
  const bumpy = survey('a', (i) => ({ 20: 0.3, 100: -0.4, 150: 2 })[i] ?? 0, { excluded: [[149, 151]] });

  it('gives the RMS and the largest each way, without the excluded points', () => {
    const { index, rms, left, right } = surveySlews(bumpy, track);
    expect(index.length).toBe(187);
    expectNear(rms, 0.5 / Math.sqrt(187), 1e-6);
    expect([left.index, right.index]).toEqual([20, 100]);
    expectNear([right.distance, right.offset], [1000, -0.4], 1e-5);
    expect(surveySlews({ ...bumpy, excluded: [] }, track).left.index).toBe(150);
  });

  it('takes out the lean of the antenna', () => {
    // 0.75·(1 − √(1 − 0.08²)) + 0.08·4 m, to the right on this arc.
    const leaning = survey('a', () => -0.322404, { antennaHeight: 4 });
    const { offset } = surveySlews(leaning, track);
    expectNear(offset[100], 0, 1e-6);
    expectNear(offset[10], -0.322404, 1e-6);
  });
});

describe('surveyBeside', () => {
  const [own, next, far] = [survey('own', () => 0.05), survey('next', () => 4), survey('far', () => 40)];
  const { point, heading } = track.alignment.poseAt(300);
  const crossing = { id: 'x', points: Array.from({ length: 99 }, (_, i) => ahead(point, heading + 1.2, i - 50)) };
  const found = (...surveys) => surveyBeside({ surveys }, track)?.id;

  it('prefers the nearest, and a visible one', () => {
    expect(found(next, own, far)).toBe('own');
    expect(found(next, { ...own, hidden: true })).toBe('next');
    expect(found(far, { ...own, hidden: true })).toBe('own');
  });

  it('takes none that is far off or only crosses', () => {
    expect(found(far, crossing)).toBeUndefined();
  });
});
