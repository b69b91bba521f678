import { checkLimit } from '../limits.js';
import { scanXml, type XmlSpan } from '../text/xml.js';
import { OTHER_PARTS } from './messages.js';

export interface AlignmentOutline {
  alignment: XmlSpan;
  elements: XmlSpan[];
  equations: XmlSpan[];
  cants: XmlSpan[];
}

/** Where the parts of a LandXML file stand. */
export interface Outline {
  units?: XmlSpan;
  system?: XmlSpan;
  alignments: AlignmentOutline[];
  /** The names of the other parts that it has. */
  others: Set<string>;
}

const GEOMETRY = ['Line', 'Curve', 'Spiral', 'IrregularLine', 'Chain'];

/** An element has a cant station at each end. */
const STATIONS_PER_ELEMENT = 2;

export function outlineOf(text: string): Outline {
  const outline: Outline = { alignments: [], others: new Set() };
  let parts: Omit<AlignmentOutline, 'alignment'> = { elements: [], equations: [], cants: [] };
  let [elements, stations, points] = [0, 0, 0];
  scanXml(text, (span, path) => {
    const { name } = span;
    const parent = path.at(-1);
    if (parent === 'CoordGeom' && path.at(-2) === 'Alignment' && GEOMETRY.includes(name)) {
      checkLimit('too-many-elements', ++elements);
      parts.elements.push(span);
    } else if (path.includes('Alignment') && (name === 'StaEquation' || name === 'CantStation')) {
      checkLimit('too-many-elements', ++stations / STATIONS_PER_ELEMENT);
      parts[name === 'StaEquation' ? 'equations' : 'cants'].push(span);
    } else if (name === 'Alignment') {
      checkLimit('too-many-elements', outline.alignments.push({ alignment: span, ...parts }));
      parts = { elements: [], equations: [], cants: [] };
    } else if (parent === 'Units') outline.units ??= span;
    else if (name === 'CoordinateSystem') outline.system ??= span;
    else if (OTHER_PARTS.has(name)) outline.others.add(name);
    if (name === 'CgPoint') checkLimit('too-many-points', ++points);
  });
  return outline;
}
