import type { Project } from '../../../formats/project/project.js';
import { isArc, type CurvePart } from '../../../geometry/curves/parts.js';
import { translate, type Locale } from '../../../geometry/language/phrase.js';
import { fixesFor } from '../../../geometry/rules/design/fixes.js';
import type { SolvedTrack } from '../../tool.js';
import { placeOfElement } from '../places.js';
import { transitionLengths, valueList } from '../readings.js';
import type { Entry } from './entries.js';
import { TEXTS } from './texts.js';

/** A fix for a finding, as a change to the project. */
export interface Offer {
  project: Project;
  /** The curve's parts before and after. */
  from: readonly CurvePart[];
  to: readonly CurvePart[];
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
    return fixesFor(place.site, { rule, track: place.ids.indexOf(track.id) }).map(({ parts }): Offer => ({
      project: place.apply(parts),
      from: place.site.parts,
      to: parts,
      label,
    }));
  });
}

const VALUES = {
  radius: (parts: readonly CurvePart[]) => parts.filter(isArc).map(({ radius }) => radius),
  cant: (parts: readonly CurvePart[]) => parts.filter(isArc).map(({ cant = 0 }) => cant),
  transitions: transitionLengths,
  speed: (parts: readonly CurvePart[]) => parts.filter(isArc).flatMap(({ speed }) => speed ?? []),
};

/** The values that an offer changes, in words. */
export function changesText({ from, to }: Offer, locale: Locale): string {
  const changed = Object.entries(VALUES).filter(([, valuesOf]) => valuesOf(from).join() !== valuesOf(to).join());
  return changed
    .map(([key, valuesOf]) =>
      translate(TEXTS[key as keyof typeof VALUES], locale, { values: valueList(valuesOf(to), locale) }),
    )
    .join(', ');
}
