import type { ChainDesign, Project } from '../../formats/project/project.js';
import type { CurvePart } from '../../geometry/curves/parts.js';
import { originsOf } from '../../geometry/curves/route.js';
import { elementIndexAt } from '../../geometry/alignment.js';
import {
  chainSite,
  curveAround,
  routeSite,
  withSettingsOf,
  type Demands,
  type Site,
  type SiteTrack,
} from '../../geometry/rules/design/site.js';
import { limitsOf } from '../../geometry/rules/tables.js';
import { familyOf, rootOf, routeOf, speedsOf, trackOf, withCurve, withTrack } from '../edits/items.js';
import { wideningOf } from '../edits/widening.js';
import type { SolvedTrack } from '../tool.js';

/** A curve of the project, on a track and on all that run beside it. */
export interface CurvePlace {
  site: Site;
  /** The id of each of the site's tracks. */
  ids: string[];
  /** The project with other parts for the curve. */
  apply: (parts: readonly CurvePart[]) => Project;
}

function offsetOf(project: Project, id: string): SiteTrack['offsetAt'] {
  const design = trackOf(project, id)!;
  if (design.kind !== 'parallel') return () => 0;
  const [base, widening] = [offsetOf(project, design.base), wideningOf(project, design)];
  return (curvature, arc) => base(curvature, arc) + design.position * (design.spacing + widening(curvature, arc));
}

function demandsOf(project: Project, ids: readonly string[]): Demands {
  const tracks = ids.map((id) => ({ speeds: speedsOf(project, id), offsetAt: offsetOf(project, id) }));
  return { limits: limitsOf(project.rules), tracks };
}

/** A curve of a route, or a corner that has none yet. */
export function placeOfCurve(project: Project, track: string, curve: number): CurvePlace {
  const ids = [...familyOf(project, track)];
  const site = routeSite(routeOf(project, track).route, curve, demandsOf(project, ids));
  return { site, ids, apply: (parts) => withCurve(project, track, curve, parts) };
}

/** Some elements of a fixed chain, from the first to the last. */
export function placeOnChain(project: Project, design: ChainDesign, [first, last]: readonly number[]): CurvePlace {
  const ids = [...familyOf(project, design.id)];
  const shapes = design.elements.map(({ shape }) => shape);
  const apply = (parts: readonly CurvePart[]): Project => {
    const elements = design.elements.map((placed, i) =>
      parts[i - first] ? { ...placed, shape: withSettingsOf(placed.shape, parts[i - first]) } : placed,
    );
    return withTrack(project, { ...design, elements });
  };
  return { site: chainSite(shapes, [first, last], demandsOf(project, ids)), ids, apply };
}

/** The element of the root track that lies beside one of a parallel's. Nearly always they match one for one. */
function elementBeside(root: SolvedTrack, { alignment }: SolvedTrack, index: number): number {
  if (alignment.elements.length === root.alignment.elements.length) return index;
  const { distance, length } = alignment.elements[index];
  const { point } = alignment.poseAt(distance + length / 2);
  return elementIndexAt(root.alignment.elements, root.alignment.locate(point).distance);
}

/** The curve that an element of any track belongs to. A leg's straight stands for the corner at its end. */
export function placeOfElement(
  project: Project,
  tracks: readonly SolvedTrack[],
  track: SolvedTrack,
  element: number,
): CurvePlace | undefined {
  const design = rootOf(project, track.id);
  const root = tracks.find(({ id }) => id === design.id)!;
  const index = elementBeside(root, track, element);
  if (design.kind === 'route') {
    const { curve, leg } = originsOf(root.alignment)[index];
    const own = curve ?? leg!;
    return own < design.route.curves.length ? placeOfCurve(project, design.id, own) : undefined;
  }
  const shapes = design.elements.map(({ shape }) => shape);
  return placeOnChain(project, design, curveAround(shapes, index));
}
