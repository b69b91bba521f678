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
export interface FileSettings {
  sourceCrs?: string;
  /** Any label of `TextDecoder`. */
  encoding?: string;
  separator?: Separator;
  decimalMark?: DecimalMark;
  columns?: Columns;
  axisOrder?: AxisOrder;
}

export interface ReadOptions extends FileSettings {
  /** The system wanted for the result. It is also assumed for projected numbers whose system cannot be told. */
  crs?: string;
  /** Leaves out the rows that cannot be read, with a notice, instead of stopping at the first. */
  skipBadRows?: boolean;
}

/** What was understood. It can be corrected and passed back as options. GeoJSON has no separator, mark or columns. */
export interface SurveyLayout extends FileSettings {
  encoding: string;
  axisOrder: AxisOrder;
  header?: string[];
  /** The first few rows of points, as the file has them. */
  rows: string[][];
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
  layout: SurveyLayout;
}

export const PREVIEW_ROWS = 8;

function areColumns({ coordinates, name, height, code, quality }: Columns): boolean {
  const isIndex = (index: unknown): boolean => Number.isInteger(index) && Number(index) >= 0;
  const isPair = coordinates?.length === 2 && isIndex(coordinates[0]) && isIndex(coordinates[1]);
  return isPair && coordinates[0] !== coordinates[1] && [name, height, code, quality].every((i) => isIndex(i ?? 0));
}

export function checkReadOptions({ crs, sourceCrs, separator, decimalMark, axisOrder, columns }: ReadOptions): void {
  checkCrsOption('crs', crs);
  checkCrsOption('sourceCrs', sourceCrs);
  checkChoice('separator', separator, SEPARATORS);
  checkChoice('decimalMark', decimalMark, ['.', ',']);
  checkChoice('axisOrder', axisOrder, AXIS_ORDERS);
  checkOption('columns', !columns || areColumns(columns), '{ coordinates: [1, 2], name: 0, height: 3, code: 4 }');
}
