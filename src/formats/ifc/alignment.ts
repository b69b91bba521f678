import type { Alignment } from '../../geometry/alignment.js';
import { FROM_ZERO, sectionsOf } from '../../geometry/chainage/chainage.js';
import { formatChainage } from '../../geometry/chainage/notation.js';
import { endFrame, placeElement, type Element } from '../../geometry/elements/element.js';
import { constantShape } from '../../geometry/elements/shape.js';
import { wrapAngle, type Frame } from '../../geometry/plane.js';
import { clothoidChain } from '../writing/clothoid-chain.js';
import { chainNote, needsChain, plainly } from '../writing/exchange.js';
import type { Track } from '../track.js';
import { SEGMENT_TYPES, trimsOf, type Trim } from './curves.js';
import { enumerated, typed, type StepFile, type Token } from './step.js';

/** What all the alignments of a file share. */
interface Model {
  file: StepFile;
  axisContext: Token;
  /** Placements at the origin. */
  origin2D: Token;
  origin3D: Token;
  /** The parent of every straight. */
  line: Token;
}

/** Joints that differ by less, in radians and per metre, are declared smooth. */
const SMOOTH = { heading: 1e-6, curvature: 1e-9 };

/** An IfcLabel holds no more characters. */
const LONGEST_LABEL = 255;

const measure = (value: number): Token => typed('IFCLENGTHMEASURE', value);
const radiusOf = (curvature: number): number => (curvature === 0 ? 0 : 1 / curvature);

/** How an element joins the next. IFC allows a break only at the end, and a parabola falls short of its arc's curvature. */
function transitionCode(element: Element, next: Element | undefined): string {
  if (!next) return 'DISCONTINUOUS';
  if (Math.abs(wrapAngle(next.startHeading - element.endHeading)) > SMOOTH.heading) return 'CONTINUOUS';
  const isParabola = element.endCurvature !== 0 && [element, next].some(({ type }) => type === 'cubic-parabola');
  const jumps = isParabola || Math.abs(next.startCurvature - element.endCurvature) > SMOOTH.curvature;
  return jumps ? 'CONTSAMEGRADIENT' : 'CONTSAMEGRADIENTSAMECURVATURE';
}

function addCurveSegment({ file, origin2D, line }: Model, trim: Trim, transition: string): Token {
  const {
    at,
    start,
    length,
    parent: [entity, ...attributes],
  } = trim;
  const direction = file.add('IFCDIRECTION', [Math.cos(at.heading), Math.sin(at.heading)]);
  const placement = file.add('IFCAXIS2PLACEMENT2D', file.add('IFCCARTESIANPOINT', at.point), direction);
  const parent = entity === 'IFCLINE' ? line : file.add(entity, origin2D, ...attributes);
  return file.add('IFCCURVESEGMENT', enumerated(transition), placement, measure(start), measure(length), parent);
}

/** The placement and the `Axis` representation of a product. */
function axisOf({ file, axisContext, origin3D }: Model, type: string, items: Token[]): [Token, Token] {
  const shape = file.add('IFCSHAPEREPRESENTATION', axisContext, 'Axis', type, items);
  return [file.add('IFCLOCALPLACEMENT', null, origin3D), file.add('IFCPRODUCTDEFINITIONSHAPE', null, null, [shape])];
}

/** The layout's segments and their geometry. A layout ends with a segment of zero length. */
function addSegments(model: Model, { elements }: Alignment): { segments: Token[]; curves: Token[] } {
  const { file } = model;
  const parts = elements.map(plainly).flatMap((element): { element: Element; note?: string }[] =>
    needsChain(element, 'ifc')
      ? clothoidChain(element).map((piece, i, { length }) => ({
          element: piece,
          note: chainNote(element.type, i, length),
        }))
      : [{ element }],
  );
  parts.push({ element: placeElement({ shape: constantShape(0, 0), start: endFrame(elements.at(-1)!) }, 0) });

  const curves: Token[] = [];
  const segments = parts.map(({ element, note = null }, i) => {
    const { type, start, startHeading, startCurvature, endCurvature, length } = element;
    const own = trimsOf(element).map((trim, j, trims) =>
      addCurveSegment(
        model,
        trim,
        j < trims.length - 1 ? 'CONTSAMEGRADIENTSAMECURVATURE' : transitionCode(element, parts[i + 1]?.element),
      ),
    );
    curves.push(...own);
    const figures = [startHeading, radiusOf(startCurvature), radiusOf(endCurvature), length];
    const point = file.add('IFCCARTESIANPOINT', start);
    const design = file.add(
      'IFCALIGNMENTHORIZONTALSEGMENT',
      null,
      null,
      point,
      ...figures,
      null,
      enumerated(SEGMENT_TYPES[type]),
    );
    return file.addRooted('IFCALIGNMENTSEGMENT', null, note, null, ...axisOf(model, 'Segment', own), design);
  });
  return { segments, curves };
}

/** The chainage at the start or after an equation. Its place is also given outright, for programs that cannot follow a curve. */
function addReferent(
  { file }: Model,
  curve: Token,
  distance: number,
  at: Frame,
  stations: Record<string, number>,
): Token {
  const along = file.add('IFCPOINTBYDISTANCEEXPRESSION', measure(distance), null, null, null, curve);
  const axes = [
    [0, 0, 1],
    [Math.cos(at.heading), Math.sin(at.heading), 0],
  ].map((axis) => file.add('IFCDIRECTION', axis));
  const outright = file.add('IFCAXIS2PLACEMENT3D', file.add('IFCCARTESIANPOINT', [...at.point, 0]), ...axes);
  const placement = file.add(
    'IFCLINEARPLACEMENT',
    null,
    file.add('IFCAXIS2PLACEMENTLINEAR', along, null, null),
    outright,
  );
  const name = formatChainage(stations.Station, 'en');
  const referent = file.addRooted('IFCREFERENT', name, null, null, placement, null, enumerated('STATION'));
  const properties = Object.entries(stations).map(([key, value]) =>
    file.add('IFCPROPERTYSINGLEVALUE', key, null, measure(value), null),
  );
  const set = file.addRooted('IFCPROPERTYSET', 'Pset_Stationing', null, properties);
  file.addRooted('IFCRELDEFINESBYPROPERTIES', null, null, [referent], set);
  return referent;
}

export function addAlignment(model: Model, { name, alignment, chainage = FROM_ZERO }: Track): Token {
  const { file } = model;
  const { segments, curves } = addSegments(model, alignment);
  const curve = file.add('IFCCOMPOSITECURVE', curves, enumerated('F'));
  const label = [...name].slice(0, LONGEST_LABEL).join('');
  const product = file.addRooted(
    'IFCALIGNMENT',
    label,
    label === name ? null : name,
    null,
    ...axisOf(model, 'Curve2D', [curve]),
    null,
  );
  const layout = file.addRooted('IFCALIGNMENTHORIZONTAL', null, null, null, null, null);
  const referents = sectionsOf(chainage, alignment.length).map(({ from, start }, i, sections) => {
    const incoming = i > 0 && { IncomingStation: sections[i - 1].end };
    return addReferent(model, curve, from, alignment.poseAt(from), { Station: start, ...incoming });
  });
  file.addRooted('IFCRELNESTS', null, null, product, [layout]);
  file.addRooted('IFCRELNESTS', null, null, layout, segments);
  file.addRooted('IFCRELNESTS', null, null, product, referents);
  return product;
}
