import type { SurveyItem } from '../../../formats/project/project.js';
import type { Stretch } from '../../../geometry/chainage/marks.js';
import { locateBeside, type Locations } from '../../../geometry/surveys/ruler.js';
import { slewsOf, type Slews } from '../../../geometry/surveys/slews.js';
import { locateSurvey } from '../../survey/beside.js';
import { excludedMask } from '../../survey/exclusions.js';
import type { SolvedTrack } from '../../tool.js';

/** In metres. A point that lies further from the track is only counted. */
export const LISTED_REACH = 500;

/** A survey's points by how they lie against a stretch of track. Each is either listed or counted in `unlisted`. */
export interface SlewPoints {
  /** Where each point lies, by its index in the survey. */
  located: Locations;
  /** The indexes of the points that lie abeam of the stretch and are not excluded, in the order of the track. */
  listed: number[];
  /** Of the listed points that are near enough to be the track's own. The others are signals, masts and the like. */
  slews: Slews;
  isFar(index: number): boolean;
  /** `beyond` counts the points that lie beyond the track's ends or beyond `LISTED_REACH`. */
  unlisted: { beyond: number; elsewhere: number; excluded: number };
}

/** Adds the places of the points that are abeam of the track but too far away to be its own. */
function withFarPoints(near: Locations, survey: SurveyItem, { alignment }: SolvedTrack): Locations {
  const missing = Array.from(survey.points.keys()).filter((i) => Number.isNaN(near.offset[i]));
  const points = missing.map((i) => survey.points[i]);
  const far = locateBeside(alignment, points, LISTED_REACH);
  const [distance, offset] = [near.distance.slice(), near.offset.slice()];
  missing.forEach((index, i) => {
    distance[index] = far.distance[i];
    offset[index] = far.offset[i];
  });
  return { distance, offset };
}

export function slewPoints(survey: SurveyItem, track: SolvedTrack, { from, to }: Stretch): SlewPoints {
  const near = locateSurvey(survey, track);
  const located = withFarPoints(near, survey, track);
  const isExcluded = excludedMask(survey);
  const isUnlisted = new Uint8Array(survey.points.length).fill(1);
  const unlisted = { beyond: 0, elsewhere: 0, excluded: 0 };
  const listed: number[] = [];
  located.distance.forEach((distance, i) => {
    if (Number.isNaN(distance)) unlisted.beyond++;
    else if ((from > 0 && distance < from) || (to < track.alignment.length && distance > to)) unlisted.elsewhere++;
    else if (isExcluded[i]) unlisted.excluded++;
    else {
      listed.push(i);
      isUnlisted[i] = 0;
    }
  });
  listed.sort((a, b) => located.distance[a] - located.distance[b]);
  return { located, listed, slews: slewsOf(near, isUnlisted), isFar: (i) => Number.isNaN(near.offset[i]), unlisted };
}
