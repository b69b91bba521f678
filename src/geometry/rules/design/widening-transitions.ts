import { isArc, type CurvePart } from '../../curves/parts.js';
import { isTransition } from '../../elements/shape.js';
import { rounded } from '../../numerics/rounding.js';
import type { Widening } from '../../parallels/widening.js';
import { LENGTH_TOLERANCE } from '../../plane.js';
import { refit, refitAround, shiftTo, valuesOf } from '../../surveys/best-fit/refit.js';
import type { Observations } from '../../surveys/curve-fit.js';
import type { Stretch } from '../measures.js';
import { baseAlone, stretchesAt, type Site } from './site.js';
import { withShortestTransitions } from './transitions.js';
import {
  cappings,
  curvedShapes,
  isCramped,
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

/** Nor may a remedy change a radius by more than this share. */
const LARGEST_RADIUS_CHANGE = 0.1;

/** A remedy leaves each arc of the base at least this long, in metres, or as long as it was. */
const LEAST_BASE_ARC = 30;

/** A radius that has to change becomes a multiple of the first of these, in metres, that works. */
const RADIUS_STEPS = [10, 1];

/** Where the transitions have no room, the radii are tried larger and smaller by these shares. */
const RADIUS_CHANGES = [0.001, 0.002, 0.004, 0.008, 0.015, 0.03, 0.06, LARGEST_RADIUS_CHANGE];

/** Where no change to the base makes room for the whole widening, these shares of it are tried. */
const WIDENING_SHARES = [0.8, 0.6, 0.4, 0.2];

/**
 * The parts with transitions that keep the least length on every track. None is shortened. A lengthened one is no longer
 * measured, so it is marked as assumed. An arc of a set length gives up half of what its transitions gain, which keeps
 * the open arc's angle.
 */
function withRealTransitions(site: Site, parts: Parts): CurvePart[] | undefined {
  const limits = { transitionLength: leastTransition(site) };
  const changed = withShortestTransitions({ ...site, limits, mayNotShorten: () => true }, parts);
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
    return { ...part, length: Math.max(length, Math.min(part.length, LEAST_BASE_ARC)) };
  });
}

/** Refitting a curve of many arcs is slow, and scaling it moves it far, so it gets one try at the whole widening. */
function isLong(parts: Parts): boolean {
  return parts.filter(isArc).length > 3;
}

/** The parts with each radius multiplied by `factor`, and then rounded to a multiple of `step`. */
function withRoundRadii(parts: Parts, step: number, factor = 1): CurvePart[] {
  const round = (radius: number): number => step * Math.max(1, Math.round((radius * factor) / step));
  return parts.map((part) => (isArc(part) ? { ...part, radius: round(part.radius) } : part));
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
      keeps(LEAST_BASE_ARC, arcsOf) &&
      keeps(LEAST_STRAIGHT, straightsAround) &&
      !isCramped(site, parts) &&
      this.#shift(parts) <= LARGEST_REMEDY_SHIFT
    );
  }

  /** The curve at these very radii, with real transitions and with the lengths of its arcs refitted, if that works. */
  #atRadii(parts: Parts): CurvePart[][] {
    const old = this.start.filter(isArc);
    const isNear = parts
      .filter(isArc)
      .every(({ radius }, i) => Math.abs(radius / old[i].radius - 1) <= LARGEST_RADIUS_CHANGE);
    const changed = isNear && withRealTransitions(this.site, parts);
    if (!changed) return [];
    const curve = { room: this.site.room!, parts: changed };
    const free = valuesOf(curve).filter((value) => value.key === 'length' && !isTransition(changed[value.parts[0]]));
    const fitted = refit(curve, this.target, free);
    const found = [fitted?.parts, changed].find((each) => each && this.#works(each));
    return found ? [[...found]] : [];
  }

  /** The parts with the radii that would follow the target best once the transitions are long enough. */
  #withBestRadii(parts: Parts): Parts {
    const changed = withRealTransitions(this.site, parts);
    const arcs = changed && refitAround({ room: this.site.room!, parts: changed }, this.target)?.filter(isArc);
    let next = 0;
    return arcs ? parts.map((part) => (isArc(part) ? { ...part, radius: arcs[next++].radius } : part)) : parts;
  }

  /** The curve at the first round radii that work, on either side of those of `parts`. */
  #atRoundRadii(parts: Parts, step: number): CurvePart[][] {
    const nearest = withRoundRadii(parts, step);
    const found = this.#atRadii(nearest);
    if (found.length > 0 || isLong(parts)) return found;
    return [1, -1].flatMap((way) => {
      let last = nearest;
      for (const change of RADIUS_CHANGES) {
        const scaled = withRoundRadii(parts, step, (1 + change) ** way);
        if (JSON.stringify(scaled) === JSON.stringify(last)) continue;
        last = scaled;
        const shift = this.#shift(scaled);
        if (Number.isFinite(shift) && shift > 2 * LARGEST_REMEDY_SHIFT) break;
        const tried = this.#atRadii(scaled);
        if (tried.length > 0) return tried;
      }
      return [];
    });
  }

  #nearest(found: CurvePart[][]): CurvePart[] | undefined {
    return found.sort((a, b) => this.#shift(a) - this.#shift(b))[0];
  }

  /** Of several ways of widening the curve, the one that moves it least with its radii as they are. */
  keepingRadii(widened: readonly Parts[]): CurvePart[] | undefined {
    return this.#nearest(widened.flatMap((parts) => this.#atRadii(parts)));
  }

  /** Of several ways of widening the curve, the one that moves it least with the roundest radii that work. */
  changingRadii(widened: readonly Parts[]): CurvePart[] | undefined {
    const fitted = widened.map((parts) => this.#withBestRadii(parts));
    for (const step of RADIUS_STEPS) {
      const found = this.#nearest(fitted.flatMap((parts) => this.#atRoundRadii(parts, step)));
      if (found) return found;
    }
    return undefined;
  }
}

/**
 * A cramped curve of a route, with transitions that leave room for its widening. Its radii change only if that wins
 * the whole widening. Where nothing does, it keeps them and gets as much widening as there is room for.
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
    const widened = cappings(parts, widening).map((capped) => capped(rounded(share * most, 3)));
    const found = search.keepingRadii(widened) ?? (share === 1 ? search.changingRadii(widened) : undefined);
    if (found) return found;
  }
  return unmoved;
}
