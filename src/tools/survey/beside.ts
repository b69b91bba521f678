import type { Project, SurveyItem } from '../../formats/project/project.js';
import type { Alignment } from '../../geometry/alignment.js';
import type { Point } from '../../geometry/plane.js';
import { withoutLean } from '../../geometry/surveys/antenna.js';
import { medianSize } from '../../geometry/surveys/robust.js';
import { locateBeside, type Locations } from '../../geometry/surveys/ruler.js';
import { slewsOf, type Slews } from '../../geometry/surveys/slews.js';
import { excludedMask } from './exclusions.js';

/** Points further from a track, in metres, are of something else. */
const SLEW_REACH = 15;

/** Surveys that keep this near to a track, in metres, are all of it, and none is of the track next to it. */
const SAME_TRACK = 0.5;

type Track = { alignment: Alignment };

// Each keeps its last answer only: the undo history holds on to every earlier survey.
const locations = new WeakMap<Alignment, WeakMap<readonly Point[], { height?: number; located: Locations }>>();
const slews = new WeakMap<Locations, { excluded: SurveyItem['excluded']; slews: Slews }>();

/** Where every point of a survey lies against a track, excluded ones too, with the antenna's lean taken out. */
export function locateSurvey({ points, antennaHeight: height }: SurveyItem, { alignment }: Track): Locations {
  if (!locations.has(alignment)) locations.set(alignment, new WeakMap());
  const known = locations.get(alignment)!;
  const last = known.get(points);
  if (last && last.height === height) return last.located;
  const located = withoutLean(alignment, locateBeside(alignment, points, SLEW_REACH), height);
  known.set(points, { height, located });
  return located;
}

/** The slews of the points that lie along a track and are not excluded, corrected for the antenna's lean. */
export function surveySlews(survey: SurveyItem, track: Track): Slews {
  const located = locateSurvey(survey, track);
  let last = slews.get(located);
  if (!last || last.excluded !== survey.excluded) {
    slews.set(located, (last = { excluded: survey.excluded, slews: slewsOf(located, excludedMask(survey)) }));
  }
  return last.slews;
}

/** The survey that follows most of a track most closely. A hidden one is taken only if no other does. */
export function surveyBeside({ surveys }: Project, track: Track): SurveyItem | undefined {
  const merit = (survey: SurveyItem): number => {
    const { distance, offset } = surveySlews(survey, track);
    if (distance.length < 2) return 0;
    const covered = distance.reduce((a, b) => Math.max(a, b)) - distance.reduce((a, b) => Math.min(a, b));
    // A line that only crosses the track stays near it for no longer than it takes to get across.
    if (covered < Math.min(4 * medianSize(offset), track.alignment.length / 2)) return 0;
    return covered / Math.max(medianSize(offset), SAME_TRACK);
  };
  const best = (hidden: boolean): SurveyItem | undefined =>
    surveys
      .filter((survey) => !!survey.hidden === hidden)
      .map((survey) => ({ survey, merit: merit(survey) }))
      .filter((candidate) => candidate.merit > 0)
      .sort((a, b) => b.merit - a.merit)[0]?.survey;
  return best(false) ?? best(true);
}
