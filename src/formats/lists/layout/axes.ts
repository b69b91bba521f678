import { distanceBetween, toRadians, type Point } from '../../../geometry/plane.js';
import { extentOf } from '../../extent.js';
import type { Notice } from '../../notice.js';
import { inferredSource, sourceError } from '../../surveys/placement.js';
import { AXIS_ORDERS, type AxisOrder, type ReadOptions } from '../../surveys/survey.js';
import { inOrder, medianPoint, readingsOf, type Axes } from '../../surveys/systems.js';
import type { Candidate } from './candidates.js';
import type { Choice } from './choice.js';
import { startsWithNumber } from './header.js';
import { listError, listNotice } from '../messages.js';

/** How far a grid's north may be from true north, in radians. */
const LARGEST_CONVERGENCE = 0.1;

/** The order in which the grid coordinates move the same way as the longitudes and latitudes beside them. */
function orderByDegrees(grid: Candidate, degrees: Candidate | undefined): AxisOrder | undefined {
  const shared = grid.rows.filter((row) => degrees?.rows.includes(row));
  if (!degrees || shared.length < 2) return undefined;
  // Not the first and last rows, where totals and points without a fix are found.
  const margin = shared.length >> 2;
  const ends = [shared[margin], shared[shared.length - 1 - margin]];
  const headingOf = ({ rows, pairs }: Candidate, order: AxisOrder, inDegrees: boolean): number => {
    const [from, to] = ends.map((row) => inOrder(pairs[rows.indexOf(row)], order));
    const shrink = inDegrees ? Math.cos(toRadians(from[1])) : 1;
    return Math.atan2(to[1] - from[1], (to[0] - from[0]) * shrink);
  };
  const heading = headingOf(degrees, degrees.readings[0].axisOrder, true);
  const agreeing = AXIS_ORDERS.filter(
    (order) => Math.cos(headingOf(grid, order, false) - heading) > Math.cos(LARGEST_CONVERGENCE),
  );
  return agreeing.length === 1 ? agreeing[0] : undefined;
}

/** By the values, else by the header, else by the degrees beside them, else by the surveyors' habit. */
function axisOrderOf({ table, candidate }: Choice, notices: Notice[]): AxisOrder {
  const { readings, named, rows, columns } = candidate;
  if (readings.length === 1 && !(candidate.kind === 'pl-1992' && named?.kind === 'east-north'))
    return readings[0].axisOrder;
  if (named && named.kind !== 'x-y') return named.axisOrder;
  const degrees = table.candidates.find(({ kind }) => kind === 'degrees');
  const matched = orderByDegrees(candidate, degrees);
  if (matched) return matched;
  if (named && startsWithNumber(table.header!.cells)) {
    notices.push(listNotice('axis-order-assumed'));
    return named.axisOrder;
  }
  const [first, second] = columns.map((column) => rows[0].cells[column]);
  throw listError('ambiguous-axis-order', { first, second, option: 'axisOrder' });
}

/** Small numbers close together: degrees outside Poland, or a very small site in a grid of its own. */
function couldBeDegrees(pairs: readonly Point[]): boolean {
  const extent = extentOf([pairs]);
  return extent.flat().every((value) => Math.abs(value) <= 180) && distanceBetween(...extent) < 5;
}

export function detectAxes(choice: Choice, options: ReadOptions): Axes {
  const { kind, pairs, readings } = choice.candidate;
  if (options.sourceCrs === undefined && kind === 'unknown' && couldBeDegrees(pairs)) {
    const [x, y] = medianPoint(pairs);
    throw sourceError('ambiguous-crs', { x, y, option: 'sourceCrs' });
  }
  const notices: Notice[] = [];
  const axisOrder = options.axisOrder ?? axisOrderOf(choice, notices);
  if (options.sourceCrs !== undefined) return { sourceCrs: options.sourceCrs, axisOrder, notices };
  const told = kind === 'degrees' ? readings[0] : readingsOf(pairs, [axisOrder]).find(() => kind !== 'unknown');
  const source = inferredSource(told?.crs, options.crs);
  return { sourceCrs: source.crs, axisOrder, notices: [...notices, ...source.notices] };
}
