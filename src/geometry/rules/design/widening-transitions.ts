import { isArc, type CurvePart } from '../../curves/parts.js';
import { isTransition } from '../../elements/shape.js';
import { rounded } from '../../numerics/rounding.js';
import type { Widening } from '../../parallels/widening.js';
import { LENGTH_TOLERANCE } from '../../plane.js';
import { isAssumed } from '../../surveys/best-fit/assumed.js';
import { refitAround, shiftTo } from '../../surveys/best-fit/refit.js';
import type { Observations } from '../../surveys/curve-fit.js';
import type { Stretch } from '../measures.js';
import { baseAlone, stretchesAt, type Site } from './site.js';
import { withShortestTransitions } from './transitions.js';
import {
  cappings,
  curvedShapes,
  isCramped,
  LEAST_ARC,
  LEAST_STRAIGHT,
  leastTransition,
  shortfallOf,
  straightsAround,
  widenedLess,
  wideningsOf,
} from './widening-room.js';

type Parts = readonly CurvePart[];

/** A remedy that would move the base further than this, in metres, is worse than a smaller widening. */
const LARGEST_REMEDY_SHIFT = 1;

/** Where the transitions have no room, the radii are tried larger and smaller by these shares. */
const RADIUS_CHANGES = [0.001, 0.002, 0.004, 0.008, 0.015, 0.03, 0.06, 0.1, 0.15, 0.25, 0.4, 0.6];

/** Where no change to the base makes room for the whole widening, these shares of it are tried. */
const WIDENING_SHARES = [0.8, 0.6, 0.4, 0.2];

/**
 * The parts with transitions that keep the least length on every track. A changed one is no longer measured, so it is
 * marked as assumed. An arc of a set length gives up half of what its transitions gain, which keeps the open arc's angle.
 */
function withRealTransitions(site: Site, parts: Parts, shortensAssumed: boolean): CurvePart[] | undefined {
  const mayNotShorten = (part: CurvePart): boolean => !(shortensAssumed && isAssumed(part));
  const limits = { transitionLength: leastTransition(site) };
  const changed = withShortestTransitions({ ...site, limits, mayNotShorten }, parts);
  if (!changed) return undefined;
  let next = 0;
  const gains = changed.map((part) => {
    const isAdded = isTransition(part) && !(parts[next] && isTransition(parts[next]));
    const before = isAdded ? 0 : parts[next++].length!;
    return isTransition(part) ? part.length! - before : 0;
  });
  return changed.map((part, i) => {
    if (gains[i] !== 0) return { ...part, assumed: true };
    if (!isArc(part) || part.length === undefined) return part;
    const length = part.length - ((gains[i - 1] ?? 0) + (gains[i + 1] ?? 0)) / 2;
    return { ...part, length: Math.max(length, Math.min(part.length, LEAST_ARC)) };
  });
}

/** Refitting a curve of many arcs is slow, and scaling it moves it far, so it gets one try at the whole widening. */
function isLong(parts: Parts): boolean {
  return parts.filter(isArc).length > 3;
}

function withRadiiScaled(parts: Parts, factor: number): CurvePart[] {
  return parts.map((part) => (isArc(part) ? { ...part, radius: rounded(part.radius * factor, 1) } : part));
}

/** Searches for transitions and radii that leave room for the widening, and keep the curve near where it is. */
class Search {
  constructor(
    private readonly site: Site,
    private readonly start: Parts,
    private readonly target: Observations,
  ) {}

  #shift(parts: Parts): number {
    return shiftTo({ room: this.site.room!, parts: this.start }, parts);
  }

  /** Whether the base keeps its arcs and straights, has real transitions beside it, and stays near where it was. */
  #works(parts: Parts): boolean {
    const { site } = this;
    const [before, after] = [this.start, parts].map((each) => stretchesAt(baseAlone(site), each)?.[0]);
    if (!before || !after) return false;
    const keeps = (least: number, lengthsOf: (curve: Stretch) => number[]): boolean =>
      lengthsOf(after).every((length, i) => length >= Math.min(least, lengthsOf(before)[i] - LENGTH_TOLERANCE));
    const arcsOf = (curve: Stretch): number[] =>
      curvedShapes(curve).flatMap(({ type, length }) => (type === 'arc' ? [length] : []));
    return (
      keeps(LEAST_ARC, arcsOf) &&
      keeps(LEAST_STRAIGHT, straightsAround) &&
      !isCramped(site, parts) &&
      this.#shift(parts) <= LARGEST_REMEDY_SHIFT
    );
  }

  /** A refitted radius can change the widening, and with it the transitions that are needed, so this goes round twice. */
  refitted(parts: Parts, shortensAssumed: boolean): CurvePart[] {
    const round = (from: Parts): CurvePart[] => {
      const changed = withRealTransitions(this.site, from, shortensAssumed) ?? [...from];
      return refitAround({ room: this.site.room!, parts: changed }, this.target) ?? changed;
    };
    const first = round(parts);
    return this.#works(first) ? first : round(first);
  }

  /** The first radii on either side of the refitted ones at which the curve works. */
  rescaled(parts: Parts, shortensAssumed: boolean): CurvePart[][] {
    return [1, -1].flatMap((way) => {
      for (const change of RADIUS_CHANGES) {
        const scaled = withRadiiScaled(parts, (1 + change) ** way);
        const shift = this.#shift(scaled);
        if (Number.isFinite(shift) && shift > 2 * LARGEST_REMEDY_SHIFT) break;
        const tried = withRealTransitions(this.site, scaled, shortensAssumed);
        if (tried && this.#works(tried)) return [tried];
      }
      return [];
    });
  }

  /** The change that moves the curve least, from several ways of widening it. Milder kinds of change come first. */
  best(widened: readonly Parts[]): CurvePart[] | undefined {
    const nearest = (tried: CurvePart[][]): CurvePart[] | undefined =>
      tried.filter((parts) => this.#works(parts)).sort((a, b) => this.#shift(a) - this.#shift(b))[0];
    for (const shortensAssumed of this.start.some(isAssumed) ? [false, true] : [false]) {
      const fitted = widened.map((parts) => this.refitted(parts, shortensAssumed));
      if (isLong(this.start)) return nearest(fitted);
      const found = nearest(fitted) ?? nearest(fitted.flatMap((parts) => this.rescaled(parts, shortensAssumed)));
      if (found) return found;
    }
    return undefined;
  }
}

/**
 * A cramped curve of a route, with transitions that leave room for its widening and with its radii refitted to the
 * target. Where there is no room for the whole widening, it gets as much as there is room for.
 */
export function lengthened(
  site: Site,
  parts: Parts,
  widening: Widening,
  target: Observations,
): CurvePart[] | undefined {
  const unmoved = widenedLess(site, parts, widening);
  const shortfall = unmoved ? shortfallOf(unmoved, parts, widening) : Infinity;
  const most = Math.max(...wideningsOf(parts, widening));
  const search = new Search(site, parts, target);
  const shares = isLong(parts) ? [1] : [1, ...WIDENING_SHARES];
  for (const share of shares.filter((each) => (1 - each) * most < shortfall)) {
    const found = search.best(cappings(parts, widening).map((capped) => capped(rounded(share * most, 3))));
    if (found) return found;
  }
  return unmoved;
}
