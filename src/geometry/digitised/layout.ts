import { chainEnd } from '../elements/path.js';
import { constantShape, shapesBetween, type ElementShape } from '../elements/shape.js';
import { clamp } from '../numerics/statistics.js';
import { compose, toLocal, toWorld, type Frame } from '../plane.js';
import { stationAt } from '../recovery/points/trace.js';
import type { Evidence } from './evidence.js';
import { clothoidAfter, extentOf, extentsOf, ordinatesAt, type Polygon } from './polygon.js';

/** In metres. A straight that the fit has squeezed out is kept, since each curve of a route needs its own legs. */
const LEAST_STRAIGHT = 0.5;

/** In metres: how far a curve may slide, and the steps in which the track is followed from a vertex. */
const LONGEST_SLIDE = 10;
const STEP = 10;
const MOST_STEPS = 30;

/** It keeps the slide of a curve that turns by about 180° under three times the miss that the slide is to mend. */
const HALF_TURN_DAMPING = 0.03;

/** A heading is taken between the places this many metres before and after. */
const HAIR = 0.01;

/** The elements of the curve at a vertex. */
function shapesAt(polygon: Polygon, index: number): ElementShape[] {
  const bend = polygon[index];
  const { curvature } = extentOf(polygon, index);
  const curvatureOf = (arc: number): number => (bend.arcs[arc] ? curvature * bend.arcs[arc].sharpness : 0);
  const clothoid = (after: number, length: number): ElementShape[] => {
    const assumed = bend.assumed || (after >= 0 && after < bend.arcs.length - 1);
    const ends = { startCurvature: curvatureOf(after), endCurvature: curvatureOf(after + 1) };
    return length > 0 ? [{ type: 'clothoid', length, ...ends, ...(assumed && { assumed }) }] : [];
  };
  return [
    ...clothoid(-1, bend.entry),
    ...bend.arcs.flatMap(({ length }, i) => [
      constantShape(curvatureOf(i), length),
      ...clothoid(i, clothoidAfter(bend, i)),
    ]),
  ];
}

/** Where the track is on the map at a distance along the unrolled line. It is followed there from the nearest vertex. */
function frameAt(evidence: Evidence, polygon: Polygon, index: number, distance: number): Frame {
  const after = clamp(stationAt(evidence, distance), 1, evidence.points.length - 1);
  const near = distance - evidence.distance[after - 1] < evidence.distance[after] - distance ? after - 1 : after;
  const part = polygon.slice(Math.max(index - 3, 0), index + 5);
  const extents = extentsOf(part);
  const placeAt = (at: number): { ordinate: number; heading: number } => {
    const ordinates = new Float64Array(2);
    ordinatesAt(part, extents, Float64Array.of(at - HAIR, at + HAIR), ordinates);
    return { ordinate: (ordinates[0] + ordinates[1]) / 2, heading: (ordinates[1] - ordinates[0]) / (2 * HAIR) };
  };
  const way = distance - evidence.distance[near];
  const steps = Math.min(Math.ceil(Math.abs(way) / STEP), MOST_STEPS);
  let place = placeAt(evidence.distance[near]);
  let point = toWorld(
    { point: evidence.points[near], heading: place.heading },
    0,
    place.ordinate - evidence.ordinate[near],
  );
  for (let i = 1; i <= steps; i++) {
    const next = placeAt(evidence.distance[near] + (way * i) / steps);
    const heading = Math.abs(way) > HAIR ? ((next.ordinate - place.ordinate) * steps) / way : next.heading;
    [point, place] = [toWorld({ point, heading }, way / steps), next];
  }
  return { point, heading: place.heading };
}

/** How far a curve should slide on to end `miss` metres further left. Near a half turn, sliding only takes it off its vertices. */
function slideFor(miss: number, turn: number): number {
  const sin = Math.sin(turn);
  return (-miss * sin) / (sin ** 2 + (Math.abs(turn) > Math.PI / 2 ? HALF_TURN_DAMPING : 0)) || 0;
}

/**
 * Lays a polygon on the map as one chain, from abeam of the line's first vertex to abeam of its last. Unrolling is not
 * quite exact, so each curve slides along the straight before it until it ends on the straight that the fit put after it.
 */
export function layOut(evidence: Evidence, polygon: Polygon): { start: Frame; shapes: ElementShape[] } {
  const length = evidence.distance[evidence.distance.length - 1];
  const first = Math.max(polygon.findIndex((_, i) => extentOf(polygon, i).end > 0) - 1, 0);
  const start = frameAt(evidence, polygon, first, 0);
  const shapes: ElementShape[] = [];
  let frame = start;
  const add = (more: readonly ElementShape[]): void => {
    shapes.push(...more);
    frame = compose(frame, chainEnd(more));
  };
  let reached = 0;
  for (let i = 1; i < polygon.length - 1; i++) {
    const extent = extentOf(polygon, i);
    const curve = shapesBetween(shapesAt(polygon, i), -extent.start, length - extent.start);
    if (curve.length === 0) continue;
    if (extent.start > LEAST_STRAIGHT || shapes.length > 0) {
      const straight = Math.max(toLocal(frame, frameAt(evidence, polygon, i, extent.start).point)[0], LEAST_STRAIGHT);
      const next = Math.min(extentOf(polygon, i + 1).start, length);
      const end = compose({ ...frame, point: toWorld(frame, straight) }, chainEnd(curve));
      const [, miss] = toLocal(end, frameAt(evidence, polygon, i, Math.min((extent.end + next) / 2, length)).point);
      const [back, on] = [straight, next - extent.end].map((room) => clamp(room / 2, 0, LONGEST_SLIDE));
      add([constantShape(0, straight + clamp(slideFor(miss, end.heading - frame.heading), -back, on))]);
    }
    add(curve);
    reached = extent.end;
  }
  const [rest] = toLocal(frame, evidence.points[evidence.points.length - 1]);
  if (reached < length && rest > HAIR) add([constantShape(0, rest)]);
  return { start, shapes };
}
