import type { Project } from '../../../formats/project/project.js';
import type { CurvePart } from '../../../geometry/curves/parts.js';
import { fixesFor } from '../../../geometry/rules/design/fixes.js';
import type { SolvedTrack } from '../../tool.js';
import { measuredCurve } from '../measured-curve.js';
import { placeOfElement } from '../places.js';
import type { Entry } from './entries.js';

/** A fix for a finding, as a change to the project. */
export interface Offer {
  project: Project;
  /** The curve's parts before and after. */
  from: readonly CurvePart[];
  to: readonly CurvePart[];
  /** How far it moves the track at most, in metres. */
  shift: number;
  /** Which curve it changes: for a straight, one of its neighbours. */
  label: 'fix' | 'fixBefore' | 'fixAfter';
}

/** The elements whose curves can be changed to end a finding. */
export function elementsBehind({ track, rule, first, last }: Entry): number[] {
  if (rule === 'kink') return [last];
  if (rule === 'straightLength') return [first - 1, last + 1];
  const elements = last < first ? [last, first] : [first];
  return elements.filter((i) => (track.alignment.elements[i]?.type ?? 'straight') !== 'straight');
}

export function offersFor(project: Project, tracks: readonly SolvedTrack[], entry: Entry): Offer[] {
  const { track, rule } = entry;
  const places = elementsBehind(entry).map((element) => placeOfElement(project, tracks, track, element));
  const isOneCurve = places.length === 1 || places[0]?.site.parts === places[1]?.site.parts;
  return places.slice(0, isOneCurve ? 1 : 2).flatMap((place, side) => {
    if (!place) return [];
    const label = isOneCurve ? 'fix' : side === 0 ? 'fixBefore' : 'fixAfter';
    const { site, refitted, shiftOf } = measuredCurve(project, place.site);
    // Shorter transitions are the very cure for an arc or a straight that is too short.
    const tried = rule === 'arcLength' || rule === 'straightLength' ? place.site : site;
    return fixesFor(tried, { rule, track: place.ids.indexOf(track.id) }).map(({ parts }): Offer => {
      const to = refitted(parts);
      return { project: place.apply(to), from: site.parts, to, shift: shiftOf(to), label };
    });
  });
}
