import { LARGEST_VALUE } from '../../geometry/language/checks.js';
import type { Point } from '../../geometry/plane.js';
import { Omissions } from '../surveys/omissions.js';
import type { Notice } from '../notice.js';
import type { PointDetails, ReadOptions } from '../surveys/survey.js';
import { lineCounter } from '../text/lines.js';
import { elementsAt, scanXml, xmlNumber, type XmlElement, type XmlSpan } from '../text/xml.js';
import { landXmlError } from './messages.js';

/** The numbers of a text such as `northing easting height`, in metres. */
export function lengthsOf(text: string, unit: number): number[] {
  return text.split(/\s+/).map((word) => unit * xmlNumber(word));
}

export function pairOf([first, second]: readonly number[]): Point | undefined {
  return Math.abs(first) <= LARGEST_VALUE && Math.abs(second) <= LARGEST_VALUE ? [first, second] : undefined;
}

function cogoPoints(text: string): Iterable<[XmlElement, XmlSpan]> {
  const spans: XmlSpan[] = [];
  scanXml(text, (span, path) => span.name === 'CgPoint' && path.at(-1) === 'CgPoints' && spans.push(span));
  return elementsAt(text, spans);
}

/** Reads a point in the file's own order, from its text or from the named point that it refers to. */
export function pairReader(text: string, unit: number): (element: XmlElement | undefined) => Point | undefined {
  let named: Map<string | undefined, string> | undefined;
  const lookUp = (name: string | undefined): string | undefined => {
    if (name === undefined) return undefined;
    named ??= new Map(Array.from(cogoPoints(text), ([point]) => [point.attributes.name, point.text]));
    return named.get(name);
  };
  return (element) => element && pairOf(lengthsOf(element.text || (lookUp(element.attributes.pntRef) ?? ''), unit));
}

/** The file's named points, in its own order of coordinates. */
export function readCogoPoints(
  text: string,
  unit: number,
  { skipBadRows, onProgress }: ReadOptions,
): { pairs: Point[]; details: PointDetails; notices: Notice[] } {
  const pairs: Point[] = [];
  const details = { names: [] as string[], codes: [] as string[], heights: [] as (number | undefined)[] };
  const omissions = new Omissions();
  const lineAt = lineCounter(text);
  for (const [{ attributes, text: numbers }, { from }] of cogoPoints(text)) {
    // A group of points lists again, by reference, those that stand elsewhere.
    if (attributes.pntRef && !numbers) continue;
    const lengths = lengthsOf(numbers, unit);
    const pair = pairOf(lengths);
    if (pair) {
      pairs.push(pair);
      details.names.push(attributes.name ?? '');
      details.codes.push(attributes.code ?? attributes.desc ?? '');
      details.heights.push(Number.isFinite(lengths[2]) ? lengths[2] : undefined);
    } else if (skipBadRows) omissions.add('rows-skipped', lineAt(from));
    else throw landXmlError('bad-cogo-point', { line: lineAt(from), option: 'skipBadRows' });
    onProgress?.(from / text.length);
  }
  return { pairs, details, notices: omissions.notices() };
}
