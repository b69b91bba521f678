import type { Point } from '../../geometry/plane.js';
import { LON_LAT, PL_1992, zoneAt, ZONES } from '../crs.js';
import type { Notice } from '../notice.js';
import { AXIS_ORDERS, type AxisOrder } from './survey.js';

/** A way to understand a pair of numbers. */
export interface Reading {
  crs: string;
  axisOrder: AxisOrder;
}

/** The reading that was settled on for a file, with what was assumed to get there. */
export interface Axes {
  sourceCrs?: string;
  axisOrder: AxisOrder;
  notices: Notice[];
}

/** A zone reaches 110 km from its meridian; this allows for a survey that runs a little over. */
export const ZONE_REACH = 125e3;
/** A long line is kept in one zone well beyond that. */
const EXTENDED_ZONE_REACH = 400e3;

export function inOrder(pair: Point, axisOrder: AxisOrder): Point {
  return axisOrder === 'east-north' ? pair : [pair[1], pair[0]];
}

export function isZone(crs: string | undefined): boolean {
  return ZONES.some((zone) => zone.crs === crs);
}

export function isLonLat([longitude, latitude]: Point): boolean {
  return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
}

/** The Polish system in which these numbers lie in or near Poland. The systems' ranges do not overlap. */
export function systemAt(point: Point, reach = EXTENDED_ZONE_REACH): string | undefined {
  const [east, north] = point;
  if (north > 5.4e6 && north < 6.12e6)
    return ZONES.find(({ zone }) => Math.abs(east - (zone + 0.5) * 1e6) < reach)?.crs;
  // The slanted side follows the Czech border, and keeps out the small numbers of other national grids.
  const southernmost = Math.max(110e3, 390e3 - 0.55 * east);
  if (east > 140e3 && east < 890e3 && north > southernmost && north < 810e3) return PL_1992;
  return zoneAt(point) && LON_LAT;
}

/** Goes by the majority, so that a few broken rows change nothing. */
export function holdsForMost<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length > items.length / 2;
}

export function medianPoint(points: readonly Point[]): Point {
  const median = (axis: number): number => Float64Array.from(points, (point) => point[axis]).sort()[points.length >> 1];
  return [median(0), median(1)];
}

/** The readings that put most pairs in Poland: none, one, or both orders (in PL-1992 and part of zone 5). */
export function readingsOf(pairs: readonly Point[], orders: readonly AxisOrder[] = AXIS_ORDERS): Reading[] {
  const middle = medianPoint(pairs);
  const within = (reach: number): Reading[] =>
    orders.flatMap((axisOrder) => {
      const crs = systemAt(inOrder(middle, axisOrder), reach);
      return crs && holdsForMost(pairs, (pair) => systemAt(inOrder(pair, axisOrder)) === crs) ? { crs, axisOrder } : [];
    });
  const inZone = within(ZONE_REACH);
  return inZone.length > 0 ? inZone : within(EXTENDED_ZONE_REACH);
}
