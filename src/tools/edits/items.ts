import { itemsOf, type Item, type Project, type RouteDesign, type TrackDesign } from '../../formats/project/project.js';
import type { CurvePart } from '../../geometry/curves/parts.js';
import { isBeyondEnds, type Route } from '../../geometry/curves/route.js';
import type { ArcSettings } from '../../geometry/elements/shape.js';
import type { Speeds } from '../../geometry/ride/speed.js';

export function newId(project: Project): string {
  return String(itemsOf(project).reduce((most, { id }) => Math.max(most, Number(id) || 0), 0) + 1);
}

/** The first of name(1), name(2), … that no item has. */
export function freeName(project: Project, name: (number: number) => string): string {
  const taken = new Set(itemsOf(project).map((item) => item.name));
  let number = 1;
  while (taken.has(name(number))) number++;
  return name(number);
}

export function trackOf(project: Project, id: string | undefined): TrackDesign | undefined {
  return project.tracks.find((track) => track.id === id);
}

/** The track that is, or that runs beside, no other. */
export function rootOf(project: Project, id: string): Exclude<TrackDesign, { kind: 'parallel' }> {
  const track = trackOf(project, id)!;
  return track.kind === 'parallel' ? rootOf(project, track.base) : track;
}

/** How far a track's straights lie to the left of its root's. */
export function offsetFromRoot(project: Project, id: string): number {
  const track = trackOf(project, id)!;
  return track.kind === 'parallel' ? offsetFromRoot(project, track.base) + track.position * track.spacing : 0;
}

/** For a track that is known to be a route. */
export function routeOf(project: Project, id: string): RouteDesign {
  return trackOf(project, id) as RouteDesign;
}

export function speedsOf(project: Project, id: string): Speeds {
  const track = trackOf(project, id)!;
  const inherited = track.kind === 'parallel' ? speedsOf(project, track.base) : {};
  return { speed: track.speed ?? inherited.speed, slowestSpeed: track.slowestSpeed ?? inherited.slowestSpeed };
}

/** A track and all that run beside it. */
export function familyOf(project: Project, id: string): Set<string> {
  const family = new Set([id]);
  for (const track of project.tracks) if (track.kind === 'parallel' && family.has(track.base)) family.add(track.id);
  return family;
}

/** Adds a track, or replaces the one with its id. */
export function withTrack(project: Project, track: TrackDesign): Project {
  const index = project.tracks.findIndex(({ id }) => id === track.id);
  return { ...project, tracks: index < 0 ? [...project.tracks, track] : project.tracks.with(index, track) };
}

export function withRoute(project: Project, id: string, route: Route): Project {
  return withTrack(project, { ...routeOf(project, id), route });
}

export function withCurve(project: Project, id: string, index: number, parts: readonly CurvePart[]): Project {
  const { route } = routeOf(project, id);
  return withRoute(project, id, { ...route, curves: route.curves.with(index, parts) });
}

/** What is set on each of a track's arcs. Tracks side by side share that, and it is kept with their root. */
export function arcSettingsOf(project: Project, id: string): ArcSettings[] {
  const root = rootOf(project, id);
  const parts =
    root.kind === 'route'
      ? root.route.curves.flatMap((own, curve) => own.filter((_, part) => !isBeyondEnds(root.route, { curve, part })))
      : root.elements.map(({ shape }) => shape);
  return parts.filter(({ type }) => type === 'arc') as ArcSettings[];
}

export function withArcSettings(project: Project, id: string, arc: number, change: ArcSettings): Project {
  const root = rootOf(project, id);
  let count = 0;
  const changed = <T extends { type: string }>(part: T): T =>
    part.type === 'arc' && count++ === arc ? { ...part, ...change } : part;
  if (root.kind === 'route') {
    const curves = root.route.curves.map((parts, curve) =>
      parts.map((own, part) => (isBeyondEnds(root.route, { curve, part }) ? own : changed(own))),
    );
    return withRoute(project, root.id, { ...root.route, curves });
  }
  return withTrack(project, {
    ...root,
    elements: root.elements.map(({ shape, start }) => ({ shape: changed(shape), start })),
  });
}

export function withItem(project: Project, id: string, change: Partial<Item>): Project {
  const changed = <T extends Item>(items: readonly T[]): T[] =>
    items.map((item) => (item.id === id ? { ...item, ...change } : item));
  return {
    ...project,
    tracks: changed(project.tracks),
    surveys: changed(project.surveys),
    references: changed(project.references),
  };
}

/** A track takes its parallels with it. */
export function withoutItem(project: Project, id: string): Project {
  const gone = familyOf(project, id);
  const kept = <T extends Item>(items: readonly T[]): T[] => items.filter((item) => !gone.has(item.id));
  return {
    ...project,
    tracks: kept(project.tracks),
    surveys: kept(project.surveys),
    references: kept(project.references),
  };
}
