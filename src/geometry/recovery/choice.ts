import { AlignmentError, resultOrError } from '../language/error.js';
import { distanceBetween, type Point } from '../plane.js';
import { isRailwaylike } from '../railway.js';
import { pointCount, type Recovery, type UnexplainedStretch } from './account.js';
import { fitDigitised } from './digitised-fit.js';
import type { Progress } from './line-fit.js';
import { recoveryError, type Omitted } from './messages.js';
import { LEAST_JITTER } from './noise.js';
import { kindOfLine } from './points/kind.js';
import { isShuffled, keptIndexes } from './points/survey.js';
import { fitSurvey } from './survey-fit.js';

/** A drawn line has few slips, so a fit that leaves out stretches with more than this share of its points has misread it. */
const MOST_LEFT_OUT = 0.02;

/** A survey has at least this many points in a row along some straight, this many metres apart at most. */
const SURVEYED_STRAIGHT = { points: 20, step: 8 };

/** Points drift if a fit that allows for it needs no more than this share of the arcs. */
const DRIFT_SHARE = 0.6;

function arcsOf({ sections }: Recovery): number {
  return sections.flatMap(({ alignment }) => alignment.elements).filter(({ type }) => type === 'arc').length;
}

/** Whether a line that was fitted as a survey came out as a railway. Computed points are believed whatever they show. */
function isRailway({ sections, rms }: Recovery): boolean {
  return rms < LEAST_JITTER || sections.every(({ alignment }) => isRailwaylike(alignment.elements));
}

/** Whether points lie close together along a straight. Nobody draws those, so the long steps are gaps in a survey. */
function hasSurveyedStraight(points: ArrayLike<Point>, { sections }: Recovery): boolean {
  return sections.some(({ alignment, first, last }) => {
    let count = 0;
    for (let i = first + 1; i <= last && count < SURVEYED_STRAIGHT.points; i++) {
      const isStraight = alignment.poseAt(alignment.locate(points[i]).distance).curvature === 0;
      count = isStraight && distanceBetween(points[i - 1], points[i]) < SURVEYED_STRAIGHT.step ? count + 1 : 0;
    }
    return count === SURVEYED_STRAIGHT.points;
  });
}

/** Fits points that are in their order along one track: as a survey if they are exact enough, and otherwise as a drawn line. */
export function fitPoints(
  points: ArrayLike<Point>,
  omitted: Omitted,
  { tolerance, digitised }: { tolerance?: number; digitised?: boolean },
  report: Progress,
): Recovery {
  const kept = keptIndexes(points, omitted);
  const asSurvey = (): Recovery => fitSurvey(points, omitted, tolerance, report);
  const asDrawn = (): Recovery => fitDigitised(points, omitted, tolerance, report);
  const kind = digitised === false ? 'surveyed' : kindOfLine(points, kept, digitised);
  if (kind === 'surveyed') return asSurvey();
  if (kind === 'rough') {
    const places = kept.map((i) => ({ x: points[i][0], y: points[i][1] }));
    if (!digitised && isShuffled(places)) throw recoveryError('points-unordered');
    return asDrawn();
  }

  const survey = resultOrError(asSurvey);
  if (kind === 'sampled') {
    // Only the fit of a survey allows for errors that drift. The other would follow them with curves.
    const drawn = asDrawn();
    const drifts = !(survey instanceof AlignmentError) && arcsOf(survey) <= DRIFT_SHARE * arcsOf(drawn);
    return drifts ? survey : drawn;
  }
  if (survey instanceof AlignmentError) {
    if (digitised || survey.code === 'nothing-recovered') return asDrawn();
    throw survey;
  }
  const allowed = omitted.size + MOST_LEFT_OUT * kept.length;
  const isBridged = ({ first, last, reason }: UnexplainedStretch): boolean =>
    reason === 'outliers' && survey.sections.some((section) => section.first < first && last < section.last);
  const isWhole = pointCount(survey.unexplained.filter((stretch) => !isBridged(stretch))) <= allowed;
  if ((isWhole && isRailway(survey)) || (!digitised && hasSurveyedStraight(points, survey))) return survey;
  const drawn = resultOrError(asDrawn);
  return drawn instanceof AlignmentError ||
    pointCount(drawn.unexplained) > Math.max(pointCount(survey.unexplained), allowed)
    ? survey
    : drawn;
}
