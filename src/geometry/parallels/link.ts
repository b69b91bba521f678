import { bezierTheta, bezierWithTheta } from '../elements/transitions/c-bezier.js';
import { isFair } from '../elements/fairness.js';
import { chainEnd, turnOf } from '../elements/path.js';
import { sharpestCurvature, totalLength, type ElementShape } from '../elements/shape.js';
import { distanceBetween, headingBetween, toLocal, toWorld, wrapAngle, type Frame, type Point } from '../plane.js';
import { findRoot, findRootNear } from '../numerics/roots.js';

/** The transitions between two circles or lines: one, or two that meet at an inflection. */
export type Link = readonly ElementShape[];

/** A link of the parallel track, and how far its ends have slid forward along their circles or lines. */
export interface SolvedLink {
  shapes: ElementShape[];
  startSlide: number;
  endSlide: number;
}

/** A link shorter than this share of the base's has vanished. */
const LEAST_SCALE = 1e-6;

/** Beyond this turn, in radians, a longer link no longer moves its circles steadily apart. */
const LARGEST_LINK_TURN = 2 * Math.PI;

interface Ends {
  end: Frame;
  /** Absent for a line. */
  startCentre?: Point;
  endCentre?: Point;
}

function endsOf(link: Link): Ends {
  const end = chainEnd(link);
  const [{ startCurvature }, { endCurvature }] = [link[0], link[link.length - 1]];
  return {
    end,
    startCentre: startCurvature ? [0, 1 / startCurvature] : undefined,
    endCentre: endCurvature ? toWorld(end, 0, 1 / endCurvature) : undefined,
  };
}

/** What a link fixes, however it slides: the distance between two centres, or a centre's offset from a line. */
function separation({ end, startCentre, endCentre }: Ends): number {
  if (startCentre && endCentre) return distanceBetween(startCentre, endCentre);
  return startCentre ? toLocal(end, startCentre)[1] : (endCentre?.[1] ?? 0);
}

export function offsetCurvature(curvature: number, offset: number): number {
  return curvature / (1 - curvature * offset);
}

function scaled(link: Link, scale: number): ElementShape[] {
  return link.map((shape) => ({ ...shape, length: shape.length * scale }));
}

function withOffsets(link: Link, startOffset: number, endOffset: number): ElementShape[] {
  return link.map((shape) => ({
    ...shape,
    startCurvature: offsetCurvature(shape.startCurvature, startOffset),
    endCurvature: offsetCurvature(shape.endCurvature, endOffset),
  }));
}

/** The separation that the parallel's link must have: centres stay put, and lines move by their offset. */
function wantedSeparation(base: Ends, startOffset: number, endOffset: number): number {
  return separation(base) - (base.startCentre ? 0 : startOffset) - (base.endCentre ? 0 : endOffset);
}

function findScale(link: Link, miss: (scale: number) => number): number | undefined {
  const turn = link.reduce((sum, shape) => sum + sharpestCurvature(shape) * shape.length, 0);
  const most = Math.max(1, LARGEST_LINK_TURN / turn);
  let scale = findRoot(miss, LEAST_SCALE, 1);
  for (let low = 1; scale === undefined && low < most; low *= 1.5)
    scale = findRoot(miss, low, Math.min(1.5 * low, most));
  return scale;
}

function scaledToFit(moved: Link, miss: (link: Link) => number): ElementShape[] | undefined {
  const scale = findScale(moved, (x) => miss(scaled(moved, x)));
  return scale === undefined ? undefined : scaled(moved, scale);
}

/**
 * A C-Bézier has two things to vary. It keeps closest to its base with the base's θ and its own m, except where m has
 * no hold on the separation; so both ways are tried, and the one with the length of a true offset is taken.
 */
function bezierToFit(
  base: ElementShape,
  moved: ElementShape,
  offset: number,
  miss: (link: Link) => number,
): ElementShape[] | undefined {
  const theta = bezierTheta(base);
  const withM = (m: number): ElementShape => bezierWithTheta({ ...moved, parameters: [m] }, theta);
  const withLength = (length: number): ElementShape => ({ ...moved, length });
  const solved = (shapeAt: (x: number) => ElementShape, start: number): ElementShape[] => {
    const root = findRootNear((x) => miss([shapeAt(x)]), start);
    return root === undefined ? [] : [shapeAt(root)].filter(isFair);
  };
  const excess = ({ length }: ElementShape): number => Math.abs(length - base.length + offset * turnOf(base));
  const found = [...solved(withM, base.parameters![0]), ...solved(withLength, base.length)];
  return found.length > 0 ? found.sort((a, b) => excess(a) - excess(b)).slice(0, 1) : undefined;
}

/** Solves a link's length so that it joins the offset circles or lines (Koc, on widened spacing). */
export function solveLink(link: Link, startOffset: number, endOffset: number): SolvedLink | undefined {
  const moved = withOffsets(link, startOffset, endOffset);
  const [first, last] = [moved[0], moved[moved.length - 1]];
  // A transition between equal curvatures is an arc or a straight by another name.
  if (link.length === 1 && first.type !== 'c-bezier' && link[0].startCurvature === link[0].endCurvature) {
    if (startOffset !== endOffset) return undefined;
    return { shapes: scaled(moved, 1 - link[0].startCurvature * startOffset), startSlide: 0, endSlide: 0 };
  }

  const base = endsOf(link);
  const wanted = wantedSeparation(base, startOffset, endOffset);
  const miss = (tried: Link): number => separation(endsOf(tried)) - wanted;
  const shapes =
    first.type === 'c-bezier'
      ? bezierToFit(link[0], first, (startOffset + endOffset) / 2, miss)
      : scaledToFit(moved, miss);
  if (!shapes?.every(isFair)) return undefined;
  const own = endsOf(shapes);
  const extraTurn = own.end.heading - base.end.heading;

  if (!base.startCentre) {
    return { shapes, startSlide: base.endCentre![0] - own.endCentre![0], endSlide: extraTurn / last.endCurvature };
  }
  if (!base.endCentre) {
    const endSlide = toLocal(base.end, base.startCentre)[0] - toLocal(own.end, own.startCentre!)[0];
    return { shapes, startSlide: -extraTurn / first.startCurvature, endSlide };
  }
  const swing = wrapAngle(
    headingBetween(base.startCentre, base.endCentre) - headingBetween(own.startCentre!, own.endCentre!),
  );
  return { shapes, startSlide: swing / first.startCurvature, endSlide: (swing + extraTurn) / last.endCurvature };
}

/** The length of the base's link at which the parallel's would just vanish, if the base's is shorter than that. */
export function leastBaseLength(link: Link, startOffset: number, endOffset: number): number | undefined {
  const vanished = separation(endsOf(scaled(withOffsets(link, startOffset, endOffset), LEAST_SCALE)));
  const scale = findScale(link, (x) => wantedSeparation(endsOf(scaled(link, x)), startOffset, endOffset) - vanished);
  if (scale === undefined || scale < 1) return undefined;
  return totalLength(link) * scale;
}
