// A route polygon on an unrolled line (see `unroll`). There a straight is a straight line whose slope is its heading,
// and a curve rounds off the vertex between two of them. Moving a vertex changes only its own curve and the next one
// on each side, and the track stays continuous whatever is moved.

export interface Arc {
  length: number;
  /** Its curvature, relative to the other arcs of its curve. */
  sharpness: number;
}

/** A vertex of the polygon with its curve, which turns one way. The first and the last vertex have no arcs. */
export interface Bend {
  distance: number;
  ordinate: number;
  arcs: readonly Arc[];
  /** The lengths of the clothoids at the ends of the curve, or 0 for none. */
  entry: number;
  exit: number;
  /** Whether the two clothoids are kept equally long. */
  symmetric: boolean;
  /** Set once it is known whether the points measure the clothoids. Their lengths are then fitted no further. */
  assumed: boolean | undefined;
}

export type Polygon = readonly Bend[];

/** Where a curve lies, and how it turns. */
export interface Extent {
  start: number;
  end: number;
  /** In radians, positive to the left. */
  turn: number;
  /** The curvature of an arc whose sharpness is 1. */
  curvature: number;
}

/** The first or the last vertex of a polygon. */
export function terminal(distance: number, ordinate: number): Bend {
  return { distance, ordinate, arcs: [], entry: 0, exit: 0, symmetric: true, assumed: undefined };
}

/** The heading of the straight between two vertices. */
export function headingOf(from: Bend, to: Bend): number {
  return (to.ordinate - from.ordinate) / (to.distance - from.distance);
}

/** The length of the clothoid after an arc. One between two arcs is as long as those at the ends are on average. */
export function clothoidAfter({ arcs, entry, exit }: Bend, arc: number): number {
  return arc === arcs.length - 1 ? exit : (entry + exit) / 2;
}

/** The area under a curve's curvature diagram, in units of sharpness; how far its centroid is from the start; its length. */
export function diagramOf(bend: Bend): { area: number; lead: number; length: number } {
  const { arcs } = bend;
  let area = 0;
  let moment = 0;
  let at = 0;
  for (let i = -1; i < arcs.length; i++) {
    const from = i < 0 ? 0 : arcs[i].sharpness;
    const to = i + 1 < arcs.length ? arcs[i + 1].sharpness : 0;
    const arc = i < 0 ? 0 : arcs[i].length;
    const clothoid = i < 0 ? bend.entry : clothoidAfter(bend, i);
    area += from * arc + ((from + to) * clothoid) / 2;
    moment +=
      from * arc * (at + arc / 2) + clothoid * (((from + to) * (at + arc)) / 2 + (clothoid * (from + 2 * to)) / 6);
    at += arc + clothoid;
  }
  return { area, lead: moment / area, length: at };
}

/** The curve at a vertex. It is tangent to both straights when the centroid of its curvature lies at the vertex. */
export function extentOf(polygon: Polygon, index: number): Extent {
  const bend = polygon[index];
  if (bend.arcs.length === 0) return { start: bend.distance, end: bend.distance, turn: 0, curvature: 0 };
  const turn = headingOf(bend, polygon[index + 1]) - headingOf(polygon[index - 1], bend);
  const { area, lead, length } = diagramOf(bend);
  return { start: bend.distance - lead, end: bend.distance - lead + length, turn, curvature: turn / area };
}

/** The radius of the sharpest arc at a vertex. */
export function leastRadiusOf(polygon: Polygon, index: number): number {
  const sharpness = Math.max(...polygon[index].arcs.map((arc) => arc.sharpness));
  return 1 / Math.abs(extentOf(polygon, index).curvature * sharpness);
}

/** The extent of each curve of a polygon, or of a part of one. The outermost vertices have none. */
export function extentsOf(polygon: Polygon): (Extent | undefined)[] {
  return polygon.map((_, i) => (i > 0 && i < polygon.length - 1 ? extentOf(polygon, i) : undefined));
}

/** The ordinate gained `past` metres after the start of a clothoid that raises the curvature by 1, for good. */
function rise(past: number, clothoid: number): number {
  if (past <= 0) return 0;
  if (past < clothoid) return (past * past * past) / (6 * clothoid);
  return (past * (past - clothoid)) / 2 + (clothoid * clothoid) / 6;
}

/** How far the curve at a vertex lies to the left of the polygon, at a distance within its extent. */
function offsetFromPolygon(bend: Bend, { start, turn, curvature }: Extent, distance: number): number {
  const { arcs, entry } = bend;
  let past = distance - start;
  let sum = arcs[0].sharpness * rise(past, entry);
  past -= entry;
  for (let i = 0; i < arcs.length; i++) {
    past -= arcs[i].length;
    if (past <= 0) break;
    const clothoid = clothoidAfter(bend, i);
    sum += ((i + 1 < arcs.length ? arcs[i + 1].sharpness : 0) - arcs[i].sharpness) * rise(past, clothoid);
    past -= clothoid;
  }
  return curvature * sum - turn * Math.max(0, distance - bend.distance);
}

/** Fills `into` with the track's ordinates at rising distances. */
export function ordinatesAt(
  polygon: Polygon,
  extents: readonly (Extent | undefined)[],
  distances: Float64Array,
  into: Float64Array,
): void {
  const count = distances.length;
  for (let side = 1, i = 0; side < polygon.length; side++) {
    const from = polygon[side - 1];
    const to = polygon[side];
    const heading = headingOf(from, to);
    const end = side === polygon.length - 1 ? Infinity : to.distance;
    for (; i < count && distances[i] < end; i++) into[i] = from.ordinate + heading * (distances[i] - from.distance);
  }
  for (let vertex = 0, i = 0; vertex < polygon.length; vertex++) {
    const extent = extents[vertex];
    if (!extent) continue;
    // Curves may overlap while they are being fitted.
    while (i > 0 && distances[i - 1] > extent.start) i--;
    while (i < count && distances[i] <= extent.start) i++;
    for (; i < count && distances[i] < extent.end; i++) {
      into[i] += offsetFromPolygon(polygon[vertex], extent, distances[i]);
    }
  }
}
