import { chainageAt, type Chainage } from '../../../geometry/chainage/chainage.js';
import { elementPose, type Element } from '../../../geometry/elements/element.js';
import { formatShortNumber, type Locale } from '../../../geometry/language/phrase.js';
import { toLocal, type Frame, type Point } from '../../../geometry/plane.js';
import type { SolvedTrack } from '../../../tools/tool.js';
import type { Screen } from '../screen.js';

export interface RadiusLabel extends Frame {
  text: string;
  /** The outer side of the arc: 1 for left, −1 for right. */
  outside: number;
}

/** In metres per pixel. Up to this scale every arc is labelled, and beyond it those that are long enough to be seen. */
const EVERY_ARC_SCALE = 25;
const LEAST_ARC_PIXELS = 3;

/** In metres per pixel. Further out, a radius is rounded to whole metres, which leaves room for more of them. */
const EXACT_RADIUS_SCALE = 2.5;

/** In pixels: how far inside the view a label's place must lie for the whole text to show. */
const EDGE = 40;

/** In pixels. */
const END_MARGIN = 70;

/** From an arc's start to a place near its middle. On a long arc it lies half-way between two hectometres. */
function usualPlace({ distance, length }: Element, chainage: Chainage): number {
  const at = chainageAt(chainage, distance + length / 2);
  return length / 2 + (length > 100 ? Math.floor(at / 100) * 100 + 50 - at : 0);
}

/** From an arc's start to the place on its circle that is nearest to a point. */
function placeNearest(arc: Element, point: Point): number {
  const { length, startCurvature: curvature } = arc;
  const [ahead, left] = toLocal(elementPose(arc, length / 2), point);
  return length / 2 + Math.atan2(curvature * ahead, 1 - curvature * left) / curvature;
}

/** Where an arc's usual place is out of view, its label moves to the part that is in view. */
function labelFrame(arc: Element, chainage: Chainage, screen: Screen): Frame {
  const usual = elementPose(arc, usualPlace(arc, chainage));
  if (screen.shows(usual.point, EDGE)) return usual;
  // It keeps off the arc's ends if it can, since main points are labelled there.
  const margin = Math.min(END_MARGIN * screen.scale, arc.length / 2);
  const nearest = placeNearest(arc, screen.centre);
  const others = [Math.min(Math.max(nearest, margin), arc.length - margin), nearest].map((at) => elementPose(arc, at));
  return others.find(({ point }) => screen.shows(point, 0)) ?? usual;
}

/** The radii of the arcs in view. The longest arcs come first, and so keep their labels where room is short. */
export function radiusLabels({ alignment, chainage }: SolvedTrack, screen: Screen, locale: Locale): RadiusLabel[] {
  const { scale } = screen;
  const shortest = scale <= EVERY_ARC_SCALE ? 0 : LEAST_ARC_PIXELS * scale;
  return alignment.elements
    .filter((element) => element.type === 'arc' && element.length >= shortest && screen.seesElement(element))
    .sort((a, b) => b.length - a.length)
    .map((arc) => {
      const { point, heading } = labelFrame(arc, chainage, screen);
      const radius = formatShortNumber(1 / Math.abs(arc.startCurvature), locale, scale <= EXACT_RADIUS_SCALE ? 3 : 0);
      return { point, heading, text: `R ${radius}`, outside: -Math.sign(arc.startCurvature) };
    });
}
