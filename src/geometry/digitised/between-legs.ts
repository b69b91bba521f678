import { chainElements, type Alignment } from '../alignment.js';
import { clamp } from '../numerics/statistics.js';
import { legFrame, wrapAngle, type Leg, type Point } from '../plane.js';
import { dot } from '../surveys/least-squares.js';
import { LEAST_SIGMA } from './accuracy.js';
import { penaltyOf, residualsOf } from './cost.js';
import {
  evidenceOf,
  headingsOf,
  roughAccuracy,
  traceOf,
  type Accuracy,
  type EndLeg,
  type Evidence,
} from './evidence.js';
import { layOut } from './layout.js';
import type { Polygon } from './polygon.js';
import { searchPolygon } from './search.js';
import { withAssumedTransitions } from './transitions.js';
import { smoothRuns, tellingVertices } from './vertices.js';
import { wholeWindow } from './window.js';

/** What is free of a leg, in the direction of travel. */
export interface FreeLeg extends Leg {
  /** Whether it may turn about its far end. */
  mayTurn: boolean;
  /** How many metres at that end should be left for the next curve. */
  reserve: number;
}

/** Legs are turned only if that saves this much χ²: the operator chose them. */
const TURNING_PENALTY = 3;

/** A vertex's standard deviation is taken to be at least and at most this, in metres, so that the curve keeps within 3 m. */
const SIGMAS = [0.4, 0.8] as const;

function vertexIndexes(points: readonly Point[]): number[] {
  return tellingVertices(points, [...points.keys()]);
}

/** How a line is drawn, judging by some of its vertices and by whether they are known to be exact. */
export function accuracyAlong(points: readonly Point[], areExact: boolean): Accuracy {
  const accuracy = roughAccuracy(traceOf(vertexIndexes(points).map((i) => points[i])));
  return { ...accuracy, sigma: areExact ? LEAST_SIGMA : clamp(accuracy.sigma, ...SIGMAS) };
}

function costOf(evidence: Evidence, polygon: Polygon): number {
  const residuals = residualsOf(wholeWindow(evidence, polygon), polygon);
  return residuals ? dot(residuals, residuals) + penaltyOf(polygon, evidence) : Infinity;
}

/** The most probable railway from the start of one leg to the end of the next, along the vertices between. */
export function railwayBetween(
  legs: readonly [FreeLeg, FreeLeg],
  between: readonly Point[],
  accuracy: Accuracy,
): { alignment: Alignment; areTurned: boolean } {
  const all = [legs[0].from, ...between, legs[1].to];
  const telling = vertexIndexes(all);
  // Slips are left out, but a corner stays: the operator has asked for a curve through it.
  const smooth = new Set(smoothRuns(all, telling).flat());
  const kept = telling.filter((vertex, i) => smooth.has(vertex) || i === 0 || i === telling.length - 1);
  const line = { ...evidenceOf(kept.map((i) => all[i])), ...accuracy };
  const chords = headingsOf(line);
  const fitWith = (mayTurn: boolean): { evidence: Evidence; polygon: Polygon; cost: number } => {
    const endOf = (leg: FreeLeg, chord: number): EndLeg => ({
      heading: mayTurn && leg.mayTurn ? undefined : chord + wrapAngle(legFrame(leg).heading - chord),
      reserve: leg.reserve,
    });
    const evidence: Evidence = {
      ...line,
      legs: [endOf(legs[0], chords[0]), endOf(legs[1], chords[chords.length - 1])],
    };
    const polygon = searchPolygon(evidence);
    return { evidence, polygon, cost: costOf(evidence, polygon) + (mayTurn ? TURNING_PENALTY : 0) };
  };
  const fits = legs.some(({ mayTurn }) => mayTurn) ? [fitWith(false), fitWith(true)] : [fitWith(false)];
  const best = fits.reduce((a, b) => (b.cost < a.cost ? b : a));
  const { evidence, polygon } = best;
  const { start, shapes } = layOut(evidence, withAssumedTransitions(evidence, polygon));
  return { alignment: chainElements(start, shapes), areTurned: best !== fits[0] };
}
