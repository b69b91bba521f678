import { courseOf, type Course } from '../elements/course.js';
import { placeInChain, type PlacedShape } from '../elements/element.js';
import { circlePose } from '../elements/path.js';
import { constantShape } from '../elements/shape.js';
import { compose, LENGTH_TOLERANCE, toWorld, wrapAngle, type Frame } from '../plane.js';
import type { Anchor } from './anchors.js';
import { offsetCurvature, solveLink, type Link, type SolvedLink } from './link.js';

/** Where offsetting fails: in the link before an anchor, or because nothing is left of the anchor. */
export interface OffsetFailure {
  anchor: number;
  inLink: boolean;
}

interface KnownLink {
  last: Course;
  from: number;
  to: number;
  solved: SolvedLink | undefined;
}

const knownLinks = new WeakMap<Course, KnownLink[]>();

/** More than the tracks that run side by side; a search for a working value tries hundreds. */
const MOST_KNOWN = 12;

/** A link depends on its shapes and not on their place, so an edit elsewhere on the track leaves it solved. */
function rememberedLink(link: Link, from: number, to: number): SolvedLink | undefined {
  const [first, last] = [courseOf(link[0]), courseOf(link[link.length - 1])];
  const known = knownLinks.get(first) ?? [];
  const same = known.find((other) => other.last === last && other.from === from && other.to === to);
  if (same) return same.solved;
  const solved = solveLink(link, from, to);
  knownLinks.set(first, [{ last, from, to, solved }, ...known].slice(0, MOST_KNOWN));
  return solved;
}

function joinAnchors(before: Anchor, after: Anchor, from: number, to: number): SolvedLink | undefined {
  if (after.link.length > 0) return rememberedLink(after.link, from, to);
  if (Math.abs(from - to) > LENGTH_TOLERANCE) return undefined;
  // At a corner the offset elements run on, or stop short, to their mitre.
  const mitre = from * Math.tan(wrapAngle(after.start.heading - before.end.heading) / 2);
  return { shapes: [], startSlide: -mitre, endSlide: mitre };
}

/** The elements that run beside the anchors, each at its own offset. */
export function offsetAnchors(anchors: readonly Anchor[], offsets: readonly number[]): PlacedShape[] | OffsetFailure {
  const collapsed = anchors.findIndex((anchor, i) => anchor.curvature * offsets[i] >= 1);
  if (collapsed >= 0) return { anchor: collapsed, inLink: false };

  const placed: PlacedShape[] = [];
  let startSlide = 0;
  for (const [i, anchor] of anchors.entries()) {
    const isLast = i === anchors.length - 1;
    const link = isLast
      ? { shapes: [], startSlide: 0, endSlide: 0 }
      : joinAnchors(anchor, anchors[i + 1], offsets[i], offsets[i + 1]);
    if (!link) return { anchor: i + 1, inLink: true };

    const curvature = offsetCurvature(anchor.curvature, offsets[i]);
    const beside = (frame: Frame, slide: number): Frame =>
      compose({ ...frame, point: toWorld(frame, 0, offsets[i]) }, circlePose(curvature, slide));
    const length = anchor.length * (1 - anchor.curvature * offsets[i]) - startSlide + link.startSlide;
    // A track that begins or ends with a transition has a parallel that does so too, a little sooner or later.
    const isOpenEnd = anchor.length === 0 && (i === 0 || isLast);
    if (!isOpenEnd && length < -LENGTH_TOLERANCE) return { anchor: i, inLink: false };
    if (!isOpenEnd && length > LENGTH_TOLERANCE) {
      placed.push({
        shape: { ...constantShape(curvature, length), ...anchor.settings },
        start: beside(anchor.start, startSlide),
      });
    }
    placed.push(...placeInChain(beside(anchor.end, link.startSlide), link.shapes));
    startSlide = link.endSlide;
  }
  return placed;
}
