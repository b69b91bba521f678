import type { ChainageDesign, ParallelDesign, Project, TrackDesign } from '../../formats/project/project.js';
import { alignElements, type Alignment } from '../../geometry/alignment.js';
import type { Chainage } from '../../geometry/chainage/chainage.js';
import { layOutRoute } from '../../geometry/curves/route.js';
import type { Element } from '../../geometry/elements/element.js';
import { checkNotNegative, checkNumber, checkPositive, geometryError } from '../../geometry/language/checks.js';
import { AlignmentError, type Remedy } from '../../geometry/language/error.js';
import type { CAUSES } from '../../geometry/language/messages.js';
import { parallelTrack } from '../../geometry/parallels/parallel-track.js';
import { chainageDesignOf } from '../../tools/edits/chainage.js';
import { rootOf } from '../../tools/edits/items.js';
import { wideningOf } from '../../tools/edits/widening.js';
import type { Problem, SolvedTrack } from '../../tools/tool.js';

type Solved = ReadonlyMap<string, SolvedTrack>;

/** The operator thinks of the spacing between tracks, and the geometry of one track's offset. */
function inTermsOfSpacing(error: AlignmentError, share: number): AlignmentError {
  const { code, values, remedy } = error;
  const perSpacing = (value: number): number => Math.floor((Math.abs(value) / share) * 1000 + 1e-6) / 1000;
  const widening = typeof values.widening === 'number' && { widening: values.widening / share };
  const quantity = remedy?.quantity === 'offset' ? 'spacing' : 'widening';
  const scaled: Remedy | undefined = remedy && { ...remedy, quantity, value: perSpacing(remedy.value) };
  return geometryError(code as keyof typeof CAUSES, { ...values, ...widening }, scaled);
}

function alignParallel(project: Project, design: ParallelDesign, solved: Solved): Alignment {
  checkPositive(design.spacing, 'spacing');
  checkNotNegative(design.widening ?? 0, 'widening');
  const arcs = solved.get(rootOf(project, design.id).id)!.alignment.elements.filter(({ type }) => type === 'arc');
  const share = Math.abs(design.position);
  const rule = wideningOf(project, design);
  const own = (arc: Element): number => rule(arc.startCurvature, arc);
  const widening = design.widening === undefined ? arcs.map((arc) => share * own(arc)) : share * design.widening;
  try {
    return parallelTrack(solved.get(design.base)!.alignment, { offset: design.position * design.spacing, widening });
  } catch (error) {
    throw error instanceof AlignmentError ? inTermsOfSpacing(error, share) : error;
  }
}

function align(project: Project, design: TrackDesign, solved: Solved, previous: Solved): Alignment {
  const before = previous.get(design.id);
  if (design.kind === 'parallel') {
    const sameBase = previous.get(design.base)?.alignment === solved.get(design.base)!.alignment;
    const root = rootOf(project, design.id);
    // An assumed cant follows the design speed.
    const sameCant = !design.assumesCant || previous.get(root.id)?.design.speed === root.speed;
    return before?.design === design && sameBase && sameCant
      ? before.alignment
      : alignParallel(project, design, solved);
  }
  if (design.kind === 'chain') {
    return before?.design.kind === 'chain' && before.design.elements === design.elements
      ? before.alignment
      : alignElements(design.elements);
  }
  const earlier = before?.design.kind === 'route' ? before.design.route : undefined;
  if (earlier === design.route) return before!.alignment;
  const known = new Set(earlier?.curves);
  return layOutRoute(
    design.route,
    design.route.curves.findIndex((parts) => !known.has(parts)),
  );
}

function chainageOf({ value, origin, breaks }: ChainageDesign, alignment: Alignment): Chainage {
  for (const number of [value, ...breaks.map(({ ahead }) => ahead)]) checkNumber(number, 'chainage');
  // Locating a point is exact to a few nanometres, which would show in a start that was typed as a round number.
  const start = origin ? Number((value - alignment.locate(origin).distance).toFixed(7)) : value;
  const equations = breaks.map(({ at, ahead }) => ({ distance: alignment.locate(at).distance, ahead }));
  return equations.length > 0 ? { start, equations } : { start };
}

/** The geometry of every track. What has not changed since `previous` is handed on as it was. */
export function solve(project: Project, previous: readonly SolvedTrack[] = []): SolvedTrack[] | Problem {
  const before: Solved = new Map(previous.map((track) => [track.id, track]));
  const solved = new Map<string, SolvedTrack>();
  for (const design of project.tracks) {
    const { id, name } = design;
    try {
      for (const speed of [design.speed, design.slowestSpeed]) if (speed !== undefined) checkPositive(speed, 'speed');
      const alignment = align(project, design, solved, before);
      const chainage = chainageOf(chainageDesignOf(project, id), alignment);
      const old = before.get(id);
      const same =
        old?.design === design &&
        old.alignment === alignment &&
        JSON.stringify(old.chainage) === JSON.stringify(chainage);
      solved.set(id, same ? old : { id, name, design, alignment, chainage });
    } catch (error) {
      if (error instanceof AlignmentError) return { track: id, error };
      throw error;
    }
  }
  return [...solved.values()];
}
