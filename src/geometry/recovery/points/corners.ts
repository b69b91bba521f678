import { distanceBetween, type Point } from '../../plane.js';
import { FEWEST_STATIONS } from './runs.js';

/** Points that were interpolated along a side and rounded to the millimetre lie this near it. */
const ON_SIDE = 0.002;

/** How far a point lies from the line through two others. */
function offsetOf(points: ArrayLike<Point>, from: number, to: number, index: number): number {
  const [a, b, point] = [points[from], points[to], points[index]];
  const area = (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);
  return Math.abs(area) / distanceBetween(a, b) || 0;
}

/** Adds the corners between two others that bend too little to show at one point (Douglas–Peucker), up to `most` in all. */
function addGentleCorners(points: ArrayLike<Point>, from: number, to: number, corners: number[], most: number): void {
  let [furthest, offset] = [from, ON_SIDE];
  for (let i = from + 1; i < to && corners.length <= most; i++) {
    const here = offsetOf(points, from, to, i);
    if (here > offset) [furthest, offset] = [i, here];
  }
  if (furthest === from) return;
  corners.push(furthest);
  addGentleCorners(points, from, furthest, corners, most);
  addGentleCorners(points, furthest, to, corners, most);
}

/**
 * If the points were only filled in along the sides of a coarser polyline, the indexes of its corners: they alone were
 * ever on the track. A corner that falls between two points gives both.
 */
export function cornersOf(points: ArrayLike<Point>): number[] | undefined {
  const last = points.length - 1;
  const sharp = [0];
  for (let i = 1; i <= last; i++) if (i === last || offsetOf(points, i - 1, i + 1, i) > ON_SIDE) sharp.push(i);
  const sides = sharp.filter((corner, i) => corner > sharp[i - 1] + 2).length;
  if (sides < FEWEST_STATIONS || sharp.length > 2 * sides + 2) return undefined;
  const corners = [...sharp];
  const most = 2 * sharp.length;
  for (let i = 1; i < sharp.length; i++) addGentleCorners(points, sharp[i - 1], sharp[i], corners, most);
  return corners.length <= most ? corners.sort((a, b) => a - b) : undefined;
}
