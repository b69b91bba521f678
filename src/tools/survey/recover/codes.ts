import type { SurveyItem } from '../../../formats/project/project.js';
import { median } from '../../../geometry/numerics/statistics.js';
import { distanceBetween, legFrame, legLength, toLocal, type Leg, type Point } from '../../../geometry/plane.js';
import { thinned } from '../../../geometry/surveys/curve-fit.js';

/** The points of a survey that have one code. */
export interface CodeGroup {
  code: string;
  indexes: number[];
  /** Groups whose points lie in one row share this number, and make one track. */
  row: number;
  /** Whether it seems to be of a track, and so is chosen at first. */
  isTrack: boolean;
}

/** A list with more codes than this has a description for each point. */
const MOST_CODES = 40;

/** Surveyors' words, in Polish and English, for the axis of a track and for things that stand beside it. */
const TRACK_WORD = /^(o[sś]|tor|track|axis|cl|t)(?![\p{L}])/iu;
const OBJECT_WORD = /^(s[lł]up|mast|pole|sem|sygn|signal|peron|platform|latarn|lamp|ogrodz|fence|teren|reper|osn)/i;

/** Points that lie further from a row than this, in metres, are in another. */
const ROW_WIDTH = 0.7;

/** So many points of a code are compared with a row, which is thinned to so many. */
const SAMPLES = 15;
const ROW_POINTS = 5000;

/** The sides between a row's points, without those that span a gap. */
function sidesOf(points: readonly Point[]): Leg[] {
  const sides = points.slice(1).map((to, i) => ({ from: points[i], to }));
  const usual = median(sides.map(legLength));
  return sides.filter((side) => legLength(side) <= 3 * usual);
}

/** Whether most of some points lie abreast of a row and off it, rather than on it or beyond its ends. */
function liesBeside(points: readonly Point[], sides: readonly Leg[]): boolean {
  const samples = thinned(points, SAMPLES);
  const isBeside = (point: Point): boolean => {
    const away = ({ from, to }: Leg): number => distanceBetween(from, point) + distanceBetween(to, point);
    const side = sides.reduce((a, b) => (away(b) < away(a) ? b : a));
    const [ahead, left] = toLocal(legFrame(side), point);
    return Math.abs(left) > ROW_WIDTH && Math.abs(ahead - legLength(side) / 2) <= legLength(side);
  };
  return sides.length > 0 && samples.filter(isBeside).length > samples.length / 3;
}

/**
 * A survey's points by code, or nothing if the codes offer no choice. The first row is the track. A row beside it is
 * taken for another track if its code says so, or if it has at least half as many points.
 */
export function codeGroupsOf({ points, codes = [] }: SurveyItem): CodeGroup[] {
  const byCode = new Map<string, number[]>();
  for (const [i, word] of codes.entries()) {
    const code = word.trim();
    if (byCode.has(code)) byCode.get(code)!.push(i);
    else if (byCode.set(code, [i]).size > MOST_CODES) return [];
  }
  if (byCode.size < 2) return [];
  const weightOf = ([code, { length }]: [string, number[]]): number =>
    OBJECT_WORD.test(code) ? 0 : length * (TRACK_WORD.test(code) ? 4 : 1);
  const ranked = [...byCode].sort((a, b) => weightOf(b) - weightOf(a));
  const rows: { sides: Leg[]; isTrack: boolean }[] = [];
  return ranked.map(([code, indexes]) => {
    const own = indexes.map((i) => points[i]);
    const weight = weightOf([code, indexes]);
    let row = weight === 0 ? -1 : rows.findIndex(({ sides }) => !liesBeside(own, sides));
    if (row < 0) {
      const isTrack = 2 * weight >= weightOf(ranked[0]) || TRACK_WORD.test(code);
      row = rows.push({ sides: sidesOf(thinned(own, ROW_POINTS)), isTrack }) - 1;
    }
    return { code, indexes, row, isTrack: rows[row].isTrack };
  });
}
