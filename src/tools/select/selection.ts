import { originsOf } from '../../geometry/curves/route.js';
import type { Element } from '../../geometry/elements/element.js';
import { chordCount, samplePoses } from '../../geometry/elements/polyline.js';
import type { Point } from '../../geometry/plane.js';
import type { Selection, SolvedTrack } from '../tool.js';

/** In metres: fine enough for a highlight that is many pixels wide. */
const HIGHLIGHT_TOLERANCE = 0.01;

export function elementLine(element: Element): Point[] {
  return samplePoses(element, chordCount(element, HIGHLIGHT_TOLERANCE)).map(({ point }) => point);
}

/** On a route, an element stands for its leg or its curve. */
export function selectionOfElement({ id, alignment }: SolvedTrack, element: number): Selection {
  const { leg, curve } = originsOf(alignment)[element] ?? {};
  if (leg !== undefined) return { track: id, leg };
  return curve === undefined ? { track: id, element } : { track: id, vertex: curve + 1 };
}

/** The indexes of the elements that a selection names. None, if it names the whole track. */
export function selectedElements({ alignment }: SolvedTrack, { element, leg, vertex }: Selection): number[] {
  if (element !== undefined) return element < alignment.elements.length ? [element] : [];
  return originsOf(alignment).flatMap((origin, i) =>
    (leg !== undefined && origin.leg === leg) || (vertex !== undefined && origin.curve === vertex - 1) ? [i] : [],
  );
}
