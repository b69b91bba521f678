import { asEditable, chainDesignOf } from '../../formats/project/designs.js';
import type { Project, TrackDesign } from '../../formats/project/project.js';
import { alignElements } from '../../geometry/alignment.js';
import { chainageAt, type Chainage } from '../../geometry/chainage/chainage.js';
import { TRANSITION_TYPES } from '../../geometry/elements/path.js';
import { joinByBezier } from '../../geometry/joins/bezier.js';
import {
  directed,
  joinedElements,
  pairOf,
  type ArcPair,
  type ChosenArc,
  type Join,
} from '../../geometry/joins/pair.js';
import { joinBySpiral, type SpiralType } from '../../geometry/joins/spiral.js';
import { AlignmentError } from '../../geometry/language/error.js';
import { newId, speedsOf } from '../edits/items.js';
import type { SolvedTrack } from '../tool.js';

export type JoinType = SpiralType | 'c-bezier';

export const JOIN_TYPES: readonly JoinType[] = [
  ...TRANSITION_TYPES.filter((type) => type !== 'cubic-parabola'),
  'c-bezier',
];

/** The joined track becomes a route only if that moves it by less, in metres, since the arcs are to stay put. */
const ROUTE_TOLERANCE = 1e-5;

export interface TrackArc extends ChosenArc {
  track: SolvedTrack;
}

/** What the operator has chosen for a join. Never changed in place. */
export interface Draft {
  pair: ArcPair;
  /** The tracks of the pair's arcs. */
  tracks: readonly SolvedTrack[];
  type: JoinType;
  /** Without it, one that works is found. */
  m?: number;
  whole: boolean;
}

export function solveJoin({ pair, m }: Draft, type: JoinType): Join | AlignmentError {
  try {
    return type === 'c-bezier' ? joinByBezier(pair, m) : joinBySpiral(pair, type);
  } catch (error) {
    if (error instanceof AlignmentError) return error;
    throw error;
  }
}

export function workingType(draft: Draft): JoinType | undefined {
  return JOIN_TYPES.find((type) => !(solveJoin({ ...draft, m: undefined }, type) instanceof AlignmentError));
}

/** A join by the first type that works. */
export function firstDraft(first: TrackArc, second: TrackArc): Draft {
  const pair = pairOf(first, second);
  const tracks = pair.map(({ elements }) => (elements === first.elements ? first : second).track);
  const draft: Draft = { pair, tracks, type: 'clothoid', whole: true };
  return { ...draft, type: workingType(draft) ?? draft.type };
}

export function withArcTurned(draft: Draft, index: number): Draft {
  const [from, to] = draft.pair.map((arc, i) => (i === index ? directed(arc, !arc.backwards) : arc));
  return { ...draft, pair: [from, to] };
}

/** Up to the join, the new track keeps the chainage of the one that it leaves, if it runs the same way. */
function chainageOf({ pair: [from], tracks: [{ chainage }], whole }: Draft, join: Join): Chainage | undefined {
  if (from.backwards) return undefined;
  const { distance } = from.elements[from.index];
  const [start, end] = [whole ? 0 : distance, distance + join.lengths[0]];
  const equations = (chainage.equations ?? [])
    .filter((equation) => equation.distance > start && equation.distance < end)
    .map((equation) => ({ ...equation, distance: equation.distance - start }));
  return { start: chainageAt(chainage, start), equations };
}

/** The new track: a route where one lies on it, and else a chain. */
export function joinedTrack(project: Project, draft: Draft, join: Join, name: string): TrackDesign {
  const alignment = alignElements(joinedElements(draft.pair, join, draft.whole));
  const chain = chainDesignOf({ name, alignment, chainage: chainageOf(draft, join) }, newId(project));
  return asEditable({ ...chain, ...speedsOf(project, draft.tracks[0].id) }, ROUTE_TOLERANCE);
}
