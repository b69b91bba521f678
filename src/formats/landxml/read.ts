import { AlignmentError } from '../../geometry/language/error.js';
import type { Locale } from '../../geometry/language/phrase.js';
import type { Point } from '../../geometry/plane.js';
import type { Content } from '../content.js';
import { converter, systemOfCode } from '../crs.js';
import { checkLimit } from '../limits.js';
import { transformedTrack } from '../moved.js';
import type { Notice } from '../notice.js';
import { detectGrid } from '../surveys/grid.js';
import { placePoints } from '../surveys/placement.js';
import { previewOf, type ReadOptions } from '../surveys/survey.js';
import { inOrder } from '../surveys/systems.js';
import type { DecodedText } from '../text/decode.js';
import { childOf, elementsAt, type XmlElement, type XmlSpan } from '../text/xml.js';
import type { Track } from '../track.js';
import { readAlignment, type LandXmlFile } from './alignment.js';
import { landXmlError, landXmlNotice, OTHER_PARTS } from './messages.js';
import { outlineOf, type AlignmentOutline, type Outline } from './outline.js';
import { pairReader, readCogoPoints } from './points.js';

const SAMPLE_SIZE = 200;

/** In metres. */
const UNITS = new Map(
  Object.entries({
    millimeter: 0.001,
    centimeter: 0.01,
    meter: 1,
    kilometer: 1000,
    inch: 0.0254,
    foot: 0.3048,
    ussurveyfoot: 1200 / 3937,
    mile: 1609.344,
  }),
);

function attributesAt(text: string, span: XmlSpan | undefined): XmlElement['attributes'] {
  return span ? [...elementsAt(text, [span], true)][0][0].attributes : {};
}

function unitOf(text: string, { units }: Outline, notices: Notice[]): number {
  const name = attributesAt(text, units).linearUnit?.slice(0, 40);
  if (name === undefined) notices.push(landXmlNotice('unit-assumed'));
  const unit = UNITS.get(
    name
      ?.toLowerCase()
      .replace('metre', 'meter')
      .replace('feet', 'foot')
      .replace(/^international|s$|\W/g, '') ?? 'meter',
  );
  if (!unit) throw landXmlError('unknown-unit', { unit: name! });
  if (unit !== 1) notices.push(landXmlNotice('unit-converted', { unit: name! }));
  return unit;
}

function declaredCrs(text: string, { system }: Outline): string | undefined {
  const { epsgCode = '', name = '' } = attributesAt(text, system);
  const code = /^\s*(?:EPSG\W*)?([1-9]\d{3,5})\b/i.exec(epsgCode) ?? /EPSG\W*([1-9]\d{3,5})\b/i.exec(name);
  return code ? systemOfCode(code[1]) : undefined;
}

function leftOut(names: readonly string[]): Notice[] {
  const list = (locale: Locale): string => names.map((name) => OTHER_PARTS.get(name)![locale]).join(', ');
  return names.length > 0 ? [landXmlNotice('parts-skipped', { parts: { en: list('en'), pl: list('pl') } })] : [];
}

function readTracks(
  file: LandXmlFile,
  outlines: readonly AlignmentOutline[],
  options: ReadOptions,
  notices: Notice[],
): Track[] {
  const [tracks, skipped]: [Track[], string[]] = [[], []];
  let [index, elements] = [0, 0];
  for (const [head, { to }] of elementsAt(
    file.text,
    outlines.map(({ alignment }) => alignment),
    true,
  )) {
    const outline = outlines[index++];
    const name = head.attributes.name || String(index);
    let read: ReturnType<typeof readAlignment>;
    try {
      read = readAlignment(file, outline, head, name);
    } catch (error) {
      if (!(file.skipsBad && error instanceof AlignmentError && error.code !== 'too-many-elements')) throw error;
    }
    if (read) {
      checkLimit('too-many-elements', (elements += read.track.alignment.elements.length));
      tracks.push(read.track);
      notices.push(...read.notices);
    } else skipped.push(name);
    options.onProgress?.(to / file.text.length);
  }
  if (tracks.length === 0) throw landXmlError('no-alignments');
  if (skipped.length > 0)
    notices.push(landXmlNotice('alignments-skipped', { count: skipped.length, name: skipped[0] }));
  return tracks;
}

/** The alignments of a file, or where it has none, its named points. */
export function readLandXmlText({ text, encoding, notices: decoding }: DecodedText, options: ReadOptions): Content {
  const outline = outlineOf(text);
  const remarks: Notice[] = [];
  const unit = unitOf(text, outline, remarks);
  const imperial = outline.units?.name === 'Imperial';
  const readPair = pairReader(text, unit);

  const spans = outline.alignments.flatMap(({ elements }) => elements).slice(0, SAMPLE_SIZE);
  const cogo = spans.length === 0 ? readCogoPoints(text, unit, options) : undefined;
  if (cogo?.pairs.length === 0) throw landXmlError('no-alignments');
  const sample =
    cogo?.pairs.slice(0, SAMPLE_SIZE) ??
    Array.from(elementsAt(text, spans), ([element]) => readPair(childOf(element, 'Start'))).filter((pair) => !!pair);
  // No Polish system is in feet, whatever the numbers look like in metres.
  const {
    sourceCrs,
    axisOrder,
    notices: assumed,
  } = detectGrid(imperial ? [] : sample, 'north-east', declaredCrs(text, outline), options);
  const layout = { encoding, sourceCrs, axisOrder, rows: previewOf(sample) };

  const file = {
    text,
    unit,
    axisOrder,
    readPair,
    imperial,
    skipsBad: !!options.skipBadRows,
  };
  const tracks = cogo ? [] : readTracks(file, outline.alignments, options, remarks);
  const points =
    cogo?.pairs.map((pair) => inOrder(pair, axisOrder)) ??
    tracks.flatMap(({ alignment }) => alignment.elements.map(({ start }): Point => [...start]));
  const { crs, notices: placing } = placePoints([points], sourceCrs, options);
  const others = leftOut([...outline.others].filter((name) => !cogo || name !== 'CgPoint'));
  const notices = [...decoding, ...assumed, ...placing, ...remarks, ...(cogo?.notices ?? []), ...others];

  if (cogo) return { crs, layout, notices, survey: { points, ...cogo.details, crs, layout, notices } };
  const move = sourceCrs && crs !== sourceCrs ? converter(sourceCrs, crs!) : undefined;
  return { crs, layout, notices, tracks: move ? tracks.map((track) => transformedTrack(track, move)) : tracks };
}
