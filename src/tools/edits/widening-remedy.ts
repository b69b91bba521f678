import type { ParallelDesign, Project } from '../../formats/project/project.js';
import { isArc, type CurvePart } from '../../geometry/curves/parts.js';
import { isTransition } from '../../geometry/elements/shape.js';
import { layOutRoute } from '../../geometry/curves/route.js';
import type { Widening } from '../../geometry/parallels/widening.js';
import { baseAlone, stretchesAt, type Site } from '../../geometry/rules/design/site.js';
import { curvedShapes, needsRemedy, shortfallOf, widenedLess } from '../../geometry/rules/design/widening-room.js';
import { lengthened } from '../../geometry/rules/design/widening-transitions.js';
import { targetOf } from '../../geometry/surveys/best-fit/refit.js';
import { placeOfCurve, placeOnChain, type CurvePlace } from '../ride/places.js';
import { runsOf } from '../survey/exclusions.js';
import type { Problem } from '../tool.js';
import { familyOf, rootOf, trackOf, withTrack } from './items.js';
import { pointsAtCurves } from './points-beside.js';
import { wideningOf } from './widening.js';

/** To lengthen the base's transitions, which moves it a little, or to leave it as it lies and widen less. */
export type WideningRemedy = 'lengthen' | 'narrow';

/** A project in which every parallel of a track has real transitions, and what it took. */
export interface Remedied {
  project: Project;
  /** How many curves the track has, and how many arcs they have in all. */
  totals: { curves: number; arcs: number };
  /** How many curves have longer transitions now. */
  reshaped: number;
  /** How many arcs have another radius now. */
  changedRadii: number;
  /** How many compound curves have only been given one widening on all their arcs, the largest that any needs. */
  evened: number;
  /** The curves that are widened less than they should be, by their numbers from 1, and by how many metres. */
  narrowed: { curve: number; shortfall: number }[];
}

type Finder = (project: Project) => CurvePlace;

/** For each curve of a root track, the way to find it in any later state of the project. */
function curvesOf(project: Project, id: string): Finder[] {
  const root = rootOf(project, id);
  if (root.kind === 'route') return root.route.curves.map((_, i) => (current) => placeOfCurve(current, root.id, i));
  const curved = Uint8Array.from(root.elements, ({ shape }) => Number(shape.type !== 'straight'));
  return runsOf(curved).map((run) => (current) => placeOnChain(current, trackOf(current, root.id) as typeof root, run));
}

function parallelsOf(project: Project, id: string): ParallelDesign[] {
  const family = familyOf(project, rootOf(project, id).id);
  return project.tracks.filter((track): track is ParallelDesign => track.kind === 'parallel' && family.has(track.id));
}

function withWidening(parts: readonly CurvePart[], widening: number | undefined): CurvePart[] {
  return parts.map((part) => (isArc(part) && widening !== undefined ? { ...part, widening } : part));
}

function transitionsOf(parts: readonly CurvePart[]): string {
  return JSON.stringify(parts.filter(isTransition), ['length']);
}

/** Radii that differ by less, in metres, are the same. */
const RADIUS_TOLERANCE = 0.001;

/** How many arcs get another radius with these parts. They are read off the built curve: a U-turn sets its own radius. */
function countChangedRadii(site: Site, parts: readonly CurvePart[]): number {
  const [before, after] = [site.parts, parts].map((each) =>
    (stretchesAt(baseAlone(site), each) ?? [])
      .flatMap(curvedShapes)
      .flatMap(({ type, startCurvature }) => (type === 'arc' ? [1 / startCurvature] : [])),
  );
  return after.filter((radius, i) => Math.abs(radius - before[i]) > RADIUS_TOLERANCE).length;
}

/**
 * Mends every curve that has no room for the widening of its parallel tracks. Nothing, if no curve needs that, or if
 * the tracks cannot be built even without widening. The root track itself must be one that can be built.
 */
export function withRoomForWidening(project: Project, id: string, remedy: WideningRemedy): Remedied | undefined {
  const [root, curves, parallels] = [rootOf(project, id), curvesOf(project, id), parallelsOf(project, id)];
  // Curves are mended one by one, so a widening that is typed for the whole track becomes each arc's own.
  const typed = parallels.flatMap(({ widening }) => widening ?? []).sort((a, b) => b - a)[0];
  const wanted = curves.map((find) => withWidening(find(project).site.parts, typed));
  const byArc = parallels.map((design) => ({ ...design, widening: undefined }));
  const rules = byArc.map((design) => wideningOf(project, design));
  const widening: Widening = (curvature, arc) => Math.max(...rules.map((rule) => rule(curvature, arc)));

  // A cramped neighbour would hide whether a curve is cramped itself, so all start without widening. Those that have
  // room then take theirs, and only after that are the others mended in what room is left.
  let current = curves.reduce(
    (next, find, i) => find(next).apply(withWidening(wanted[i], 0)),
    byArc.reduce(withTrack, project),
  );
  const cramped: number[] = [];
  for (const [i, find] of curves.entries()) {
    const { site, apply } = find(current);
    if (needsRemedy(site, wanted[i])) cramped.push(i);
    else current = apply(wanted[i]);
  }
  if (cramped.length === 0) return undefined;

  const pointsAt = root.kind === 'route' && remedy === 'lengthen' && pointsAtCurves(project, layOutRoute(root.route));
  const totals = {
    curves: wanted.filter((parts) => parts.length > 0).length,
    arcs: wanted.flat().filter(isArc).length,
  };
  const result: Omit<Remedied, 'project'> = { totals, reshaped: 0, changedRadii: 0, evened: 0, narrowed: [] };
  for (const i of cramped) {
    const { site, apply } = curves[i](current);
    const curve = { room: site.room!, parts: wanted[i] };
    const parts = pointsAt
      ? lengthened(site, wanted[i], widening, targetOf(curve, pointsAt(curve)))
      : widenedLess(site, wanted[i], widening);
    if (!parts) return undefined;
    current = apply(parts);
    const shortfall = shortfallOf(parts, wanted[i], widening);
    if (shortfall > 0) result.narrowed.push({ curve: i + 1, shortfall });
    const changedRadii = countChangedRadii(site, parts);
    result.changedRadii += changedRadii;
    if (transitionsOf(parts) !== transitionsOf(wanted[i])) result.reshaped++;
    else if (shortfall === 0 && changedRadii === 0) result.evened++;
  }
  return { ...result, project: current };
}

/** Whether a track has a curve whose widening leaves one of its parallels with a token element. */
export function hasCrampedCurve(project: Project, id: string): boolean {
  return curvesOf(project, id).some((find) => {
    const { site } = find(project);
    return needsRemedy(site, site.parts);
  });
}

/** Whether a track cannot be built for want of room for its widening. */
export function isWideningProblem(problem: Problem | undefined): boolean {
  return !!problem?.error.code.startsWith('widening-');
}
