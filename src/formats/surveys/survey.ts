import type { Point } from '../../geometry/plane.js';
import type { Notice } from '../notice.js';
import { checkChoice, checkCrsOption, checkOption } from '../options.js';

/** In order of preference. A space stands for any run of spaces and tabs. */
export const SEPARATORS = ['\t', ';', '|', ',', ' '] as const;
export const AXIS_ORDERS = ['north-east', 'east-north'] as const;

export type Separator = (typeof SEPARATORS)[number];
export type DecimalMark = '.' | ',';
/** What the two coordinates are, in the order in which they come. A latitude is `north`. */
export type AxisOrder = (typeof AXIS_ORDERS)[number];

/** The columns of a point list, counted from 0. */
export interface Columns {
  coordinates: readonly [number, number];
  name?: number;
  height?: number;
  code?: number;
  quality?: number;
}

/** How a file is written. Each of these is detected unless it is given. */
interface FileSettings {
  sourceCrs?: string;
  /** Any label of `TextDecoder`. */
  encoding?: string;
  separator?: Separator;
  decimalMark?: DecimalMark;
  columns?: Columns;
  axisOrder?: AxisOrder;
  /** Of a DXF drawing: the length of its unit, in metres. */
  unit?: number;
  /** Of a DXF drawing: the layers to read, in place of those that are switched on. */
  layers?: readonly string[];
}

export interface ReadOptions extends FileSettings {
  /** The system wanted for the result. It is also assumed for projected numbers whose system cannot be told. */
  crs?: string;
  /** Data that lie in Poland go to the PL-2000 zone of their own place instead of `crs`. */
  ownZone?: boolean;
  /** Leaves out the rows, features or alignments that cannot be read, with a notice, instead of stopping. */
  skipBadRows?: boolean;
  /** Called now and then with the share of a large file that has been read. */
  onProgress?: (share: number) => void;
}

/** What was understood. It can be corrected and passed back as options. Only a list has a separator, mark and columns. */
export interface FileLayout extends FileSettings {
  encoding: string;
  axisOrder: AxisOrder;
  header?: string[];
  /** The first few rows of points, as the file has them. */
  rows: string[][];
  /** Of a DXF drawing: every layer that has something to read. */
  allLayers?: string[];
}

/** Each list that the file has runs alongside the points. */
export interface PointDetails {
  names?: string[];
  heights?: (number | undefined)[];
  codes?: string[];
  /** The kind of GNSS fix, in the receiver's own words. */
  quality?: string[];
}

export interface Survey extends PointDetails {
  points: Point[];
  /** Missing when the system cannot be told and none was asked for. */
  crs?: string;
  notices: Notice[];
  layout: FileLayout;
}

export const PREVIEW_ROWS = 8;

/** The rows of a format that has no columns but its coordinates. */
export function previewOf(pairs: readonly Point[]): string[][] {
  return pairs.slice(0, PREVIEW_ROWS).map((pair) => pair.map((value) => value.toFixed(Math.abs(value) > 180 ? 3 : 8)));
}

function areColumns({ coordinates, name, height, code, quality }: Columns): boolean {
  const isIndex = (index: unknown): boolean => Number.isInteger(index) && Number(index) >= 0;
  const isPair = coordinates?.length === 2 && isIndex(coordinates[0]) && isIndex(coordinates[1]);
  return isPair && coordinates[0] !== coordinates[1] && [name, height, code, quality].every((i) => isIndex(i ?? 0));
}

export function checkReadOptions(options: ReadOptions): void {
  const { crs, sourceCrs, separator, decimalMark, axisOrder, columns, unit = 1, layers = [] } = options;
  checkOption('unit', unit >= 1e-6 && unit <= 1e4, '1, 0.001, 0.3048, …');
  checkOption('layers', Array.isArray(layers), '["0", …]');
  checkCrsOption('crs', crs);
  checkCrsOption('sourceCrs', sourceCrs);
  checkChoice('separator', separator, SEPARATORS);
  checkChoice('decimalMark', decimalMark, ['.', ',']);
  checkChoice('axisOrder', axisOrder, AXIS_ORDERS);
  checkOption('columns', !columns || areColumns(columns), '{ coordinates: [1, 2], name: 0, height: 3, code: 4 }');
}
