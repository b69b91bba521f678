import { CURVE_KINDS, type CurveKind } from '../curves/kinds.js';
import { turnName, type ArcPart, type CurvePart } from '../curves/parts.js';
import type { Room } from '../curves/room.js';
import { distanceBetween, headingBetween, toLocal, toWorld, wrapAngle, type Point } from '../plane.js';
import { fitCurve, thinned, type CurveFit } from './curve-fit.js';

/** A point of the heading diagram: how far the line has turned at a distance along it. */
interface Station {
  distance: number;
  turn: number;
}

/** The diagram is drawn with this many chords at most, so that noise does not hide the curve. */
const MOST_CHORDS = 40;

/** The points that each kind needs before it can be told from a simpler one. */
const LEAST_POINTS: Record<CurveKind, number> = { symmetric: 1, asymmetric: 12, compound: 12, reverse: 2 };

/** A more intricate kind is taken only if it brings the RMS below this share, and gains a millimetre. */
const WORTHWHILE_RMS = 0.7;

function headingDiagram({ corner }: Room, points: readonly Point[]): Station[] {
  // Points beside the legs would double back to the legs' ends, so those ends count only where they lie beyond.
  const local = thinned(points, MOST_CHORDS).map((point) => toLocal(corner.entry, point));
  if (local[0][0] > 0) local.unshift([0, 0]);
  if (toLocal(corner.exit, local[local.length - 1])[0] < 0) local.push(toWorld(corner.exit, 0));
  const diagram: Station[] = [{ distance: 0, turn: 0 }];
  let distance = 0;
  const add = (at: number, heading: number): void => {
    const { turn } = diagram[diagram.length - 1];
    diagram.push({ distance: at, turn: turn + wrapAngle(heading - turn) });
  };
  local.slice(1).forEach((point, i) => {
    const chord = distanceBetween(local[i], point);
    if (chord > 0) add(distance + chord / 2, headingBetween(local[i], point));
    distance += chord;
  });
  add(distance, corner.angle);
  return diagram;
}

/** The arc that makes the diagram's turn between two values, judged by the middle of it. */
function arcBetween(diagram: readonly Station[], from: number, to: number): ArcPart & { length: number } {
  const hand = Math.sign(to - from);
  const distanceAt = (share: number): number => {
    const turn = from + share * (to - from);
    const index = Math.max(
      1,
      diagram.findIndex((station) => hand * (station.turn - turn) >= 0),
    );
    const [a, b] = [diagram[index - 1], diagram[index]];
    return a.distance + ((b.distance - a.distance) * (turn - a.turn)) / (b.turn - a.turn);
  };
  const length = (distanceAt(0.85) - distanceAt(0.15)) / 0.7;
  return { type: 'arc', radius: length / Math.abs(to - from), length, turn: turnName(hand) };
}

function guesses({ corner }: Room, diagram: readonly Station[], kind: CurveKind): CurvePart[][] {
  const whole = diagram[diagram.length - 1].turn;
  const clothoid = (arc: { length: number }, share = 1): CurvePart => ({
    type: 'clothoid',
    length: share * Math.min(100, arc.length / 3),
  });
  const open = ({ radius, turn }: ArcPart): ArcPart => ({
    type: 'arc',
    radius,
    ...((kind === 'reverse' || turn !== turnName(corner.hand)) && { turn }),
  });
  const twoArcs = (split: number, after: readonly Station[]): CurvePart[] => {
    const [first, second] = [arcBetween(diagram, 0, split), arcBetween(after, split, whole)];
    const length = corner.parallel ? undefined : first.length * 0.7;
    const shorter = first.length < second.length ? first : second;
    return [clothoid(first), { ...open(first), length }, clothoid(shorter), open(second), clothoid(second)];
  };

  if (kind === 'compound') return [0.25, 0.5, 0.75].map((share) => twoArcs(share * whole, diagram));
  if (kind !== 'reverse') {
    const arc = arcBetween(diagram, 0, whole);
    return [[clothoid(arc), open(arc), clothoid(arc)]];
  }
  const beyond = ({ turn }: Station): number => Math.max(turn - Math.max(whole, 0), Math.min(whole, 0) - turn);
  const peak = diagram.reduce((a, b) => (beyond(b) > beyond(a) ? b : a));
  if (beyond(peak) <= 0) return [];
  const direct = twoArcs(peak.turn, diagram.slice(diagram.indexOf(peak)));
  const between = direct[2] as CurvePart & { length: number };
  return [direct, direct.toSpliced(3, 0, { type: 'straight', length: between.length / 2 }, between)];
}

/** Of fits in rising order of intricacy, the simplest that no later one clearly beats. */
function simplest(fits: readonly (CurveFit | undefined)[], share: number): CurveFit | undefined {
  return fits.reduce((best, fit) => (!best || (fit && fit.rms < best.rms * share - 0.001) ? fit : best), undefined);
}

/** The curve that follows the points between two legs, which are in the order of travel: of one kind, or of the best. */
export function followPoints(room: Room, points: readonly Point[], kind?: CurveKind): CurveFit | undefined {
  if (points.length === 0) return undefined;
  const diagram = headingDiagram(room, points);
  const fitKind = (tried: CurveKind): CurveFit | undefined =>
    simplest(
      guesses(room, diagram, tried)
        .filter((parts) =>
          parts.every((part) => (part.length ?? 1) > 0 && (part.type !== 'arc' || part.radius < Infinity)),
        )
        .map((parts) => fitCurve(room, parts, points, tried === 'symmetric')),
      0.9,
    );
  return kind
    ? fitKind(kind)
    : simplest(CURVE_KINDS.filter((tried) => points.length >= LEAST_POINTS[tried]).map(fitKind), WORTHWHILE_RMS);
}
