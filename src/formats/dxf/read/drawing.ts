import { LARGEST_VALUE } from '../../../geometry/language/checks.js';
import type { Point } from '../../../geometry/plane.js';
import type { Content } from '../../content.js';
import { LON_LAT, POLISH_SYSTEMS } from '../../crs.js';
import { checkLimit } from '../../limits.js';
import type { Notice } from '../../notice.js';
import { detectGrid } from '../../surveys/grid.js';
import { placePoints } from '../../surveys/placement.js';
import { previewOf, type ReadOptions } from '../../surveys/survey.js';
import { inOrder, medianPoint, readingsOf, systemAt } from '../../surveys/systems.js';
import type { DecodedText } from '../../text/decode.js';
import { walkDrawing, type Shown } from './blocks.js';
import { parseDrawing, type Drawing } from './entities.js';
import { isSound } from './figures.js';
import { dxfError, dxfNotice } from './messages.js';

/** How far a chord may lie from its arc, in metres. */
const TOLERANCE = 0.001;

const SAMPLE_SIZE = 500;
const NAMES_LISTED = 8;

/** In metres, by `$INSUNITS`. */
const UNITS = new Map(Object.entries({ 1: 0.0254, 2: 0.3048, 4: 0.001, 5: 0.01, 7: 1000, 14: 0.1, 21: 1200 / 3937 }));

function variable({ header }: Drawing, name: string): string {
  const index = header?.values.indexOf(name) ?? -1;
  return index < 0 ? '' : (header!.values[index + 1] ?? '');
}

function listOf(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_LISTED).map((name) => name.slice(0, 60));
  return shown.join(', ') + (names.length > NAMES_LISTED ? ', …' : '');
}

/** Maps are often drawn in metres on a template for millimetres, so coordinates that lie in Poland overrule the header. */
function unitOf(drawing: Drawing, sample: readonly Point[], options: ReadOptions, notices: Notice[]): number {
  const stated = UNITS.get(variable(drawing, '$INSUNITS')) ?? 1;
  if (options.unit !== undefined || stated === 1) return options.unit ?? 1;
  const isInMetres = readingsOf(sample).some(({ crs }) => crs !== LON_LAT);
  notices.push(dxfNotice(isInMetres ? 'unit-overruled' : 'unit-converted', { unit: 1000 * stated }));
  return isInMetres ? 1 : stated;
}

/** Lines, arcs and curves as polylines, and points as a survey whose codes are their layers. */
export function readDrawing({ text, encoding, notices: decoding }: DecodedText, options: ReadOptions): Content {
  const drawing = parseDrawing(text, options);
  const chosen = options.layers && new Set(options.layers);
  const isRead = (layer: string): boolean => chosen?.has(layer) ?? !drawing.hiddenLayers.has(layer.toUpperCase());
  const found = new Set<string>();
  const walk = (visit: (shown: Shown) => void): void =>
    walkDrawing(
      drawing,
      (layer) => found.add(layer) && isRead(layer),
      (shown) => found.add(shown.layer) && isRead(shown.layer) && visit(shown),
    );

  // The sample is spread over the drawing, whose first objects may well be its frame.
  let [count, points] = [0, 0];
  walk(({ figure }) => {
    count++;
    checkLimit('too-many-points', (points += figure.count(Infinity)));
  });
  const raw: Point[] = [];
  const every = Math.ceil(count / SAMPLE_SIZE);
  walk(({ figure, place }) => --count % every === 0 && raw.push(place(figure.points(Infinity)[0])));
  if (raw.length === 0) throw dxfError('empty-drawing');

  const notices = [...decoding];
  const unit = unitOf(drawing, raw, options, notices);
  const sample = raw.map(([x, y]): Point => [x * unit, y * unit]);
  if (Math.hypot(...medianPoint(sample)) >= LARGEST_VALUE) throw dxfError('drawing-out-of-range', { option: 'unit' });
  const declared = /^EPSG:\d+$/.exec(variable(drawing, '$PROJECTNAME'))?.[0];
  const { sourceCrs, axisOrder, notices: assumed } = detectGrid(sample, 'east-north', declared, options);
  const inPoland =
    POLISH_SYSTEMS.has(sourceCrs ?? '') && systemAt(inOrder(medianPoint(sample), axisOrder)) === sourceCrs;

  points = 0;
  walk(({ figure, scale }) => checkLimit('too-many-points', (points += figure.count(TOLERANCE / unit / scale))));
  const lines: Point[][] = [];
  const survey = { points: [] as Point[], codes: [] as string[], heights: [] as (number | undefined)[] };
  let strays = 0;
  walk(({ figure, layer, height, place, scale }) => {
    const line = figure.points(TOLERANCE / unit / scale).map((point) => {
      const [x, y] = place(point);
      return inOrder([x * unit, y * unit], axisOrder);
    });
    if (!line.every((point) => Math.hypot(...point) < LARGEST_VALUE && (!inPoland || systemAt(point) === sourceCrs)))
      strays++;
    else if (height !== undefined) {
      survey.points.push(line[0]);
      survey.codes.push(layer);
      // A flat drawing has every point at zero.
      survey.heights.push(height && isSound(height) ? height * unit : undefined);
    } else if (line.some(([x, y]) => x !== line[0][0] || y !== line[0][1])) lines.push(line);
  });
  if (lines.length + survey.points.length === 0) throw dxfError('empty-drawing');

  const { crs, notices: placing } = placePoints([survey.points, ...lines], sourceCrs, options);
  notices.push(...assumed, ...placing);
  const allLayers = [...found].sort();
  const hidden = chosen ? [] : allLayers.filter((layer) => !isRead(layer));
  const skipped = [...drawing.skipped].map(([type, number]) => `${type} (${number})`);
  if (strays > 0) notices.push(dxfNotice('strays-skipped', { count: strays }));
  if (hidden.length > 0) notices.push(dxfNotice('layers-skipped', { list: listOf(hidden) }));
  if (skipped.length > 0) notices.push(dxfNotice('entities-skipped', { list: listOf(skipped) }));

  const layers = allLayers.filter(isRead);
  const layout = { encoding, sourceCrs, axisOrder, unit, layers, allLayers, rows: previewOf(sample) };
  return {
    crs,
    lines,
    layout,
    notices,
    ...(survey.points.length > 0 && { survey: { ...survey, crs, layout, notices } }),
  };
}
