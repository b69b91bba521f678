import type { Project } from '../../formats/project/project.js';
import { isArc, type CurvePart } from '../../geometry/curves/parts.js';
import { solveInRoom } from '../../geometry/curves/room.js';
import { isTransition } from '../../geometry/elements/shape.js';
import { rounded } from '../../geometry/numerics/rounding.js';
import { brokenRules } from '../../geometry/rules/design/proposals.js';
import type { Site } from '../../geometry/rules/design/site.js';
import { TIDY_STEP } from '../../geometry/rules/design/transitions.js';
import { isAssumed } from '../../geometry/surveys/best-fit/assumed.js';
import { refitAround, shiftTo, targetOf } from '../../geometry/surveys/best-fit/refit.js';
import { withLegs } from '../../geometry/surveys/curve-fit.js';
import { pointsAtCurves } from '../edits/points-beside.js';

/** A curve as proposals and fixes should treat it, given that it may stand for a track that is there on the ground. */
interface MeasuredCurve {
  /** With the transitions that must not be shortened. */
  site: Site;
  /** Proposed parts with their radii refitted to the curve's points, if it has any and that breaks no further limit. */
  refitted: (parts: CurvePart[]) => CurvePart[];
  /** How far other parts move the track at most, to the millimetre. */
  shiftOf: (parts: readonly CurvePart[]) => number;
}

function geometryOf(parts: readonly CurvePart[], isWanted: (part: CurvePart) => boolean): string {
  return parts
    .filter(isWanted)
    .map((part) => (isArc(part) ? part.radius : part.length))
    .join();
}

export function measuredCurve(project: Project, site: Site): MeasuredCurve {
  const { room, parts } = site;
  const solved = room && parts.length > 0 ? solveInRoom(room, parts) : undefined;
  if (!room || !solved) return { site, refitted: (proposed) => proposed, shiftOf: () => 0 };
  const curve = { room, parts };
  const points = pointsAtCurves(project, withLegs(room.corner, solved))(curve);
  // Proposals are tidy, so an untidy length was measured even if its points are no longer in the project.
  const isMeasured = (part: CurvePart): boolean => !isAssumed(part) && (!!points || part.length! % TIDY_STEP !== 0);

  const refitted = (proposed: CurvePart[]): CurvePart[] => {
    const differs = (isWanted: (part: CurvePart) => boolean): boolean =>
      geometryOf(proposed, isWanted) !== geometryOf(parts, isWanted);
    if (!points || differs(isArc) || !differs(isTransition)) return proposed;
    const fitted = refitAround({ room, parts: proposed }, targetOf(curve, points));
    const [before, after] = [proposed, fitted].map((tried) => tried && brokenRules(site, tried));
    return after?.every((rule) => before?.includes(rule)) ? fitted! : proposed;
  };
  return {
    site: { ...site, mayNotShorten: isMeasured },
    refitted,
    shiftOf: (proposed) => rounded(shiftTo(curve, proposed), 3),
  };
}
