import { CURVE_KINDS, type CurveKind } from '../curves/kinds.js';
import { turnName, type ArcPart, type CurvePart } from '../curves/parts.js';
import { solveInRoom, type Room } from '../curves/room.js';
import type { TransitionType } from '../elements/shape.js';
import { distanceBetween, headingBetween, toLocal, toWorld, wrapAngle, type Point } from '../plane.js';
import { SMALLEST_RADIUS, isRailwaylike } from '../railway.js';
import { slidingArc, startingAt } from './best-fit/by-start.js';
import { FIXED_LEGS, legFrames, parametersOf } from './best-fit/unknowns.js';
import { fitCurve, roughFit, slewsFrom, thinned } from './curve-fit.js';
import { rootMeanSquare, scatterOf } from './robust.js';

interface CurveFit {
  parts: readonly CurvePart[];
  /** Of the points' offsets from the curve, without strays. */
  rms: number;
}

/** A point of the heading diagram: how far the line has turned at a distance along it. */
interface Station {
  distance: number;
  turn: number;
}

/** The diagram is drawn with this many chords at most, so that noise does not hide the curve. */
const MOST_CHORDS = 40;

/** The points off the legs that each kind needs before it can be told from a simpler one. */
const LEAST_POINTS: Record<CurveKind, number> = { symmetric: 1, asymmetric: 12, compound: 12, reverse: 2 };

/** A more intricate kind is taken only if it brings the RMS below this share, and gains a millimetre. */
const WORTHWHILE_RMS = 0.7;

/** In metres, for a transition. */
const LONGEST_GUESS = 100;

/** A point this far from a leg, in metres, is on the curve. */
const OFF_LEG = 0.5;

/** Each pick is the most central of this many neighbours. */
const NEIGHBOURS = 7;

/** Some points from among many, evenly spread and with no stray among them. */
function picked(points: readonly Point[], most: number): readonly Point[] {
  if (points.length < 2 * MOST_CHORDS) return thinned(points, most);
  const count = Math.min(most, points.length - NEIGHBOURS + 1);
  return Array.from({ length: count }, (_, i) => {
    const first = Math.round((i * (points.length - NEIGHBOURS)) / (count - 1));
    const near = points.slice(first, first + NEIGHBOURS);
    const spreads = near.map((point) => near.reduce((sum, other) => sum + distanceBetween(point, other), 0));
    return near[spreads.indexOf(Math.min(...spreads))];
  });
}

/** The points of the curve, and of as much of the legs as its transitions may hide in. */
function aboutCurve({ corner }: Room, points: readonly Point[]): readonly Point[] {
  if (points.length <= MOST_CHORDS) return points;
  const picks = picked(points, 10 * MOST_CHORDS);
  const [entry, exit] = legFrames(corner).map((leg) =>
    picks.map((point) => Math.abs(toLocal(leg, point)[1]) > OFF_LEG),
  );
  const [first, last] = [entry.indexOf(true), exit.lastIndexOf(true)];
  if (first < 0 || last <= first) return points;
  const [margin, scale] = [1 + (last - first) / 5, points.length / (picks.length - 1)];
  return points.slice(Math.max(Math.floor((first - margin) * scale), 0), Math.ceil((last + margin) * scale));
}

/** About where on the entry leg a curve along the points starts. */
function departureOf({ corner, earliestStart }: Room, points: readonly Point[]): number {
  const local = picked(points, MOST_CHORDS).map((point) => toLocal(corner.entry, point));
  const off = local.findIndex(([, left]) => Math.abs(left) > OFF_LEG);
  return Math.max(local[Math.max(off - 1, 0)][0] - LONGEST_GUESS / 2, earliestStart);
}

