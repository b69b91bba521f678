import { FROM_ZERO, sectionsOf } from '../../geometry/chainage/chainage.js';
import { ElementPoses, endFrame, placeElement, startFrame, type Element } from '../../geometry/elements/element.js';
import { isTransition, sharpestCurvature } from '../../geometry/elements/shape.js';
import { rounded } from '../../geometry/numerics/rounding.js';
import { intersect, midpoint, toWorld, type Point } from '../../geometry/plane.js';
import { cantAtEnds } from '../../geometry/ride/cant.js';
import { clothoidChain, splitAtInflection } from '../writing/clothoid-chain.js';
import { chainNote, needsChain, plainly } from '../writing/exchange.js';
import { exportSettings, type WriteOptions } from '../writing/settings.js';
import { escapeMarkup } from '../text/escape.js';
import type { Track } from '../track.js';
import { SPIRAL_TYPES } from './spirals.js';

type Attributes = Readonly<Record<string, string | number | undefined>>;

const NAMESPACE = 'http://www.landxml.org/schema/LandXML-1.2';

const UNITS = {
  linearUnit: 'meter',
  areaUnit: 'squareMeter',
  volumeUnit: 'cubicMeter',
  temperatureUnit: 'celsius',
  pressureUnit: 'HPA',
  velocityUnit: 'kilometersPerHour',
};

/** In metres. */
const GAUGE = 1.435;

/** In radians. A Curve is given by its ends, so it must stay clearly short of a full circle. */
const LARGEST_ARC_TURN = 6;

/** Nanometres: all that a grid coordinate holds. */
const numberText = (value: number): string => String(rounded(value, 9));

/** The lines of an element, with its children's indented. */
function tag(name: string, attributes: Attributes, children: readonly string[] = []): string[] {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? numberText(value) : escapeMarkup(value)}"`,
  );
  const head = `<${name}${pairs.join('')}`;
  return children.length > 0 ? [`${head}>`, ...children.map((line) => `  ${line}`), `</${name}>`] : [`${head}/>`];
}

const pointTag = (name: string, [east, north]: Point): string =>
  `<${name}>${numberText(north)} ${numberText(east)}</${name}>`;
const rotationOf = (curvature: number): string => (curvature > 0 ? 'ccw' : 'cw');
const radiusOf = (curvature: number): number | string => (curvature === 0 ? 'INF' : 1 / Math.abs(curvature));

/** `dir` is left out, since programs read it in three ways and all can do without it. */
function elementTag(element: Element, start: number, desc?: string): string[] {
  const { type, length, startCurvature, endCurvature } = element;
  const common = { staStart: start + element.distance, length, desc };
  const [from, to] = [pointTag('Start', element.start), pointTag('End', element.end)];
  if (type === 'straight') return tag('Line', common, [from, to]);
  const rot = rotationOf(startCurvature + endCurvature);
  if (type === 'arc') {
    const centre = pointTag('Center', toWorld(startFrame(element), 0, 1 / startCurvature));
    return tag('Curve', { ...common, crvType: 'arc', rot, radius: radiusOf(startCurvature) }, [from, centre, to]);
  }
  const corner = intersect(startFrame(element), endFrame(element)) ?? midpoint(element.start, element.end);
  const radii = { radiusStart: radiusOf(startCurvature), radiusEnd: radiusOf(endCurvature) };
  return tag('Spiral', { ...common, spiType: SPIRAL_TYPES.get(type), rot, ...radii }, [
    from,
    pointTag('PI', corner),
    to,
  ]);
}

function splitCircles(element: Element): Element[] {
  const count = Math.ceil((sharpestCurvature(element) * element.length) / LARGEST_ARC_TURN);
  if (element.type !== 'arc' || count < 2) return [element];
  const [poses, length] = [new ElementPoses(element), element.length / count];
  return Array.from({ length: count }, (_, i) =>
    placeElement({ shape: { ...element, length }, start: poses.at(i * length) }, element.distance + i * length),
  );
}

function geometryTags(element: Element, start: number): string[] {
  if (!needsChain(element, 'landxml'))
    return splitAtInflection(element)
      .flatMap(splitCircles)
      .flatMap((piece) => elementTag(piece, start));
  const chain = clothoidChain(element).flatMap(splitAtInflection);
  return chain.flatMap((piece, i) => elementTag(piece, start, chainNote(element.type, i, chain.length)));
}

/** A station at every joint, and two where the cant or the speed jumps. */
function cantTags({ name, alignment: { elements }, design }: Track, start: number): string[] {
  if (elements.every(({ cant }) => cant === undefined)) return [];
  const stations = elements.flatMap((element, i) => {
    const { distance, length, startCurvature, endCurvature, speed = design?.speed } = element;
    const [from, to] = cantAtEnds(elements, i);
    const stationAt = (along: number, cant: number, transitionType?: string): string[] => {
      const curvature = rotationOf(cant || startCurvature + endCurvature);
      return tag('CantStation', {
        station: start + along,
        appliedCant: Math.abs(cant),
        curvature,
        speed,
        transitionType,
      });
    };
    const goesOn = i + 1 < elements.length && cantAtEnds(elements, i + 1)[0] === to;
    return [
      ...stationAt(distance, from, isTransition(element) ? SPIRAL_TYPES.get(element.type) : undefined),
      ...(goesOn ? [] : stationAt(distance + length, to)),
    ];
  });
  return tag('Cant', { name, gauge: GAUGE, rotationPoint: 'insideRail' }, stations);
}

function alignmentTags(track: Track): string[] {
  const { name, alignment, chainage = FROM_ZERO } = track;
  const sections = sectionsOf(chainage, alignment.length);
  const { start } = chainage;
  const equations = sections
    .slice(1)
    .flatMap(({ from, start: staAhead }, i) =>
      tag('StaEquation', { staInternal: start + from, staBack: sections[i].end, staAhead }),
    );
  return tag('Alignment', { name, length: alignment.length, staStart: start }, [
    ...tag(
      'CoordGeom',
      {},
      alignment.elements.flatMap((element) => geometryTags(plainly(element), start)),
    ),
    ...equations,
    ...cantTags(track, start),
  ]);
}

/** The schema wants every alignment's name to differ from the others. */
function withUniqueNames(tracks: readonly Track[]): Track[] {
  const counts = new Map<string, number>();
  return tracks.map((track) => {
    let { name } = track;
    for (let count = counts.get(escapeMarkup(name)); count; count = counts.get(escapeMarkup(name))) {
      counts.set(escapeMarkup(name), count + 1);
      name = `${name} (${count + 1})`;
    }
    counts.set(escapeMarkup(name), 1);
    return { ...track, name };
  });
}

/** LandXML 1.2: an alignment for each track, with its chainage equations and its cant. */
export function writeLandXML(tracks: readonly Track[], options: WriteOptions): string {
  const { crs } = exportSettings(tracks, options);
  const [date, time] = new Date().toISOString().split(/[T.]/);
  const root = tag('LandXML', { xmlns: NAMESPACE, version: '1.2', date, time }, [
    ...tag('Units', {}, tag('Metric', UNITS)),
    ...tag('CoordinateSystem', { name: crs, epsgCode: /^EPSG:(\d+)$/.exec(crs)?.[1] }),
    ...tag('Application', { name: 'ol-rail-alignment' }),
    ...tag('Alignments', {}, withUniqueNames(tracks).flatMap(alignmentTags)),
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
}
