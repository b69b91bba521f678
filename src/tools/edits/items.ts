import { itemsOf, type Item, type Project, type RouteDesign, type TrackDesign } from '../../formats/project/project.js';
import { isArc, type ArcPart, type CurvePart } from '../../geometry/curves/parts.js';
import type { Route } from '../../geometry/curves/route.js';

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

/** The route that a track is, or runs beside. */
export function rootOf(project: Project, id: string): RouteDesign {
  const track = trackOf(project, id)!;
  return track.kind === 'route' ? track : rootOf(project, track.base);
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
  return withTrack(project, { ...rootOf(project, id), route });
}

export function withCurve(project: Project, id: string, index: number, parts: readonly CurvePart[]): Project {
  const { route } = rootOf(project, id);
  return withRoute(project, id, { ...route, curves: route.curves.with(index, parts) });
}

/** A route's arcs in order. Its parallels have the same ones. */
export function arcsOf(route: Route): ArcPart[] {
  return route.curves.flat().filter(isArc);
}

export function withArc(project: Project, id: string, index: number, change: Partial<ArcPart>): Project {
  const { route } = rootOf(project, id);
  let count = 0;
  const curves = route.curves.map((parts) =>
    parts.map((part) => (isArc(part) && count++ === index ? { ...part, ...change } : part)),
  );
  return withRoute(project, id, { ...route, curves });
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