function headingDiagram({ corner }: Room, points: readonly Point[]): Station[] {
  // Points beside the legs would double back to the legs' ends, so those ends count only where they lie beyond.
  const local = picked(points, MOST_CHORDS).map((point) => toLocal(corner.entry, point));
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

function guesses({ corner }: Room, diagram: readonly Station[], kind: CurveKind, type: TransitionType): CurvePart[][] {
  const whole = diagram[diagram.length - 1].turn;
  const transition = (arc: { length: number }): CurvePart => ({
    type,
    length: Math.min(LONGEST_GUESS, arc.length / 3),
  });
  const open = ({ radius, turn }: ArcPart): ArcPart => ({
    type: 'arc',
    radius,
    ...((kind === 'reverse' || turn !== turnName(corner.hand)) && { turn }),
  });
  const twoArcs = (split: number, after: readonly Station[]): CurvePart[] => {
    const [first, second] = [arcBetween(diagram, 0, split), arcBetween(after, split, whole)];
    const length = corner.parallel
      ? undefined
      : first.length - transition(first).length! * (kind === 'reverse' ? 0.5 : 1);
    const shorter = first.length < second.length ? first : second;
    const middle = { ...transition(shorter), ...(type === 'cubic-parabola' && { type: 'clothoid' }) } as CurvePart;
    return [transition(first), { ...open(first), length }, middle, open(second), transition(second)];
  };

  if (kind === 'compound') return [0.25, 0.5, 0.75].map((share) => twoArcs(share * whole, diagram));
  if (kind !== 'reverse') {
    const arc = arcBetween(diagram, 0, whole);
    return [[transition(arc), open(arc), transition(arc)]];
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

/** The RMS of each fit, over the points that at least one of them explains. */
function judged(room: Room, fits: readonly (readonly CurvePart[])[], points: readonly Point[]): CurveFit[] {
  const offsets = fits.map((parts) => slewsFrom({ room, parts }, { points })!.offset);
  const limit = points.length < MOST_CHORDS ? Infinity : 6 * Math.min(...offsets.map(scatterOf)) + 0.01;
  const isExplained = (_: number, i: number): boolean => offsets.some((each) => Math.abs(each[i]) <= limit);
  return fits.map((parts, i) => ({ parts, rms: rootMeanSquare(offsets[i].filter(isExplained)) }));
}

/** The curve that roughly follows points, in the order of travel, between fixed legs: of one kind, or of the best. */
export function followPoints(
  room: Room,
  allPoints: readonly Point[],
  kind?: CurveKind,
  type: TransitionType = 'clothoid',
): CurveFit | undefined {
  if (allPoints.length === 0) return undefined;
  const near = aboutCurve(room, allPoints);
  const [diagram, points] = [headingDiagram(room, near), thinned(near)];
  const legs = legFrames(room.corner);
  const telling = points.filter((point) => legs.every((leg) => Math.abs(toLocal(leg, point)[1]) > OFF_LEG / 10)).length;
  const picks = picked(near, 2 * MOST_CHORDS);
  const departure = departureOf(room, points);
  const kinds = kind ? [kind] : CURVE_KINDS.filter((tried) => Math.max(telling, 1) >= LEAST_POINTS[tried]);
  const fits = kinds.flatMap((tried) =>
    guesses(room, diagram, tried, type)
      .filter((parts) =>
        parts.every(
          (part) =>
            (part.length ?? 1) > 0 &&
            (part.type !== 'arc' || (part.radius > SMALLEST_RADIUS / 2 && part.radius < Infinity)),
        ),
      )
      .flatMap((parts) => {
        const freedom = { parameters: parametersOf(parts, tried === 'symmetric'), legs: FIXED_LEGS };
        const arc = slidingArc({ room, parts }, freedom.parameters);
        const start = (arc && startingAt({ room, parts }, arc, departure)) ?? { room, parts };
        const rough = roughFit(start, picks, freedom);
        const fit = rough && fitCurve(rough, { points }, freedom);
        // An arc that no railway has only makes up for a leg that is a little off. A kind that was asked for may have one.
        const shapes = fit && !kind && tried !== 'symmetric' ? solveInRoom(room, fit.parts)?.shapes : undefined;
        return fit && isRailwaylike(shapes ?? []) ? [{ kind: tried, parts: fit.parts }] : [];
      }),
  );
  const results = judged(
    room,
    fits.map(({ parts }) => parts),
    points,
  );
  const bestOf = (tried: CurveKind): CurveFit | undefined =>
    simplest(
      results.filter((_, i) => fits[i].kind === tried),
      0.9,
    );
  return simplest(kinds.map(bestOf), WORTHWHILE_RMS);
}
