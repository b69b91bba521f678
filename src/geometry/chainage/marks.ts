import type { Alignment } from '../alignment.js';
import { endFrame, startFrame, type Element } from '../elements/element.js';
import { totalTurn } from '../elements/path.js';
import { isTransition } from '../elements/shape.js';
import type { Locale, Phrase } from '../language/phrase.js';
import { distanceBetween, intersect, LENGTH_TOLERANCE, toLocal, wrapAngle, type Frame } from '../plane.js';
import { chainageAt, FROM_ZERO, sectionsOf, type Chainage } from './chainage.js';
import { formatChainage } from './notation.js';

/** A named place on a track, or for a vertex beside it. */
export interface Mark extends Frame {
  kind: 'main-point' | 'hectometre' | 'vertex' | 'equation';
  /** `PKP`, `W2`, `12+300`. */
  name: string;
  /** The name with the chainage, as a plan shows it. */
  label: string;
  distance: number;
  chainage: number;
  /** The side on which a plan puts the label: 1 for left, −1 for right. */
  side: number;
}

/** A curve, or a corner that has none. */
export interface Bend {
  /** Empty at a corner. */
  elements: Element[];
  /** Absent in a loop, and where the tangents are nearly parallel. */
  vertex?: Mark;
}

/** Distances along a track. */
export interface Stretch {
  from: number;
  to: number;
}

const WHOLE: Stretch = { from: 0, to: Infinity };

/** Smaller kinks, in radians, come from rounding and are not vertices. */
const LEAST_CORNER = 1e-5;

const MIDDLE: Phrase = { en: 'MC', pl: 'ŚŁK' };
const VERTEX: Phrase = { en: 'PI', pl: 'W' };

function jointName(before: Element | undefined, after: Element | undefined): Phrase | undefined {
  // A transition's end is named by its curvature there; a track's ends count as straights.
  const family = (element?: Element): string =>
    !element || element.type === 'straight' ? 'T' : isTransition(element) ? 'S' : 'C';
  const joint = family(before) + family(after);
  const curvature = (before && isTransition(before) ? before.endCurvature : after?.startCurvature) ?? 0;
  if (joint === 'TT') return undefined;
  if (joint === 'TC') return { en: 'PC', pl: 'PŁK' };
  if (joint === 'CT') return { en: 'PT', pl: 'KŁK' };
  if (joint === 'CC') return { en: before!.endCurvature * curvature > 0 ? 'PCC' : 'PRC', pl: 'KŁK/PŁK' };
  return { en: joint, pl: curvature === 0 ? 'PKP' : 'KKP' };
}

/** The ends of every transition and arc, and the middle of every arc. Their labels go inside the curve. */
export function mainPoints(
  alignment: Alignment,
  chainage: Chainage = FROM_ZERO,
  locale: Locale = 'pl',
  within = WHOLE,
): Mark[] {
  const { elements, length } = alignment;
  const marks: Mark[] = [];
  const add = (name: Phrase | undefined, distance: number, ...curvatures: (number | undefined)[]): void => {
    if (!name) return;
    const { point, heading } = alignment.poseAt(distance);
    const at = chainageAt(chainage, distance);
    const label = `${name[locale]} km ${formatChainage(at, locale)}`;
    const side = Math.sign(curvatures.find(Boolean) ?? 1);
    marks.push({ kind: 'main-point', name: name[locale], label, point, heading, distance, chainage: at, side });
  };
  elements.forEach((element, i) => {
    if (element.distance > within.to || element.distance + element.length < within.from) return;
    const before = elements[i - 1] as Element | undefined;
    const { distance, startCurvature, endCurvature } = element;
    add(jointName(before, element), distance, startCurvature, endCurvature, before?.startCurvature);
    if (element.type === 'arc') add(MIDDLE, distance + element.length / 2, startCurvature);
    if (i === elements.length - 1) add(jointName(element, undefined), length, endCurvature, startCurvature);
  });
  return marks;
}

