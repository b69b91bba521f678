import { endFrame, startFrame, type Element } from '../elements/element.js';
import { isTransition, settingsOf, type ArcSettings } from '../elements/shape.js';
import type { Frame } from '../plane.js';

/** A circle or line that a parallel track keeps to, with the transitions that lead to it. */
export interface Anchor {
  link: Element[];
  curvature: number;
  start: Frame;
  end: Frame;
  /** 0 where a transition ends the track or meets another, so that the circle or line is only touched. */
  length: number;
  /** The index of its element, or of the one next to it. */
  element: number;
  /** Its index among the track's arcs, if it is one. */
  arc?: number;
  settings?: ArcSettings;
}

export function anchorsOf(elements: readonly Element[]): Anchor[] {
  const anchors: Anchor[] = [];
  let link: Element[] = [];
  let arcs = 0;
  const add = (anchor: Omit<Anchor, 'link'>): void => {
    anchors.push({ ...anchor, link });
    link = [];
  };
  const touch = (frame: Frame, curvature: number, element: number): void =>
    add({ curvature, start: frame, end: frame, length: 0, element });

  elements.forEach((element, i) => {
    const { length, startCurvature, endCurvature } = element;
    if (!isTransition(element)) {
      const arc = element.type === 'arc' ? arcs++ : undefined;
      add({
        curvature: startCurvature,
        start: startFrame(element),
        end: endFrame(element),
        length,
        element: i,
        arc,
        settings: settingsOf(element),
      });
      return;
    }
    if (i === 0) touch(startFrame(element), startCurvature, i);
    link.push(element);
    const next = elements.at(i + 1);
    const inflection = endCurvature === 0 && startCurvature !== 0 && next?.endCurvature !== 0;
    if (!next || (isTransition(next) && !inflection)) touch(endFrame(element), endCurvature, i);
  });
  return anchors;
}

/**
 * The anchor whose widening one takes. Where a track ends inside a transition, there is no room to change the widening,
 * so the end keeps that of the arc or the straight before it. `isCutOff` tells an arc that lies beyond such an end.
 */
export function widenedAs(anchors: readonly Anchor[], index: number, isCutOff?: (anchor: Anchor) => boolean): Anchor {
  const anchor = anchors[index];
  const inner = anchors[index === 0 ? 1 : index === anchors.length - 1 ? index - 1 : index];
  const isOpenEnd = anchor.length === 0 ? anchor.curvature !== 0 : isCutOff?.(anchor);
  return isOpenEnd && inner ? inner : anchor;
}
