import { isArc, shapesOf, type CurvePart } from '../../curves/parts.js';
import { constantShape, isTransition, settingsOf, type ElementShape } from '../../elements/shape.js';
import { AlignmentError } from '../../language/error.js';
import { offsetCurvature, solveLink } from '../../parallels/link.js';
import { LENGTH_TOLERANCE } from '../../plane.js';
import type { Limits } from '../limits.js';
import { breachesOf, isLowerBound, type Measure } from '../measures.js';
import { shapesAt, type Demands, type Site, type SiteTrack } from './site.js';

/** Proposed lengths are multiples of this, in metres. */
export const TIDY_STEP = 5;
const LONGEST = 2000;

/** The arcs or straights on either side of a joint or of its transitions. */
type Ends = readonly [ElementShape, ElementShape];

const STRAIGHT = constantShape(0, 1);

function endsAround(shapes: readonly ElementShape[], before: number, after: number): Ends {
  const end = (shape?: ElementShape): ElementShape => (shape?.type === 'arc' ? shape : STRAIGHT);
  return [end(shapes[before]), end(shapes[after])];
}

/** What fails between the ends on one track, or nothing if widening leaves it no way to join them. */
function linkBreaches(track: SiteTrack, limits: Limits, ends: Ends, link: ElementShape[]): Measure[] | undefined {
  const [from, to] = ends.map((end) => track.offsetAt(end.startCurvature, end));
  const isSameOffset = Math.abs(from - to) <= LENGTH_TOLERANCE;
  const own = isSameOffset && (link.length === 0 || from === 0) ? link : link[0] && solveLink(link, from, to)?.shapes;
  if (!own) return undefined;
  const [before, after] = [from, to].map((offset, i) => ({
    ...constantShape(offsetCurvature(ends[i].startCurvature, offset), 1),
    ...settingsOf(ends[i]),
  }));
  return breachesOf({ shapes: [before, ...own, after], speeds: track.speeds, from: 1, to: own.length }, limits);
}

/** Puts a transition at each joint that fails without one, of the type that the curve has. */
function withMissingTransitions(site: Site, parts: readonly CurvePart[]): CurvePart[] {
  const shapes = shapesAt(site, parts);
  const usual = parts.find(isTransition)?.type ?? 'clothoid';
  // Where the track starts or ends on the arc, there is no straight to make a transition from.
  const laid = site.lay(site.parts);
  const isOpenEnd = (joint: number): boolean =>
    !!laid && (joint === 0 || joint === parts.length) && !laid.shapes[joint === 0 ? laid.from - 1 : laid.to + 1];
  const added = (joint: number): CurvePart[] => {
    const sides = [parts[joint - 1], parts[joint]].filter(Boolean);
    if (sides.some(isTransition) || !sides.some(isArc) || isOpenEnd(joint)) return [];
    const ends = endsAround(shapes, joint - 1, joint);
    if (site.tracks.every((track) => linkBreaches(track, site.limits, ends, [])?.length === 0)) return [];
    const type = usual === 'cubic-parabola' && sides.filter(isArc).length === 2 ? 'clothoid' : usual;
    return [{ type, length: TIDY_STEP } as CurvePart];
  };
  return [...parts.flatMap((part, i) => [...added(i), part]), ...added(parts.length)];
}

function nextTidy(length: number): number {
  return TIDY_STEP * (Math.floor(length / TIDY_STEP) + 1);
}

/** The length to try next for each transition of a link. Equal to its own where it passes on every track. */
function nextLengths({ limits, tracks }: Demands, ends: Ends, link: readonly CurvePart[]): number[] {
  const [before, after] = ends.map(({ startCurvature: k }): CurvePart =>
    k === 0 ? { type: 'straight', length: 1 } : { type: 'arc', radius: 1 / Math.abs(k) },
  );
  const hands = [ends[0], ...link.map(() => STRAIGHT), ends[1]].map(({ startCurvature }) => Math.sign(startCurvature));
  const shapes = shapesOf([before, ...link, after], hands).slice(1, -1);
  const lengths = link.map(({ length }) => length!);
  for (const track of tracks) {
    const breaches = linkBreaches(track, limits, ends, shapes);
    if (!breaches) return lengths.map(nextTidy);
    if (breaches.length === 0) continue;
    return lengths.map((length, i) => {
      const own = breaches.filter(({ first }) => first === i + 1);
      if (own.length === 0) return length;
      // On the base, rates fall in proportion to the length, so most of the way can be skipped.
      const ratios = own.map(({ rule, value, limit }) => (isLowerBound(rule) ? limit! / value : value / limit!));
      const nearly = track === tracks[0] ? 0.9 * length * Math.max(...ratios) : 0;
      return Math.max(nextTidy(length), TIDY_STEP * Math.floor(nearly / TIDY_STEP));
    });
  }
  return lengths;
}

function shortestLink(site: Site, ends: Ends, link: readonly CurvePart[]): CurvePart[] | undefined {
  let lengths = link.map((part) => (site.mayNotShorten?.(part) ? part.length! : TIDY_STEP));
  while (Math.max(...lengths) <= LONGEST) {
    const tried = link.map((part, i) => ({ ...part, length: lengths[i] }));
    lengths = nextLengths(site, ends, tried);
    if (tried.every(({ length }, i) => length === lengths[i])) return tried;
  }
  return undefined;
}

function withShortestLinks(site: Site, parts: readonly CurvePart[]): CurvePart[] | undefined {
  const shapes = shapesAt(site, parts);
  const result = [...parts];
  for (let first = 0; first < parts.length; first++) {
    if (!isTransition(parts[first])) continue;
    // Two transitions that meet at an inflection are lengthened or shortened together by widening.
    const count = parts[first + 1] && isTransition(parts[first + 1]) ? 2 : 1;
    const link = shortestLink(site, endsAround(shapes, first - 1, first + count), parts.slice(first, first + count));
    if (!link) return undefined;
    result.splice(first, count, ...link);
    first += count - 1;
  }
  return result;
}

/** The parts with the shortest tidy transitions that pass on every track, whether or not there is room for them. */
export function withShortestTransitions(site: Site, parts: readonly CurvePart[]): CurvePart[] | undefined {
  try {
    const result = withShortestLinks(site, withMissingTransitions(site, parts));
    // A U-turn's radius changes with its transitions.
    return result && site.room?.corner.parallel ? withShortestLinks(site, result) : result;
  } catch (error) {
    // Some types do not exist beyond a length.
    if (error instanceof AlignmentError) return undefined;
    throw error;
  }
}
