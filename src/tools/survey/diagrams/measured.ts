import type { SurveyItem } from '../../../formats/project/project.js';
import { AlignmentError } from '../../../geometry/language/error.js';
import { distanceBetween, type Point } from '../../../geometry/plane.js';
import { chordFor } from '../../../geometry/surveys/chord-choice.js';
import { chordCurvature, type ChordDiagram } from '../../../geometry/surveys/chord.js';
import { medianSize } from '../../../geometry/surveys/robust.js';
import { excludedMask, keptPoints } from '../exclusions.js';

/** The diagram of all of a survey's points, with the chord that suits their noise. */
interface Outline extends ChordDiagram {
  chord: number;
}

const outlines = new WeakMap<readonly Point[], Outline>();

/** Its distances are the survey's own axis, which stays put when the chord or the exclusions change. */
export function outlineOf(points: readonly Point[]): Outline {
  let outline = outlines.get(points);
  if (outline) return outline;
  const chord = chordFor(points);
  try {
    outline = { chord, ...chordCurvature(points, chord) };
  } catch (error) {
    if (!(error instanceof AlignmentError)) throw error;
    let sum = 0;
    const distance = Float64Array.from(points, (point, i) => (sum += distanceBetween(points[i - 1] ?? point, point)));
    outline = { chord, distance, curvature: new Float64Array() };
  }
  outlines.set(points, outline);
  return outline;
}

/** The curvature less what it says within a chord of an end or a gap, where a chord does not lie on the track. */
function measurable({ distance, curvature }: ChordDiagram, chord: number): Float64Array {
  const steps = distance.subarray(1).map((at, i) => at - distance[i]);
  const gap = Math.max(chord, 5 * medianSize(steps));
  const values = curvature.slice();
  for (let first = 0, last = 0; last < distance.length; last++) {
    if (steps[last] <= gap) continue;
    for (let i = first; i <= last && distance[i] < distance[first] + chord; i++) values[i] = NaN;
    for (let i = last; i >= first && distance[i] > distance[last] - chord; i--) values[i] = NaN;
    first = last + 1;
  }
  return values;
}

/** For each point of a survey, or NaN where it is excluded or cannot be measured. */
export function curvatureOf(survey: SurveyItem, chord: number): Float64Array | AlignmentError {
  const [kept, outline] = [keptPoints(survey), outlineOf(survey.points)];
  const isKnown = kept === survey.points && chord === outline.chord && outline.curvature.length > 0;
  try {
    const values = measurable(isKnown ? outline : chordCurvature(kept, chord), chord);
    const mask = excludedMask(survey);
    const all = new Float64Array(mask.length);
    for (let i = 0, next = 0; i < all.length; i++) all[i] = mask[i] ? NaN : values[next++];
    return all;
  } catch (error) {
    if (error instanceof AlignmentError) return error;
    throw error;
  }
}
