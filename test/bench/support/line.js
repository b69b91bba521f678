import { routeFromElements } from '../../../src/geometry/curves/from-elements.ts';
import { asPolygon } from '../../../src/geometry/curves/polygon.ts';
import { chainElements } from '../../../src/geometry/index.ts';

const RADII = [600, 800, 1000, 1400, 2000];
const [STRAIGHT, TRANSITION, ARC] = [1200, 120, 560];

export const START = { point: [6470000, 5900000], heading: 1.2 };

/** The shapes of a synthetic line: in each 2 km a straight, a transition, an arc and a transition. */
export function shapesOf(kilometres, type = 'clothoid') {
  return Array.from({ length: kilometres / 2 }, (_, i) => {
    const curvature = (i % 2 ? -1 : 1) / RADII[i % RADII.length];
    return [
      { type: 'straight', length: STRAIGHT, startCurvature: 0, endCurvature: 0 },
      { type, length: TRANSITION, startCurvature: 0, endCurvature: curvature },
      { type: 'arc', length: ARC, startCurvature: curvature, endCurvature: curvature },
      { type, length: TRANSITION, startCurvature: curvature, endCurvature: 0 },
    ];
  }).flat();
}

/** The same line as a project: an axis, and a track on each side of it. */
export function doubleTrackOf(kilometres) {
  const shapes = shapesOf(kilometres);
  const route = asPolygon(routeFromElements(chainElements(START, [...shapes, shapes[0]]), 0.001));
  const beside = (id, position) => ({ kind: 'parallel', id, name: `Track ${id}`, base: '0', spacing: 4, position });
  const tracks = [{ kind: 'route', id: '0', name: 'Axis', route }, beside('1', 0.5), beside('2', -0.5)];
  return { crs: 'EPSG:2177', tracks, surveys: [], references: [] };
}

/** Repeatable numbers from 0 to 1. */
export function randomNumbers(count, seed = 1) {
  return Float64Array.from({ length: count }, () => (seed = (seed * 48271) % 2147483647) / 2147483647);
}
