import { alignElements } from '../../geometry/alignment.js';
import { routeFromElements } from '../../geometry/curves/from-elements.js';
import { placedShapeOf } from '../../geometry/elements/element.js';
import type { Track } from '../track.js';
import type { ChainDesign, RouteDesign, TrackDesign } from './project.js';

/** A chain becomes a route unasked only if that moves it by less, in metres: the rounding of a CAD export. */
const IMPORT_TOLERANCE = 0.005;

/** Any track as a fixed chain of its elements. */
export function chainDesignOf({ name, alignment, chainage }: Track, id: string): ChainDesign {
  const within = (chainage?.equations ?? []).filter(({ distance }) => distance >= 0 && distance <= alignment.length);
  const breaks = within.map(({ distance, ahead }) => ({ at: alignment.poseAt(distance).point, ahead }));
  const elements = alignment.elements.map(placedShapeOf);
  return { kind: 'chain', id, name, elements, ...(chainage && { chainage: { value: chainage.start, breaks } }) };
}

/** The chain as a route of legs and curves, if one lies on it. */
export function asEditable(chain: ChainDesign, tolerance = IMPORT_TOLERANCE): ChainDesign | RouteDesign {
  const { elements, ...rest } = chain;
  const route = routeFromElements(alignElements(elements), tolerance);
  return route ? { ...rest, kind: 'route', route } : chain;
}

/** Designs that stand on their own: a track that has none, or whose base is not among the others, becomes a chain. */
export function designsOf(tracks: readonly Track[]): TrackDesign[] {
  const ids = new Map<string, string>();
  return tracks.map((track, i) => {
    const { design, name } = track;
    const id = String(i + 1);
    const base = design?.kind === 'parallel' ? ids.get(design.base) : undefined;
    if (design) ids.set(design.id, id);
    if (!design || (design.kind === 'parallel' && !base)) return chainDesignOf(track, id);
    return { ...design, id, name, hidden: undefined, ...(base && { base }) };
  });
}
