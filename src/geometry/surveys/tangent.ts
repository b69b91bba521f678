import { checkPoint, geometryError } from '../language/checks.js';
import { LENGTH_TOLERANCE, toLocal, toWorld, type Frame, type Leg, type Point } from '../plane.js';

/** The orthogonal least-squares line through the points `first` to `last`, at their centroid and in their direction. */
export function fitLine(points: ArrayLike<Point>, first: number, last: number): Frame {
  // Sums are taken about a point of the set: squares of whole PL-2000 coordinates would swamp the millimetres.
  const [east, north] = points[first];
  const count = last - first + 1;
  let [x, y, xx, xy, yy] = [0, 0, 0, 0, 0];
  for (let i = first; i <= last; i++) {
    x += (points[i][0] - east) / count;
    y += (points[i][1] - north) / count;
  }
  for (let i = first; i <= last; i++) {
    const dx = points[i][0] - east - x;
    const dy = points[i][1] - north - y;
    xx += dx * dx;
    xy += dx * dy;
    yy += dy * dy;
  }
  const line: Frame = { point: [east + x, north + y], heading: Math.atan2(2 * xy, xx - yy) / 2 };
  const backwards = toLocal(line, points[last])[0] < toLocal(line, points[first])[0];
  return backwards ? { ...line, heading: line.heading + Math.PI } : line;
}

/** The leg that lies nearest to the points, spanning them in their order, with the RMS of their offsets from it. */
export function fitTangent(points: ArrayLike<Point>): Leg & { rms: number } {
  if (!(points?.length >= 2)) throw geometryError('too-few-points');
  for (let i = 0; i < points.length; i++) checkPoint(points[i]);
  const line = fitLine(points, 0, points.length - 1);
  let [least, most, squares] = [0, 0, 0];
  for (let i = 0; i < points.length; i++) {
    const [along, offset] = toLocal(line, points[i]);
    least = Math.min(least, along);
    most = Math.max(most, along);
    squares += offset * offset;
  }
  if (most - least <= LENGTH_TOLERANCE) throw geometryError('too-few-points');
  return { from: toWorld(line, least), to: toWorld(line, most), rms: Math.sqrt(squares / points.length) };
}
