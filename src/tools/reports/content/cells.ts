import type { Cell, Column } from '../../../formats/reports/report.js';
import { translate, type Locale, type Phrase } from '../../../geometry/language/phrase.js';
import { toLocal, type Frame, type Point } from '../../../geometry/plane.js';
import { azimuthOf } from '../../ui/format.js';
import { WORDS } from '../../ui/words.js';

/** Empty where there is no value. */
export function number(value: number | undefined, decimals = 3): Cell {
  return value === undefined ? '' : { value, decimals };
}

/** In grads, rounded first, so that a heading a hair west of north reads 0 and not 400. */
export function roundedAzimuth(heading: number): number {
  return Number(azimuthOf(heading).toFixed(4)) % 400;
}

/** Local x and y, then the surveyor's X and Y. */
export function positionCells(frame: Frame, point: Point): Cell[] {
  return [...toLocal(frame, point), point[1], point[0]].map((value) => number(value));
}

type ColumnPlan = readonly [heading: Phrase | string, width: number, holds?: Column['holds']];

export const CHAINAGE_COLUMN: ColumnPlan = [WORDS.chainage, 14.5, 'chainage'];

/** Wide enough for bold digits in the wider fonts that may stand in for Arial. */
export const GRID_COLUMNS: readonly ColumnPlan[] = [
  ['X [m]', 15],
  ['Y [m]', 15],
];

export const POSITION_COLUMNS: readonly ColumnPlan[] = [['x [m]', 11], ['y [m]', 11], ...GRID_COLUMNS];

export function columns(locale: Locale, plans: readonly ColumnPlan[]): Column[] {
  return plans.map(([heading, width, holds]) => ({
    heading: { term: translate(heading, locale) },
    width,
    holds,
  }));
}
