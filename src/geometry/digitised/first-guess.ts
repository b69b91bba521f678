import { clamp } from '../numerics/statistics.js';
import type { Evidence } from './evidence.js';
import { simpleBend } from './moves.js';
import { terminal, type Bend, type Polygon } from './polygon.js';

/** The vertices `first` to `last`, on one straight or one arc. Neighbouring pieces share a vertex. */
interface Piece {
  first: number;
  last: number;
  isArc: boolean;
  /** Its polynomial, in the distance from its first vertex and less that vertex's ordinate. */
  polynomial: [number, number, number];
}

/** A straight line on the unrolled line. */
interface Tangent {
  distance: number;
  ordinate: number;
  heading: number;
}

/** In χ². They are low, since a spare curve is easier to find later than a lost one. */
const PENALTIES = { straight: 4, arc: 9, corner: 7 };

/** Longer pieces are found in parts, which keeps the work linear. */
const LONGEST_PIECE = 400;

/** A free line's polygon ends this many metres beyond it, so that it can start and end inside a curve. */
const OVERHANG = 2000;

/** Calls `visit` with the least-squares straight and arc from vertex `first` to each later one, while either fits. */
function piecesFrom(evidence: Evidence, first: number, visit: (piece: Piece, misfit: number) => void): void {
  const { distance, ordinate, sigma, versine } = evidence;
  const slope = (ordinate[first + 1] - ordinate[first]) / (distance[first + 1] - distance[first]);
  let [n, t1, t2, t3, t4, y0, y1, y2, yy, longest] = [1, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let last = first + 1; last < Math.min(distance.length, first + LONGEST_PIECE); last++) {
    const t = distance[last] - distance[first];
    const y = ordinate[last] - ordinate[first] - slope * t;
    [n, t1, t2, t3, t4] = [n + 1, t1 + t, t2 + t * t, t3 + t * t * t, t4 + t * t * t * t];
    [y0, y1, y2, yy] = [y0 + y, y1 + y * t, y2 + y * t * t, yy + y * y];
    longest = Math.max(longest, distance[last] - distance[last - 1]);
    // The sums about their means, and those of the squares less what the straight explains of them.
    const [tt, tq, ty] = [t2 - (t1 * t1) / n, t3 - (t1 * t2) / n, y1 - (t1 * y0) / n];
    const [qq, qy] = [t4 - (t2 * t2) / n - (tq * tq) / tt, y2 - (t2 * y0) / n - (tq * ty) / tt];
    const straight = (yy - (y0 * y0) / n - (ty * ty) / tt) / sigma ** 2;
    const polynomial = (bow: number): Piece['polynomial'] => {
      const heading = (ty - bow * tq) / tt;
      return [(y0 - heading * t1 - bow * t2) / n, slope + heading, bow];
    };
    const isHopeless = (misfit: number): boolean => misfit > 3 * n + 30;
    if (!isHopeless(straight)) visit({ first, last, isArc: false, polynomial: polynomial(0) }, straight);
    if (n < 3) continue;
    const arc = straight - (qy * qy) / qq / sigma ** 2;
    if (isHopeless(arc)) return;
    const stray = Math.max(0, (Math.abs(qy / qq) * longest ** 2) / 4 - versine) / ((versine + sigma) / 2);
    visit({ first, last, isArc: true, polynomial: polynomial(qy / qq) }, arc + stray ** 2);
  }
}

/** The cheapest split of the line into straights and arcs that need not be tangent, by dynamic programming. */
function split(evidence: Evidence): Piece[] {
  type Path = { cost: number; piece?: Piece; before?: Path };
  // For each vertex, the best ways to it that end in a straight and in an arc.
  const best = Array.from(evidence.distance, (_, i): Path[] => [{ cost: Infinity }, { cost: i === 0 ? 0 : Infinity }]);
  for (let first = 0; first < best.length - 1; first++) {
    const [straight, arc] = best[first];
    piecesFrom(evidence, first, (piece, misfit) => {
      const afterStraight = straight.cost + (piece.isArc ? 0 : PENALTIES.corner);
      const cost = Math.min(afterStraight, arc.cost) + misfit + PENALTIES[piece.isArc ? 'arc' : 'straight'];
      const ways = best[piece.last];
      if (cost < ways[+piece.isArc].cost)
        ways[+piece.isArc] = { cost, piece, before: afterStraight < arc.cost ? straight : arc };
    });
  }
  const pieces: Piece[] = [];
  for (let path = best.at(-1)!.reduce((a, b) => (b.cost < a.cost ? b : a)); path.piece; path = path.before!)
    pieces.push(path.piece);
  return pieces.reverse();
}

function tangentAt({ distance, ordinate }: Evidence, { first, polynomial: [a, b, c] }: Piece, vertex: number): Tangent {
  const t = distance[vertex] - distance[first];
  return { distance: distance[vertex], ordinate: ordinate[first] + a + t * (b + t * c), heading: b + 2 * c * t };
}

/** The curve that leads from one tangent to the next, with its vertex between the two. */
function bendBetween(from: Tangent, to: Tangent): Bend {
  const span = to.distance - from.distance;
  const turn = to.heading - from.heading;
  const crossing = (from.ordinate + to.heading * span - to.ordinate) / turn;
  const lead = span > 0 ? clamp(crossing || span / 2, 0.2 * span, 0.8 * span) : 0;
  const ordinate = (from.ordinate + from.heading * lead + to.ordinate - to.heading * (span - lead)) / 2;
  return simpleBend(from.distance + lead, ordinate, turn, 2 * Math.min(lead, span - lead));
}

/** A polygon with a simple curve for each arc that the line seems to have, and for each corner between its straights. */
export function guessPolygon(evidence: Evidence): Polygon {
  const { distance, ordinate, legs } = evidence;
  const pieces = split(evidence);
  // Where each piece starts and ends. An arc takes the tangent of a straight beside it, or shares one with the next arc.
  const sides = pieces.map((piece) => [piece.first, piece.last].map((vertex) => tangentAt(evidence, piece, vertex)));
  const shared = (i: number): Tangent => {
    const [before, after] = [sides[i - 1]?.[1], sides[i]?.[0]] as (Tangent | undefined)[];
    if (!before || !after) return (before ?? after)!;
    if (pieces[i - 1].isArc !== pieces[i].isArc) return pieces[i].isArc ? before : after;
    return {
      ...before,
      ordinate: (before.ordinate + after.ordinate) / 2,
      heading: (before.heading + after.heading) / 2,
    };
  };
  const bends = pieces.flatMap(({ isArc }, i) => {
    if (isArc) return [bendBetween(shared(i), shared(i + 1))];
    return i > 0 && !pieces[i - 1].isArc ? [bendBetween(sides[i - 1][1], sides[i][0])] : [];
  });
  const ends = [shared(0), shared(pieces.length)].map((tangent, end) => {
    const vertex = end * (distance.length - 1);
    const beyond = end === 0 ? -OVERHANG : OVERHANG;
    return legs
      ? terminal(distance[vertex], ordinate[vertex])
      : terminal(tangent.distance + beyond, tangent.ordinate + beyond * tangent.heading);
  });
  if (!legs || bends.length > 0) return [ends[0], ...bends, ends[1]];
  // Two legs need a curve, however straight the line between them.
  const [from, to] = [0, distance.length - 1].map((vertex, end) => {
    return {
      ...shared(end * pieces.length),
      heading: legs[end].heading ?? sides[0][0].heading + end * 1e-3,
      distance: distance[vertex],
    };
  });
  return [ends[0], bendBetween(from, to), ends[1]];
}
