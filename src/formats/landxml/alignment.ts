import { alignElements, type Alignment } from '../../geometry/alignment.js';
import { turnOf } from '../../geometry/elements/path.js';
import { totalLength } from '../../geometry/elements/shape.js';
import { LARGEST_VALUE } from '../../geometry/language/checks.js';
import { rounded } from '../../geometry/numerics/rounding.js';
import { distanceBetween, LENGTH_TOLERANCE, wrapAngle } from '../../geometry/plane.js';
import { checkLimit } from '../limits.js';
import type { Notice } from '../notice.js';
import { lineCounter } from '../text/lines.js';
import { elementsAt, type XmlElement, type XmlSpan } from '../text/xml.js';
import type { Track } from '../track.js';
import { readElement, ROUNDING, type Conventions, type ReadElement, type Refusal } from './elements.js';
import { landXmlError, landXmlNotice } from './messages.js';
import type { AlignmentOutline } from './outline.js';
import { arcSettingsFrom, cantStationsOf, chainageOf, stationOf, type Remark } from './stations.js';

export interface LandXmlFile extends Conventions {
  text: string;
  imperial: boolean;
  skipsBad: boolean;
}

/** In metres. The ends of a shorter element are too close together to give it a direction. */
const SHORTEST_CHORD = 0.02;

/** In radians: 5 mm in 100 m. */
const LEAST_KINK = 5e-5;

/** In metres. */
const LEAST_GAP = 0.001;

/** A very short element goes on in the direction of its neighbour, if that still brings it to its end. */
function withDirections(elements: ReadElement[]): ReadElement[] {
  let heading = elements.find(({ shape }) => shape.length >= SHORTEST_CHORD)?.start.heading;
  return elements.map((element) => {
    const { shape, start } = element;
    const turned = heading === undefined ? Infinity : Math.abs(wrapAngle(heading - start.heading));
    const follows = shape.length < SHORTEST_CHORD && turned * shape.length < ROUNDING / 2;
    const placed = follows ? { ...element, start: { ...start, heading: heading! } } : element;
    heading = placed.start.heading + turnOf(shape);
    return placed;
  });
}

function reportMisfits(read: readonly ReadElement[], { elements }: Alignment, remark: Remark): void {
  const report = (code: Parameters<Remark>[0], values: readonly number[], least: number): void => {
    const large = values.filter((value) => value >= least);
    const largest = large.reduce((most, value) => Math.max(most, value), 0);
    if (large.length > 0) remark(code, { count: large.length, largest: rounded(1000 * largest, 2) });
  };
  const misses = read.map(({ end }, i) => distanceBetween(end, elements[i].end));
  report(
    'spirals-approximated',
    misses.filter((_, i) => read[i].approximate),
    0,
  );
  report(
    'ends-missed',
    misses.filter((_, i) => !read[i].approximate),
    ROUNDING,
  );
  report(
    'lengths-differ',
    read.map(({ correction }) => correction),
    ROUNDING,
  );
  const following = elements.slice(1);
  report(
    'gaps',
    following.map(({ start }, i) => distanceBetween(read[i].end, start)),
    LEAST_GAP,
  );
  report(
    'kinks',
    following.map(({ startHeading }, i) => Math.abs(wrapAngle(startHeading - elements[i].endHeading))),
    LEAST_KINK,
  );
}

/** Nothing, for an alignment without geometry. */
export function readAlignment(
  file: LandXmlFile,
  outline: AlignmentOutline,
  head: XmlElement,
  name: string,
): { track: Track; notices: Notice[] } | undefined {
  const { text, unit } = file;
  const notices: Notice[] = [];
  const remark: Remark = (code, values) => notices.push(landXmlNotice(code, { ...values, name }));
  const refusalAt =
    ({ from }: XmlSpan): Refusal =>
    (code, values) => {
      // Finding the line of each of many errors that nobody will see would take long.
      throw landXmlError(code, {
        ...values,
        name,
        line: file.skipsBad ? 0 : lineCounter(text)(from),
        option: 'skipBadRows',
      });
    };
  const checked = (value: number, part: string, span: XmlSpan): number =>
    Math.abs(value) <= LARGEST_VALUE ? value : refusalAt(span)('bad-element', { part, element: span.name });

  const all: ReadElement[] = [];
  for (const [element, span] of elementsAt(text, outline.elements)) {
    for (const each of readElement(element, file, refusalAt(span))) checkLimit('too-many-elements', all.push(each));
  }
  const read = withDirections(all.filter(({ shape }) => shape.length > LENGTH_TOLERANCE));
  if (read.length === 0) return undefined;
  if (read.length < all.length) remark('empty-elements', { count: all.length - read.length });
  const shapes = read.map(({ shape }) => shape);

  const start = head.attributes.staStart
    ? checked(stationOf(head, 'staStart', unit), 'staStart', outline.alignment)
    : 0;
  const equations = [...elementsAt(text, outline.equations, true)];
  if (equations.some(([{ attributes }]) => attributes.staIncrement === 'decreasing')) remark('chainage-decreases');
  const stated = equations.map(([element, span]) => {
    const [internal, ahead] = ['staInternal', 'staAhead'].map((part) =>
      checked(stationOf(element, part, unit), part, span),
    );
    return { internal, ahead };
  });
  const chainage = chainageOf(start, totalLength(shapes), stated, remark);

  const cants = cantStationsOf(
    Array.from(elementsAt(text, outline.cants, true), ([element]) => element),
    unit,
    file.imperial,
  );
  cants.forEach(({ station, cant }, i) => {
    checked(station, 'station', outline.cants[i]);
    checked(cant, 'appliedCant', outline.cants[i]);
  });
  const settings = arcSettingsFrom(cants, shapes, start, chainage, remark);

  const alignment = alignElements(
    read.map(({ shape, start }, i) => ({ shape: { ...shape, ...settings.get(i) }, start })),
  );
  reportMisfits(read, alignment, remark);
  return { track: { name, alignment, chainage }, notices };
}