/** Every hundred metres, or every `step`, kilometres included. Facing rising chainage, even ones stand on the right. */
export function hectometres(
  alignment: Alignment,
  chainage: Chainage = FROM_ZERO,
  locale: Locale = 'pl',
  within = WHOLE,
  step = 100,
): Mark[] {
  const marks: Mark[] = [];
  for (const { from, to, start } of sectionsOf(chainage, alignment.length)) {
    const last = Math.floor((start + Math.min(to, within.to) - from + LENGTH_TOLERANCE / 2) / step);
    const first = Math.ceil((start + Math.max(0, within.from - from) - LENGTH_TOLERANCE / 2) / step) + 0;
    for (let count = first; count <= last; count++) {
      const distance = from + count * step - start;
      const { point, heading } = alignment.poseAt(distance);
      const name = formatChainage(count * step, locale, 0);
      const side = (count * step) % 200 === 0 ? -1 : 1;
      marks.push({
        kind: 'hectometre',
        name,
        label: `km ${name}`,
        point,
        heading,
        distance,
        chainage: count * step,
        side,
      });
    }
  }
  return marks;
}

/** The breaks in the chainage, labelled `back = ahead`. */
export function equationPoints(alignment: Alignment, chainage: Chainage = FROM_ZERO, locale: Locale = 'pl'): Mark[] {
  const sections = sectionsOf(chainage, alignment.length);
  return sections.slice(1).map(({ from: distance, start }, i) => {
    const { point, heading } = alignment.poseAt(distance);

    const name = `${formatChainage(sections[i].end, locale)} = ${formatChainage(start, locale)}`;
    return { kind: 'equation', name, label: `km ${name}`, point, heading, distance, chainage: start, side: 1 };
  });
}

/**
 * The places where a track changes direction: each run of elements that keeps turning one way, and each corner that
 * has no curve. A vertex's chainage runs along the first tangent.
 */
export function bendsOf({ elements }: Alignment, chainage: Chainage = FROM_ZERO, locale: Locale = 'pl'): Bend[] {
  const bends: Bend[] = [];
  let count = 0;
  const vertexOf = (entry: Frame, exit: Frame, distance: number, turn: number): Mark | undefined => {
    const point = Math.abs(turn) > LEAST_CORNER && Math.abs(turn) < Math.PI ? intersect(entry, exit) : undefined;
    if (!point) return undefined;
    const tangent = toLocal(entry, point)[0];
    // The nearly parallel legs of a reverse curve meet too far away to be of use.
    const behind = Math.max(-tangent, toLocal(exit, point)[0]);
    if (behind > distanceBetween(entry.point, exit.point) + LENGTH_TOLERANCE) return undefined;
    const name = `${VERTEX[locale]}${++count}`;
    const at = { distance: distance + tangent, chainage: chainageAt(chainage, distance) + tangent };
    const heading = entry.heading + turn / 2;
    return { kind: 'vertex', name, label: name, point, heading, ...at, side: -Math.sign(turn) };
  };
  let first = 0;
  elements.forEach((element, i) => {
    const next = elements.at(i + 1);
    if (next && element.endCurvature * next.startCurvature > 0) return;
    if (element.type !== 'straight') {
      const curve = elements.slice(first, i + 1);
      const turn = totalTurn(curve);
      const vertex = vertexOf(startFrame(curve[0]), endFrame(element), curve[0].distance, turn);
      bends.push({ elements: curve, vertex });
    }
    first = i + 1;
    if (!next) return;
    const turn = wrapAngle(next.startHeading - element.endHeading);
    const vertex = vertexOf(endFrame(element), startFrame(next), next.distance, turn);
    if (vertex) bends.push({ elements: [], vertex });
  });
  return bends;
}

/** Where the tangents of each curve meet, and the corners that have no curve. */
export function vertices(alignment: Alignment, chainage?: Chainage, locale?: Locale): Mark[] {
  return bendsOf(alignment, chainage, locale).flatMap(({ vertex }) => vertex ?? []);
}

/** Everything that a plan marks along a track, in the order of importance. */
export function trackMarks(alignment: Alignment, chainage?: Chainage, locale?: Locale): Mark[] {
  return [equationPoints, mainPoints, vertices, hectometres].flatMap((marksOf) => marksOf(alignment, chainage, locale));
}
